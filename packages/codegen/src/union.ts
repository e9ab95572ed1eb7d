// The text of TypeScript's unions and intersections.
import uniqBy from 'ramda/es/uniqBy';

/** A type as the options of a union. None at all is `never`. */
export type Union = readonly string[];

export const UNKNOWN: Union = ['unknown'];

export const isUnknown = (union: Union) => union.includes('unknown');

export const spelt = (union: Union) =>
  isUnknown(union) ? 'unknown' : [...new Set(union)].join(' | ') || 'never';

export const grouped = (union: Union) =>
  new Set(union).size > 1 && !isUnknown(union) ? `(${spelt(union)})` : spelt(union);

export function intersection(parts: readonly Union[]): Union {
  const known = parts.filter((part) => !isUnknown(part));
  const distinct = known.length > 1 ? uniqBy(spelt, known) : known;
  return distinct.length > 1
    ? [`(${distinct.map(grouped).join(' & ')})`]
    : (distinct[0] ?? UNKNOWN);
}

export const keyOf = (name: string) =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
