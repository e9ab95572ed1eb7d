// Members do not know their objects, so a key index cannot be told that one has a new name. It asks
// here instead, whether any member anywhere may have taken the name that it is looking for.
import { Kind } from '@specdom/ast/internal';
import type { Element } from './model.js';

const BUCKETS = 4096;

let count = 0;
/** By a name's hash, the count at the last rename to it. Hashes keep no text alive. */
let lastRenames: Float64Array | undefined;

function bucketOf(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) | 0;
  return hash & (BUCKETS - 1);
}

export const renameCount = (): number => count;

/** Without a name, every name is in doubt. */
export function noteRename(name?: string): void {
  lastRenames ??= new Float64Array(BUCKETS);
  if (name === undefined) lastRenames.fill(++count);
  else lastRenames[bucketOf(name)] = ++count;
}

export function mayBeNewName(name: string, earlierCount: number): boolean {
  return earlierCount !== count && lastRenames![bucketOf(name)] > earlierCount;
}

/** Whether a key's element reports each change of its name. A key with no element yet will. */
export function reportsRenames(key: Element | undefined): boolean {
  return key === undefined || (key._kind < Kind.Other && key._role?.isKey === true);
}
