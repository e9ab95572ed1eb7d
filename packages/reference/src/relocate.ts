// A document that is written to another place must still lead to the same files from there.
import {
  type Element,
  isStringElement,
  type ObjectElement,
  type ParseResultElement,
} from '@specdom/core';
import { baseOf, isAddress } from './bundle/staying.js';
import { Documents } from './engine/documents.js';
import { Graph } from './engine/graph.js';
import { rulesOf } from './engine/rules.js';
import type { Site } from './engine/sites.js';
import { File } from './file.js';
import { emptyOptions } from './options.js';
import { hasScheme, rebased, resolveURI, splitFragment, toURI } from './uri.js';

/** The `$self` and the ids that are resolved against the document's location. */
function outermostIdentifiers({ documents: { entry }, finder }: Graph): Element[] {
  const field = (owner: Element, name: string | undefined) =>
    (name && (owner as ObjectElement).get(name)) || [];
  if (entry.base !== entry.uri) return [field(entry.root!, rulesOf(entry.root).selfField)].flat();
  return finder.schemas
    .filter(({ base, parent }) => base !== entry.uri && (parent?.base ?? entry.uri) === entry.uri)
    .flatMap(({ element }) => field(element, rulesOf(element).idField));
}

/**
 * Rewrites the relative URLs of a document that was read from `from`, so that they lead to the same
 * files from `to`.
 */
export function relocate(parseResult: ParseResultElement, from: string, to: string): void {
  const options = emptyOptions();
  const documents = new Documents(new File({ uri: from, parseResult }), options, null);
  const { root, uri } = documents.entry;
  if (root === undefined) return;
  const graph = new Graph(documents, options, { kinds: [], movesEntry: true });
  graph.finder.walk(graph.startOccurrence(root));
  const target = toURI(to);

  const named = (site: Site) => resolveURI(baseOf(site), splitFragment(site.reference)[0]) ?? '';
  const namesId = (site: Site) => graph.locator.documentIdentifiedBy(named(site)) !== undefined;
  const sites = graph.sites.filter((site) => isAddress(site) && !site.reference.startsWith('#'));
  // Relative ids are left as they are, and so move with the document. But if a reference to another
  // file is resolved against such an id, it would move too, so the ids are then rewritten.
  const pinsIds = sites.some(
    (site) => baseOf(site) !== uri && !namesId(site) && !hasScheme(site.reference),
  );
  const texts = sites
    .filter((site) => baseOf(site) === uri && (pinsIds || !namesId(site)))
    .map((site) => {
      const namesItself = named(site) === uri && site.kind !== 'url';
      const text = namesItself
        ? `#${splitFragment(site.reference)[1]}`
        : rebased(site.reference, uri, target);
      return [site.text, text] as const;
    });
  for (const id of pinsIds ? outermostIdentifiers(graph).filter(isStringElement) : [])
    texts.push([id, rebased(id.content, uri, target)]);
  for (const [element, text] of texts) if (element.content !== text) element.content = text;
}
