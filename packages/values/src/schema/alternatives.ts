// The choices that translated schemas pose, and the values by which a discriminator makes one.
import type { Applying } from './applying.js';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import { nonNullOf } from './rewrites.js';

/** The keyword `discriminator` of a translated schema. */
export interface Discriminator {
  readonly property: string;
  /** Each known value, with the id of the definition that it chooses. */
  readonly choices: readonly (readonly [value: string, id: string])[];
  /** The values of the mapping that choose the schema itself, or one that cannot be found. */
  readonly otherValues: readonly string[];
  /** The id of the definition in OpenAPI 3.2's `defaultMapping`. */
  readonly fallback?: string;
  /** A subtype extends the schema here, so the choice has been made. */
  readonly isMade: boolean;
  /** The chosen schemas, where they are more than references to their definitions. */
  readonly schemas?: readonly JsonSchema[];
}

interface AlternativeList {
  readonly key: object;
  /** The schemas that each option adds. */
  readonly options: readonly (readonly JsonSchema[])[];
}

/** Whether a discriminator's property has one of some values. */
export const having = (property: string, values: readonly string[]): JsonSchemaObject => ({
  type: 'object',
  required: [property],
  properties: { [property]: { enum: values } },
});

function listsOf(part: JsonSchemaObject): AlternativeList[] {
  const written = [part.oneOf, part.anyOf].filter(Boolean) as JsonSchema[][];
  const lists: AlternativeList[] = written.map((key) => ({
    key,
    options: key.map((option) => [option]),
  }));

  const discriminator = part.discriminator as Discriminator | undefined;
  if (discriminator && !discriminator.isMade && discriminator.choices.length > 0) {
    const { key = discriminator, options = [] } = lists.shift() ?? {};
    const listed = new Set(options.map(([option]) => (option as JsonSchemaObject).$ref));
    const mapped = [...new Set(discriminator.choices.map(([, id]) => id))]
      .filter((id) => !listed.has(id))
      .map(($ref) => {
        const values = discriminator.choices.filter(([, id]) => id === $ref).map(([one]) => one);
        return [{ $ref }, having(discriminator.property, values)];
      });
    // Without `oneOf` or `anyOf`, an unknown value is judged by the schema alone.
    lists.unshift({ key, options: [...options, ...mapped, ...(written.length > 0 ? [] : [[]])] });
  }

  const branches = (key: object, condition: unknown, then: unknown, otherwise: unknown) => ({
    key,
    options: [
      [condition, then ?? true],
      [{ not: condition }, otherwise ?? true],
    ] as JsonSchema[][],
  });
  if (part.if !== undefined && !nonNullOf(part) && (part.then ?? part.else) !== undefined)
    lists.push(branches(part, part.if, part.then, part.else));
  for (const keyword of ['dependentSchemas', 'dependencies'])
    for (const [name, schema] of Object.entries((part[keyword] ?? {}) as Record<string, unknown>))
      if (typeof schema === 'object' && !Array.isArray(schema))
        lists.push(branches(schema!, { required: [name] }, schema, true));
  return lists;
}

const mayChoose = (part: JsonSchemaObject) =>
  (part.oneOf ??
    part.anyOf ??
    part.discriminator ??
    part.if ??
    part.dependentSchemas ??
    part.dependencies) !== undefined;

export const alternativeListsOf = ({ parts, sparingNull }: Applying) =>
  parts
    .filter(mayChoose)
    .flatMap((part) =>
      listsOf(part).map((list) => ({ ...list, sparesNull: sparingNull.has(part) })),
    );

/** Discriminator Object: a schema is named by its entries in the mapping, or else by its name as a component. */
export function discriminatorValuesOf(
  { parts, ids }: Applying,
  property: string,
  definitions: { definition(id: string): JsonSchema; nameOf(id: string): string | undefined },
): readonly string[] | undefined {
  const discriminators = parts
    .map(({ discriminator }) => discriminator as Discriminator | undefined)
    .filter((one): one is Discriminator => one?.property === property);
  const choices = discriminators.flatMap((one) => one.choices);
  // The innermost choice names the schema most exactly, and its options were added last.
  const chosen = discriminators
    .toReversed()
    .filter(({ isMade }) => !isMade)
    .flatMap((one) => ids.filter((id) => one.choices.some(([, other]) => other === id)));
  const id = [...chosen, ...ids].find((one) => choices.some(([, other]) => other === one));
  if (id !== undefined)
    return [...new Set(choices.filter(([, other]) => other === id).map(([value]) => value))];
  if (!discriminators.some(({ isMade }) => isMade)) return undefined;
  const name = ids.find(
    (one) => extendsSome(definitions.definition(one)) && definitions.nameOf(one),
  );
  return name === undefined ? undefined : [definitions.nameOf(name)!];
}

const extendsSome = (schema: JsonSchema) =>
  typeof schema === 'object' && (nonNullOf(schema) ?? schema).allOf !== undefined;
