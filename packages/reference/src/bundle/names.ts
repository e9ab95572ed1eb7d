import type { Location } from '../engine/locator.js';
import { decodeLeniently, withoutCredentials } from '../uri.js';

type Address = Pick<Location, 'document' | 'keys'>;

/** File names and keys that say nothing without what encloses them. */
const VAGUE = /^(?:index|main|schema|openapi|items|\d+)$/i;
/** Keys that only hold other names. */
const CONTAINERS =
  /^(?:components|definitions|\$defs|properties|schemas|parameters|responses|messages|paths)$/;

/**
 * The name of a schema in another file, as its author would give it: its key in a map of schemas,
 * or its file's name.
 */
export function writtenNameOf(location: Address): string | undefined {
  const { keys } = location;
  if (keys.length === 0) return namesFor(location).next().value as string;
  const isEntry = keys.length === 1 || /^(?:schemas|definitions|\$defs)$/.test(keys.at(-2)!);
  return isEntry ? keys.at(-1) : undefined;
}

/** A file's name or a key, in the characters that a component's name may have. */
const asName = (part: string) =>
  part
    .normalize('NFD')
    .replace(/\p{Mn}/gu, '')
    .replace(/[^\w.-]+/g, '_')
    .replace(/^_(?=.)|(?<=.)_$/g, '');

/**
 * Candidate names for a component, best first: its last key or its file's name, then that with
 * enclosing keys or folders in front, then with a number.
 */
export function* namesFor({ document, keys }: Address): Generator<string> {
  const path = withoutCredentials(document.uri)
    .replace(/\?.*/, '')
    .replace(/\.(?:json|ya?ml)$/i, '')
    .split('/')
    .slice(2)
    .map(decodeLeniently);
  const written = [
    ...path,
    ...keys.filter((key, at) => at === keys.length - 1 || !CONTAINERS.test(key)),
  ];
  const parts: string[] = [];
  // At most two parts are added to the shortest name, which has one or two, so that a name does not
  // reveal where the project is on a disk.
  while (written.length > 0 && parts.length < 4) {
    const part = asName(written.pop()!);
    if (/[a-z\d]/i.test(part)) parts.unshift(part);
  }
  const shortest = parts.length > 1 && VAGUE.test(parts[parts.length - 1]) ? 2 : 1;
  const longest = Math.min(parts.length, shortest + 2);
  for (let count = shortest; count <= longest; count++) yield parts.slice(-count).join('-');
  for (let number = 2; ; number++)
    yield `${parts.slice(-shortest).join('-') || 'component'}-${number}`;
}
