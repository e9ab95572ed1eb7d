import { LimitError } from '@specdom/ast';
import { escape } from '@specdom/core/json-pointer';
import { fragmentFor } from '@specdom/reference/internal';
import { copyOf, type Data, isData } from './data.js';
import type { Description, Site } from './description.js';
import { type Policy, Replacements, tooDeep } from './replacements.js';

export interface DereferencePolicy extends Policy {
  /** Whether to leave a value as it is. `path` is a pointer from the root, such as `#/a/b`. */
  readonly isExcluded?: (path: string, value: unknown) => boolean;
  /** Whether each reference gets a copy of its own, unless its target leads into a cycle. */
  readonly clones?: boolean;
  /** Called for each object. It throws to end the work. */
  readonly onProgress?: () => void;
  /** For a reference whose target leads into a cycle. If it gives true, the reference stays. */
  readonly onCircular?: (site: Site) => boolean;
  readonly onReplaced?: (site: Site, value: unknown, holder: Data, key: string) => void;
}

interface Frame {
  readonly holder: Data;
  readonly keys: readonly string[];
  readonly path: string;
  next: number;
}

/** The most objects that `clones` may make, since copies can grow exponentially with the input. */
const MAX_CLONED = 5_000_000;

const enum State {
  Open,
  Done,
  ReachesCycle,
}

/** Replaces the references in place. Nothing is changed until all targets have been found. */
export function dereference(
  description: Description,
  policy: DereferencePolicy,
): { root: unknown; isCircular: boolean } {
  const { isExcluded, onCircular, onReplaced, clones, maxDepth = Infinity } = policy;
  const replacements = new Replacements(description, policy);
  const states = new Map<unknown, State>();
  const reachesCycle = new Set<Data>();
  const changes: Parameters<NonNullable<typeof onReplaced>>[] = [];
  const stack: Frame[] = [];
  /**
   * For each object, how many objects it holds once every reference in it is replaced by a copy.
   */
  const sizes = new Map<unknown, number>();
  const loopEnds: [Data, string][] = [];
  const loopHomes = new Map<Site, string>();
  /**
   * The pointer of the current place. In the innermost frame, `next` has already moved `ahead` keys
   * past the current one; in the outer frames it has not moved.
   */
  const pointer = (ahead: number) =>
    fragmentFor(
      stack.map(({ keys, next }, at) => keys[at < stack.length - 1 ? next : next - ahead]),
    );

  function enter(holder: Data, path: string): void {
    policy.onProgress?.();
    if (stack.length > maxDepth) throw tooDeep(maxDepth, ` (at ${pointer(0)})`);
    states.set(holder, State.Open);
    stack.push({ holder, keys: Object.keys(holder), path, next: 0 });
  }

  const isForeign = (loop?: Site): loop is Site => !!loop && loop.document !== description.entry;

  /**
   * Records a loop of references in another document. It stays a reference, but its text has to be
   * rewritten, since it would mean nothing in the entry.
   */
  function closeLoop(value: Data, loop: Site): void {
    if (!loopHomes.has(loop)) loopHomes.set(loop, pointer(1));
    loopEnds.push([value, loopHomes.get(loop)!]);
  }

  let root = replacements.of(description.root);
  const rootSite = description.sites.get(description.root);
  if (rootSite && replacements.loopOf(description.root) && onCircular?.(rootSite))
    root = description.root;
  if (isData(root) && !isExcluded?.('#', root)) enter(root, '#');
  while (stack.length > 0) {
    const frame = stack[stack.length - 1];
    const { holder, keys } = frame;
    if (frame.next === keys.length) {
      states.set(holder, reachesCycle.has(holder) ? State.ReachesCycle : State.Done);
      stack.pop();
      continue;
    }
    const key = keys[frame.next++];
    const child = holder[key];
    if (!isData(child)) continue;
    const path = isExcluded ? `${frame.path}/${escape(key)}` : '';
    if (isExcluded?.(path, child)) continue;
    const site = child.$ref === undefined ? undefined : description.sites.get(child);
    const value = site ? replacements.of(child) : child;
    const state = isData(value) ? states.get(value) : State.Done;
    if (state === undefined) {
      // This key is visited again once its value is done.
      frame.next--;
      enter(value as Data, path);
      continue;
    }
    if (state !== State.Done) reachesCycle.add(holder);
    else if (clones && isData(value))
      sizes.set(holder, (sizes.get(holder) ?? 1) + (sizes.get(value) ?? 1));
    if (!site) continue;
    const loop = replacements.loopOf(child);
    if (
      (loop || (value !== child && state !== State.Done)) &&
      onCircular?.(site) &&
      !isForeign(loop)
    )
      continue;
    if (isForeign(loop)) closeLoop(value as Data, loop);
    if (value !== child) changes.push([site, value, holder, key]);
  }

  if ([...sizes.values()].some((size) => size > MAX_CLONED))
    throw new LimitError(
      `With a copy for each reference (option cloneReferences), the result would have more than ${MAX_CLONED} objects`,
      { code: 'size-limit' },
    );
  for (const [value, $ref] of loopEnds) value.$ref = $ref;
  for (const change of changes) {
    const [, value, holder, key] = change;
    if (clones && states.get(value) === State.Done) change[1] = copyOf(value);
    holder[key] = change[1];
  }
  if (onReplaced) for (const change of changes) onReplaced(...change);
  return { root, isCircular: reachesCycle.size > 0 || replacements.hasLoop };
}
