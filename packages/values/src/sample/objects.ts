import type { Discriminator } from '../schema/alternatives.js';
import type { JsonSchema } from '../schema/keywords.js';
import { Shape } from '../schema/shape.js';
import { countsOf } from './counts.js';
import type { Making } from './making.js';
import type { Random } from './random.js';
import { sampleString } from './strings.js';

const TRIES_FOR_A_NAME = 10;

/**
 * For each discriminator's property, the value that selects this shape. A schema that no
 * discriminator chooses here uses its own name.
 */
function discriminatingValues(shape: Shape, random: Random): Map<string, string> {
  const own = shape.names.slice(0, 1);
  return new Map(
    (shape.all('discriminator') as Discriminator[]).flatMap(({ property }) => {
      const fitting = (shape.discriminatorValues(property) ?? own).filter(
        (value) => !shape.property(property).withheld && shape.property(property).fits(value),
      );
      return fitting.length > 0 ? [[property, random.rotated(fitting)[0]] as const] : [];
    }),
  );
}

/** The names that `dependentRequired` asks for beside one. */
const dependentsOf = (shape: Shape, name: string) =>
  (shape.all('dependencies') as Record<string, unknown>[]).flatMap((byName) =>
    Object.hasOwn(byName, name) && Array.isArray(byName[name]) ? (byName[name] as string[]) : [],
  );

/** The names that `not` forbids whatever else the object has. */
const forbiddenNames = (shape: Shape) =>
  (shape.all('not') as JsonSchema[])
    .flatMap((schema) =>
      typeof schema === 'object' ? ((schema.anyOf ?? [schema]) as JsonSchema[]) : [],
    )
    .flatMap((schema) =>
      typeof schema === 'object' && Object.keys(schema).join() === 'required'
        ? (schema.required as string[]).filter((name) => !shape.required.includes(name)).slice(-1)
        : [],
    );

/** A name that no schema declares, by a pattern of `patternProperties` or by `propertyNames`. */
function otherName(shape: Shape, count: number, random: Random): string | undefined {
  const pattern = shape.patterns.at(count % (shape.patterns.length + 1));
  const schemas = [...shape.all('propertyNames'), ...(pattern === undefined ? [] : [{ pattern }])];
  if (schemas.length === 0) return `property${count + 1}`;
  let names = new Shape(shape.context, schemas as JsonSchema[]);
  while (names.alternatives.length > 0) [names] = random.rotated(names.alternatives);
  const listed = names.listedValues;
  return listed ? String(listed[count % listed.length]) : sampleString(names, random);
}

/** `undefined` if none is found. */
export function sampleObject(
  shape: Shape,
  { random, isMinimal, part }: Making,
): Record<string, unknown> | undefined {
  const [least, most] = countsOf(shape, 'Properties');
  const discriminating = discriminatingValues(shape, random);
  const forbidden = new Set(forbiddenNames(shape));
  const made = new Map<string, unknown>();

  /** Adds a property with those that depend on it, or none of them. */
  function add(first: string): boolean {
    const names = new Set([first]);
    for (const name of names) for (const other of dependentsOf(shape, name)) names.add(other);
    const missing = [...names].filter((name) => !made.has(name) && !shape.property(name).withheld);
    if (made.size + missing.length > most || missing.some((name) => forbidden.has(name)))
      return false;
    const values = missing.map((name) => discriminating.get(name) ?? part(shape.property(name)));
    if (values.includes(undefined)) return false;
    missing.forEach((name, at) => made.set(name, values[at]));
    return true;
  }

  if (!shape.required.every(add)) return undefined;
  for (const name of discriminating.keys()) add(name);
  const optional = shape.propertyNames.filter((name) => !made.has(name));
  if (!isMinimal) for (const name of optional) if (!random.chance(0.4)) add(name);
  for (const name of optional) if (made.size < least) add(name);

  const isMap =
    shape.propertyNames.length === 0 &&
    (shape.patterns.length > 0 || !shape.otherProperties.isSilent);
  const wanted = Math.max(least, isMap && !isMinimal ? random.integer(0, 2) : 0);
  for (let count = 0, misses = 0; made.size < wanted && misses < TRIES_FOR_A_NAME; count++) {
    const name = otherName(shape, count, count === 0 ? random : random.varied());
    misses = name !== undefined && !made.has(name) && add(name) ? 0 : misses + 1;
  }
  if (made.size < least) return undefined;
  const inOrder = new Set([
    ...shape.propertyNames.filter((name) => made.has(name)),
    ...made.keys(),
  ]);
  return Object.fromEntries(Array.from(inOrder, (name) => [name, made.get(name)]));
}

const WRONG_VALUES = [null, 'string', 0];

/**
 * Makes an object fit only one option of a `oneOf`. Options often overlap, since none requires the
 * properties that set it apart. So the object is given an invalid value for a property that only
 * the other options declare.
 */
export function apartFromOtherOptions(value: Record<string, unknown>, shape: Shape): unknown {
  const fitting = shape.choices.flatMap(({ options }) =>
    options.filter((one) => one.fits(value)).map((one, at, all) => ({ one, kept: all[0], at })),
  );
  const wrong = fitting
    .filter(({ at }) => at > 0)
    .flatMap(({ one, kept }) =>
      one.propertyNames
        .filter(
          (name) =>
            !kept.declares(name) && !Object.hasOwn(value, name) && !one.property(name).withheld,
        )
        .flatMap((name) =>
          WRONG_VALUES.filter((part) => !one.property(name).fits(part)).map(
            (part) => [name, part] as const,
          ),
        )
        .slice(0, 1),
    );
  return { ...value, ...Object.fromEntries(wrong) };
}
