// A schema as a list of cases: each has all its choices made, and so is a plain set of keywords.
import type { SchemaPart, SchemaShape } from '@specdom/values';

/** JSON's types, with `number` for a number that has a fraction. */
export const KINDS = ['object', 'array', 'string', 'integer', 'number', 'boolean', 'null'] as const;
export type Kind = (typeof KINDS)[number];

/** The kinds that the same keywords judge. */
export type Group = Exclude<Kind, 'integer'>;
export const groupOf = (kind: Kind): Group => (kind === 'integer' ? 'number' : kind);

export interface Case {
  readonly shape: SchemaShape;
  readonly kinds: readonly Kind[];
}

/** Beyond this, choices that apply together are no longer multiplied out, but taken one at a time. */
const MOST_COMBINED = 64;

const words = (text: string) => text.split(' ');

/** Those that judge the values of one group. */
export const KEYWORDS: Readonly<Record<Group, readonly string[]>> = {
  object: words(
    'properties patternProperties additionalProperties unevaluatedProperties propertyNames required dependencies minProperties maxProperties not enum const',
  ),
  array: words(
    'items prefixItems unevaluatedItems contains minContains maxContains minItems maxItems uniqueItems not enum const',
  ),
  string: words('minLength maxLength pattern format contentEncoding not enum const'),
  number: words(
    'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf format not enum const',
  ),
  boolean: words('not enum const'),
  null: [],
};

const TELLING = new Set([
  ...Object.values(KEYWORDS).flat(),
  ...words('type oneOf anyOf if dependentSchemas discriminator default contentMediaType'),
]);

/** The parts that constrain a value, and do not only refer to other schemas. */
export const tellingParts = ({ parts }: SchemaShape): SchemaPart[] =>
  parts.filter((part) => Object.keys(part).some((keyword) => TELLING.has(keyword)));

export const partsFor = ({ parts }: SchemaShape, group: Group): SchemaPart[] =>
  parts.filter((part) => KEYWORDS[group].some((keyword) => part[keyword] !== undefined));

/** Authors leave `type` out where `properties` makes it plain, and do not mean to allow a string then. */
function kindsOf(shape: SchemaShape): Kind[] {
  const { isTyped, types } = shape;
  return KINDS.filter(
    (kind) => shape.allows(kind) && (!isTyped || types.has(kind) || types.has(groupOf(kind))),
  );
}

function settled(shape: SchemaShape, room: number): SchemaShape[] {
  const { choices } = shape;
  if (choices.length === 0) return [shape];
  const combinations = choices.reduce((count, { options }) => count * options.length, 1);
  if (choices.length > 1 && combinations > room)
    return choices.flatMap(({ key, options }) => options.map((one) => shape.choosing(key, one)));
  const [{ key, options }] = choices;
  return options.flatMap((one) => settled(shape.choosing(key, one), room / options.length));
}

export function casesOf(shape: SchemaShape): Case[] {
  const cases = settled(shape, MOST_COMBINED).map((one) => ({ shape: one, kinds: kindsOf(one) }));
  // `nullable` beside a choice allows null, though no option does.
  const isNullable =
    shape.allows('null') &&
    (shape.types.has('null') || !cases.some((one) => one.shape.allows('null')));
  if (isNullable && !cases.some(({ kinds }) => kinds.includes('null')))
    cases.push({ shape, kinds: ['null'] });
  return cases.filter(({ kinds }) => kinds.length > 0);
}

export const inGroup = (cases: readonly Case[], group: Group): Case[] =>
  cases.filter(({ kinds }) => kinds.some((kind) => groupOf(kind) === group));

/** What a case says of a group, down to the next references. */
export const outlineOf = ({ shape }: Case, group: Group): string =>
  JSON.stringify(
    partsFor(shape, group).map((part) => KEYWORDS[group].map((keyword) => part[keyword])),
    (key, value: unknown) => {
      if (typeof value === 'bigint') return `${value}n`;
      return key === '$ref' || key === 'discriminator' ? '' : value;
    },
  );
