// One text whose delimiters separate items, or else names and values in turn.
import splitEvery from 'ramda/es/splitEvery';
import type { Serialisation } from '../parameter.js';
import type { Shape } from '../schema/shape.js';
import type { Decode } from './pairs.js';
import { Either, objectOf, type Sent } from './sent.js';

const DELIMITERS = new Map([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
]);

export const delimiterOf = ({ style, explode }: Serialisation): string =>
  DELIMITERS.get(style) ?? (style === 'label' && explode ? '.' : ',');

function mayHoldText(shape: Shape): boolean {
  for (let at = 0; at <= shape.prefixLength; at++) {
    const { types } = shape.item(at);
    if (types.size === 0 || types.has('string')) return true;
  }
  return false;
}

/** For OpenAPI 2's arrays of arrays. */
export const splitItem = (item: string, { items }: Serialisation): Sent =>
  items ? item.split(delimiterOf(items)).map((part) => splitItem(part, items)) : item;

export function itemsIn(encoded: string, how: Serialisation, shape: Shape, decode: Decode): Sent[] {
  if (encoded === '') return [];
  const delimiter = delimiterOf(how);
  // An encoded comma or dot is data, where there can be such data. The other delimiters are always sent encoded.
  const mayBeEscaped =
    delimiter === '.' || (delimiter === ',' && !how.collectionFormat && mayHoldText(shape));
  const items = mayBeEscaped
    ? encoded.split(delimiter).map(decode)
    : decode(encoded).split(delimiter);
  return items.map((item) => splitItem(how.location === 'header' ? item.trim() : item, how));
}

export function fromDelimited(
  encoded: string,
  how: Serialisation,
  shape: Shape,
  decode: Decode,
): Sent {
  const { types } = shape;
  const text = decode(encoded);
  if (!types.has('array') && !types.has('object')) return text;
  const items = itemsIn(encoded, how, shape, decode);
  const forms: Sent[] = types.has('array') ? [items] : [];
  if (types.has('object') && items.length % 2 === 0)
    forms.push(objectOf(splitEvery(2, items) as [string, Sent][]));
  const isLikelyText = types.has('string') && !encoded.includes(delimiterOf(how));
  return new Either(isLikelyText ? [text, ...forms] : [...forms, text]);
}

/** The values of a name that may have been repeated. */
export function fromRepeated(
  values: readonly string[],
  how: Serialisation,
  shape: Shape,
  decode: Decode,
): Sent {
  if (how.explode) {
    const items = values.map((value) => splitItem(decode(value), how));
    return items.length > 1 || how.items ? items : items[0];
  }
  if (values.length === 1) return fromDelimited(values[0], how, shape, decode);
  return shape.types.has('array')
    ? values.flatMap((value) => itemsIn(value, how, shape, decode))
    : values.map(decode);
}
