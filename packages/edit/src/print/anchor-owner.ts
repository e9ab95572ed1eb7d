// Chooses where an anchor is defined. After a move, a copy or a removal there may be several
// candidates, with different values.
import type { Element } from '@specdom/core';
import { fingerprint } from '../diff/data.js';
import { isSame } from '../same.js';

/** A value that is written for an anchored node, or for an alias to that. */
export interface Use {
  readonly value: Element;
  readonly isAlias: boolean;
  /** Neither moved nor copied. */
  readonly isInPlace: boolean;
}

/** The use whose value an anchor should name. */
export function ownerAmong(uses: readonly Use[]): Use | undefined {
  const aliases = uses.filter(({ isAlias }) => isAlias);
  if (aliases.length === uses.length) return firstRepeated(aliases);
  const originals = uses.filter(({ isAlias }) => !isAlias);
  if (originals.length === 1) return originals[0];
  return (
    originals.find(({ isInPlace }) => isInPlace) ??
    originals.find(({ value }) => aliases.some((alias) => isSame(alias.value, value))) ??
    originals[0]
  );
}

/** A value that stands only once needs no anchor. */
function firstRepeated(uses: readonly Use[]): Use | undefined {
  const earlier = new Map<string, Use[]>();
  for (const use of uses) {
    const key = fingerprint(use.value);
    const alike = earlier.get(key) ?? [];
    const twin = alike.find(({ value }) => isSame(value, use.value));
    if (twin) return twin;
    earlier.set(key, [...alike, use]);
  }
  return undefined;
}
