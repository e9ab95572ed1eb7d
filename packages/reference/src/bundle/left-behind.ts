import { type AnnotationElement, isObjectElement } from '@specdom/core';
import { objectsIn, textAt } from '@specdom/core/internal';
import { annotationAt } from '../engine/failures.js';
import type { Graph } from '../engine/graph.js';
import { elementAt } from '../engine/locator.js';
import { fragmentFor } from '../uri.js';

/**
 * Warns of each schema with a discriminator that is taken from another file, while its subtypes in
 * that file are not. Nothing refers to those subtypes, so they are not part of the description.
 */
export function subtypesLeftBehind({ finder, sites, documents }: Graph): AnnotationElement[] {
  const owners = finder.schemas.flatMap(({ element, parent, origin: { target, document } }) =>
    target && !parent && document !== documents.entry && elementAt(element, ['discriminator'])
      ? target
      : [],
  );
  if (owners.length === 0) return [];
  const reached = new Set(sites.map(({ target }) => target?.location.element));
  return owners.flatMap(({ location: { document, keys }, firstSite }) => {
    const section = keys.length > 0 ? elementAt(document.root, keys.slice(0, -1)) : undefined;
    const names = (isObjectElement(section) ? section._items() : [])
      .filter(
        ({ value }) =>
          isObjectElement(value) &&
          !reached.has(value) &&
          objectsIn(value, 'allOf').some((part) => textAt(part, '$ref') === fragmentFor(keys)),
      )
      .map((member) => JSON.stringify(member._name()));
    if (names.length === 0) return [];
    const reason = `Its discriminator cannot choose ${names.join(', ')}, to which nothing refers. To bring a subtype along, give it a component or a mapping`;
    return annotationAt(firstSite, 'warning', { code: 'not-carried-over', reason });
  });
}
