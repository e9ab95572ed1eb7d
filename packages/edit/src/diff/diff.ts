import { Kind } from '@specdom/ast/internal';
import { type Element, isElement, refract, toValue } from '@specdom/core';
import { isSame, isShared } from '../same.js';
import { inOrder, pool } from '../sequences.js';
import { contentOf, fingerprint, itemsIn, keysIn, kindOf, unwrapped, valueIn } from './data.js';

/** One value that was added, changed or deleted between two documents. */
export interface Difference {
  readonly type: 'add' | 'update' | 'delete';
  /** Its indexes are those of the old document. An added item goes before the one at its index. */
  readonly path: readonly string[];
  /** The new value or, for `delete`, the old one. */
  readonly changes: unknown;
  /** Where elements were compared: the old one and the new one, with their positions. */
  readonly before?: Element;
  readonly after?: Element;
}

/** How `diff` pairs the items of two arrays. */
export interface DiffOptions {
  /** Compares the items of arrays by index, and does not look for ones that have shifted. */
  readonly byIndex?: boolean;
  /** A parameter that has only changed places is no difference. */
  readonly ignoreParameterOrder?: boolean;
}

interface Pair {
  readonly before: unknown;
  readonly after: unknown;
  readonly key: string;
  readonly parent: Pair | undefined;
}

const IDENTIFIERS = [['name', 'in'], ['$ref'], ['reference'], ['stepId'], ['workflowId'], ['name']];

/** The identity by which an item is matched, such as its name, even if its other fields change. */
function identityOf(item: unknown): string | undefined {
  const valuesOf = (fields: string[]) => fields.map((field) => contentOf(valueIn(item, field)));
  const fields =
    kindOf(item) === Kind.Mapping
      ? IDENTIFIERS.find((names) => valuesOf(names).every((value) => typeof value === 'string'))
      : undefined;
  return fields && JSON.stringify([fields, valuesOf(fields)]);
}

/** For each new item, the index of the old item that it matches. */
function matchItems(
  before: readonly unknown[],
  after: readonly unknown[],
  isOrdered: boolean,
): (number | undefined)[] {
  const keyOf = (item: unknown) => identityOf(item) ?? fingerprint(item);
  const take = pool([...before.keys()], (index) => keyOf(before[index]));
  const found = after.map((item) => take(keyOf(item)));
  const kept = inOrder(found, (index) => index);
  const matches = found.map((index) => (!isOrdered || kept.has(index) ? index : undefined));
  // An item without a name that stands in the place of another is taken to be a change of that one.
  const taken = new Set(matches);
  const isNameless = (item: unknown) => identityOf(item) === undefined;
  matches.forEach((match, at) => {
    const next = at === 0 ? 0 : (matches[at - 1] ?? before.length) + 1;
    if (
      match === undefined &&
      next < before.length &&
      !taken.has(next) &&
      isNameless(before[next]) &&
      isNameless(after[at])
    )
      taken.add((matches[at] = next));
  });
  return matches;
}

function itemPairs(parent: Pair, { byIndex, ignoreParameterOrder }: DiffOptions): Pair[] {
  const [before, after] = [itemsIn(parent.before), itemsIn(parent.after)];
  const matches = byIndex
    ? after.map((_, at) => (at < before.length ? at : undefined))
    : matchItems(before, after, !(ignoreParameterOrder && parent.key === 'parameters'));
  const partners = new Map(matches.map((index, at) => [index, after[at]]));
  const pairs = before.map((item, index): Pair => ({
    before: item,
    after: partners.get(index),
    key: String(index),
    parent,
  }));
  const lastMatched = matches.findLastIndex((index) => index !== undefined);
  let index = 0;
  matches.forEach((match, at) => {
    if (match !== undefined) index = match + 1;
    else
      pairs.push({
        before: undefined,
        after: after[at],
        key: String(at > lastMatched ? before.length + at - lastMatched - 1 : index),
        parent,
      });
  });
  return pairs;
}

function memberPairs(parent: Pair): Pair[] {
  const { before, after } = parent;
  const pairs: Pair[] = [];
  for (const key of keysIn(before)) {
    const [old, now] = [valueIn(before, key), valueIn(after, key)];
    if (old !== now) pairs.push({ before: old, after: now, key, parent });
  }
  for (const key of keysIn(after))
    if (valueIn(before, key) === undefined)
      pairs.push({ before: undefined, after: valueIn(after, key), key, parent });
  return pairs;
}

function toDifference(pair: Pair): Difference {
  const { before, after } = pair;
  const path: string[] = [];
  for (let at = pair; at.parent; at = at.parent) path.push(at.key);
  return {
    path: path.reverse(),
    changes: toValue(after === undefined ? before : after),
    type: before === undefined ? 'add' : after === undefined ? 'delete' : 'update',
    ...(isElement(before) && { before }),
    ...(isElement(after) && { after }),
  };
}

function isSameValue(before: unknown, after: unknown): boolean {
  if (isElement(before) && isElement(after)) return isSame(before, after);
  return before instanceof Date && after instanceof Date
    ? Number(before) === Number(after)
    : Object.is(before, after);
}

/** What turns one document into another. They may be parse results, elements or plain values. Key order is no difference. */
export function diff(older: unknown, newer: unknown, options: DiffOptions = {}): Difference[] {
  const [from, to] = [older, newer]
    .map(unwrapped)
    .map((value, _, both) =>
      value !== undefined && both.some(isElement) ? refract(value) : value,
    );
  const differences: Difference[] = [];
  const onPath = new Map<unknown, unknown>();
  const levels: { pairs: Pair[]; next: number; opened?: unknown }[] = [
    { pairs: [{ before: from, after: to, key: '', parent: undefined }], next: 0 },
  ];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const pair = level.pairs.at(level.next++);
    if (pair === undefined) {
      onPath.delete(levels.pop()!.opened);
      continue;
    }
    const { before, after } = pair;
    const kind = kindOf(before);
    if (kind === Kind.Other || kind !== kindOf(after)) {
      if (!isSameValue(before, after)) differences.push(toDifference(pair));
    } else if (
      before !== after &&
      !(isElement(before) && isShared(before, after as Element)) &&
      onPath.get(contentOf(before)) !== contentOf(after)
    ) {
      onPath.set(contentOf(before), contentOf(after));
      levels.push({
        pairs: kind === Kind.Sequence ? itemPairs(pair, options) : memberPairs(pair),
        next: 0,
        opened: contentOf(before),
      });
    }
  }
  return differences;
}
