// A member does not know which object holds it, so it cannot tell that object's key index when it
// is renamed. Renames are recorded here instead, and an index asks whether any member anywhere may
// have taken the name that it is looking for.
import { Kind } from '@specdom/ast/internal';
import type { Element } from './model.js';

const BUCKETS = 4096;

let count = 0;
/**
 * For each hash of a name, the value of `count` at the last rename to such a name. Hashes are used
 * so that no document's text is kept in memory.
 */
let lastRenames: Float64Array | undefined;

function bucketOf(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) | 0;
  return hash & (BUCKETS - 1);
}

export const renameCount = (): number => count;

/**
 * Records that a member has been renamed to `name`. Without a name, it counts as a rename to every
 * name.
 */
export function noteRename(name?: string): void {
  lastRenames ??= new Float64Array(BUCKETS);
  if (name === undefined) lastRenames.fill(++count);
  else lastRenames[bucketOf(name)] = ++count;
}

export function mayBeNewName(name: string, earlierCount: number): boolean {
  return earlierCount !== count && lastRenames![bucketOf(name)] > earlierCount;
}

/**
 * Whether a key calls `noteRename` at each change of its name. A key that has no element yet will
 * do so once it has one.
 */
export function reportsRenames(key: Element | undefined): boolean {
  return key === undefined || (key._kind < Kind.Other && key._role?.isKey === true);
}
