import type { Path } from '../types.js';

/** A value, with the way by which a walk has come to it. */
export interface Node {
  readonly value: unknown;
  readonly key: string | number | undefined;
  readonly parent: Node | undefined;
}

export function pathOf(node: Node): Path {
  const path: Path = [];
  for (let at = node; at.parent; at = at.parent) path.push(at.key!);
  return path.reverse();
}

/**
 * How far above a value a step or a filter looks: not at all, at its container and the keys of
 * both, or up to the root.
 */
export const enum Reach {
  Value,
  Container,
  Path,
}
