// Link `operationId`s, Example `externalValue`s and discriminator mappings. Dereferencing does not
// replace these with their targets, but adds the target to the object.
import { SpecdomError } from '@specdom/ast';
import {
  cloneShallow,
  type Element,
  isObjectElement,
  type ObjectElement,
  visit,
} from '@specdom/core';
import { itemsIn, textAt } from '@specdom/core/internal';
import type { Graph } from './graph.js';
import type { Site, SiteKind } from './sites.js';

type ByKind = Partial<Record<SiteKind, string>>;

/** The field that may not stand beside such a reference. */
const RIVALS: ByKind = { operationRef: 'operationId', externalValue: 'value' };
/** The meta property of the reference's text that gets the target. */
const META_KEYS: ByKind = {
  operationRef: 'operation',
  operationId: 'operation',
  mapping: 'ref-schema',
};

const problem = (reason: string) => new SpecdomError(reason, { code: 'unresolved-reference' });

/**
 * Makes a function that finds a link's operation by its id: among the operations that dereferencing
 * has reached, or else in the link's own document.
 */
function findOperations(graph: Graph): (site: Site) => Element | undefined {
  const index = (elements: Iterable<Element>) => {
    const operations = [...elements].filter(({ element }) => element === 'operation');
    return new Map(
      operations.reverse().map((operation) => [textAt(operation, 'operationId'), operation]),
    );
  };
  let reached: ReturnType<typeof index> | undefined;
  return ({ reference, occurrence }) => {
    const inOwnDocument = () => {
      const found: Element[] = [];
      const { root } = occurrence.origin.document;
      if (root)
        visit(root, { OperationElement: (operation: Element) => void found.push(operation) });
      return index(found).get(reference);
    };
    return (reached ??= index(graph.finder.walked)).get(reference) ?? inOwnDocument();
  };
}

/** Records the failures of these references, and returns a function that adds the targets later. */
export function prepareAdditions(graph: Graph): (valueOf: (element: Element) => Element) => void {
  const operationOf = findOperations(graph);
  const operations = new Map<Site, Element | undefined>();
  const sites = graph.sites.filter(({ kind }) => kind !== 'ref');
  for (const site of sites) {
    const owner = site.occurrence.element as ObjectElement;
    const rival = RIVALS[site.kind];
    if (rival !== undefined && owner.hasKey(rival)) {
      Object.assign(site, {
        target: undefined,
        failure: problem(`"${site.kind}" and "${rival}" exclude each other`),
      });
    } else if (site.kind === 'operationId' && !owner.hasKey('operationRef')) {
      operations.set(site, operationOf(site));
      if (operations.get(site) === undefined)
        site.failure = problem('No operation has that operationId');
    } else if (site.kind === 'externalValue' && site.target) {
      // The value is set now, so that every stand-in of the example has it.
      const value = cloneShallow(site.target.element);
      value.setMetaProperty('ref-origin', site.target.location.document.location);
      owner.set('value', value);
    }
  }

  return (valueOf) => {
    for (const site of sites) {
      const target = operations.get(site) ?? site.target?.element;
      const metaKey = META_KEYS[site.kind];
      if (target && metaKey) site.text.setMetaProperty(metaKey, valueOf(target));
    }
  };
}

/** Lists, on each discriminator, the component schemas that extend its schema through `allOf`. */
export function noteAllOfChildren(root: Element): void {
  const components = isObjectElement(root) ? root.get('components') : undefined;
  const schemas = isObjectElement(components) ? components.get('schemas') : undefined;
  const children = new Map<Element, Map<string, Element>>();
  for (const member of isObjectElement(schemas) ? schemas : []) {
    const family = new Set(isObjectElement(member.value) ? itemsIn(member.value, 'allOf') : []);
    for (const parent of family) {
      if (!isObjectElement(parent)) continue;
      for (const ancestor of itemsIn(parent, 'allOf')) family.add(ancestor);
      const discriminator = parent.meta.hasKey('ref-fields')
        ? parent.get('discriminator')
        : undefined;
      if (discriminator)
        children.set(
          discriminator,
          (children.get(discriminator) ?? new Map<string, Element>()).set(
            member._name(),
            member.value,
          ),
        );
    }
  }
  for (const [discriminator, byName] of children)
    discriminator.setMetaProperty('allOfDiscriminatorMapping', byName);
}
