// Finds the matches of many paths in one walk. Each value is visited with the steps that have to be
// tried on it next.
import { type Container, isContainer } from '../data.js';
import { type Node, Reach } from './node.js';
import type { ChildStep, Step } from './steps.js';

export interface Query {
  readonly steps: readonly Step[];
  /** Once this is set, a shared value is walked again for each path that leads to it. */
  needsEveryWay: boolean;
  /** @param value That of the node or, after `~`, its key. */
  matched(node: Node, value: unknown): void;
}

/** A query, up to one of its steps. */
class Position {
  readonly step: Step | undefined;
  readonly next: Position | undefined;
  /** How far above a value the steps from here look. */
  readonly reach: Reach;
  /**
   * The shared values that have been walked from this position. If the steps look at a value's
   * container, they are recorded by container and key.
   */
  readonly #met = new Map<unknown, Set<unknown>>();

  constructor(
    readonly query: Query,
    at = 0,
  ) {
    const step = (this.step = query.steps.at(at));
    this.next = step && new Position(query, at + 1);
    const later = this.next?.reach ?? Reach.Value;
    this.reach =
      step?.kind === 'parent'
        ? this.next!.step?.kind === 'parent' || this.next!.step?.kind === 'child'
          ? Reach.Path
          : Reach.Container
        : Math.max(later, step?.kind === 'child' ? (step.reach ?? Reach.Value) : Reach.Value);
  }

  /**
   * Records a shared value. Returns false if it has already been walked in a way that gives the
   * same matches.
   */
  meets({ value, key, parent }: Node): boolean {
    if (this.reach === Reach.Path || this.query.needsEveryWay) return true;
    const [first, second] = this.reach === Reach.Value ? [value, value] : [parent?.value, key];
    const known = this.#met.get(first);
    if (known?.has(second)) return false;
    if (known) known.add(second);
    else this.#met.set(first, new Set([second]));
    return true;
  }
}

interface Frame {
  readonly node: Node;
  /** Those whose step is a `ChildStep`. */
  readonly positions: readonly Position[];
  /** The positions whose step is `..`, which also apply to every child. */
  readonly deep: readonly Position[];
  readonly keys: readonly string[];
  next: number;
}

const stepAt = ({ step }: Position) => step as ChildStep;

function keysFor(value: Container, positions: readonly Position[]): string[] {
  if (positions.some((one) => stepAt(one).isDeep || !stepAt(one).names)) return Object.keys(value);
  const names = new Set(positions.flatMap((one) => stepAt(one).names!));
  return [...names].filter((name) => Object.hasOwn(value, name));
}

class Walk {
  readonly #frames: Frame[] = [];

  constructor(private readonly shared: ReadonlySet<unknown>) {}

  run(root: unknown, queries: readonly Query[]): void {
    const node = { value: root, key: undefined, parent: undefined };
    this.#enter(
      node,
      queries.reduce(
        (due: readonly Position[], query) => this.#arrive(new Position(query), node, due),
        [],
      ),
    );
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1)) {
      if (frame.next < frame.keys.length) this.#visit(frame, frame.keys[frame.next++]);
      else this.#frames.pop();
    }
  }

  #visit({ node: parent, positions, deep }: Frame, name: string): void {
    const container = parent.value as Container;
    const key = Array.isArray(container) && name !== 'length' ? Number(name) : name;
    const node = { value: container[name], key, parent };
    let due = deep;
    for (const position of positions) {
      const { names, test } = stepAt(position);
      if (names ? names.includes(name) : test === undefined || test(node))
        due = this.#arrive(position.next!, node, due);
    }
    this.#enter(node, due, due === deep);
  }

  /** Takes the steps that go to no child. Gives the positions that are then due below the node. */
  #arrive(start: Position, node: Node, due: readonly Position[]): readonly Position[] {
    let [at, value] = [node, node.value];
    for (let position = start; ; position = position.next!) {
      const { step, query } = position;
      if (step === undefined) query.matched(at, value);
      else if (step.kind === 'child') {
        if (at === node) return due.includes(position) ? due : [...due, position];
        this.#enter(at, [position]);
      } else if (step.kind === 'key') {
        value = at.key;
        continue;
      } else if (step.kind === 'type' ? step.test(value) : at.parent) {
        if (step.kind === 'parent') ({ value } = at = at.parent!);
        continue;
      }
      return due;
    }
  }

  #enter(node: Node, due: readonly Position[], areDeep = false): void {
    const { value } = node;
    if (!isContainer(value) || due.length === 0) return;
    const positions = this.shared.has(value) ? due.filter((one) => one.meets(node)) : due;
    if (positions.length === 0) return;
    const deep = areDeep ? positions : positions.filter((one) => stepAt(one).isDeep);
    this.#frames.push({ node, positions, deep, keys: keysFor(value, positions), next: 0 });
  }
}

/** @param shared The values that stand in several places. */
export function walk(
  root: unknown,
  queries: readonly Query[],
  shared: ReadonlySet<unknown> = new Set(),
): void {
  new Walk(shared).run(root, queries);
}
