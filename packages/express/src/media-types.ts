// Media types with their parameters (RFC 9110 §8.3.1), and the choice among them by `Accept` (§12.5.1).
import { essenceOf } from './http.js';

/** It may be a range, such as `image/*` or `application/*+json`. */
export interface MediaType {
  /** As it was written, less what a header cannot hold. */
  readonly text: string;
  /** The type and subtype, in small letters. */
  readonly essence: string;
  /** By name, in small letters. The values have no quotes. */
  readonly parameters: ReadonlyMap<string, string>;
}

/** A parameter. One without a value is passed over. */
const PARAMETER = /;\s*([^\s;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;]*))/g;
/** An item of a list, which may have commas in its quoted strings. */
const ITEM = /(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g;
const NO_PARAMETERS: ReadonlyMap<string, string> = new Map();

/** It takes any text, since descriptions and clients are both careless. */
export function parseMediaType(written: string): MediaType {
  const text = written.replace(/[^\t -~]/g, '');
  const essence = essenceOf(text);
  if (!text.includes(';')) return { text, essence, parameters: NO_PARAMETERS };
  const parameters = new Map<string, string>();
  for (const [, key, quoted, token] of text.matchAll(PARAMETER)) {
    const name = key.toLowerCase();
    const value = (token as string | undefined)?.trim() ?? quoted.replace(/\\(.)/g, '$1');
    // A charset's name has no case (§8.3.2). A boundary differs in each message, and so tells no types apart.
    if (name === 'charset') parameters.set(name, value.toLowerCase().replace(/^utf8$/, 'utf-8'));
    else if (name !== 'boundary') parameters.set(name, value);
  }
  return { text, essence, parameters };
}

/** Whether one essence is another, or a range that has it. */
function covers(range: string, essence: string): boolean {
  if (range === essence) return true;
  const star = range.indexOf('*');
  return (
    star !== -1 &&
    essence.startsWith(range.slice(0, star)) &&
    essence.endsWith(range.slice(range.lastIndexOf('*') + 1))
  );
}

/** How well a range matches a type. The fields count in this order. */
interface Closeness {
  /** It grows with the fixed text of the range's essence. */
  readonly essence: number;
  /** The range's parameters that the type leaves out, apart from `charset`. */
  readonly missing: number;
  readonly shared: number;
  /** All of the range's parameters. */
  readonly asked: number;
}

const byCloseness = (a: Closeness, b: Closeness) =>
  b.essence - a.essence || a.missing - b.missing || b.shared - a.shared || a.asked - b.asked;

/** `undefined` if they give a parameter different values. */
function closenessOf(range: MediaType, type: MediaType): Closeness | undefined {
  let missing = 0;
  let shared = 0;
  for (const [name, value] of range.parameters) {
    const other = type.parameters.get(name);
    if (other === value) shared++;
    else if (other !== undefined) return undefined;
    else if (name !== 'charset') missing++;
  }
  const essence = range.essence.includes('*')
    ? range.essence.replaceAll('*', '').length
    : Number.MAX_SAFE_INTEGER;
  return { essence, missing, shared, asked: range.parameters.size };
}

/**
 * The entry whose key is the most specific for a type, and the first of equals. A key does not match
 * a type that gives one of its parameters another value. One whose parameter is left out comes
 * after those that do not ask for it.
 */
export function mostSpecific<Entry>(
  entries: readonly Entry[],
  type: MediaType,
  keyOf: (entry: Entry) => MediaType,
): Entry | undefined {
  let best: Entry | undefined;
  let closest: Closeness | undefined;
  for (const entry of entries) {
    const key = keyOf(entry);
    const closeness = covers(key.essence, type.essence) ? closenessOf(key, type) : undefined;
    if (closeness && (!closest || byCloseness(closeness, closest) < 0)) {
      best = entry;
      closest = closeness;
    }
  }
  return best;
}

interface Wish extends MediaType {
  readonly quality: number;
}

function wishesOf(accept: string): Wish[] {
  return (accept.match(ITEM) ?? []).flatMap((item) => {
    const { text, essence, parameters } = parseMediaType(item);
    // Java's own client writes a lone star.
    if (essence !== '*' && !essence.includes('/')) return [];
    const weight = Number.parseFloat(parameters.get('q') ?? '');
    return {
      text,
      essence: essence === '*' ? '*/*' : essence,
      parameters: new Map([...parameters].filter(([name]) => name !== 'q')),
      quality: Number.isNaN(weight) ? 1 : weight,
    };
  });
}

/**
 * The entry of `Accept` that decides on an offer: the most specific one that matches it, or a
 * better one that lies inside an offered range.
 */
function wishFor(offer: MediaType, wishes: readonly Wish[]): Wish | undefined {
  // To refuse one version of a type is not to refuse the type.
  const relevant = wishes.filter((wish) => {
    const closeness = closenessOf(wish, offer);
    return closeness && (wish.quality > 0 || closeness.missing === 0);
  });
  const inside = offer.essence.includes('*')
    ? relevant.filter(({ essence }) => covers(offer.essence, essence))
    : [];
  return [mostSpecific(relevant, offer, (wish) => wish) ?? [], inside]
    .flat()
    .sort((a, b) => b.quality - a.quality)[0];
}

/**
 * The offer that an `Accept` header likes best, or `undefined` if it allows none. Among equal weights
 * the more specific wish wins, then the earlier wish, then the earlier offer. An offer may be a range.
 */
export function negotiate<Offer>(
  accept: string | undefined,
  offers: readonly Offer[],
  typeOf: (offer: Offer) => MediaType,
): Offer | undefined {
  const wishes = accept === undefined || accept === '*/*' ? [] : wishesOf(accept);
  if (wishes.length === 0) return offers[0];
  const acceptable = offers.flatMap((offer) => {
    const type = typeOf(offer);
    const wish = wishFor(type, wishes);
    return wish && wish.quality > 0 ? { offer, wish, closeness: closenessOf(wish, type)! } : [];
  });
  return acceptable
    .sort(
      (a, b) =>
        b.wish.quality - a.wish.quality ||
        byCloseness(a.closeness, b.closeness) ||
        wishes.indexOf(a.wish) - wishes.indexOf(b.wish),
    )
    .at(0)?.offer;
}
