import { type Data, isData } from '../plain/data.js';
import { below, type Path, ROOT } from './errors.js';
import type { Files } from './files.js';
import type { Task } from './task.js';
import { nameOf, type Role, roleOf, type Slot, slotBelow } from './types.js';

/** An object or array of the specification. It may be changed. */
export interface Typed {
  readonly value: Data;
  readonly role: Role;
  readonly name: string | undefined;
  readonly path: Path;
  readonly parent: Typed | undefined;
}

export interface Visitor {
  /** Whether to visit a value and its parts. */
  enters(value: Data, role: Role, parent: Typed | undefined): boolean;
  /** The keys of the parts to consider, if not all. */
  keysIn?(value: Data): readonly string[] | undefined;
  enter?(typed: Typed): void;
  leave?(typed: Typed): Task | void;
}

/** Visits the parts of a value that the specification gives a type. */
export function* walk(files: Files, root: unknown, slot: Slot | undefined, visitor: Visitor): Task {
  function* visit(typed: Typed): Task {
    const { value, role, path } = typed;
    visitor.enter?.(typed);
    for (const key of visitor.keysIn?.(value) ?? Object.keys(value)) {
      const own = isData(value[key])
        ? roleOf(value[key], slotBelow(value, role, key), key)
        : undefined;
      const part = own && (files.ownChild(value, key) as Data);
      if (part && visitor.enters(part, own, typed))
        yield visit({
          value: part,
          role: own,
          name: nameOf(own),
          path: below(path, value, key),
          parent: typed,
        });
    }
    const work = visitor.leave?.(typed);
    if (work) yield work;
  }
  const role = isData(root) ? roleOf(root, slot) : undefined;
  if (role && visitor.enters(root as Data, role, undefined))
    yield visit({
      value: root as Data,
      role,
      name: nameOf(role),
      path: ROOT,
      parent: undefined,
    });
}

/** A test that each value passes only the first time. As `enters`, it visits a shared object once. */
export function once(): (value: unknown) => boolean {
  const seen = new Set<unknown>();
  return (value) => seen.size < seen.add(value).size;
}

export function nearest(typed: Typed | undefined, name: string): Typed | undefined {
  let at = typed;
  while (at && at.name !== name) at = at.parent;
  return at;
}
