// Keywords whose effect is hard to work out. Their changes are breaking only with an example.
import type { SchemaPart, SchemaShape } from '@specdom/values';
import { both, type Both, effectOf, sidesOf } from '../law.js';
import type { Group } from './cases.js';
import type { Comparer, SchemaDifference } from './node.js';

/** For a keyword whose schema restricts a value in a way of its own, such as `not`. */
export function conditionDifferences(
  comparer: Comparer,
  shapes: Both<SchemaShape>,
  group: Group,
  keyword: 'not' | 'contains' | 'propertyNames',
): SchemaDifference[] {
  const conditions = both((side) =>
    (shapes[side].all(keyword) as (SchemaPart | boolean)[]).map((one) => shapes[side].inner(one)),
  );
  const areSame = (old: SchemaShape, now: SchemaShape) =>
    !comparer.differ({ old, new: now }, undefined, () => true);
  const isLost = conditions.old.some((old) => !conditions.new.some((now) => areSame(old, now)));
  const isGained = conditions.new.some((now) => !conditions.old.some((old) => areSame(old, now)));
  if (!isLost && !isGained) return [];
  const [source, judge] = sidesOf(comparer.node.flow);
  const refused = keyword === 'not' ? conditions[judge] : [];
  return [
    {
      code: 'condition-changed',
      effect: effectOf(isGained, isLost),
      text: `${isGained ? (isLost ? 'has another' : 'now has a') : 'no longer has a'} "${keyword}"`,
      places: both((side) => comparer.placeOf(side, shapes[side], keyword)),
      witness: { shape: shapes[source], hints: [{ type: group }], samplesOf: refused },
      needsProof: true,
    },
  ];
}
