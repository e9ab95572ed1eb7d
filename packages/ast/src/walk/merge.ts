import type { VisitArguments } from './classic.js';
import { type Handler, HANDLES } from './handlers.js';
import { isThenable, type Outcome, REMOVED, type SignalOptions, Signals } from './signals.js';

/** How the parts of a merged visitor are called. `Args` is what the merged handler receives. */
export interface MergeProtocol<Args extends unknown[]> {
  node(args: Args): unknown;
  depth(args: Args): number;
  call(handler: Handler, visitor: object, node: unknown, args: Args): unknown;
  read(result: unknown, args: Args): Outcome | undefined;
  /** Answers for all parts together. */
  write(outcome: Outcome, args: Args): unknown;
}

export interface MergePolicy {
  readonly handlerFor: (
    visitor: object,
    node: unknown,
    isLeaving: boolean,
  ) => Handler | null | undefined;
  /** Left out if the types that a visitor wants cannot be known. */
  handles?: (visitor: object, type: string) => boolean;
  /** Whether later visitors see a replacement; otherwise it ends the round for that node. */
  readonly exposeEdits: boolean;
}

export interface MergedVisitor<Args extends unknown[]> {
  enter(...args: Args): unknown;
  leave(...args: Args): unknown;
}

const ACTIVE = Infinity;
const STOPPED = -1;

/** One visitor that calls several in turn. Each skips and stops for itself alone. */
export function mergeWith<Args extends unknown[]>(
  visitors: readonly object[],
  protocol: MergeProtocol<Args>,
  { handlerFor, handles, exposeEdits }: MergePolicy,
): MergedVisitor<Args> {
  /** For each visitor, the depth below which it is not called. */
  const mutedBelow = visitors.map(() => ACTIVE);

  function round(args: Args, isLeaving: boolean): unknown {
    const depth = protocol.depth(args);
    const reached = protocol.node(args);
    let replacement: unknown;
    if (depth === 0 && !isLeaving) mutedBelow.fill(ACTIVE);

    /** Records one visitor's answer, and says whether the round goes on. */
    const record = (index: number, result: unknown): boolean => {
      const outcome = protocol.read(result, args);
      if (outcome === undefined) return true;
      if (outcome.stop) mutedBelow[index] = STOPPED;
      else if (outcome.skip && !isLeaving) mutedBelow[index] = depth;
      if (outcome.replacement === undefined) return true;
      if (outcome.replacement === (replacement ?? reached)) return true;
      replacement = outcome.replacement;
      return exposeEdits && replacement !== REMOVED;
    };

    const conclude = (): unknown => {
      const skip = !isLeaving && mutedBelow.every((below) => below <= depth);
      const stop = replacement === undefined && mutedBelow.every((below) => below === STOPPED);
      if (replacement === undefined && !skip && !stop) return undefined;
      return protocol.write({ replacement, skip, stop }, args);
    };

    const callFrom = (first: number): unknown => {
      for (let index = first; index < visitors.length; index++) {
        if (depth > mutedBelow[index] || (isLeaving && depth === mutedBelow[index])) continue;
        const node = replacement ?? protocol.node(args);
        const handler = handlerFor(visitors[index], node, isLeaving);
        if (!handler) continue;
        const result = protocol.call(handler, visitors[index], node, args);
        if (isThenable(result)) {
          return result.then((value) => (record(index, value) ? callFrom(index + 1) : conclude()));
        }
        if (!record(index, result)) break;
      }
      return conclude();
    };

    // A skipped subtree has ended once the walk is beside or above it.
    for (let index = 0; index < visitors.length; index++) {
      const below = mutedBelow[index];
      if (isLeaving ? depth < below : depth <= below) mutedBelow[index] = ACTIVE;
    }
    return callFrom(0);
  }

  return {
    enter: (...args) => round(args, false),
    leave: (...args) => round(args, true),
    ...(handles && { [HANDLES]: (type: string) => visitors.some((part) => handles(part, type)) }),
  };
}

export function classicMergeProtocol<Node>(
  options: SignalOptions,
): MergeProtocol<VisitArguments<Node>> {
  const signals = new Signals(options);
  return {
    node: (args) => args[5]?.node ?? args[0],
    depth: (args) => args[3].length,
    call: (handler, visitor, node, [, key, parent, path, ancestors, link]) =>
      Reflect.apply(handler, visitor, [node, key, parent, path, ancestors, link]) as unknown,
    read: (result) => signals.read(result),
    write: (outcome) => signals.write(outcome),
  };
}
