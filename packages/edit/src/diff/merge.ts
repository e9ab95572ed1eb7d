import { Kind } from '@specdom/ast/internal';
import { kindOf } from './data.js';
import { apply } from './apply.js';
import { diff, type Difference } from './diff.js';

/** Two sets of differences from one ancestor, sorted into what agrees and what conflicts. */
export interface Merged {
  /** What can be applied to the common ancestor. */
  readonly diffs: Difference[];
  /** Each side's differences at a place where they disagree. None of them is in `diffs`. */
  readonly conflicts: [ours: Difference[], theirs: Difference[]][];
}

const valueOf = ({ after, changes }: Difference) => after ?? changes;

/** Combines the differences of both sides at one place. Gives `undefined` if they conflict. */
function agreed(ours: Difference[], theirs: Difference[]): Difference[] | undefined {
  if (ours.length === 0 || theirs.length === 0) return [...ours, ...theirs];
  if ([...ours, ...theirs].every(({ type }) => type === 'delete'))
    return ours[0].path.length <= theirs[0].path.length ? ours : theirs;
  const isAlike = (one: Difference, at: number) =>
    one.type === theirs[at].type && one.path.length === theirs[at].path.length;
  if (ours.length !== theirs.length || !ours.every(isAlike)) return undefined;
  const between = ours.flatMap((one, at) => diff(valueOf(one), valueOf(theirs[at])));
  if (between.length === 0) return ours;
  // If both sides add an object under one name, the two are merged, provided that they differ only
  // by keys that the other lacks.
  const [{ path, changes, after }] = ours;
  const isIndex = (key = '') => /^\d+$/.test(key);
  if (
    kindOf(changes) !== Kind.Mapping ||
    isIndex(path.at(-1)) ||
    between.some((one) => one.type === 'update' || isIndex(one.path.at(-1)))
  )
    return undefined;
  const added = between.filter(({ type }) => type === 'add');
  return [
    { ...ours[0], changes: apply(changes, added), ...(after && { after: apply(after, added) }) },
  ];
}

/** Joins two lists of differences from one ancestor. */
export function merge(ours: readonly Difference[], theirs: readonly Difference[]): Merged {
  const keyOf = (path: readonly string[]) => JSON.stringify(path.map(String));
  const replaced = new Set(
    [...ours, ...theirs].filter(({ type }) => type !== 'add').map(({ path }) => keyOf(path)),
  );
  const groups = new Map<string, [Difference[], Difference[]]>();
  [ours, theirs].forEach((side, at) => {
    for (const difference of side) {
      const { path, type } = difference;
      // An added item goes before the one at its index, and so is not touched by what happens to that.
      const places = Array.from({ length: path.length + Number(type !== 'add') }, (_, length) =>
        keyOf(path.slice(0, length)),
      );
      const place = places.find((key) => replaced.has(key)) ?? `+${keyOf(path)}`;
      if (!groups.has(place)) groups.set(place, [[], []]);
      groups.get(place)![at].push(difference);
    }
  });
  const merged: Merged = { diffs: [], conflicts: [] };
  for (const sides of groups.values()) {
    const differences = agreed(...sides);
    if (differences === undefined) merged.conflicts.push(sides);
    for (const difference of differences ?? []) merged.diffs.push(difference);
  }
  return merged;
}
