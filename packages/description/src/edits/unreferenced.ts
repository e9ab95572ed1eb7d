// A part that nothing refers to yet has no type, so a rename would miss its tags and security
// requirements. It is therefore given the type of its neighbours: an entry that of the others in
// its map, and a file that of the others in its folder.
import { isObjectElement } from '@specdom/core';
import { Document, fragmentFor } from '@specdom/reference/internal';
import type { Model } from '../model.js';
import { Place } from '../place.js';
import { FINDERS } from '../references/names.js';
import { mentionsIn } from '../references/reference-index.js';
import type { Reference } from '../references/reference.js';
import { asWritten } from '../written.js';
import type { Named } from './names.js';

/** By `element` name: the objects in which something is used by its name alone. */
const USES_NAMES = /^(?:pathItem|operation|callback|response|link|channelItem)$/;

/**
 * Whether something is referred to by its name alone, like a tag. Such a use can be recognised only
 * in a typed object.
 */
export const isUsedByName = ({ target, field }: Named): boolean =>
  /^(?:tag|operation)$/.test(field ? target.element!.element : '') ||
  /^(?:securityScheme|server)$/.test(target.follow().element?.element ?? '');

const fragmentsUsingNames = ({ index }: Model): Place[] =>
  [...index.linkOf.keys()].flatMap(({ to }) =>
    to?._origin.isFragment && USES_NAMES.test(to.element!.element) ? to : [],
  );

export function typeUnusedEntries(model: Model): void {
  const maps = new Map<string, { map: Place; like: Place }>();
  for (const like of fragmentsUsingNames(model)) {
    const map = asWritten(like).parent;
    if (map && map.element!._role === undefined) maps.set(map.id, { map, like });
  }
  const unused = [...maps.values()].flatMap(({ map, like }) =>
    map
      .children()
      .filter(({ element }) => isObjectElement(element) && element._role === undefined)
      .map((entry) => model.links.resolve(entry, fragmentFor(entry.keys), like._slot)),
  );
  if (unused.length > 0) model.noteEdits();
}

const folderOf = (uri: string) => uri.slice(0, uri.lastIndexOf('/'));

/** Whether each key of an object is a field of another's type, or an extension. */
const isShapedLike = ({ root }: Document, like: Place): boolean =>
  isObjectElement(root) &&
  root
    .keys()
    .every((key) => key.startsWith('x-') || like.element!._role!.slotAt(key)?.isFixedField);

/** The references by name in some files that are no part of a description, as if they were. */
export async function referencesInUnusedFiles(
  model: Model,
  uris: readonly string[],
): Promise<Reference[]> {
  const { links, root, index } = model;
  const wholeFiles = fragmentsUsingNames(model).filter(({ keys }) => keys.length === 0);
  const found: Reference[] = [];
  for (const uri of uris) {
    const neighbours = wholeFiles.filter(
      ({ _origin }) => folderOf(_origin.document.uri) === folderOf(uri),
    );
    if (neighbours.length === 0) continue;
    if (!links.documents.get(uri))
      await links.documents.load(new Map([[uri, links.documents.entry]]));
    const document = links.documents.get(uri);
    const like =
      document instanceof Document && neighbours.find((one) => isShapedLike(document, one));
    const typed = like && links.resolve(root, uri, like._slot);
    if (!(typed instanceof Place)) continue;
    for (const holder of mentionsIn(asWritten(typed)).holders)
      found.push(...FINDERS[holder.element!.element](holder, index.scopeOf(root)));
  }
  return found;
}
