// Where a side lists its values, those can be tried one by one.
import { both, type Both, effectOf, type Side, sidesOf } from '../law.js';
import { listed, quoted, textOf } from '../wording.js';
import { wholeRangeOf } from './bounds.js';
import { type Case, type Group, groupOf, KEYWORDS, type Kind, outlineOf } from './cases.js';
import type { Comparer } from './node.js';

function kindOf(value: unknown): Kind {
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as Kind);
}

const listOf = ({ shape }: Case, group: Group) =>
  shape.listedValues ?? (group === 'boolean' ? [true, false] : undefined);

/** A range of more integers is not compared value by value. */
const MOST_COUNTED = 256;

/** A short range of integers, as the list that it amounts to. */
function counted(one: Case): Case {
  if (one.shape.listedValues || one.kinds.includes('number')) return one;
  const [least, most] = wholeRangeOf(one.shape);
  if (!Number.isSafeInteger(least) || most - least >= MOST_COUNTED) return one;
  const all = Array.from({ length: most - least + 1 }, (_, at) => least + at);
  return { ...one, shape: one.shape.and([{ enum: all.filter((value) => one.shape.fits(value)) }]) };
}

/** Where one side lists numbers or has several ranges, its cases need not line up with the other's. */
function withRangesCounted(cases: Both<readonly Case[]>): Both<readonly Case[]> {
  const hasLists = [...cases.old, ...cases.new].some(({ shape }) => shape.listedValues);
  if (!hasLists && cases.old.length === cases.new.length) return cases;
  const lists = both((side) => cases[side].map(counted));
  return [...lists.old, ...lists.new].every(({ shape }) => shape.listedValues) ? lists : cases;
}

/** Makes a function that tells whether some case allows a value. */
function judgeOf(cases: readonly Case[], group: Group): (value: unknown) => boolean {
  const judges = cases.map((one) => {
    const values = listOf(one, group);
    const texts = values && new Set(values.map(textOf));
    const saysMore = KEYWORDS[group].some(
      (keyword) =>
        keyword !== 'enum' && keyword !== 'const' && one.shape.get(keyword) !== undefined,
    );
    return (value: unknown) =>
      one.kinds.includes(kindOf(value)) &&
      (texts?.has(textOf(value)) ?? true) &&
      (!saysMore || one.shape.fits(value));
  });
  return (value) => judges.some((judge) => judge(value));
}

/**
 * Gives the cases that list no values, which are still to be compared.
 * @param kinds Those that both sides allow. The others are a change of type.
 */
export function compareListedValues(
  comparer: Comparer,
  given: Both<readonly Case[]>,
  group: Group,
  kinds: readonly Kind[],
): Both<readonly Case[]> {
  const cases = group === 'number' ? withRangesCounted(given) : given;
  const open = both((side) => cases[side].filter((one) => listOf(one, group) === undefined));
  if (open.old.length + open.new.length === cases.old.length + cases.new.length) return open;
  const outlines = both((side) => cases[side].map((one) => outlineOf(one, group)).join());
  if (outlines.old === outlines.new) return open;

  const allows = both((side) => judgeOf(cases[side], group));
  const values = both((side) =>
    cases[side]
      .flatMap((one) => listOf(one, group) ?? [])
      .filter((value) => groupOf(kindOf(value)) === group && kinds.includes(kindOf(value))),
  );
  const only = (side: Side, other: Side) => {
    const own = values[side].filter((value) => !allows[other](value) && allows[side](value));
    return [...new Map(own.map((value) => [textOf(value), value])).values()];
  };
  const own = { old: only('old', 'new'), new: only('new', 'old') };
  const isClosed = open.old.length > 0 && open.new.length === 0;
  const isOpened = open.old.length === 0 && open.new.length > 0;
  const named = (list: readonly unknown[], conjunction: string) =>
    listed(list.map(quoted), conjunction);
  const texts = [
    ...(isClosed ? [`must now be ${named(values.new, 'or')}`] : []),
    ...(isOpened ? [`is no longer limited to ${named(values.old, 'and')}`] : []),
    ...(own.old.length > 0 && !isClosed ? [`may no longer be ${named(own.old, 'or')}`] : []),
    ...(own.new.length > 0 && !isOpened && !isClosed ? [`may now be ${named(own.new, 'or')}`] : []),
  ];
  if (texts.length === 0) return open;

  const { node } = comparer;
  const [source, judge] = sidesOf(node.flow);
  const placeOf = (side: Side) => {
    const hasOwn = (one: Case) =>
      one.shape.listedValues?.some((value) => own[side].includes(value));
    const holder = cases[side].find(hasOwn);
    const { shape } = holder ?? cases[side][0];
    const place = comparer.placeOf(
      side,
      shape,
      shape.get('const') === undefined ? 'enum' : 'const',
    );
    // If every option lacks a value, the change is reported at the list of options, and not at one
    // of them.
    const list = holder || cases[side].length === 1 ? undefined : place.parent?.parent;
    return list && ['oneOf', 'anyOf'].includes(String(list.key)) ? list : place;
  };
  node.differences.push({
    code: 'enum-changed',
    effect: effectOf(isClosed || own.old.length > 0, isOpened || own.new.length > 0),
    text: texts.join(', and '),
    places: both(placeOf),
    witness: {
      shape: (open[source][0] ?? cases[source][0]).shape,
      values: own[source],
      hints: [{ type: group, not: { enum: values[judge] } }].slice(0, values[judge].length),
    },
  });
  return open;
}
