// Whether an answer is the place for a stored file.
import type { Shape } from '@specdom/values/internal';
import { essenceOf, isJson } from '../http.js';
import type { Answer } from './answer.js';
import { type Content, type File, fileIn } from './content.js';
import { areAlike } from './likeness.js';
import { hasWriteOnly } from './write-only.js';

/**
 * Reads stored XML that is a plain string without a media type, as a store written by an earlier
 * release has it.
 */
const textFileIn = ({ data }: Content, mediaType = ''): File | undefined =>
  typeof data === 'string' && /[/+]xml$/.test(mediaType)
    ? { bytes: Buffer.from(data), mediaType: `${mediaType}; charset=utf-8` }
    : undefined;

/** @param writers The schemas of the requests that can have brought the content. */
export function downloadOf(
  content: Content,
  { offers, offer: chosen }: Answer,
  isReading: boolean,
  writers: readonly Shape[],
): File | undefined {
  const file = fileIn(content) ?? textFileIn(content, chosen?.type.essence);
  if (file === undefined || (chosen === undefined && !isReading)) return undefined;
  // A form has more than its file, and so may be meant for JSON.
  const isWhole = file.name === undefined;
  const candidates = isWhole || chosen === undefined ? offers : [chosen];
  const hasPlace = candidates.some((offer) => {
    if (offer.isFile) return true;
    if (isJson(offer.type.essence)) return offer.shape.get('format') === 'byte';
    if (!offer.isStructured) return isReading || (isWhole && offer.covers(file.mediaType));
    // The mock does not read XML, so it cannot remove a `writeOnly` property from it, or adapt it
    // to another schema.
    return (
      isWhole &&
      offer === chosen &&
      offer.type.essence === essenceOf(file.mediaType) &&
      writers.some((writer) => areAlike(writer, offer.shape)) &&
      ![...writers, offer.shape].some(hasWriteOnly)
    );
  });
  return hasPlace ? file : undefined;
}
