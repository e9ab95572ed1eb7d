// Writes a discriminator's values into its options, so that the model narrows and the decoder checks the same.
// TypeScript has no type for "any other string", so a union that narrows must refuse an unknown value.
// OpenAPI 3.0.4, Discriminator Object, asks for that too: "validation SHOULD fail".
import type { Place } from '@specdom/description';
import {
  ANNOTATIONS,
  type Discriminator,
  having,
  type JsonSchema,
  type JsonSchemaObject,
  mapSchemas,
  nonNullOf,
  Shape,
  type ShapeContext,
  type Shapes,
} from '@specdom/values/internal';
import type { Named } from './model-names.js';
import { View } from './view.js';

/** An option of a union, with the values that its discriminating property may have. None if it takes any. */
interface Option {
  readonly schema: JsonSchema;
  readonly values?: readonly unknown[];
}

const UNJUDGED = new Set([...ANNOTATIONS, '$ref', 'default', 'readOnly', 'writeOnly']);

const referenceIn = (schema: JsonSchema) =>
  typeof schema === 'object' ? (schema.$ref as string | undefined) : undefined;

const among = (property: string, values: readonly unknown[]): JsonSchemaObject => ({
  properties: { [property]: values.length > 0 && { enum: values } },
});

function joined(schema: JsonSchema, more: JsonSchema): JsonSchemaObject {
  if (typeof schema !== 'object' || nonNullOf(schema)) return { allOf: [schema, more] };
  return { ...schema, allOf: [...((schema.allOf ?? []) as JsonSchema[]), more] };
}

/** Authors often leave the mapping out, and show the true value in an example. */
const shownValues = (field: Shape) =>
  ['default', 'example', 'examples']
    .flatMap((keyword) => field.all(keyword).flat())
    .filter((value) => typeof value === 'string');

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

function valuesById({ choices }: Discriminator): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const [value, id] of choices) append(values, id, value);
  return values;
}

/**
 * Adds a check that the property has one of the options' values. The options check that too, but
 * this check comes first, and its error lists all the values.
 */
function refusingOthers(schema: JsonSchemaObject, property: string, options: readonly Option[]) {
  if (options.some(({ values }) => values === undefined)) return schema;
  const all = [...new Set(options.flatMap(({ values }) => values!))];
  return joined(schema, { dependentSchemas: { [property]: among(property, all) } });
}

export class Narrowing {
  /** The definitions, narrowed. */
  readonly shapes: ShapeContext;
  /** By a property and a definition's id: the values with which any mapping names it. */
  readonly #mapped = new Map<string, string[]>();
  /** Of the named schemas, by id. */
  readonly #names: ReadonlyMap<string, string>;

  /** @param isOpen Unknown values are taken, so nothing narrows. A union still gains the schemas that only its mapping lists. */
  constructor(
    private readonly written: Shapes<Place>,
    named: readonly Named[],
    private readonly isOpen: boolean,
  ) {
    this.#names = new Map(named.map(({ id, name }) => [id, name]));
    for (const id of written.translator.definitions.keys()) {
      mapSchemas(written.definition(id), (schema) => {
        const discriminator = schema.discriminator as Discriminator | undefined;
        for (const [value, target] of discriminator?.choices ?? [])
          if (value !== this.#nameOf(target))
            append(this.#mapped, `${target} ${discriminator!.property}`, value);
        return schema;
      });
    }
    this.shapes = new View(written, {
      definition: (id) => this.narrow(written.definition(id), id),
    });
  }

  /** @param id That of the schema, if it is a definition. */
  narrow(root: JsonSchema, id?: string): JsonSchema {
    const own = typeof root === 'object' ? (nonNullOf(root) ?? root).discriminator : undefined;
    return mapSchemas(root, (schema) => {
      const discriminator = schema.discriminator as Discriminator | undefined;
      if (!discriminator || discriminator.isMade || discriminator.choices.length === 0)
        return schema;
      const ownId = discriminator === own ? id : undefined;
      // A parent without options is no union: its model stays one that programs can extend.
      return (schema.oneOf ?? schema.anyOf) ? this.#union(schema, discriminator, ownId) : schema;
    });
  }

  #union(schema: JsonSchemaObject, discriminator: Discriminator, id?: string): JsonSchemaObject {
    const keyword = schema.oneOf ? 'oneOf' : 'anyOf';
    const listed = schema[keyword] as JsonSchema[];
    const { property, fallback } = discriminator;
    const values = valuesById(discriminator);
    const tagged = this.#tagger(schema, discriminator);
    const spare = this.#spareValues(discriminator, id);

    // With neither a mapping nor a declaration of the property, nothing shows that its values are names.
    const isIdle =
      discriminator.choices.every(([value, one]) => value === this.#nameOf(one)) &&
      !new Shape(this.written, [{ ...schema, discriminator: undefined }]).declares(property);

    const options = listed.map((option): Option => {
      if (this.isOpen || isIdle) return { schema: option };
      const { ids } = new Shape(this.written, [option]).applying;
      const own = values.get(ids.find((one) => values.has(one)) ?? '') ?? [];
      const takesAny = own.length === 0 || (fallback !== undefined && ids.includes(fallback));
      return tagged(option, own, takesAny ? undefined : spare);
    });
    // A known value chooses its schema alone, whether or not that is listed, and without what stands beside it.
    const bare = new Set(
      listed
        .filter((option) => Object.keys(option).every((keyword) => UNJUDGED.has(keyword)))
        .map(referenceIn),
    );
    for (const [$ref, own] of values)
      if (!bare.has($ref) && !this.#extends($ref, id))
        options.push({ schema: { $ref, allOf: [having(property, own)] }, values: own });
    const union = { ...schema, [keyword]: options.map((option) => option.schema) };
    return refusingOthers(union, property, options);
  }

  /**
   * Gives a function that limits the discriminating property of one option of a union.
   * If the option's schemas list values for the property, it keeps those that no other option claims.
   * Otherwise it allows the option's `own` values, the `spare` ones and its unclaimed examples.
   * With neither a list nor `spare`, the option stays as it is.
   */
  #tagger(schema: JsonSchemaObject, { property, choices }: Discriminator) {
    const known = new Set<unknown>(choices.map(([value]) => value));
    const beside = { ...schema, oneOf: undefined, anyOf: undefined, discriminator: undefined };
    const parent = new Shape(this.shapes, [beside]);
    const common = parent.property(property);
    return (option: JsonSchema, own: readonly string[], spare?: readonly string[]): Option => {
      const shape = new Shape(this.shapes, [option]);
      const field = shape.property(property);
      // A value of no known type need not be an object, and a mapping has only strings.
      if (!(shape.isTyped || parent.isTyped) || !field.allows('string') || !common.allows('string'))
        return { schema: option };
      const listed = field.possibleValues ?? common.possibleValues;
      const isFree = (value: unknown) => !known.has(value) || own.includes(value as string);
      const strings = listed
        ? listed.filter(isFree)
        : spare && [...own, ...spare, ...shownValues(field).filter(isFree)];
      if (strings === undefined) return { schema: option };
      const isNullable =
        field.allows('null') && [field, common].some((one) => one.types.has('null'));
      const values = [...new Set([...strings, ...(isNullable ? [null] : [])])];
      if (strings.length === listed?.length) return { schema: option, values };
      const required = shape.required.includes(property) ? { required: [property] } : {};
      return { schema: joined(option, { ...among(property, values), ...required }), values };
    };
  }

  /** The values that some mapping has for the schema itself, or for one that cannot be found. */
  #spareValues({ property, choices, otherValues }: Discriminator, id: string | undefined) {
    const known = new Set(choices.map(([value]) => value));
    return [...otherValues, ...(this.#mapped.get(`${id} ${property}`) ?? [])].filter(
      (value) => !known.has(value),
    );
  }

  #nameOf(id: string): string | undefined {
    return this.#names.get(id) ?? this.written.nameOf(id);
  }

  #extends(id: string, ancestor: string | undefined): boolean {
    return ancestor !== undefined && this.written.defined(id).applying.ids.includes(ancestor);
  }
}
