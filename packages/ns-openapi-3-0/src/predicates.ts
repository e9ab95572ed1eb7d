// The predicates that do not come from the tables. They serve the later versions too.
import { isObjectElement, isStringElement, type ObjectElement } from '@specdom/core';
import { isPathItemElement, isReferenceElement } from './elements.generated.js';

/** Whether a value would be typed as a Server Object in a list of servers, as any object is. */
export const isServerLikeElement: (value: unknown) => value is ObjectElement = isObjectElement;

/** Whether a value would be typed as a Tag Object in the list of tags, as any object is. */
export const isTagLikeElement: (value: unknown) => value is ObjectElement = isObjectElement;

function refersOutside(element: ObjectElement): boolean {
  const reference = element.get('$ref');
  return isStringElement(reference) && /^[^#]/.test(reference.content);
}

/** A Reference Object whose `$ref` is more than a fragment. */
export const isReferenceElementExternal = (value: unknown): boolean =>
  isReferenceElement(value) && refersOutside(value);

/** A Path Item whose `$ref` is more than a fragment. */
export const isPathItemElementExternal = (value: unknown): boolean =>
  isPathItemElement(value) && refersOutside(value);
