import type { Place } from '@specdom/description';
import { listInForce } from '@specdom/description/internal';

/** @param owners An operation and its root, or a root alone. */
export const mediaTypesOf = (field: 'consumes' | 'produces', ...owners: Place[]): string[] =>
  listInForce(field, ...owners)
    .children()
    .flatMap(({ text }) => text ?? []);
