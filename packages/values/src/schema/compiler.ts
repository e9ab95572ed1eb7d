import type { Ajv2020, ValidateFunction } from 'ajv/dist/2020.js';
import { createAjv } from './ajv.js';
import { judgedSchemaOf } from './judged.js';
import { type JsonSchema, type JsonSchemaObject, toBoundedRegExp } from './keywords.js';
import { exactKeyword } from './large-integers.js';
import { mapSchemas } from './map-schemas.js';
import { type Misfit, toMisfit } from './misfit.js';
import type { Shape, ShapeContext } from './shape.js';
import { type Check, checkOf, Templates, withLazyReferences } from './templates.js';

export interface CompilerOptions {
  /** Passes a string rather than risk a pattern that might never end. */
  readonly boundsPatterns?: boolean;
  /** Compiles less, and makes slower code. The misfits are the same. */
  readonly judgesFewValues?: boolean;
}

/** Compiles schemas with Ajv. One that a part of a value refers to is compiled when a value first has that part. */
export class SchemaCompiler {
  readonly #ajv: Ajv2020;
  readonly #forBigints: ((schema: JsonSchemaObject) => JsonSchemaObject) | undefined;
  readonly #templates: Templates | undefined;
  readonly #definitions = new Map<string, Check>();
  readonly #added = new Set<string>();
  /**
   * Compiled validators by the JSON text of their schema, since many small schemas are identical.
   */
  readonly #compiled = new Map<string, ValidateFunction>();

  constructor(
    private readonly shapes: ShapeContext,
    options: CompilerOptions & { readonly takesBigints?: boolean },
  ) {
    this.#ajv = createAjv({
      code: options.boundsPatterns ? { regExp: Object.assign(toBoundedRegExp, { code: '' }) } : {},
      ...(options.judgesFewValues && { $data: true, loopRequired: 1 }),
    });
    if (options.judgesFewValues)
      this.#templates = new Templates(
        this.#ajv,
        (template) => this.#validatorOf(template),
        (id) => this.#definedAs(id),
      );
    if (options.takesBigints) {
      const { definition, forBigints } = exactKeyword();
      this.#ajv.addKeyword(definition);
      this.#forBigints = forBigints;
    }
    this.#ajv.addKeyword({
      keyword: 'lazyRef',
      compile: (id: string) => {
        const check = this.#definedAs(id);
        const validate: ValidateFunction = ((data, context) =>
          (validate.errors = check(data, context)) === undefined) as ValidateFunction;
        return validate as never;
      },
    });
  }

  /** The function gives a value's first misfit. */
  compile(shape: Shape): (value: unknown) => Misfit | undefined {
    const check = this.#checkOf(shape);
    return (value) => {
      const errors = check(value);
      return errors && toMisfit(errors);
    };
  }

  #checkOf(shape: Shape): Check {
    const schema = this.#judged(shape);
    return this.#templates
      ? this.#templates.checkOf(this.#linked(withLazyReferences(schema)))
      : checkOf(this.#validatorOf(this.#linked(schema)));
  }

  /** The check of a definition, which is compiled at its first call. */
  #definedAs(id: string): Check {
    if (!this.#definitions.has(id)) {
      let check: Check | undefined;
      const compile = () =>
        this.#templates
          ? this.#checkOf(this.shapes.defined(id))
          : checkOf(this.#ajv.getSchema(this.#add(id))!);
      this.#definitions.set(id, (value, context) => (check ??= compile())(value, context));
    }
    return this.#definitions.get(id)!;
  }

  #validatorOf(schema: JsonSchema): ValidateFunction {
    const text = JSON.stringify(schema);
    if (!this.#compiled.has(text)) this.#compiled.set(text, this.#ajv.compile(schema));
    return this.#compiled.get(text)!;
  }

  #judged(shape: Shape): JsonSchema {
    return judgedSchemaOf(shape, this.#forBigints);
  }

  #add(id: string): string {
    if (!this.#added.has(id)) {
      this.#added.add(id);
      this.#ajv.addSchema(this.#linked(this.#judged(this.shapes.defined(id))), id);
    }
    return id;
  }

  /**
   * Makes each reference lazy, unless `unevaluatedProperties` has to see through it. The targets of
   * those are added to Ajv at once.
   */
  #linked(root: JsonSchema): JsonSchema {
    return mapSchemas(root, (written, isPart) => {
      if (written.$ref === undefined) return written;
      const { $ref: id, ...schema } = written;
      return isPart ? { ...schema, lazyRef: id } : { ...schema, $ref: this.#add(id as string) };
    });
  }
}
