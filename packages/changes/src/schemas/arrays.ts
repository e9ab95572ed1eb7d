// Compares two cases of an array.
import { both, effectOf, sidesOf } from '../law.js';
import { replacement } from '../wording.js';
import { boundDifferences } from './bounds.js';
import { conditionDifferences } from './conditions.js';
import type { Comparer } from './node.js';

function compareUniqueness(comparer: Comparer): void {
  const { shapes, flow, differences } = comparer.node;
  const isUnique = both((side) => shapes[side].get('uniqueItems') === true);
  if (isUnique.old === isUnique.new) return;
  differences.push({
    code: 'unique-items-changed',
    effect: effectOf(isUnique.new, isUnique.old),
    text: `may ${isUnique.new ? 'no longer' : 'now'} repeat an item`,
    places: both((side) => comparer.placeOf(side, shapes[side], 'uniqueItems')),
    witness: {
      shape: shapes[sidesOf(flow)[0]],
      hints: [{ type: 'array', minItems: 2 }],
      alter: (items) => (items as unknown[]).with(-1, (items as unknown[]).at(-2)),
    },
  });
}

function compareContainedCounts(comparer: Comparer): void {
  const { shapes, flow, differences } = comparer.node;
  for (const [keyword, usual, sign] of [
    ['minContains', 1, 1],
    ['maxContains', Infinity, -1],
  ] as const) {
    const counts = both((side) => shapes[side].get(keyword) as number | undefined);
    const change = sign * ((counts.new ?? usual) - (counts.old ?? usual));
    if (
      !change ||
      shapes.old.get('contains') === undefined ||
      shapes.new.get('contains') === undefined
    )
      continue;
    const named = (count: number | undefined) =>
      count === undefined ? count : `${keyword} ${count}`;
    differences.push({
      code: 'bound-changed',
      effect: effectOf(change > 0, change < 0),
      text: replacement(named(counts.old), named(counts.new)),
      places: both((side) => comparer.placeOf(side, shapes[side], keyword)),
      witness: { shape: shapes[sidesOf(flow)[0]], hints: [{ type: 'array' }] },
    });
  }
}

export function compareArrays(comparer: Comparer): void {
  const { shapes, differences } = comparer.node;
  const leading = Math.max(shapes.old.prefixLength, shapes.new.prefixLength);
  for (let index = 0; index <= leading; index++)
    comparer.descend(
      { kind: 'item', index },
      both((side) => shapes[side].item(index).alone),
      both((side) =>
        index < shapes[side].prefixLength
          ? comparer.placeOf(side, shapes[side], 'prefixItems').child(index)
          : comparer.placeOf(side, shapes[side], 'items'),
      ),
    );
  compareUniqueness(comparer);
  compareContainedCounts(comparer);
  differences.push(
    ...boundDifferences(comparer, shapes, 'array'),
    ...conditionDifferences(comparer, shapes, 'array', 'not'),
    ...conditionDifferences(comparer, shapes, 'array', 'contains'),
  );
}
