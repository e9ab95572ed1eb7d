import type { Ajv2020, ValidateFunction } from 'ajv/dist/2020.js';
import { createAjv } from './ajv.js';
import { judgedSchemaOf } from './judged.js';
import { type JsonSchema, toBoundedRegExp } from './keywords.js';
import { mapSchemas } from './map-schemas.js';
import { type Misfit, toMisfit } from './misfit.js';
import type { Shape, ShapeContext } from './shape.js';

/** Compiles schemas with Ajv. One that a part of a value refers to is compiled when a value first has that part. */
export class SchemaCompiler {
  readonly #ajv: Ajv2020;
  readonly #added = new Set<string>();
  /** By the text of the translation: most small schemas are alike. */
  readonly #compiled = new Map<string, ValidateFunction>();

  constructor(
    private readonly shapes: ShapeContext,
    options: { readonly boundsPatterns?: boolean },
  ) {
    this.#ajv = createAjv({
      code: options.boundsPatterns ? { regExp: Object.assign(toBoundedRegExp, { code: '' }) } : {},
    });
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
    const schema = judgedSchemaOf(shape);
    const text = JSON.stringify(schema);
    const validate = this.#compiled.get(text) ?? this.#ajv.compile(this.#linked(schema));
    this.#compiled.set(text, validate);
    return (value) => (validate(value) ? undefined : toMisfit(validate.errors!));
  }

  #add(id: string): string {
    if (!this.#added.has(id)) {
      this.#added.add(id);
      this.#ajv.addSchema(this.#linked(judgedSchemaOf(this.shapes.defined(id))), id);
    }
    return id;
  }

  /** Makes references lazy where `unevaluatedProperties` need not see through them, and adds the targets of the rest. */
  #linked(root: JsonSchema): JsonSchema {
    return mapSchemas(root, ({ $ref: id, ...schema }, isPart) => {
      if (id === undefined) return schema;
      return isPart ? { ...schema, lazyRef: id } : { ...schema, $ref: this.#add(id as string) };
    });
  }
}
