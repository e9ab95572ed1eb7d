// What a part of a description needs, and what nothing needs.
import { type Component, componentFieldsOf, componentsOf } from '../components.js';
import type { Place } from '../place.js';
import { idsAround } from './by-id.js';
import type { ReferenceIndex } from './reference-index.js';
import type { Reference } from './reference.js';

/**
 * Links and tags only mention their target, and do not make it a part of the object that holds
 * them.
 */
const isOnlyMention = ({ kind }: Reference) => kind === 'link' || kind === 'tag';

/** The references at and below some places, and all those in what they lead to. */
export function reachedFrom(
  index: ReferenceIndex,
  starts: readonly Place[],
  counts?: (reference: Reference) => boolean,
): Reference[] {
  const regions = new Set(starts.map(({ id }) => id));
  const reached = new Set<Reference>();
  for (const id of regions) {
    for (const reference of index.within(id)) {
      if (counts?.(reference) === false) continue;
      reached.add(reference);
      if (isOnlyMention(reference) || !reference.to) continue;
      regions.add(reference.to.id);
    }
  }
  return [...reached];
}

/** The components that no reference reaches from outside the components, or from one of `kept`. */
export function unusedIn(index: ReferenceIndex, root: Place, kept: readonly Place[]): Component[] {
  const components = componentsOf(root);
  const owners = new Map<string, Component[]>();
  for (const component of components) owners.set(component.place.id, [component]);
  // If a component is only a reference, its target counts as that component, unless the target is a
  // component itself.
  for (const component of components) {
    for (const { id, exists } of root._origin.links.chainFrom(component.place).slice(1)) {
      if (!exists || owners.get(id)?.[0].place.id === id) break;
      owners.set(id, [...(owners.get(id) ?? []), component]);
    }
  }
  const inSections = new Set(
    componentFieldsOf(root).flatMap((field) => index.within(root.child(field).id)),
  );
  const componentsAround = (id: string) =>
    idsAround(id).flatMap((outer) => owners.get(outer) ?? []);

  const used = new Set<Component>();
  const regions = new Set([root.id, ...kept.map(({ id }) => id)]);
  for (const id of regions) {
    for (const component of componentsAround(id)) {
      used.add(component);
      // If any part of a component is used, the whole of it counts as used.
      regions.add(component.place.id);
    }
    for (const reference of index.within(id)) {
      if (reference.kind === 'tag' || (id === root.id && inSections.has(reference))) continue;
      if (reference.to) regions.add(reference.to.id);
      // A reference that a pointer passes through is needed too, but not everything in that
      // reference's target.
      for (const passed of reference.through ?? [])
        for (const component of componentsAround(passed.id)) regions.add(component.place.id);
    }
  }
  return components.filter((component) => !used.has(component));
}
