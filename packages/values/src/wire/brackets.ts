// Names such as `items[0][price]`, as `deepObject` and nested forms have them.
import { LimitError } from '@specdom/ast';
import { Either, oneOrMany, type Sent } from './sent.js';

/** As in body-parser. */
export const DEEPEST_NAME = 32;

/** Without a schema to say which, larger numbers are taken for the keys of an object, as in body-parser. */
const LIKELY_INDEXES = 100;

const INDEX = /^(?:0|[1-9]\d{0,14})$/;

/**
 * The keys in the brackets that follow a name's first characters, with `''` for `[]`.
 * `undefined` if anything else follows them.
 */
export function keysAfter(
  name: string,
  start: number,
  deepest = DEEPEST_NAME,
): string[] | undefined {
  if (start === name.length) return [];
  if (name[start] !== '[' || !name.endsWith(']')) return undefined;
  const keys = name.slice(start + 1, -1).split('][');
  if (keys.length <= deepest) return keys;
  throw new LimitError(`"${name.slice(0, start)}" nests more than ${deepest} levels deep`, {
    code: 'depth-limit',
  });
}

/** Gathers what was sent under one name. Indexes only give the order, so a huge one takes no memory. */
export class BracketTree {
  readonly #values: Sent[] = [];
  readonly #appended: BracketTree[] = [];
  readonly #children = new Map<string, BracketTree>();

  add(keys: readonly string[], value: Sent, at = 0): void {
    if (at === keys.length) this.#values.push(value);
    else this.#childFor(keys, at).add(keys, value, at + 1);
  }

  /** Names that disagree, as `a=1` and `a[b]=2` do, give a list of all that they hold. */
  toSent(): Sent {
    const appended = this.#appended.map((item) => item.toSent());
    const entries = Array.from(this.#children, ([key, child]) => [key, child.toSent()] as const);
    const loose = [...this.#values, ...appended];
    if (entries.length === 0) return appended.length > 0 ? loose : oneOrMany(loose);
    const object = Object.fromEntries(entries);
    if (!entries.every(([key]) => INDEX.test(key))) return oneOrMany([...loose, object]);

    entries.sort(([one], [other]) => Number(one) - Number(other));
    const items = entries.map(([, item]) => item);
    if (loose.length > 0) return [...this.#values, ...items, ...appended];
    const isLikelyList = Number(entries.at(-1)![0]) < Math.max(LIKELY_INDEXES, items.length);
    return new Either(isLikelyList ? [items, object] : [object, items]);
  }

  #childFor(keys: readonly string[], at: number): BracketTree {
    const key = keys[at];
    if (key !== '') {
      if (!this.#children.has(key)) this.#children.set(key, new BracketTree());
      return this.#children.get(key)!;
    }
    // `a[][x]=1&a[][y]=2` is one item, and the next begins where a name comes again.
    const last = this.#appended.at(-1);
    const startsItem = last === undefined || at + 1 === keys.length || last.#isTaken(keys, at + 1);
    if (startsItem) this.#appended.push(new BracketTree());
    return this.#appended.at(-1)!;
  }

  #isTaken(keys: readonly string[], at: number): boolean {
    if (at === keys.length || this.#values.length > 0) return true;
    const child = this.#children.get(keys[at]);
    return child !== undefined && child.#isTaken(keys, at + 1);
  }
}
