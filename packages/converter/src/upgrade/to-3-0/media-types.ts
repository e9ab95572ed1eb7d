import type { Place } from '@specdom/description';
import { listInForce, textsIn } from '@specdom/description/internal';

/** @param owners An operation and its root, or a root alone. */
export const mediaTypesOf = (field: 'consumes' | 'produces', ...owners: Place[]): string[] =>
  textsIn(listInForce(field, ...owners));
