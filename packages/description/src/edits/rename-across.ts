// One rename in several descriptions that share files, as in an editor's workspace.
import { isObjectElement } from '@specdom/core';
import { Document, fragmentFor } from '@specdom/reference/internal';
import { errorAt } from '../failures.js';
import type { Model } from '../model.js';
import type { Place } from '../place.js';
import { additionsOf } from '../schemas.js';
import { asWritten, placeBelow } from '../written.js';
import { componentFor } from './file-component.js';
import { type Named, nameOf } from './names.js';
import { planRename, type RenamePlan } from './rename-plan.js';
import { applyPlan } from './rename.js';

/** Where something that has a name stands. Unlike a place, it belongs to no one description. */
export interface NameAddress {
  readonly uri: string;
  readonly keys: readonly string[];
  /** The field that holds the name. Without one, the name is the last key, or that of the file's component. */
  readonly field: string | undefined;
}

export interface Renaming {
  /** The old name. */
  readonly name: string;
  /** What has had that name, and the strings and keys that have used it. */
  readonly places: readonly Place[];
  /** Those that were the name alone. What such a name means depends on the description that has its file. */
  readonly bareUses: readonly Place[];
  /** The edited documents, one for each file. */
  readonly documents: readonly Document[];
}

/** By `element` name: the objects in which a tag, an operation, a server or a security scheme is used by its name. */
const USES_NAMES = /^(?:pathItem|operation|callback|response|link|channelItem)$/;

/** An entry of a shared file that nothing refers to has no type, so it is taken to be like its neighbours. */
function typeUnusedEntries(model: Model): void {
  const { links, index } = model;
  const maps = new Map<string, { map: Place; like: Place }>();
  for (const { to } of index.linkOf.keys()) {
    if (!to?._origin.isFragment || !USES_NAMES.test(to.element!.element)) continue;
    const map = asWritten(to).parent;
    if (map && map.element!._role === undefined) maps.set(map.id, { map, like: to });
  }
  const unused = [...maps.values()].flatMap(({ map, like }) =>
    map
      .children()
      .filter(({ element }) => isObjectElement(element) && element._role === undefined)
      .map((entry) => links.resolve(entry, fragmentFor(entry.keys), like._slot)),
  );
  if (unused.length > 0) model.noteEdits();
}

function namedIn(model: Model, { uri, keys, field }: NameAddress): Named | undefined {
  const document = model.links.documents.get(uri);
  if (!(document instanceof Document)) return undefined;
  const target = placeBelow(model.links.rootOf(document), keys);
  return { target, field: field === undefined ? undefined : target.child(field) };
}

/** A whole file is named by a component of the entry, which is added if there is none. */
export function addressOfComponent(model: Model, file: NameAddress): NameAddress {
  const { target } = namedIn(model, file)!;
  const component = componentFor(model, target, additionsOf(model))?.place;
  if (component === undefined)
    throw errorAt(target, 'No component can give this file a name', 'invalid-change');
  return { uri: component._origin.document.uri, keys: component.keys, field: undefined };
}

/**
 * Edits the elements of the descriptions, which are of no use for questions afterwards.
 * Each has elements of its own for a shared file. Those of the first one that has the file get all its edits.
 * @param models The first must have what is renamed.
 */
export function renameAcross(
  models: readonly Model[],
  address: NameAddress,
  name: string,
): Renaming {
  const named = namedIn(models[0], address)!;
  const old = nameOf(named);
  const kind = named.target.follow().element?.element ?? '';
  const plans = models.flatMap((model) => {
    if (named.field || /^(?:securityScheme|server)$/.test(kind)) typeUnusedEntries(model.current());
    const own = namedIn(model.current(), address);
    return own?.target.exists ? planRename(model, own, name) : [];
  });

  const roots = new Map<string, Place>();
  for (const model of models)
    for (const file of model.files)
      if (!roots.has(file.uri)) roots.set(file.uri, model.links.rootOf(file));
  const edited = new Set<Document>();
  const inFirst = (place: Place) => {
    const { document, links } = place._origin;
    if (!roots.has(document.uri)) roots.set(document.uri, links.rootOf(document));
    const root = roots.get(document.uri)!;
    edited.add(root._origin.document);
    return placeBelow(root, place.keys);
  };
  const plan: RenamePlan = {
    texts: plans
      .flatMap(({ texts }) => texts)
      .map((one) => ({ ...one, place: inFirst(one.place) })),
    mappings: plans
      .flatMap(({ mappings }) => mappings)
      .map((one) => ({ ...one, discriminator: inFirst(one.discriminator) })),
  };
  const places = [named.target, ...plan.texts.map(({ place }) => place)];
  const bareUses = plan.texts.filter(({ text }) => text === name).map(({ place }) => place);
  applyPlan(plan);
  return { name: old, places, bareUses, documents: [...edited] };
}
