// OpenAPI 3.1.2, Style Examples; RFC 6570.
import { setOwn } from '@specdom/ast/internal';
import type { Serialisation } from '../parameter.js';
import type { Shape } from '../schema/shape.js';
import { isRecord } from '../schema/types.js';
import { coerce, parseJsonOrKeep } from './coerce.js';

/** A decoded name, and its value as it was sent. */
export type Pair = readonly [name: string, encoded: string];

type Decode = (text: string) => string;

const DEEPEST_KEY = 10;
const DELIMITERS: Readonly<Record<string, string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
};

/** A text with a malformed escape stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

const formDecoded: Decode = (text) => percentDecoded(text.replaceAll('+', ' '));

function split(parts: readonly string[], decode: Decode): Pair[] {
  return parts.filter(Boolean).map((part) => {
    const at = part.indexOf('=');
    return at < 0 ? [decode(part), ''] : [decode(part.slice(0, at)), part.slice(at + 1)];
  });
}

/** Of a query string, or of a Cookie header. */
export function pairsOf(wire: string, location: string): Pair[] {
  return location === 'cookie'
    ? split(wire.split(/; */), percentDecoded)
    : split(wire.replace(/^\?/, '').split('&'), formDecoded);
}

const objectOf = (pairs: readonly Pair[], decode: Decode) =>
  Object.fromEntries(pairs.map(([name, value]) => [name, decode(value)]));

/** A value that is one string, whose delimiters separate items, or else names and values in turn. */
function fromDelimited(
  encoded: string,
  delimiter: string,
  { collectionFormat }: Serialisation,
  shape: Shape,
  decode: Decode,
): unknown {
  const { types } = shape;
  const isScalar =
    (types.has('string') && !encoded.includes(delimiter)) ||
    (!types.has('array') && !types.has('object'));
  if (isScalar) return decode(encoded);
  // An encoded comma is data, where there can be such data. The other delimiters are always sent encoded.
  const mayBeEscaped =
    ',.'.includes(delimiter) &&
    !collectionFormat &&
    (shape.items.types.size === 0 || shape.items.types.has('string'));
  const items =
    encoded === ''
      ? []
      : mayBeEscaped
        ? encoded.split(delimiter).map(decode)
        : decode(encoded).split(delimiter);
  if (types.has('array')) return items;
  return items.length % 2 === 1
    ? decode(encoded)
    : Object.fromEntries(
        items.flatMap((name, at) => (at % 2 === 0 ? [[name, items[at + 1]]] : [])),
      );
}

function fromDeepObject(pairs: readonly Pair[], name: string, decode: Decode): unknown {
  let root: Record<string, unknown> | undefined;
  for (const [key, encoded] of pairs.filter(
    ([other]) => other.startsWith(`${name}[`) && other.endsWith(']'),
  )) {
    const keys = key
      .slice(name.length + 1, -1)
      .replace(/\]\[$/, '')
      .split('][', DEEPEST_KEY);
    const last = keys.pop()!;
    let owner = (root ??= {});
    for (const step of keys) {
      if (!Object.hasOwn(owner, step) || !isRecord(owner[step])) setOwn(owner, step, {});
      owner = owner[step] as Record<string, unknown>;
    }
    setOwn(
      owner,
      last,
      Object.hasOwn(owner, last) ? [owner[last], decode(encoded)].flat() : decode(encoded),
    );
  }
  return root;
}

function fromPairs(
  pairs: readonly Pair[],
  how: Serialisation,
  shape: Shape,
  decode: Decode,
  otherNames: ReadonlySet<string>,
): unknown {
  const { name, style, explode } = how;
  if (style === 'deepObject')
    return fromDeepObject(pairs, name, decode) ?? pairs.find(([key]) => key === name)?.[1];
  const own = pairs.filter(([key]) => key === name);
  if (
    explode &&
    shape.types.has('object') &&
    (own.length === 0 || shape.propertyNames.includes(name))
  ) {
    const takesAny =
      style === 'matrix' ||
      shape.propertyNames.length === 0 ||
      isRecord(shape.get('additionalProperties'));
    const fields = pairs.filter(
      ([key]) => shape.propertyNames.includes(key) || (takesAny && !otherNames.has(key)),
    );
    return fields.length === 0 ? undefined : objectOf(fields, decode);
  }
  // A repeated name gives a list, which validation refuses where one value is expected.
  if (own.length > 1)
    return own.flatMap(([, value]) =>
      explode ? decode(value) : fromDelimited(value, DELIMITERS[style] ?? ',', how, shape, decode),
    );
  if (own.length === 0) return undefined;
  return explode
    ? decode(own[0][1])
    : fromDelimited(own[0][1], DELIMITERS[style] ?? ',', how, shape, decode);
}

function fromText(wire: string, how: Serialisation, shape: Shape, decode: Decode): unknown {
  const { style, explode } = how;
  if (style === 'matrix')
    return wire.startsWith(';')
      ? fromPairs(split(wire.split(';'), decode), how, shape, decode, new Set())
      : undefined;
  if (style === 'label' && !wire.startsWith('.')) return undefined;
  const [text, delimiter] =
    style === 'label' ? [wire.slice(1), explode ? '.' : ','] : [wire, DELIMITERS[style] ?? ','];
  if (explode && shape.types.has('object') && !shape.types.has('array'))
    return objectOf(split(text.split(delimiter), decode), decode);
  const value = fromDelimited(text, delimiter, how, shape, decode);
  return how.location === 'header' && Array.isArray(value)
    ? value.map((item: string) => item.trim())
    : value;
}

function withItemsSplit(value: unknown, { items }: Serialisation): unknown {
  if (items === undefined || value === undefined) return value;
  return ([value].flat() as string[]).map((item) =>
    withItemsSplit(item.split(DELIMITERS[items.style] ?? ','), items),
  );
}

/**
 * A parameter's value, or `undefined` if it is absent or not in its style.
 * @param otherNames Those of other parameters, which an exploded object leaves to them.
 */
export function decodeWire(
  how: Serialisation,
  shape: Shape,
  wire: string | readonly Pair[],
  otherNames: ReadonlySet<string> = new Set(),
): unknown {
  const { location, mediaType, name } = how;
  const isVerbatim = location === 'header' || how.style === 'cookie';
  const decode: Decode = isVerbatim
    ? (text) => text
    : location === 'path' || location === 'cookie'
      ? percentDecoded
      : formDecoded;
  if (mediaType === undefined) {
    const value =
      typeof wire === 'string'
        ? fromText(wire, how, shape, decode)
        : fromPairs(wire, how, shape, decode, otherNames);
    return coerce(withItemsSplit(value, how), shape);
  }

  const encoded =
    typeof wire === 'string'
      ? wire.replace(location === 'querystring' ? /^\?/ : /^/, '')
      : wire.find(([key]) => key === name)?.[1];
  if (encoded === undefined) return undefined;
  if (/x-www-form-urlencoded/i.test(mediaType))
    return coerce(
      objectOf(
        pairsOf(location === 'querystring' ? encoded : decode(encoded), 'query'),
        formDecoded,
      ),
      shape,
    );
  return /json/i.test(mediaType)
    ? parseJsonOrKeep(decode(encoded))
    : coerce(decode(encoded), shape);
}
