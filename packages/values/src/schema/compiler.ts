import type { Ajv2020, ValidateFunction } from 'ajv/dist/2020.js';
import { createAjv } from './ajv.js';
import { judgedSchemaOf } from './judged.js';
import { type JsonSchema, type JsonSchemaObject, toBoundedRegExp } from './keywords.js';
import { exactKeyword } from './large-integers.js';
import { lazyPropertiesKeyword } from './lazy-properties.js';
import { mapSchemas } from './map-schemas.js';
import { type Misfit, toMisfit } from './misfit.js';
import type { Shape, ShapeContext } from './shape.js';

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
  readonly #withLazyProperties = (schema: JsonSchema) => schema;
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
      ...(options.judgesFewValues && { loopRequired: 1, loopEnum: 1 }),
    });
    if (options.judgesFewValues) {
      const { definition, withLazyProperties } = lazyPropertiesKeyword((part) =>
        this.#validatorOf(part),
      );
      this.#ajv.addKeyword(definition);
      this.#withLazyProperties = withLazyProperties;
    }
    if (options.takesBigints) {
      const { definition, forBigints } = exactKeyword();
      this.#ajv.addKeyword(definition);
      this.#forBigints = forBigints;
    }
    this.#ajv.addKeyword({
      keyword: 'lazyRef',
      compile: (id: string) => {
        let target: ValidateFunction | undefined;
        const validate: ValidateFunction = ((data, context) => {
          target ??= this.#ajv.getSchema(this.#add(id))!;
          const isValid = target(data, context);
          validate.errors = target.errors;
          return isValid;
        }) as ValidateFunction;
        return validate as never;
      },
    });
  }

  /** The function gives a value's first misfit. */
  compile(shape: Shape): (value: unknown) => Misfit | undefined {
    const validate = this.#validatorOf(this.#linked(this.#judged(shape)));
    return (value) => (validate(value) ? undefined : toMisfit(validate.errors!));
  }

  #validatorOf(linked: JsonSchema): ValidateFunction {
    const text = JSON.stringify(linked);
    let validate = this.#compiled.get(text);
    if (validate === undefined)
      this.#compiled.set(text, (validate = this.#ajv.compile(this.#withLazyProperties(linked))));
    return validate;
  }

  #judged(shape: Shape): JsonSchema {
    return judgedSchemaOf(shape, this.#forBigints);
  }

  #add(id: string): string {
    if (!this.#added.has(id)) {
      this.#added.add(id);
      const linked = this.#linked(this.#judged(this.shapes.defined(id)));
      this.#ajv.addSchema(this.#withLazyProperties(linked), id);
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
