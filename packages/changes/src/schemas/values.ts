// Compares the schemas of one value: their types, and then the cases of each type that both allow.
import { toValue } from '@specdom/core';
import type { SchemaShape } from '@specdom/values';
import { both, type Both, effectOf, type Side, sidesOf } from '../law.js';
import { listed, quoted, replacement, textOf } from '../wording.js';
import { type Case, casesOf, groupOf, inGroup, type Kind, KINDS } from './cases.js';
import { compareDiscriminators } from './discriminators.js';
import { compareListedValues } from './enums.js';
import type { Comparer } from './node.js';
import { compareOptions } from './options.js';
import { compareScalars } from './scalars.js';

const PLAIN_VALUES: Readonly<Record<Kind, unknown>> = {
  object: {},
  array: [],
  string: 'string',
  integer: 1,
  number: 0.5,
  boolean: true,
  null: null,
};

/** Each version of OpenAPI has its own way to say that a value is a file. */
const isFile = (shape: SchemaShape) =>
  shape.get('format') === 'binary' ||
  (shape.get('contentMediaType') !== undefined &&
    shape.get('contentEncoding') === undefined &&
    !shape.isTyped);

function described(kinds: readonly Kind[]): string {
  if (kinds.length === KINDS.length) return 'of any type';
  const names = kinds.filter((kind) => kind !== 'integer' || !kinds.includes('number'));
  const named = names.map((name) =>
    name === 'null' ? name : `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`,
  );
  return listed(named, 'or');
}

function textFor({ old, new: now }: Both<readonly Kind[]>, changed: readonly Kind[]): string {
  if (now.length === 0) return 'is no longer allowed';
  if (old.length === 0) return 'is now allowed';
  if (changed.join() === 'null')
    return now.includes('null') ? 'may now be null' : 'may no longer be null';
  return `is now ${described(now)}, and was ${described(old)}`;
}

function compareTypes(comparer: Comparer, cases: Both<readonly Case[]>, kinds: Both<Kind[]>): void {
  const { node } = comparer;
  const only = {
    old: kinds.old.filter((kind) => !kinds.new.includes(kind)),
    new: kinds.new.filter((kind) => !kinds.old.includes(kind)),
  };
  const changed = [...only.old, ...only.new];
  if (changed.length === 0) return;
  const caseOf = (side: Side) =>
    cases[side].find((one) => one.kinds.some((kind) => only[side].includes(kind)))?.shape ??
    node.shapes[side];
  const places = both((side) => {
    const shape = caseOf(side);
    const candidates = [
      ...(changed.join() === 'null' ? ['nullable', 'x-nullable'] : []),
      'type',
    ].flatMap((keyword) => [
      comparer.placeOf(side, shape, keyword),
      node.places[side].child(keyword),
    ]);
    return candidates.find(({ exists }) => exists) ?? comparer.placeOfCase(side, shape);
  });
  // Tools disagree on whether a schema without a type allows null in OpenAPI 3.0.
  const isDisputed =
    changed.join() === 'null' &&
    kinds.old.length + kinds.new.length === 2 * KINDS.length - 1 &&
    !(node.shapes.old.isTyped && node.shapes.new.isTyped);
  // `nullable` is often left in place when a description moves to OpenAPI 3.1, where it has no
  // effect.
  const idle = places[only.old.length > 0 ? 'new' : 'old'];
  const isIdle =
    changed.join() === 'null' && idle.key === 'nullable' && toValue(idle.element) === true;
  const reason = isIdle
    ? `, as "nullable" ${idle === places.new ? 'has' : 'had'} no effect there`
    : '';
  const [source] = sidesOf(node.flow);
  node.differences.push({
    code: 'type-changed',
    effect: isDisputed ? 'unknown' : effectOf(only.old.length > 0, only.new.length > 0),
    text: textFor(kinds, changed) + reason,
    isOfNull: changed.join() === 'null',
    places,
    witness: {
      shape: node.shapes[source],
      hints: only[source].map((type) => ({ type })),
      values: only[source].map((kind) => PLAIN_VALUES[kind]),
    },
  });
}

/** A request that leaves the value out now means something else. */
function compareDefaults(comparer: Comparer, cases: Both<readonly Case[]>): void {
  const { shapes, flow, differences } = comparer.node;
  // It may stand in an option, as in a choice between a schema and null.
  const holders = both(
    (side) =>
      [shapes[side], ...cases[side].map(({ shape }) => shape)].find(
        (one) => one.get('default') !== undefined,
      ) ?? shapes[side],
  );
  // A default of null says that there is none.
  const defaults = both((side) => holders[side].get('default') ?? undefined);
  if (defaults.old === undefined || textOf(defaults.old) === textOf(defaults.new)) return;
  // One option of several need not allow the default of the whole.
  const isUnlisted = shapes.old.listedValues?.every((one) => textOf(one) !== textOf(defaults.old));
  const isOnlyValue = textOf(shapes.new.listedValues ?? []) === textOf([defaults.old]);
  if ((isUnlisted || isOnlyValue) && defaults.new === undefined) return;
  const named = (value: unknown) =>
    value === undefined ? undefined : `the default ${quoted(value)}`;
  differences.push({
    code: 'default-changed',
    effect: flow === 'sends' ? 'unknown' : 'none',
    text: replacement(named(defaults.old), named(defaults.new)),
    places: both((side) => {
      const place = comparer.placeOf(side, holders[side], 'default');
      // A reference has its target's default.
      return place.exists ? place : place.parent!.at('default');
    }),
  });
}

export function compareValues(comparer: Comparer): void {
  const { shapes } = comparer.node;
  const isFileOrAny = (shape: SchemaShape) => isFile(shape) || !shape.isTyped;
  if (
    (isFile(shapes.old) || isFile(shapes.new)) &&
    isFileOrAny(shapes.old) &&
    isFileOrAny(shapes.new)
  )
    return;
  const cases = both((side) => casesOf(shapes[side]));
  const kinds = both((side) =>
    KINDS.filter((kind) => cases[side].some((one) => one.kinds.includes(kind))),
  );
  compareTypes(comparer, cases, kinds);
  const common = kinds.old.filter((kind) => kinds.new.includes(kind));
  if (common.length > 0) compareDefaults(comparer, cases);

  const [, judge] = sidesOf(comparer.node.flow);
  for (const group of new Set(common.map(groupOf))) {
    if (group === 'null') continue;
    const own = both((side) => inGroup(cases[side], group));
    const open = compareListedValues(comparer, own, group, common);
    if (open.old.length === 0 || open.new.length === 0) continue;
    if (group === 'object' || group === 'array') compareOptions(comparer, open, group);
    else compareScalars(comparer, open, group, own[judge].length > 1);
  }
  if (common.includes('object')) compareDiscriminators(comparer, cases);
}
