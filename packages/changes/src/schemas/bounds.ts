// The least and the most that a number, a length or a count may be.
import type { SchemaPart, SchemaShape } from '@specdom/values';
import { both, type Both, effectOf, sidesOf } from '../law.js';
import { replacement } from '../wording.js';
import type { Group } from './cases.js';
import type { Comparer, SchemaDifference } from './node.js';

interface Bound {
  readonly keyword: string;
  readonly written: number | bigint;
  readonly part: SchemaPart;
  /** For whole numbers, the last that is allowed. */
  readonly value: number | bigint;
  readonly isExclusive: boolean;
}

interface End {
  readonly keyword: string;
  readonly exclusive?: string;
  /** 1 for a lower bound, which a greater value makes tighter, and -1 for an upper one. */
  readonly sign: 1 | -1;
}

/** An example with a longer string or more items would help nobody. */
const LARGEST_EXAMPLE = 70_000;

const counts = (what: string): [End, End] => [
  { keyword: `min${what}`, sign: 1 },
  { keyword: `max${what}`, sign: -1 },
];

const ENDS: Partial<Record<Group, [End, End]>> = {
  number: [
    { keyword: 'minimum', exclusive: 'exclusiveMinimum', sign: 1 },
    { keyword: 'maximum', exclusive: 'exclusiveMaximum', sign: -1 },
  ],
  string: counts('Length'),
  array: counts('Items'),
  object: counts('Properties'),
};

function isTighter(one: Bound | undefined, other: Bound | undefined, { sign }: End): boolean {
  if (one === undefined || other === undefined) return one !== undefined;
  if (one.value > other.value || one.value < other.value)
    return one.value > other.value === sign > 0;
  return one.isExclusive && !other.isExclusive;
}

function lastWhole(written: number | bigint, isExclusive: boolean, { sign }: End) {
  if (typeof written === 'bigint') return isExclusive ? written + BigInt(sign) : written;
  return sign * (isExclusive ? Math.floor(sign * written) + 1 : Math.ceil(sign * written));
}

function tightestOf(shape: SchemaShape, end: End, isWhole: boolean): Bound | undefined {
  let tightest: Bound | undefined;
  for (const part of shape.parts)
    for (const keyword of [end.keyword, end.exclusive ?? []].flat()) {
      const written = part[keyword] as number | bigint | undefined;
      // No count is below zero.
      if (written === undefined || (!end.exclusive && end.sign > 0 && written <= 0)) continue;
      const isExclusive = keyword === end.exclusive;
      const bound = isWhole
        ? {
            keyword,
            written,
            part,
            value: lastWhole(written, isExclusive, end),
            isExclusive: false,
          }
        : { keyword, written, part, value: written, isExclusive };
      if (isTighter(bound, tightest, end)) tightest = bound;
    }
  return tightest;
}

/** The least and the greatest whole number within the bounds. */
export function wholeRangeOf(shape: SchemaShape): [least: number, most: number] {
  const [least, most] = ENDS.number!.map((end) =>
    Number(tightestOf(shape, end, true)?.value ?? -end.sign * Infinity),
  );
  return [least, most];
}

/** A schema for the values that lie beyond a bound. */
function beyond({ written, keyword }: Bound, end: End, opposite: End): SchemaPart[] {
  if (end.exclusive)
    return [{ [keyword === end.exclusive ? opposite.keyword : opposite.exclusive!]: written }];
  const count = Number(written) - end.sign;
  return count > LARGEST_EXAMPLE ? [] : [{ [opposite.keyword]: count }];
}

export function boundDifferences(
  comparer: Comparer,
  shapes: Both<SchemaShape>,
  group: Group,
): SchemaDifference[] {
  const [source, judge] = sidesOf(comparer.node.flow);
  const isWhole =
    group !== 'number' || !(shapes.old.allows('number') && shapes.new.allows('number'));
  const ends = ENDS[group] ?? [];
  return ends.flatMap((end, at) => {
    const bounds = both((side) => tightestOf(shapes[side], end, isWhole));
    const effect = effectOf(
      isTighter(bounds.new, bounds.old, end),
      isTighter(bounds.old, bounds.new, end),
    );
    if (effect === 'none') return [];
    const named = (bound: Bound | undefined) => bound && `${bound.keyword} ${bound.written}`;
    const hints = bounds[judge] ? beyond(bounds[judge], end, ends[1 - at]) : [];
    return {
      code: 'bound-changed',
      effect,
      text: replacement(named(bounds.old), named(bounds.new)),
      places: both((side) =>
        comparer.placeOf(
          side,
          shapes[side],
          bounds[side]?.keyword ?? end.keyword,
          bounds[side]?.part,
        ),
      ),
      witness: { shape: shapes[source], hints: hints.map((hint) => ({ type: group, ...hint })) },
    };
  });
}
