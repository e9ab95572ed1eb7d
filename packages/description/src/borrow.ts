// Makes places for elements that belong to a caller, without changing those elements.
import type { Element, ParseResultElement } from '@specdom/core';
import { specificationFor, specifications, typedCopy } from '@specdom/parser/internal';
import { File, options } from '@specdom/reference';
import { Documents, specNameOf } from '@specdom/reference/internal';
import { Fragments } from './fragments.js';
import { Links } from './links.js';
import { Place } from './place.js';

/** A plain document as elements, of the specification that it names, if it names one. */
export const typedRootOf = (document: object): Element => typedCopy(document).result!;

/**
 * Gives a generic root the types of its specification. One that names none is read as a JSON
 * Schema, because only typed schemas have ids and anchors.
 */
function typed(root: Element): Element {
  if (specNameOf(root) !== undefined) return root;
  const specification =
    specificationFor(root) ??
    specifications.find(({ definition }) => definition.name === 'json-schema-2020-12')!;
  return specification.rootClass.refract(root);
}

/**
 * The place of a document's root or, if the root is generic, of a typed copy. References to other
 * documents cannot be followed from it.
 */
export function borrow(root: Element): Place {
  // A document takes a bare root as well as a parse result.
  const parseResult = typed(root) as ParseResultElement;
  const documents = new Documents(
    new File({ uri: root.sourceURI ?? '', parseResult }),
    options,
    null,
  );
  return new Links(documents, options, new Fragments(true)).rootOf(documents.entry);
}

/**
 * Makes a place for an element that is in no document. Its references are resolved as if it were
 * written at `other`.
 */
export const placeBeside = (other: Place, element: Element): Place =>
  new Place(element, undefined, '', undefined, { ...other._origin, outerBase: other._base() });

/** Whether a schema's id has given a place another base URI than its document has. */
export const isUnderId = (place: Place): boolean => place._base() !== place._origin.document.base;
