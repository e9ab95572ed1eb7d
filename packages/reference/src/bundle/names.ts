import type { Location } from '../engine/locator.js';
import { decodeLeniently, withoutCredentials } from '../uri.js';

/** File names and keys that say nothing without what encloses them. */
const VAGUE = /^(?:index|main|schema|openapi|items|\d+)$/i;
/** Keys that only hold other names. */
const CONTAINERS =
  /^(?:components|definitions|\$defs|properties|schemas|parameters|responses|messages|paths)$/;

/** The name that authors know a schema of another file by: its key among others, or its file's name. */
export function writtenNameOf(location: Location): string | undefined {
  const { keys } = location;
  if (keys.length === 0) return namesFor(location).next().value as string;
  const isEntry = keys.length === 1 || /^(?:schemas|definitions|\$defs)$/.test(keys.at(-2)!);
  return isEntry ? keys.at(-1) : undefined;
}

/** Names for a component, best first: the last key or file name, then with more and more of the way there. */
export function* namesFor({ document, keys }: Location): Generator<string> {
  const path = withoutCredentials(document.uri)
    .replace(/\?.*/, '')
    .replace(/\.(?:json|ya?ml)$/i, '')
    .split('/')
    .slice(2)
    .map(decodeLeniently);
  const parts = [
    ...path,
    ...keys.filter((key, at) => at === keys.length - 1 || !CONTAINERS.test(key)),
  ]
    .map((part) =>
      part
        .normalize('NFD')
        .replace(/\p{Mn}/gu, '')
        .replace(/[^\w.-]+/g, '_')
        .replace(/^_(?=.)|(?<=.)_$/g, ''),
    )
    .filter((part) => /[a-z\d]/i.test(part));
  const shortest = parts.length > 1 && VAGUE.test(parts[parts.length - 1]) ? 2 : 1;
  // At most two more, so that a name does not tell where the project lies on a disk.
  const longest = Math.min(parts.length, shortest + 2);
  for (let count = shortest; count <= longest; count++) yield parts.slice(-count).join('-');
  for (let number = 2; ; number++)
    yield `${parts.slice(-shortest).join('-') || 'component'}-${number}`;
}
