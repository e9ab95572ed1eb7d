import { escape } from '@specdom/core/json-pointer';
import { type Data, isData } from './data.js';
import type { Description, Site } from './description.js';
import { type Policy, Replacements } from './replacements.js';

export interface DereferencePolicy extends Policy {
  /** Given a pointer from the root, such as `#/a/b`. */
  readonly isExcluded?: (path: string) => boolean;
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

const enum State {
  Open,
  Done,
  ReachesCycle,
}

/** Replaces the references in place, once it is known that none fails. */
export function dereference(
  description: Description,
  policy: DereferencePolicy,
): { root: unknown; isCircular: boolean } {
  const { isExcluded, onCircular, onReplaced } = policy;
  const replacements = new Replacements(description, policy);
  const states = new Map<unknown, State>();
  const reachesCycle = new Set<Data>();
  const changes: Parameters<NonNullable<typeof onReplaced>>[] = [];
  const stack: Frame[] = [];
  const enter = (holder: Data, path: string) => (
    states.set(holder, State.Open),
    stack.push({ holder, keys: Object.keys(holder), path, next: 0 })
  );

  const root = replacements.of(description.root);
  if (isData(root) && !isExcluded?.('#')) enter(root, '#');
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
    if (isExcluded?.(path)) continue;
    const site = child.$ref === undefined ? undefined : description.sites.get(child);
    const value = site ? replacements.of(child) : child;
    const state = isData(value) ? states.get(value) : State.Done;
    if (state === undefined) {
      // This key has its turn again when the value is done.
      frame.next--;
      enter(value as Data, path);
      continue;
    }
    if (state !== State.Done) reachesCycle.add(holder);
    if (site && value !== child && !(state !== State.Done && onCircular?.(site)))
      changes.push([site, value, holder, key]);
  }

  for (const [, value, holder, key] of changes) holder[key] = value;
  if (onReplaced) for (const change of changes) onReplaced(...change);
  return { root, isCircular: reachesCycle.size > 0 || replacements.hasLoop };
}
