import type { Place } from '@specdom/description';
import { listInForce, textsIn } from '@specdom/description/internal';

/** @param owners An operation and its root, or a root alone. */
export const mediaTypesOf = (field: 'consumes' | 'produces', ...owners: Place[]): string[] =>
  textsIn(listInForce(field, ...owners));

/** Only the registered top-level types count, since the name of an example may have a slash too. */
const MEDIA_TYPE =
  /^(?:application|audio|font|haptics|image|message|model|multipart|text|video|x-[\w.-]+|\*)\/[\w!#$&^.+*-]+\s*(?:;|$)/i;

export const isMediaType = (text: string): boolean => MEDIA_TYPE.test(text);

/** Without parameters, and in lower case. */
export const essenceOf = (mediaType: string): string =>
  mediaType.split(';')[0].trim().toLowerCase();
