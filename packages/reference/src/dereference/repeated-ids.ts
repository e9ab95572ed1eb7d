import { type AnnotationElement, type Element, isObjectElement } from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import { annotationAt } from '../engine/failures.js';
import type { Graph } from '../engine/graph.js';
import { isSchema } from '../engine/rules.js';
import type { Site, Target } from '../engine/sites.js';

/** By element, the field that must be unique in a whole description. */
const ID_FIELDS: Readonly<Record<string, string | undefined>> = {
  operation: 'operationId',
  message: 'messageId',
};

/** The first unique id in an element or below it. Schemas and plain data have none. */
function idWithin(start: Element, { finder }: Graph): string | undefined {
  const elements = new Set([start]);
  for (const element of elements) {
    if (!isObjectElement(element) || isSchema(element) || element._role === undefined) continue;
    const field = Object.hasOwn(ID_FIELDS, element.element)
      ? ID_FIELDS[element.element]
      : undefined;
    const id = textAt(element, field);
    if (id !== undefined) return `${field} ${JSON.stringify(id)}`;
    for (const child of [
      finder.siteOf.get(element)?.target?.element ?? [],
      element.map((value) => value),
    ].flat())
      elements.add(child);
  }
  return undefined;
}

/**
 * Warns of each target that holds an id which must be unique, and that is inlined more than once.
 */
export function repeatedIds(graph: Graph, isInlined: (site: Site) => boolean): AnnotationElement[] {
  const counts = new Map<Target, number>();
  return graph.sites.flatMap((site) => {
    const { kind, target } = site;
    if (kind !== 'ref' || !target || !isInlined(site)) return [];
    const count =
      (counts.get(target) ?? Number(target.location.document === graph.documents.entry)) + 1;
    counts.set(target, count);
    const id = count === 2 ? idWithin(target.element, graph) : undefined;
    if (id === undefined) return [];
    const reason = `Inlining this repeats the ${id}, which must be unique. Bundling keeps it so`;
    return annotationAt(site, 'warning', { code: 'not-carried-over', reason });
  });
}
