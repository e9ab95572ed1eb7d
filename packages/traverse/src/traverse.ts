import { BREAK } from '@specdom/ast';
import {
  type CycleOptions,
  DEFAULT_MAX_REVISITS,
  type Handler,
  type MergedVisitor,
  type MergeProtocol,
  mergeWith,
  type NodeShapeOptions,
  type Outcome,
  type Protocol,
  REMOVED,
  Walker,
} from '@specdom/ast/internal';
import { Element } from '@specdom/datamodel';
import type { WellSpeltIfLiteral } from '@specdom/datamodel/internal';
import { ElementDialect, type ElementOptions, type OrKeyFunction } from './dialect.js';
import { getNodeType, mutateNode } from './node-type.js';
import type { PathKey } from './path-format.js';
import { Path } from './path.js';
import { checkWalkArguments, mergePolicy } from './visit.js';
import type { PathVisitor } from './visitor-types.js';

/** Whether `traverse` edits its input or a copy, and how it treats cycles and types of element. */
export interface TraverseOptions extends NodeShapeOptions<Element>, CycleOptions {
  /** Edits the input instead of a copy. Default: false. */
  readonly mutable?: boolean;
  /**
   * With `mutable`, a function that makes each edit instead of the walk. `value` is `null` for a
   * removal.
   */
  mutationFn?(this: void, parent: Element | Element[], key: PathKey, value: Element | null): void;
  /** Assigned to the visitor before the walk. */
  readonly state?: object;
}

function callWithPath(handler: Handler, visitor: object, path: Path, node: unknown): unknown {
  return (handler as (path: Path) => unknown).call(visitor, path._open(node as Element));
}

function outcomeOf(result: unknown, path: Path): Outcome | undefined {
  if (result === BREAK) path.stop();
  return path._close(result instanceof Element ? result : undefined);
}

/** Paths are made only for the elements that have a handler, and for their ancestors. */
function currentPath(walker: Walker): Path {
  if (walker.note !== undefined) return walker.note as Path;
  const { frames, depth } = walker;
  let known = depth;
  while (known > 0 && frames[known].note === undefined) known--;

  let enclosing = known > 0 ? (frames[known].note as Path) : null;
  const pathAt = (node: unknown, level: number, key: PathKey | undefined) => {
    const parent = level > 1 ? (frames[level - 1].container as Element) : undefined;
    const path = new Path(node as Element, parent, enclosing, key);
    path._close(undefined);
    return path;
  };
  for (let level = known + 1; level <= depth; level++) {
    const frame = frames[level];
    if (frame.plan) frame.note = enclosing = pathAt(frame.container, level, frame.key);
  }
  return (walker.note = pathAt(walker.node, depth + 1, walker.key));
}

function walkerFor(
  root: Element,
  visitor: object,
  options: OrKeyFunction<TraverseOptions> = {},
): Walker {
  checkWalkArguments(root, visitor);
  const {
    mutable = false,
    mutationFn,
    skipVisited,
    detectCycles = true,
    maxRevisits = DEFAULT_MAX_REVISITS,
  } = options;
  Object.assign(visitor, options.state);
  const protocol: Protocol = {
    call: (handler, walker) => callWithPath(handler, visitor, currentPath(walker), walker.node),
    read(result, walker) {
      const path = walker.note as Path;
      const outcome = outcomeOf(result, path);
      if (outcome?.replacement === undefined || !mutable || !mutationFn || !path.parent)
        return outcome;
      const value = outcome.replacement === REMOVED ? null : (outcome.replacement as Element);
      // For the default function, the walk makes the edit itself, which also removes a member with
      // its value, and leaves no gap in a list.
      if (mutationFn === mutateNode) return outcome;
      walker.editWith(() => mutationFn(path.parent!, path.key!, value), value);
      return { ...outcome, replacement: undefined, skip: outcome.skip || value === null };
    },
  };
  const dialect = new ElementDialect(visitor, { nodeTypeGetter: getNodeType, ...options });
  return new Walker(root, dialect, protocol, { mutable, detectCycles, maxRevisits, skipVisited });
}

/** Walks elements depth first, giving each handler a `Path`. Edits go to a copy, which is returned. */
export function traverse<
  Root extends Element,
  V extends object,
  Keys extends PropertyKey = never,
  Shape = object,
>(
  root: Root,
  visitor: V & PathVisitor<NoInfer<Root>> & WellSpeltIfLiteral<Keys, Shape> & ThisType<V>,
  options?: OrKeyFunction<TraverseOptions>,
): Root {
  return walkerFor(root, visitor, options).run() as Root;
}

/** `traverse` for handlers that may return promises. */
export async function traverseAsync<
  Root extends Element,
  V extends object,
  Keys extends PropertyKey = never,
  Shape = object,
>(
  root: Root,
  visitor: V & PathVisitor<NoInfer<Root>> & WellSpeltIfLiteral<Keys, Shape> & ThisType<V>,
  options?: OrKeyFunction<TraverseOptions>,
): Promise<Root> {
  return (await walkerFor(root, visitor, options).runAsync()) as Root;
}

/** How several visitors behave when they are merged to run in one walk. */
export interface MergeVisitorsOptions extends Pick<
  ElementOptions,
  'nodeTypeGetter' | 'visitFnGetter'
> {
  /** Passes a replacement on to the later visitors. Default: false. */
  readonly exposeEdits?: boolean;
}

const pathMergeProtocol: MergeProtocol<[Path]> = {
  node: ([path]) => path.node,
  depth: ([path]) => path.depth,
  call: (handler, visitor, node, [path]) => callWithPath(handler, visitor, path, node),
  read(result, [path]) {
    const outcome = outcomeOf(result, path);
    // The Path is reset, so that one visitor's `skip` or `stop` does not apply to the merged
    // visitor.
    path._open(path.node);
    return outcome;
  },
  write({ replacement, skip, stop }, [path]) {
    if (replacement === REMOVED) path.remove();
    else if (replacement !== undefined) path.replaceWith(replacement);
    if (skip) path.skip();
    if (stop) path.stop();
  },
};

/** Several visitors as one, for a single `traverse` or `traverseAsync`. */
export function mergeVisitors(
  visitors: readonly PathVisitor[],
  options: MergeVisitorsOptions = {},
): MergedVisitor<[Path]> {
  const policy = mergePolicy(
    visitors,
    { nodeTypeGetter: getNodeType, ...options },
    options.exposeEdits ?? false,
  );
  return mergeWith(visitors, pathMergeProtocol, policy);
}

/** Another name for `mergeVisitors`, whose result also serves an asynchronous walk. */
export const mergeVisitorsAsync = mergeVisitors;
