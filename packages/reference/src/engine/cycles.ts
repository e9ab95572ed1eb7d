import { Kind } from '@specdom/ast/internal';
import { Element, type MemberElement } from '@specdom/core';
import type { Graph } from './graph.js';
import { keepsSiblings, type Site } from './sites.js';

export interface Cycles {
  /**
   * The references that close cycles. If these stay references, inlining the rest gives a finite
   * tree.
   */
  readonly cuts: Set<Site>;
  /**
   * The site with the most references nested below it, and how many those are, counting the site
   * itself.
   */
  readonly deepest: { site: Site | undefined; depth: number };
}

interface Frame {
  readonly element: Element;
  /** The reference through which the element was entered. */
  readonly via: Site | undefined;
  /** Still to do, last first. */
  readonly steps: (Element | Site)[];
  depth: number;
}

/**
 * One depth-first search over containers and the references that are to be inlined.
 * @param searched The containers to enter. It must have each one that holds such a reference, at any depth.
 */
export function findCycles(
  { finder }: Graph,
  roots: readonly Element[],
  isInlined: (site: Site) => boolean,
  searched: ReadonlySet<Element> = finder.walked,
): Cycles {
  const cycles: Cycles = { cuts: new Set(), deepest: { site: undefined, depth: 0 } };
  const stack: Frame[] = [];
  const onPath = new Map<Element, number>();
  const depths = new Map<Element, number>();

  function enter(element: Element, via?: Site): void {
    const site = finder.siteOf.get(element);
    const items =
      searched.has(element) && (!site || keepsSiblings(site)) ? (element._read() as Element[]) : [];
    const children = items
      .map((item) => (item._kind === Kind.Member ? (item as MemberElement).value : item))
      .filter((child) => searched.has(child));
    const steps =
      site?.target && isInlined(site) && !cycles.cuts.has(site) ? [site, ...children] : children;
    onPath.set(element, stack.push({ element, via, steps: steps.reverse(), depth: 0 }) - 1);
  }

  function count(frame: Frame | undefined, below: number, via: Site | undefined): void {
    const depth = below + (via ? 1 : 0);
    if (frame) frame.depth = Math.max(frame.depth, depth);
    if (via && depth > cycles.deepest.depth) Object.assign(cycles.deepest, { site: via, depth });
  }

  /**
   * Called when the search reaches an element that is already on its path. The last reference that
   * was followed closes that cycle, so it is cut.
   */
  function cutLastReference(ancestor: number): void {
    const last = stack.findLastIndex(({ via }) => via !== undefined);
    if (last <= ancestor) return;
    cycles.cuts.add(stack[last].via!);
    for (const { element } of stack.splice(last)) onPath.delete(element);
  }

  for (const root of roots) {
    if (!depths.has(root)) enter(root);
    while (stack.length > 0) {
      const frame = stack[stack.length - 1];
      const step = frame.steps.pop();
      if (step === undefined) {
        stack.pop();
        onPath.delete(frame.element);
        depths.set(frame.element, frame.depth);
        count(stack.at(-1), frame.depth, frame.via);
        continue;
      }
      const via = step instanceof Element ? undefined : step;
      const element = via ? via.target!.element : (step as Element);
      if (depths.has(element)) count(frame, depths.get(element)!, via);
      else if (!onPath.has(element)) enter(element, via);
      else if (via) cycles.cuts.add(via);
      else cutLastReference(onPath.get(element)!);
    }
  }
  return cycles;
}
