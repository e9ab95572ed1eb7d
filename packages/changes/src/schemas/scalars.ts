// Strings and numbers whose values are not listed.
import type { SchemaShape } from '@specdom/values';
import { both, type Both, type Effect, effectOf, type Side, sidesOf } from '../law.js';
import { listed, quoted, replacement } from '../wording.js';
import { boundDifferences, wholeRangeOf } from './bounds.js';
import { type Case, type Group, groupOf } from './cases.js';
import { conditionDifferences } from './conditions.js';
import type { Comparer, SchemaDifference } from './node.js';

/** These say how to show or carry a string, and allow any. */
const IDLE_FORMATS = ['password', 'binary'];

/** Those of OpenAPI and of JSON Schema. What any other allows is unknown. */
const KNOWN_FORMATS = new Set(
  'int32 int64 float double byte date date-time time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri iri-reference uri-template uuid json-pointer relative-json-pointer regex'.split(
    ' ',
  ),
);

/** By format, another that allows all of its values. */
const WIDER_FORMATS = new Map([
  ['int32', 'int64'],
  ['uri', 'uri-reference'],
  ['iri', 'iri-reference'],
  ['email', 'idn-email'],
  ['hostname', 'idn-hostname'],
]);

/** By format, the power of two that its values stay below. */
const INTEGER_LIMITS = new Map([
  ['int32', 2 ** 31],
  ['int64', 2 ** 63],
]);

function isBoundedWithin(shape: SchemaShape, format: string): boolean {
  const limit = INTEGER_LIMITS.get(format);
  if (limit === undefined || shape.allows('number')) return false;
  const [least, most] = wholeRangeOf(shape);
  // Compared as doubles, since generators round the ends of `int64` so.
  return least >= -limit && most <= limit - 1;
}

const ODD_VALUES: Partial<Record<Group, readonly unknown[]>> = {
  string: ['string', 'a', 'A', '0', '!', 'a b', '', '{', '(', '~'],
  number: [1, 3, 7, 0.5, 1.001, 3e9, 1e19],
};

function formatsOf(shape: SchemaShape): string[] {
  const encodings = shape.all('contentEncoding').filter((one) => one === 'base64');
  return ([...shape.all('format'), ...encodings] as string[])
    .map((format) => (format === 'base64' ? 'byte' : format))
    .filter((format) => !IDLE_FORMATS.includes(format));
}

function isMultiple(value: number, step: number): boolean {
  const quotient = value / step;
  return Math.abs(quotient - Math.round(quotient)) < 1e-9 * quotient;
}

interface Keyword {
  readonly name: 'pattern' | 'format' | 'multipleOf';
  readonly code: SchemaDifference['code'];
  readonly valuesOf: (shape: SchemaShape) => readonly unknown[];
  /** Whether a shape that has some values of the keyword satisfies a further one. */
  readonly implies: (values: readonly unknown[], further: unknown, shape: SchemaShape) => boolean;
}

const PATTERN: Keyword = {
  name: 'pattern',
  code: 'pattern-changed',
  valuesOf: (shape) => shape.all('pattern'),
  implies: (patterns, further) => patterns.includes(further),
};

const FORMAT: Keyword = {
  name: 'format',
  code: 'format-changed',
  valuesOf: formatsOf,
  implies: (formats, further, shape) =>
    isBoundedWithin(shape, further as string) ||
    formats.some((one) => one === further || WIDER_FORMATS.get(one as string) === further),
};

const MULTIPLE_OF: Keyword = {
  name: 'multipleOf',
  code: 'multiple-of-changed',
  valuesOf: (shape) => shape.all('multipleOf'),
  implies: (steps, further, shape) =>
    [...steps, ...(shape.allows('number') ? [] : [1])].some((one) =>
      isMultiple(Number(one), Number(further)),
    ),
};

function keywordDifferences(
  comparer: Comparer,
  shapes: Both<SchemaShape>,
  group: Group,
  { name, code, valuesOf, implies }: Keyword,
): SchemaDifference[] {
  const values = both((side) => valuesOf(shapes[side]));
  const only = (side: Side, other: Side) =>
    values[side].filter((value) => !implies(values[other], value, shapes[other]));
  const own = { old: only('old', 'new'), new: only('new', 'old') };
  const effect = effectOf(own.new.length > 0, own.old.length > 0);
  if (effect === 'none') return [];
  const [source, judge] = sidesOf(comparer.node.flow);
  const named = (side: Side) =>
    values[side].length > 0
      ? `the ${name} ${listed([...new Set(values[side].map(quoted))])}`
      : undefined;
  return [
    {
      code,
      effect,
      text: replacement(named('old'), named('new')),
      places: both((side) => comparer.placeOf(side, shapes[side], name)),
      witness: { shape: shapes[source], hints: [{ type: group }], values: ODD_VALUES[group] },
      // Two patterns may match the same strings.
      needsProof:
        name === 'pattern'
          ? effect === 'replaces'
          : name === 'format' && !own[judge].some((format) => KNOWN_FORMATS.has(format as string)),
    },
  ];
}

function differencesOf(comparer: Comparer, cases: Both<Case>, group: Group): SchemaDifference[] {
  const shapes = both((side) => cases[side].shape);
  const keywords = group === 'string' ? [PATTERN, FORMAT] : [MULTIPLE_OF, FORMAT];
  return [
    ...boundDifferences(comparer, shapes, group),
    ...keywords.flatMap((keyword) => keywordDifferences(comparer, shapes, group, keyword)),
    ...conditionDifferences(comparer, shapes, group, 'not'),
  ];
}

/**
 * Compares the cases of strings or numbers. Each case of one side should lie within a case of the
 * other. If it does not, the nearest case shows what has changed. With `isJudgedBySeveral`, further
 * cases may allow what the nearest refuses.
 */
export function compareScalars(
  comparer: Comparer,
  cases: Both<readonly Case[]>,
  group: Group,
  isJudgedBySeveral: boolean,
): void {
  const table = cases.old.map((old) =>
    cases.new.map((now) => ({
      old,
      new: now,
      found: differencesOf(comparer, { old, new: now }, group),
    })),
  );
  const reported = new Set<SchemaDifference>();
  const report = (side: Side, other: Side, effect: Effect) => {
    for (const one of cases[side]) {
      const row = table.flat().filter((cell) => cell[side] === one);
      // Integers cannot stand in for fractions, unless the types themselves have changed.
      const fitting = row.filter((cell) =>
        one.kinds.every((kind) => groupOf(kind) !== group || cell[other].kinds.includes(kind)),
      );
      // Of two that refuse as much, the one that differs less in all is nearer.
      const [nearest] = (fitting.length > 0 ? fitting : row)
        .sort((a, b) => a.found.length - b.found.length)
        .map(({ found }) =>
          found.filter((difference) => [effect, 'replaces'].includes(difference.effect)),
        )
        .sort((a, b) => a.length - b.length);
      for (const difference of nearest) reported.add(difference);
    }
  };
  report('old', 'new', 'narrows');
  report('new', 'old', 'widens');
  comparer.node.differences.push(
    ...[...reported].map((one) =>
      isJudgedBySeveral && one.code === 'bound-changed' ? { ...one, needsProof: true } : one,
    ),
  );
}
