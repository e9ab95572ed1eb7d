import type { MergeOptions, VisitArguments } from '@specdom/ast';
import {
  classicMergeProtocol,
  type ClassicOptions,
  classicWalker,
  handlesType,
  invalidArgument,
  type MergedVisitor,
  type MergePolicy,
  mergeWith,
  type NodeShapeOptions,
  type Walker,
  withAsyncForm,
} from '@specdom/ast/internal';
import { Element } from '@specdom/datamodel';
import type { WellSpeltIfLiteral } from '@specdom/datamodel/internal';
import {
  ElementDialect,
  type ElementOptions,
  isPredictable,
  type OrKeyFunction,
  Planner,
} from './dialect.js';
import type { Visitor } from './visitor-types.js';

/** Changes how `visit` recognises, copies and descends into elements. */
export interface VisitOptions extends NodeShapeOptions<Element>, ClassicOptions<Element> {}

export function checkWalkArguments(root: unknown, visitor: unknown): void {
  if (!(root instanceof Element))
    throw invalidArgument('A walk starts at an element: refract plain values first');
  if (typeof visitor !== 'object' || visitor === null)
    throw invalidArgument('A visitor is an object with handlers');
}

function walkerFor(
  root: Element,
  visitor: object,
  options: OrKeyFunction<VisitOptions> = {},
): Walker {
  checkWalkArguments(root, visitor);
  // The state may hold handlers, so it must be there before the dialect looks at the visitor.
  Object.assign(visitor, options.state);
  return classicWalker(root, visitor, new ElementDialect(visitor, options), options);
}

/** `V` lets a visitor carry state of its own, and handlers for types that no namespace declares. */
export type VisitFunction = <
  Root extends Element,
  V extends object,
  Keys extends PropertyKey = never,
  Shape = object,
>(
  root: Root,
  visitor: V & Visitor<NoInfer<Root>> & WellSpeltIfLiteral<Keys, Shape> & ThisType<V>,
  options?: OrKeyFunction<VisitOptions>,
) => Root;

/** `visit` for handlers that may return promises. */
export async function visitAsync<
  Root extends Element,
  V extends object,
  Keys extends PropertyKey = never,
  Shape = object,
>(
  root: Root,
  visitor: V & Visitor<NoInfer<Root>> & WellSpeltIfLiteral<Keys, Shape> & ThisType<V>,
  options?: OrKeyFunction<VisitOptions>,
): Promise<Root> {
  return (await walkerFor(root, visitor, options).runAsync()) as Root;
}

/**
 * Walks elements depth first. A handler returns `false` to skip the element's children, `null` to
 * remove it, `BREAK` to stop, or a replacement. Edits go to a copy, which is returned.
 */
export const visit = withAsyncForm<VisitFunction, typeof visitAsync>(
  (root, visitor, options) => walkerFor(root, visitor, options).run() as typeof root,
  visitAsync,
);

export function mergePolicy(
  visitors: readonly object[],
  options: ElementOptions,
  exposeEdits: boolean,
): MergePolicy {
  const planners = new Map(visitors.map((visitor) => [visitor, new Planner(visitor, options)]));
  return {
    handlerFor(visitor, node, isLeaving) {
      if (!(node instanceof Element)) return undefined;
      const plan = planners.get(visitor)!.planFor(node);
      return isLeaving ? plan.leave : plan.enter;
    },
    handles: isPredictable(options) ? handlesType : undefined,
    exposeEdits,
  };
}

function merge(
  visitors: readonly Visitor[],
  options: MergeOptions<Element> = {},
): MergedVisitor<VisitArguments<Element>> {
  const policy = mergePolicy(visitors, options, options.exposeEdits ?? false);
  return mergeWith(visitors, classicMergeProtocol<Element>(options), policy);
}

/** Several visitors as one, for a single `visit` or `visitAsync`. */
export const mergeAllVisitors = withAsyncForm(merge, merge);
