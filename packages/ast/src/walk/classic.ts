import type { Handler } from './handlers.js';
import { type Outcome, type SignalOptions, Signals } from './signals.js';
import { DEFAULT_MAX_REVISITS, type Dialect, type Key, type Protocol, Walker } from './walker.js';

/** A handler's sixth argument. */
export interface Link<Node = unknown> {
  /** The node being visited, after any `replaceWith`. */
  readonly node: Node;
  /** Replaces the node in its parent, changing the input. A `replacer` makes that change instead. */
  replaceWith(replacement: Node, replacer?: Replacer<Node>): void;
}

export type Replacer<Node> = (
  replacement: Node,
  node: Node,
  key: Key | undefined,
  parent: Node | Node[] | undefined,
  path: readonly Key[],
  ancestors: readonly (Node | Node[])[],
) => void;

/** `path` and `ancestors` change as the walk goes on: copy them to keep them. */
export type VisitArguments<Node, Any = Node> = [
  node: Node,
  key: Key | undefined,
  parent: Any | Any[] | undefined,
  path: readonly Key[],
  ancestors: readonly (Any | Any[])[],
  link: Link<Any>,
];

export interface CycleOptions {
  /** Skips a node that is its own ancestor. Default: true. */
  readonly detectCycles?: boolean;
  /**
   * A node that stands in several places is walked at each, until this many nodes have been
   * walked again. From then on it is still entered at each place, but its children are not.
   */
  readonly maxRevisits?: number;
  /** Meets a node that stands in several places only at the first. Default: false. */
  readonly skipVisited?: boolean;
}

export interface ClassicOptions<Node> extends SignalOptions, CycleOptions {
  /** Assigned to the visitor before the walk. */
  readonly state?: object;
  /** Called, like a handler, for each node that `detectCycles` skips. */
  readonly detectCyclesCallback?: ((...args: VisitArguments<Node>) => void) | null;
}

type ClassicHandler = (this: object, ...args: VisitArguments<unknown>) => unknown;

class ClassicProtocol implements Protocol, Link {
  walker!: Walker;

  constructor(
    private readonly visitor: object,
    private readonly signals: Signals,
  ) {}

  get node(): unknown {
    return this.walker.node;
  }

  replaceWith(replacement: unknown, replacer?: Replacer<unknown>): void {
    const { node, key, parent, path, ancestors } = this.walker;
    if (replacer === undefined) this.walker.replaceInPlace(replacement);
    else
      this.walker.editWith(
        () => replacer(replacement, node, key, parent, path, ancestors),
        replacement,
      );
  }

  call(handler: Handler, { node, key, parent, path, ancestors }: Walker): unknown {
    return (handler as ClassicHandler).call(this.visitor, node, key, parent, path, ancestors, this);
  }

  read(result: unknown): Outcome | undefined {
    return this.signals.read(result);
  }
}

/** A walk whose handlers take six arguments and answer with their return value. */
export function classicWalker<Node>(
  root: unknown,
  visitor: object,
  dialect: Dialect,
  options: ClassicOptions<Node>,
): Walker {
  const { state, detectCycles = true, maxRevisits = DEFAULT_MAX_REVISITS } = options;
  const onCycle = options.detectCyclesCallback;
  Object.assign(visitor, state);
  const protocol = new ClassicProtocol(visitor, new Signals(options));
  protocol.walker = new Walker(root, dialect, protocol, {
    detectCycles,
    maxRevisits,
    mutable: false,
    skipVisited: options.skipVisited,
    onCycle: onCycle ? (walker) => protocol.call(onCycle, walker) : undefined,
  });
  return protocol.walker;
}

/** Where Node's `util.promisify` looks for the asynchronous form of a function. */
export function withAsyncForm<Sync extends object, Async>(
  sync: Sync,
  async: Async,
): Sync & { readonly [key: symbol]: Async } {
  const key: symbol = Symbol.for('nodejs.util.promisify.custom');
  return Object.assign(sync, { [key]: async });
}
