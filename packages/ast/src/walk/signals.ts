/** Return this from a handler to end the walk. */
export const BREAK: object = Object.freeze({});

/** Stands in the place of a node that a handler removed. */
export const REMOVED = Symbol('removed');

/** What a handler asked for, whichever way it said so. */
export interface Outcome {
  /** A new node, `REMOVED`, or `undefined` to keep the node. */
  readonly replacement: unknown;
  readonly skip: boolean;
  readonly stop: boolean;
}

/** The return values that mean something other than "replace the node with this". */
export interface SignalOptions {
  /** Ends the walk. Default: `BREAK`. */
  readonly breakSymbol?: unknown;
  /** Removes the node. Default: `null`. */
  readonly deleteNodeSymbol?: unknown;
  /** Skips the node's children, and its `leave`. Default: `false`. */
  readonly skipVisitingNodeSymbol?: unknown;
}

export class Signals {
  readonly #stop: unknown;
  readonly #remove: unknown;
  readonly #skip: unknown;

  constructor({
    breakSymbol = BREAK,
    deleteNodeSymbol = null,
    skipVisitingNodeSymbol = false,
  }: SignalOptions) {
    this.#stop = breakSymbol;
    this.#remove = deleteNodeSymbol;
    this.#skip = skipVisitingNodeSymbol;
  }

  read(result: unknown): Outcome | undefined {
    if (result === undefined) return undefined;
    const stop = result === this.#stop;
    const skip = result === this.#skip;
    const replacement = result === this.#remove ? REMOVED : result;
    return { replacement: stop || skip ? undefined : replacement, skip, stop };
  }

  write({ replacement, skip, stop }: Outcome): unknown {
    if (stop) return this.#stop;
    if (replacement === REMOVED) return this.#remove;
    return replacement ?? (skip ? this.#skip : undefined);
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}
