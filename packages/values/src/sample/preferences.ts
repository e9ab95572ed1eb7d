// The order in which a sample tries what a shape offers.
import type { Shape } from '../schema/shape.js';
import type { Random } from './random.js';

const TYPES = ['object', 'string', 'integer', 'number', 'boolean', 'array', 'null'];

/** The keywords that hint at a type where none is named. */
const HINTS: Readonly<Record<string, readonly string[]>> = {
  string: ['pattern', 'format', 'minLength', 'maxLength', 'contentMediaType', 'contentEncoding'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['minItems', 'maxItems', 'uniqueItems', 'contains'],
  object: ['required', 'minProperties', 'maxProperties', 'propertyNames'],
};

/**
 * The examples and defaults of a shape. An inner schema's example lacks the properties that the
 * outer ones add, so for an object the search stops at the outermost schema that describes its
 * properties.
 */
export function writtenValues(shape: Shape): unknown[] {
  const end = shape.parts.findIndex(
    ({ properties, allOf }) => properties ?? (allOf as unknown[] | undefined)?.[1],
  );
  const parts = end < 0 || !shape.types.has('object') ? shape.parts : shape.parts.slice(0, end + 1);
  return [
    ...parts.flatMap(({ example, examples }) => [
      example,
      ...(Array.isArray(examples) ? (examples as unknown[]) : []),
    ]),
    // An empty default only says that there is no value, and has no format.
    ...parts.map((part) => (part.default === '' && shape.get('format') ? undefined : part.default)),
  ].filter((value) => value !== undefined);
}

/** Whether a value or one of its required properties is plainly impossible, as when two conditions ask for different constants. */
function isContradictory(shape: Shape): boolean {
  const isEmpty = (one: Shape) =>
    one.listedValues?.length === 0 || !TYPES.some((type) => one.allows(type));
  return (
    isEmpty(shape) ||
    (shape.types.has('object') && shape.required.some((name) => isEmpty(shape.property(name))))
  );
}

/** The ways to make a shape's first choice. Null comes last, and for a minimal value scalars come first. */
export function* optionsToTry(shape: Shape, isMinimal: boolean, random: Random): Generator<Shape> {
  const choice = shape.choices.at(0);
  if (choice === undefined) return;
  const rankOf = (at: number) => {
    const { types } = choice.options[at];
    if (types.size === 1 && types.has('null')) return 2;
    return Number(isMinimal && types.has('object') && !shape.get('discriminator'));
  };
  const order = random.rotated([...choice.options.keys()]);
  for (const rank of random.chance(0.2) ? [undefined] : [0, 1, 2])
    for (const at of order)
      if ((rank === undefined || rankOf(at) === rank) && !isContradictory(shape.alternatives[at]))
        yield shape.alternatives[at];
}

/** The types that the schemas name, or else those that their keywords hint at. */
export function typesToTry(shape: Shape, random: Random): string[] {
  const hinted = Object.keys(HINTS).filter((type) =>
    HINTS[type].some((keyword) => shape.get(keyword) !== undefined),
  );
  const named = [...shape.types].filter((type) => type !== 'null');
  const isNamed = named.length > 0 || !TYPES.some((type) => type !== 'null' && shape.allows(type));
  // `not` may rule out the very type that the rest suggests.
  const likely = isNamed
    ? named
    : hinted.length > 0 && shape.get('not') === undefined
      ? hinted
      : TYPES.slice(0, -1);
  const types = random.rotated(likely.filter((type) => shape.allows(type)));
  if (!shape.allows('null') || (!shape.types.has('null') && types.length > 0)) return types;
  return random.chance(0.1) ? ['null'] : [...types, 'null'];
}
