// One rename in several descriptions that share files, as in an editor's workspace.
import { Document } from '@specdom/reference/internal';
import { errorAt } from '../failures.js';
import type { Model } from '../model.js';
import type { Place } from '../place.js';
import { additionsOf } from '../schemas.js';
import { placeBelow } from '../written.js';
import { componentFor } from './file-component.js';
import { type Named, nameOf } from './names.js';
import { planRename, type RenamePlan } from './rename-plan.js';
import { applyPlan } from './rename.js';
import { isUsedByName, referencesInUnusedFiles, typeUnusedEntries } from './unreferenced.js';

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
  /** The places that had the old name, and the strings and keys that used it. */
  readonly places: readonly Place[];
  /**
   * The uses that consisted of the name alone. What such a name means depends on which description
   * its file is part of.
   */
  readonly bareUses: readonly Place[];
  /** The edited documents, one for each file. */
  readonly documents: readonly Document[];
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
 * @param unusedFiles The URIs of files that are part of no description, and may use the name.
 */
export async function renameAcross(
  models: readonly Model[],
  address: NameAddress,
  name: string,
  unusedFiles: readonly string[],
): Promise<Renaming> {
  const named = namedIn(models[0], address)!;
  const old = nameOf(named);
  const plans = models.flatMap((model) => {
    if (isUsedByName(named)) typeUnusedEntries(model.current());
    const own = namedIn(model.current(), address);
    return own?.target.exists ? planRename(model, own, name) : [];
  });
  for (const model of models.filter((one) => one.files.some(({ uri }) => uri === address.uri))) {
    const texts = (await referencesInUnusedFiles(model, unusedFiles))
      .filter(({ to }) => to?.id === named.target.id)
      .map(({ from, onKey = false }) => ({ place: from, onKey, text: name }));
    plans.push({ texts, mappings: [] });
  }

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
