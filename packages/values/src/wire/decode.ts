// OpenAPI 3.1.2, Style Examples; RFC 6570.
import type { Serialisation } from '../parameter.js';
import type { Shape } from '../schema/shape.js';
import { BracketTree, keysAfter } from './brackets.js';
import { coerce } from './coerce.js';
import { delimiterOf, fromDelimited, fromRepeated } from './delimited.js';
import { FormLayout, isPropertyOf, takesOtherNames } from './form.js';
import { isJsonType, readJson } from './json.js';
import { type Decode, formDecoded, type Pair, pairsOf, percentDecoded, toPairs } from './pairs.js';
import { Either, objectOf, type Sent } from './sent.js';

/** Whether a name belongs to another parameter. */
export type IsForeign = (name: string) => boolean;

const nothingIsForeign: IsForeign = () => false;

function fromFields(pairs: readonly Pair[], how: Serialisation, shape: Shape, decode: Decode) {
  const entries = pairs.map(([name, encoded]) => ({ name, value: decode(encoded), encoded }));
  return new FormLayout(shape, how.encodings, { nests: 'declared' }).gather(entries);
}

function fromDeepObject(
  pairs: readonly Pair[],
  name: string,
  decode: Decode,
  isForeign: IsForeign,
): Sent | undefined {
  let tree: BracketTree | undefined;
  for (const [key, encoded] of pairs) {
    if (!key.startsWith(name) || (key !== name && isForeign(key))) continue;
    const keys = keysAfter(key, name.length);
    if (keys) (tree ??= new BracketTree()).add(keys, decode(encoded));
  }
  return tree?.toSent();
}

function fromPairs(
  pairs: readonly Pair[],
  how: Serialisation,
  shape: Shape,
  decode: Decode,
  isForeign: IsForeign,
): Sent | undefined {
  const { name, style, explode } = how;
  if (style === 'deepObject') return fromDeepObject(pairs, name, decode, isForeign);
  const own = valuesOf(pairs, name);
  if (explode && shape.types.has('object') && (own.length === 0 || shape.declares(name))) {
    const takesAny = style === 'matrix' || takesOtherNames(shape);
    const fields = pairs.filter(
      ([key]) => shape.declares(key) || ((takesAny || isPropertyOf(shape, key)) && !isForeign(key)),
    );
    return fields.length === 0 ? undefined : fromFields(fields, how, shape, decode);
  }
  return own.length === 0 ? undefined : fromRepeated(own, how, shape, decode);
}

const valuesOf = (pairs: readonly Pair[], name: string) =>
  pairs.filter(([key]) => key === name).map(([, value]) => value);

function fromText(wire: string, how: Serialisation, shape: Shape, decode: Decode) {
  const { style, explode, location } = how;
  if (style === 'matrix')
    return wire.startsWith(';')
      ? fromPairs(toPairs(wire.split(';'), decode), how, shape, decode, nothingIsForeign)
      : undefined;
  if (style === 'label' && !wire.startsWith('.')) return undefined;
  const text = style === 'label' ? wire.slice(1) : wire;
  if (!explode || !shape.types.has('object')) return fromDelimited(text, how, shape, decode);

  const parts = text.split(delimiterOf(how));
  const pairs = toPairs(location === 'header' ? parts.map((part) => part.trim()) : parts, decode);
  const object = objectOf(pairs.map(([name, value]) => [name, decode(value)]));
  const others = shape.types.has('array') ? [decode(text), parts.map(decode)] : [decode(text)];
  return new Either(text.includes('=') ? [object, ...others] : [...others, object]);
}

/** A parameter that has `content`. A text that is not of its media type stays, for validation to refuse. */
function fromContent(encoded: string, how: Serialisation, shape: Shape, decode: Decode): unknown {
  if (/x-www-form-urlencoded/i.test(how.mediaType!)) {
    const pairs = pairsOf(how.location === 'querystring' ? encoded : decode(encoded), 'query');
    return coerce(fromFields(pairs, how, shape, formDecoded), shape);
  }
  const text = decode(encoded);
  if (!isJsonType(how.mediaType!)) return coerce(text, shape);
  const value = readJson(text, shape);
  return value === undefined ? text : value;
}

function decoderOf({ location, style }: Serialisation): Decode {
  if (location === 'header' || style === 'cookie') return (text) => text;
  return location === 'path' || location === 'cookie' ? percentDecoded : formDecoded;
}

/** A parameter's value, or `undefined` if it is absent or not in its style. Throws a `LimitError` if it nests too deeply. */
export function decodeWire(
  how: Serialisation,
  shape: Shape,
  wire: string | readonly Pair[],
  isForeign = nothingIsForeign,
): unknown {
  const decode = decoderOf(how);
  if (how.mediaType === undefined) {
    const sent =
      typeof wire === 'string'
        ? fromText(wire, how, shape, decode)
        : fromPairs(wire, how, shape, decode, isForeign);
    return coerce(sent, shape);
  }
  const texts =
    typeof wire === 'string'
      ? [how.location === 'querystring' ? wire.replace(/^\?/, '') : wire]
      : valuesOf(wire, how.name);
  // A repeated name gives a list, which validation refuses where one value is expected.
  return texts.length > 1
    ? texts.map((text, at) => fromContent(text, how, shape.item(at), decode))
    : texts.map((text) => fromContent(text, how, shape, decode))[0];
}

/** Whether a parameter reads a name of the query string or the Cookie header because it declares it. */
export function claims(how: Serialisation, shape: Shape, name: string): boolean {
  if (name === how.name) return true;
  if (how.mediaType !== undefined) return false;
  if (how.style === 'deepObject') return name.startsWith(`${how.name}[`);
  return how.explode && shape.types.has('object') && isPropertyOf(shape, name);
}
