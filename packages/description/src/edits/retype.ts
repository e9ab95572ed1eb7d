import type { Element } from '@specdom/core';
import { typeInPlace } from '@specdom/datamodel/internal';
import { specificationFor } from '@specdom/parser/internal';
import type { Description } from '../description.js';

/**
 * Gives the entry the types of its version, as `retype` does, without the memory for a second tree.
 * All its typed objects and lists must have been read, and none may stand in two places.
 */
export function retypeEntryInPlace(description: Description): void {
  const root = description.root.element!;
  const { _slot: slot } = specificationFor(root)!.rootClass as unknown as typeof Element;
  typeInPlace(root, slot!, undefined);
  description.noteEdits();
}
