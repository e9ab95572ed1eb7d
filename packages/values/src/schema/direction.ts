// OpenAPI 3.0.4, Schema Object: a `readOnly` property is not sent in a request, nor required of one,
// and likewise `writeOnly` in a response. The flag and the requirement may stand in different schemas.
import type { Discriminator } from './alternatives.js';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import { mapNamed } from './map-schemas.js';
import { nonNullOf } from './rewrites.js';
import { Shape } from './shape.js';

/**
 * Whether a property is withheld (`readOnly` in a request, or `writeOnly` in a response), either
 * always or in some option.
 */
const mayWithhold = (shape: Shape, name: string): boolean =>
  shape.declares(name) &&
  (shape.property(name).withheld !== undefined ||
    shape.choices.some(({ options }) => options.some((option) => mayWithhold(option, name))));

/** How far below a shared schema a flag of another one is looked for. Schemas may contain themselves. */
const DEEPEST = 6;

/** Whether the other schemas at a place withhold a property that a shared schema requires. */
function isRelaxedBy(shared: Shape, place: Shape, depth: number): boolean {
  const declarations = (shape: Shape) =>
    new Set([...shape.anywhere('properties'), ...shape.anywhere('items')]);
  if (depth > DEEPEST || place.parts.length === 0) return false;
  const own = declarations(shared);
  if ([...declarations(place)].every((one) => own.has(one))) return false;
  return (
    (shared.anywhere('required').flat() as string[]).some(
      (name) => mayWithhold(place, name) && shared.property(name).withheld === undefined,
    ) ||
    shared.propertyNames.some((name) =>
      isRelaxedBy(shared.property(name), place.property(name), depth + 1),
    ) ||
    (!shared.items.isSilent && isRelaxedBy(shared.items, place.items, depth + 1))
  );
}

/** The shared schemas that are being written out in place, and how many levels of the value below the first of them. */
interface Copying {
  readonly ids: readonly string[];
  readonly depth: number;
}

/** Requires a property unless the value takes an option that withholds it. */
function requiredUnlessWithheld(name: string, shape: Shape, copying: Copying): JsonSchema {
  const withholding = (one: Shape): JsonSchema[] =>
    one.choices.flatMap(({ key, options }) =>
      options
        .filter((option) => mayWithhold(option, name))
        .map((option) => ({
          allOf: [
            ...option.schemas.map((schema) => direct(schema, one.choosing(key, option), copying)),
            ...(option.property(name).withheld
              ? []
              : [requiredUnlessWithheld(name, one.choosing(key, option), copying)]),
          ],
        })),
    );
  return { if: { anyOf: withholding(shape) }, else: { required: [name] } };
}

/** Most schemas are of a string, a number or a boolean, to which no direction matters. */
const isScalar = ({ type }: JsonSchemaObject) =>
  typeof type === 'string' && type !== 'object' && type !== 'array';

function direct(schema: JsonSchema, shape: Shape, copying: Copying): JsonSchema {
  if (typeof schema !== 'object' || isScalar(schema)) return schema;
  const { context } = shape;
  const result: JsonSchemaObject = { ...schema };
  const added: JsonSchema[] = [];
  const here = (part: JsonSchema) => direct(part, shape, copying);
  const inOption = (key: object, option: JsonSchema) =>
    direct(option, shape.choosing(key, new Shape(context, [option])), copying);
  const below = (part: JsonSchema, place = new Shape(context, [part])) =>
    direct(part, place, { ids: [], depth: copying.depth + Number(copying.ids.length > 0) });

  if (typeof schema.$ref === 'string') {
    const id = schema.$ref;
    if (!copying.ids.includes(id) && isRelaxedBy(context.defined(id), shape, copying.depth)) {
      delete result.$ref;
      added.push(direct(context.definition(id), shape, { ...copying, ids: [...copying.ids, id] }));
    }
  }
  if (schema.required) {
    const names = schema.required as string[];
    const relaxed = new Set(names.filter((name) => mayWithhold(shape, name)));
    result.required = names.filter((name) => !relaxed.has(name));
    for (const name of relaxed)
      if (shape.property(name).withheld === undefined)
        added.push(requiredUnlessWithheld(name, shape, copying));
  }
  if (schema.properties)
    result.properties = mapNamed(schema.properties, (part, name) => {
      const flag = context.forbidsWithheld ? shape.property(name).withheld : undefined;
      return flag ? { absent: flag } : below(part, shape.property(name));
    });
  if (schema.patternProperties)
    result.patternProperties = mapNamed(schema.patternProperties, (part) => below(part));
  if (schema.additionalProperties)
    result.additionalProperties = below(schema.additionalProperties as JsonSchema);
  if (schema.items) result.items = below(schema.items as JsonSchema, shape.items);
  if (schema.prefixItems)
    result.prefixItems = (schema.prefixItems as JsonSchema[]).map((part, at) =>
      below(part, shape.item(at)),
    );
  for (const keyword of ['contains', 'unevaluatedProperties', 'unevaluatedItems'])
    if (schema[keyword]) result[keyword] = below(schema[keyword] as JsonSchema);

  // A condition, and what `not` rules out, are read as they are written.
  if (nonNullOf(schema)) result.else = here(nonNullOf(schema)!);
  else
    for (const keyword of ['then', 'else'])
      if (schema[keyword]) result[keyword] = inOption(schema, schema[keyword] as JsonSchema);
  for (const keyword of ['dependentSchemas', 'dependencies'])
    if (schema[keyword])
      result[keyword] = mapNamed(schema[keyword], (part) =>
        Array.isArray(part)
          ? (part.filter((name: string) => !shape.property(name).withheld) as never)
          : typeof part === 'object'
            ? inOption(part, part)
            : part,
      );
  for (const keyword of ['anyOf', 'oneOf']) {
    const options = schema[keyword] as JsonSchema[] | undefined;
    if (options) result[keyword] = options.map((option) => inOption(options, option));
  }
  const discriminator = schema.discriminator as Discriminator | undefined;
  if (discriminator && !discriminator.isMade) {
    const key = schema.oneOf ?? schema.anyOf ?? discriminator;
    const schemas = discriminator.choices.map(([, $ref]) => inOption(key, { $ref }));
    result.discriminator = { ...discriminator, schemas };
  }
  // An option that asked only for withheld properties now fits every value, and must not exclude the others.
  if (!discriminator && (result.oneOf as JsonSchema[] | undefined)?.some(isEmptied)) {
    added.push({ anyOf: result.oneOf });
    delete result.oneOf;
  }
  if (schema.allOf || added.length > 0)
    result.allOf = [...((schema.allOf ?? []) as JsonSchema[]).map(here), ...added];
  return result;
}

const isEmptied = (option: JsonSchema) =>
  typeof option === 'object' &&
  (option.required as string[] | undefined)?.length === 0 &&
  !(option.properties ?? option.allOf ?? option.$ref);

/**
 * Rewrites one of a shape's schemas for the shape's direction. A withheld property's schema becomes
 * `{ absent: flag }`. A shared schema is inlined if it requires a property that is withheld only at
 * this place.
 */
export const directed = (schema: JsonSchema, shape: Shape): JsonSchema =>
  shape.context.withheldFlags.length === 0 ? schema : direct(schema, shape, { ids: [], depth: 0 });
