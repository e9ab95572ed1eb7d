import type { VisitorOf } from '../nodes/visitor.js';
import {
  type ClassicOptions,
  classicWalker,
  type VisitArguments,
  withAsyncForm,
} from './classic.js';
import { getVisitFn, type VisitFnGetter } from './handlers.js';
import { classicMergeProtocol, type MergedVisitor, mergeWith } from './merge.js';
import { REMOVED, type SignalOptions } from './signals.js';
import type { Dialect, Plan, Walker } from './walker.js';

/** For each type of node, the properties that hold its children, in the order of the walk. */
export type KeyMap = Readonly<Record<string, readonly string[]>>;

export interface NodeTypeOptions<Node> {
  /** Finds a visitor's handler. Default: `getVisitFn`. */
  readonly visitFnGetter?: VisitFnGetter;
  /** Names a node's type. */
  nodeTypeGetter?(this: void, node: Node): string | undefined;
}

export interface NodeShapeOptions<Node> extends NodeTypeOptions<Node> {
  /** For each type, the properties that hold its children. */
  readonly keyMap?: KeyMap | null;
  /** Tells nodes from other values, which are passed over. */
  nodePredicate?(this: void, value: unknown): boolean;
  /** Makes the shallow copy of a node whose children were edited. */
  nodeCloneFn?(this: void, node: Node): Node;
}

/** Tells `visit` how to recognise, copy and descend into the nodes of a tree. */
export interface VisitOptions<Node = object> extends NodeShapeOptions<Node>, ClassicOptions<Node> {}

/** How several visitors behave when they are merged to run in one walk. */
export interface MergeOptions<Node = object> extends NodeTypeOptions<Node>, SignalOptions {
  /** Passes a replacement on to the later visitors. Default: false. */
  readonly exposeEdits?: boolean;
}

type Properties = Record<string, unknown>;

/** A node's `type`, by which a visitor's function is chosen. `undefined` for what is no node. */
export function getNodeType(node: unknown): string | undefined {
  const type = (node as Properties | null | undefined)?.type;
  return typeof type === 'string' ? type : undefined;
}

/** Whether `visit` takes a value for a node by default: it has a string as its `type`. */
export const isNode = (value: unknown): boolean => getNodeType(value) !== undefined;

/** A shallow copy with the same prototype. It can be edited even if the node is frozen. */
export function cloneNode<Node extends object>(node: Node): Node {
  const properties = Object.getOwnPropertyDescriptors(node) as PropertyDescriptorMap;
  // A frozen node's copy must take edits.
  for (const property of Object.values(properties)) {
    property.configurable = true;
    if ('value' in property) property.writable = true;
  }
  return Object.create(Object.getPrototypeOf(node) as object | null, properties) as Node;
}

function objectDialect(visitor: object, options: VisitOptions): Dialect {
  const { keyMap, visitFnGetter = getVisitFn, nodeTypeGetter = getNodeType } = options;
  const nodeCloneFn = options.nodeCloneFn ?? cloneNode;
  const nodePredicate =
    options.nodePredicate ??
    ((value) => typeof value === 'object' && value !== null && nodeTypeGetter(value) !== undefined);
  const plans = new Map<string | undefined, Plan>();

  const keysOf = (type: string | undefined) => {
    if (!keyMap) return ['children'];
    return type !== undefined && Object.hasOwn(keyMap, type) ? keyMap[type] : [];
  };

  return {
    planFor(value) {
      if (value === REMOVED || !nodePredicate(value)) return undefined;
      const type = nodeTypeGetter(value as object);
      let plan = plans.get(type);
      if (plan === undefined) {
        const enter = visitFnGetter(visitor, type, false) ?? undefined;
        const leave = visitFnGetter(visitor, type, true) ?? undefined;
        plans.set(type, (plan = { enter, leave, keys: keysOf(type), isCarrier: false }));
      }
      return plan;
    },
    child: (node, key) => (node as Properties)[key],
    isUnread: () => false,
    canSkip: () => false,
    toItem: (value) => value,
    rewrite(node, edits, inPlace) {
      const target = (inPlace ? node : nodeCloneFn(node)) as Properties;
      for (const [key, value] of edits) target[key] = value === REMOVED ? null : value;
      return target;
    },
  };
}

function walkerFor<Node>(root: unknown, visitor: object, options: VisitOptions<Node>): Walker {
  return classicWalker(
    root,
    visitor,
    objectDialect(visitor, options as unknown as VisitOptions),
    options,
  );
}

/** `visit` for handlers that may return promises. */
export async function visitAsync<Root, Node = object>(
  root: Root,
  visitor: VisitorOf<NoInfer<Root>>,
  options: VisitOptions<Node> = {},
): Promise<Root> {
  return (await walkerFor(root, visitor, options).runAsync()) as Root;
}

/**
 * Walks any tree of objects depth first. A handler returns `false` to skip the node's children,
 * `null` to remove the node, `BREAK` to stop, or a replacement. Edits go to a copy, which is returned.
 */
export const visit = withAsyncForm(
  <Root, Node = object>(
    root: Root,
    visitor: VisitorOf<NoInfer<Root>>,
    options: VisitOptions<Node> = {},
  ): Root => walkerFor(root, visitor, options).run() as Root,
  visitAsync,
);

function merge<Node = object>(
  visitors: readonly object[],
  options: MergeOptions<Node> = {},
): MergedVisitor<VisitArguments<Node>> {
  const { visitFnGetter = getVisitFn, nodeTypeGetter = getNodeType, exposeEdits = false } = options;
  return mergeWith(visitors, classicMergeProtocol<Node>(options), {
    handlerFor: (visitor, node, isLeaving) =>
      visitFnGetter(visitor, nodeTypeGetter(node as Node), isLeaving),
    exposeEdits,
  });
}

/** Several visitors as one, for a single walk. It serves `visit` and `visitAsync` alike. */
export const mergeAllVisitors = withAsyncForm(merge, merge);
