// The references within one document that an edit has left without a target.
import { Kind } from '@specdom/ast/internal';
import {
  type AnnotationElement,
  type Element,
  isObjectElement,
  type StringElement,
} from '@specdom/core';
import { textAt, warningAt } from '@specdom/core/internal';
import { parse, URIFragmentIdentifier } from '@specdom/core/json-pointer';
import { valueIn } from './diff/data.js';
import { itemsOf, membersOf } from './same.js';

/** The `$ref`s that are pointers from the root. Below an `$id` they start elsewhere. */
export function pointersIn(root: Element): StringElement[] {
  const found: StringElement[] = [];
  const parts = new Set([root]);
  for (const part of parts) {
    if (part._kind < Kind.Sequence || (part !== root && textAt(part, '$id'))) continue;
    const isObject = isObjectElement(part);
    if (isObject && textAt(part, '$ref')?.startsWith('#/'))
      found.push(part.get('$ref') as StringElement);
    for (const child of isObject ? membersOf(part).map(({ value }) => value) : itemsOf(part))
      if (child._kind >= Kind.Sequence) parts.add(child);
  }
  return found;
}

function leadsSomewhere(root: Element, reference: string): boolean {
  try {
    return (
      parse(URIFragmentIdentifier.from(reference)).reduce<unknown>(valueIn, root) !== undefined
    );
  } catch {
    // It is no JSON Pointer.
    return false;
  }
}

const danglingIn = (root: Element) =>
  pointersIn(root).filter(({ content }) => !leadsSomewhere(root, content));

export const warningOfDangling = (reference: Element, name: string): AnnotationElement =>
  warningAt(
    reference,
    'removed-reference',
    `${JSON.stringify(name)} has no target after the overlay`,
  );

/** @param before Gives the document as it was. It is asked only if a reference fails. */
export function warningsOfDangling(root: Element, before: () => Element): AnnotationElement[] {
  const dangling = danglingIn(root);
  const known = new Set(
    dangling.length > 0 ? danglingIn(before()).map(({ content }) => content) : [],
  );
  return dangling
    .filter(({ content }) => !known.has(content))
    .map((reference) => warningOfDangling(reference, reference.content));
}
