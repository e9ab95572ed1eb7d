import type { Place } from '@specdom/description';
import uniqBy from 'ramda/es/uniqBy';
import { type Analysis, isLink, type Link, uriOf } from '../analysis.js';
import { elementOfLink } from '../cursor.js';

/** The links to a place, into it or through it. */
export function linksInto(analyses: readonly Analysis[], target: Place): Link[] {
  const found = analyses.flatMap(({ description }) => description?.usesOf(target) ?? []);
  // Aliases, several descriptions and several names in a string lead to one text more than once.
  return uniqBy(
    (link) => `${uriOf(link.from)} ${elementOfLink(link)?.startOffset}`,
    found.filter(isLink),
  );
}
