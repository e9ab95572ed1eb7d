// A value between the wire and its schema: its structure has been read, but its texts have no types yet.
import { isRecord } from '../schema/types.js';

export type Sent = string | Either | Typed | Sent[] | { [name: string]: Sent };

/** What can be read in several ways, as `1,2` is a text, a list or a name with its value. The likeliest is first. */
export class Either {
  constructor(readonly forms: readonly Sent[]) {}
}

/** A value that has its types already, such as one that was sent as JSON. */
export class Typed {
  constructor(readonly value: unknown) {}
}

/**
 * A part that is not a JSON value, such as a file. `standIn` is validated in its place, and the
 * handler gets `kept`, if there is one.
 */
export class Opaque {
  constructor(
    readonly standIn: unknown,
    readonly kept?: unknown,
  ) {}
}

/** Every value of a name that was repeated. Validation refuses the list where one value is expected. */
export const oneOrMany = (values: Sent[]): Sent => (values.length === 1 ? values[0] : values);

/** An object of names and values, in which a repeated name has a list. */
export function objectOf(entries: Iterable<readonly [string, Sent]>): Record<string, Sent> {
  return Object.fromEntries(
    Array.from(groupByName(entries), ([name, values]) => [name, oneOrMany(values)]),
  );
}

export function groupByName<Value>(
  entries: Iterable<readonly [string, Value]>,
): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of entries)
    if (groups.get(name)?.push(value) === undefined) groups.set(name, [value]);
  return groups;
}

/** A copy with each opaque part replaced. Where nothing replaces it, it goes, and so does a list or object that had only such parts. */
export function replaceOpaque(value: unknown, by: 'standIn' | 'kept'): unknown {
  if (value instanceof Opaque) return value[by];
  if (!Array.isArray(value) && !isRecord(value)) return value;
  const all = Object.entries(value as object);
  const left = all
    .map(([key, part]) => [key, replaceOpaque(part, by)] as const)
    .filter(([, part]) => part !== undefined);
  if (left.length === 0 && all.length > 0) return undefined;
  return Array.isArray(value) ? left.map(([, part]) => part) : Object.fromEntries(left);
}
