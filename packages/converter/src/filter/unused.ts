// What only the removed parts used.
import { isObjectElement } from '@specdom/core';
import type { Description, Place, Reference } from '@specdom/description';
import { asWritten, idsAround, targetsOf } from '@specdom/description/internal';
import { removeAll } from './remove.js';

/** Whether a place is a named entry of a shared file, or a component of a document other than the entry. */
function isSharedEntry({ parent, file }: Place, root: Place): boolean {
  if (file === root.file || !isObjectElement(parent?.element)) return false;
  const holder = parent.parent?.element;
  return holder?.element === 'components' || (!parent.element._role && !holder?._role);
}

/**
 * Makes a test for whether some references need a place: a target, or what lies in or around one.
 */
function neededBy(references: readonly Reference[]): (place: Place) => boolean {
  const ids = references.flatMap(targetsOf).map(({ id }) => id);
  const [targets, around] = [new Set(ids), new Set(ids.flatMap(idsAround))];
  return ({ id }) => around.has(id) || idsAround(id).some((outer) => targets.has(outer));
}

/**
 * Notes what is in use. The function that it gives removes what no longer is.
 * @param dropsAll Also the entry's components that were unused from the start.
 */
export function watchUse(description: Description, dropsAll: boolean): () => void {
  const spare = new Set(dropsAll ? [] : description.unused().map(({ place }) => place.element));
  const reached =
    description.documents.length > 1
      ? description.reachedFrom([description.root])
      : description.references();
  const texts = new Set(reached.map(({ from }) => from.element));
  const entries = reached
    .flatMap(({ to, kind }) =>
      to && kind !== 'link' && to.file !== description.root.file ? asWritten(to) : [],
    )
    .filter((place) => isSharedEntry(place, description.root));
  // The parts of other files that this description never used stay, with all that they need.
  const bystanders = () =>
    description
      .references()
      .map(({ from }) => from)
      .filter(({ element, file }) => file !== description.root.file && !texts.has(element));

  return () => {
    description.noteEdits();
    const kept = description
      .components()
      .map(({ place }) => place)
      .filter(({ element }) => spare.has(element));
    removeAll(description.unused([...kept, ...bystanders()]).map(({ place }) => place));
    if (entries.length === 0) return;

    description.noteEdits();
    const isNeeded = neededBy(description.reachedFrom([description.root, ...bystanders()]));
    // A file that nothing refers to any more is left whole.
    const files = new Set(description.documents.map(({ file }) => file));
    removeAll(entries.filter((entry) => files.has(entry.file) && !isNeeded(entry)));
  };
}
