import { handlesType } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { type Interest, isUnread, typeNameOf } from '@specdom/datamodel/internal';
import { isPlaceholder } from './link.js';
import type { Place } from './place.js';
import type { PlaceVisitor } from './visitor.js';
import { Walk } from './walk.js';

const GENERIC_TYPES = ['Object', 'Array', 'String', 'Number', 'Boolean', 'Null'];

/** Walks each file from its root, as it is written, so no reference leads to an element a second time. */
export function visitFiles(roots: readonly Place[], visitor: PlaceVisitor): void {
  const wants = (type: string) => handlesType(visitor, type);
  const interest: Interest = { wants, memo: new Map() };
  const wantsAll = GENERIC_TYPES.some((type) => wants(`${type}Element`));
  const mayMatter = (element: Element) =>
    wantsAll ||
    !isUnread(element) ||
    wants(typeNameOf(element.element)) ||
    element._otherType !== undefined ||
    element._role?.mayHold(interest) === true;

  // `get: { $ref: list.yaml }` is no operation: the operation is in that file.
  const walk = new Walk([visitor], {
    scope: 'everywhere',
    mayMatter,
    countsAsGeneric: isPlaceholder,
    isStoppable: true,
  });
  for (const root of roots) walk.run(root);
}
