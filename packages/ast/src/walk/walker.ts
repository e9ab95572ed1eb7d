import { invalidArgument } from '../errors.js';
import type { Handler } from './handlers.js';
import { type Edit, editList, type Key, positionOf, type WalkedList } from './list-edits.js';
import { isThenable, type Outcome, REMOVED } from './signals.js';

export type { Edit, Key };

/** How one visitor treats one type of node. */
export interface Plan {
  readonly enter: Handler | undefined;
  readonly leave: Handler | undefined;
  /** The properties that hold children. */
  readonly keys: readonly string[];
  /**
   * Whether this type only holds other nodes within a list, as a member does. Any cycle then shows
   * in those nodes, so it need not be watched itself.
   */
  readonly isCarrier: boolean;
}

/** How a kind of tree is read and rewritten. */
export interface Dialect {
  /** `undefined` for a value that is not a node. */
  planFor(value: unknown): Plan | undefined;
  child(node: object, key: string): unknown;
  /** An array that always has a list's items, if the list itself is slow to read. */
  itemsOf?(list: readonly unknown[]): readonly unknown[];
  /** Whether a node's children have never been read, so that it cannot have been walked before. */
  isUnread(node: object): boolean;
  /** Whether it is certain that no handler wants anything below the node. */
  canSkip(node: object): boolean;
  /** Applies edits to the node or a copy, and returns that or `REMOVED`. */
  rewrite(node: object, edits: readonly Edit[], inPlace: boolean): unknown;
  /** What goes into a list for a handler's replacement. */
  toItem(value: unknown): unknown;
}

/** How handlers are called, and how they answer. */
export interface Protocol {
  call(handler: Handler, walker: Walker): unknown;
  read(result: unknown, walker: Walker): Outcome | undefined;
}

export interface WalkOptions {
  readonly detectCycles: boolean;
  readonly maxRevisits: number;
  readonly mutable: boolean;
  /** Passes over a node that has been reached before. */
  readonly skipVisited?: boolean;
  readonly onCycle?: (walker: Walker) => void;
}

export const DEFAULT_MAX_REVISITS = 1_000_000;

const ON_PATH = Symbol('on path');
const NO_PLAN: Plan = { enter: undefined, leave: undefined, keys: [], isCarrier: false };

/** A node or list whose children are being walked. Frames are reused, one for each depth. */
export class Frame {
  container: object = NO_PLAN;
  /** Whether the container differs from what its parent holds in its place. */
  isChanged = false;
  /** What stood here before `enter` replaced it, if it did. */
  replaced: unknown = undefined;
  /** With `isChanged`: what the parent holds here. */
  held: unknown = undefined;
  /** For a list: where its items are read. */
  items: readonly unknown[] = [];
  /** For a list: its length when its walk began. */
  length = 0;
  /** `undefined` for a list. */
  plan: Plan | undefined = undefined;
  key: Key | undefined = undefined;
  next = 0;
  edits: Edit[] | undefined = undefined;
  isWatched = false;
  isRevisit = false;
  /** Free for the protocol's use. */
  note: unknown = undefined;
}

const enum Step {
  /** Move to the next child, or leave the parent. */
  Next,
  /** `enter` has answered: go into the node. */
  Descend,
  /** Hand the node to its parent. */
  Finish,
}

/**
 * The one depth-first walker. It keeps its own stack, and stops at each handler, so that the
 * synchronous and asynchronous forms differ only in how they wait for the answer.
 */
export class Walker {
  node: unknown = undefined;
  key: Key | undefined = undefined;
  /** Keys from the root to the node. */
  readonly path: Key[] = [];
  /** Nodes and lists from the root to the node's parent, without the parent. */
  readonly ancestors: object[] = [];
  /** `frames[0]` holds the root, and `frames[depth]` the node. */
  readonly frames: Frame[] = [new Frame()];
  depth = 0;
  /** The note of the node's frame: it lasts from `enter` to `leave`. */
  note: unknown = undefined;

  private frame = this.frames[0];
  /** Whether the parent holds something other than the node. */
  private isChanged = false;
  /** With `isChanged`: what the parent holds in the node's place. */
  private held: unknown = undefined;
  /** The node as it was reached, once a handler has replaced it. */
  private reached: unknown = undefined;
  private plan = NO_PLAN;
  private step = Step.Next;
  private isStopped = false;
  private result: unknown;
  /**
   * The nodes that are watched for cycles and repeats. Each has `ON_PATH` while it is walked, and
   * afterwards what it became.
   */
  private readonly seen = new Map<unknown, unknown>();
  /** What `seen` held for the node when it was reached. */
  private earlier: unknown = undefined;
  /** The nodes whose replacements are being walked. */
  private replaced: Set<unknown> | undefined = undefined;
  /** With `skipVisited`, every node so far. */
  private readonly visited: Set<unknown> | undefined;
  private openRevisits = 0;
  private revisits = 0;

  constructor(
    root: unknown,
    private readonly dialect: Dialect,
    private readonly protocol: Protocol,
    private readonly options: WalkOptions,
  ) {
    this.frame.container = this.frame.items = [root];
    this.result = root;
    this.visited = options.skipVisited ? new Set() : undefined;
  }

  get parent(): object | undefined {
    return this.depth === 0 ? undefined : this.frame.container;
  }

  run(): unknown {
    const { protocol } = this;
    for (let handler = this.advance(); handler !== undefined; handler = this.advance()) {
      const result = protocol.call(handler, this);
      if (result !== undefined && isThenable(result)) {
        throw invalidArgument('A handler returned a promise: use visitAsync or traverseAsync');
      }
      this.settle(protocol.read(result, this));
    }
    return this.result;
  }

  async runAsync(): Promise<unknown> {
    const { protocol } = this;
    for (let handler = this.advance(); handler !== undefined; handler = this.advance()) {
      const result = protocol.call(handler, this);
      this.settle(protocol.read(isThenable(result) ? await result : result, this));
    }
    return this.result;
  }

  /** Changes the parent itself, and goes on with the new node. */
  replaceInPlace(replacement: unknown): void {
    const { parent, key, dialect } = this;
    const node = dialect.toItem(replacement);
    const edit: Edit = [key!, node, this.isChanged ? this.held : this.node];
    this.editWith(() => {
      if (Array.isArray(parent)) {
        const list = this.listAt(this.depth);
        const position = positionOf(list, edit);
        if (position >= 0) list.items[position] = node;
      } else if (parent !== undefined) {
        dialect.rewrite(parent, [edit], true);
      }
    }, node);
  }

  /** Lets `edit` change the parent, and goes on with `node` or, if that is `null`, the next one. */
  editWith(edit: () => void, node: unknown): void {
    const { parent } = this;
    const lengthBefore = Array.isArray(parent) ? parent.length : 0;
    edit();
    if (Array.isArray(parent) && parent.length < lengthBefore) this.frame.next--;
    this.adopt(node);
    this.isChanged = false;
  }

  /** Moves on to the next handler to call. */
  private advance(): Handler | undefined {
    for (;;) {
      if (this.step === Step.Descend) {
        if (this.plan.keys.length === 0 || !this.descend()) {
          this.step = Step.Finish;
          if (this.plan.leave !== undefined) return this.plan.leave;
        }
      }
      if (this.step === Step.Finish) this.finish();

      const { frame } = this;
      const { container, items, plan } = frame;
      const count = plan === undefined ? items.length : plan.keys.length;
      if (frame.next >= count || this.isStopped) {
        if (this.depth === 0) return undefined;
        const leave = this.ascend();
        if (leave !== undefined) return leave;
        continue;
      }

      const index = frame.next++;
      const isReached =
        plan === undefined
          ? this.reach(items[index], index)
          : this.reach(this.dialect.child(container, plan.keys[index]), plan.keys[index]);
      if (isReached && this.plan.enter !== undefined) return this.plan.enter;
    }
  }

  /** Makes a child the current node. False if it is a list, no node, or its own ancestor. */
  private reach(value: unknown, key: Key): boolean {
    const isList = Array.isArray(value);
    const plan = isList ? NO_PLAN : this.dialect.planFor(value);
    if (plan === undefined) return false;
    const { visited } = this;
    if (visited !== undefined && !isList && visited.size === visited.add(value).size) return false;
    this.node = value;
    this.isChanged = false;
    this.reached = undefined;
    // A handler that wraps a node must not meet it again inside the wrapper, or it never ends.
    const isWrapped = this.replaced?.has(value);
    this.plan = isWrapped ? { ...plan, enter: undefined, leave: undefined } : plan;
    this.note = undefined;
    if (this.depth > 0) {
      this.key = key;
      // Siblings take turns in one entry, which is quicker than adding and removing it for each.
      this.path[this.depth - 1] = key;
    }
    if (isList) {
      const frame = this.push(undefined);
      frame.items = this.dialect.itemsOf?.(value as unknown[]) ?? (value as unknown[]);
      frame.length = frame.items.length;
      return false;
    }
    if (this.openRevisits > 0) this.revisits++;
    this.earlier = this.history(value);
    if (this.earlier === ON_PATH) {
      this.options.onCycle?.(this);
      this.step = Step.Finish;
      return false;
    }
    this.step = Step.Descend;
    return true;
  }

  /**
   * What `seen` holds for a node: `null` for a watched node that is new, and `undefined` for one
   * that is not watched.
   */
  private history(node: unknown): unknown {
    const { keys, isCarrier } = this.plan;
    if (keys.length === 0 || (isCarrier && this.frame.plan === undefined)) return undefined;
    const { detectCycles, maxRevisits } = this.options;
    // Watching costs a tenth of a first walk. An unread node cannot be part of a cycle yet, so it
    // is watched only later, if need be.
    if (!detectCycles || (maxRevisits > 0 && this.dialect.isUnread(node as object)))
      return undefined;
    this.watchAncestors();
    return this.seen.get(node) ?? null;
  }

  private watchAncestors(): void {
    for (let depth = this.depth; depth > 0 && !this.frames[depth].isWatched; depth--) {
      const frame = this.frames[depth];
      if (frame.plan === undefined || frame.plan.isCarrier) continue;
      frame.isWatched = true;
      this.seen.set(frame.container, ON_PATH);
    }
  }

  private descend(): boolean {
    const { earlier } = this;
    const node = this.node as object;
    if (earlier === ON_PATH || this.dialect.canSkip(node)) return false;
    const isRevisit = earlier !== null && earlier !== undefined;
    if (isRevisit && this.revisits >= this.options.maxRevisits) {
      // Sharing can make the number of places exponential, so reuse the earlier result.
      if (earlier !== node) this.change(earlier);
      return false;
    }
    const frame = this.push(this.plan);
    frame.isWatched = earlier !== undefined;
    frame.isRevisit = isRevisit;
    if (frame.isWatched) this.seen.set(node, ON_PATH);
    if (isRevisit) this.openRevisits++;
    if (this.reached !== undefined)
      (this.replaced ??= new Set()).add((frame.replaced = this.reached));
    return true;
  }

  private push(plan: Plan | undefined): Frame {
    if (this.depth > 0) this.ancestors.push(this.frame.container);
    const frame = (this.frames[++this.depth] ??= new Frame());
    frame.container = this.node as object;
    frame.isChanged = this.isChanged;
    if (this.isChanged) frame.held = this.held;
    frame.plan = plan;
    frame.key = this.key;
    frame.next = 0;
    frame.edits = frame.replaced = undefined;
    frame.isWatched = frame.isRevisit = false;
    frame.note = this.note;
    this.step = Step.Next;
    return (this.frame = frame);
  }

  /** Makes the parent the current node again, with its edits, and gives its `leave`. */
  private ascend(): Handler | undefined {
    const { frame } = this;
    const { container, edits, plan } = frame;
    this.frame = this.frames[--this.depth];
    if (this.depth > 0) this.ancestors.pop();
    if (this.path.length > this.depth) this.path.pop();

    let node: unknown = container;
    if (edits !== undefined) {
      node = plan
        ? this.dialect.rewrite(container, edits, this.options.mutable)
        : this.rewriteList(edits);
    }
    if (frame.isWatched) this.seen.set(container, node);
    if (frame.isRevisit) this.openRevisits--;
    if (frame.replaced !== undefined) this.replaced!.delete(frame.replaced);
    this.node = container;
    this.isChanged = frame.isChanged;
    if (frame.isChanged) this.held = frame.held;
    if (node !== container) this.change(node);
    this.key = frame.key;
    this.note = frame.note;
    this.step = Step.Finish;
    return this.isStopped || node === REMOVED ? undefined : plan?.leave;
  }

  /** Edits the list that has just been left. */
  private rewriteList(edits: readonly Edit[]): unknown {
    const { mutable } = this.options;
    const toItem = (value: unknown) => this.dialect.toItem(value);
    const items = editList(this.listAt(this.depth + 1), edits, toItem, mutable);
    return mutable ? this.frames[this.depth + 1].container : items;
  }

  /** The list that a frame's owner has now, which may no longer be the one that is walked. */
  private listAt(depth: number): WalkedList {
    const { container, key, length } = this.frames[depth];
    const owner = this.frames[depth - 1];
    const present = owner.plan && this.dialect.child(owner.container, key as string);
    const items = (Array.isArray(present) ? present : container) as unknown[];
    return { items, isAsWalked: items === container && items.length === length };
  }

  private finish(): void {
    const { node } = this;
    this.step = Step.Next;
    if (this.depth === 0) {
      this.result = node === REMOVED ? null : node;
      return;
    }
    if (this.isChanged) (this.frame.edits ??= []).push([this.key!, node, this.held]);
  }

  private settle(outcome: Outcome | undefined): void {
    if (outcome === undefined) return;
    const { replacement } = outcome;
    if (replacement !== undefined && replacement !== this.node) {
      if (this.options.mutable && replacement !== REMOVED) this.replaceInPlace(replacement);
      else this.adopt(replacement);
    }
    if (outcome.stop) this.isStopped = true;
    if (outcome.stop || outcome.skip) this.step = Step.Finish;
  }

  private adopt(node: unknown): void {
    this.reached ??= this.node;
    this.change(node);
    this.plan = this.dialect.planFor(node) ?? NO_PLAN;
    this.earlier = this.history(node);
  }

  private change(node: unknown): void {
    if (!this.isChanged) this.held = this.node;
    this.isChanged = true;
    this.node = node;
  }
}
