import { type Element, isObjectElement, isStringElement, SpecdomError } from '@specdom/core';
import {
  dynamicAnchorsAround,
  isUnderId,
  placeBeside,
  targetOf,
} from '@specdom/description/internal';
import { componentNameAt, isReferenceKey, type SchemaSource } from '../schema/source.js';
import { childOf, type Context, type Given } from './given.js';

/** The target of a reference's string, in the first context that has one. */
function lookUp(text: Given): Context | SpecdomError {
  const contexts = text.contexts();
  // Under an `$id`, a schema's references are to its own parts before they are to the root's.
  const isFirst = ({ isOwn, place }: Context) => Number(isOwn === true && isUnderId(place));
  let failure: SpecdomError | undefined;
  for (const context of contexts.toSorted((a, b) => isFirst(b) - isFirst(a))) {
    const target = targetOf(context.place);
    if (!(target instanceof SpecdomError)) return { ...context, place: target };
    if (!context.isOwn) failure = target;
  }
  return (
    failure ??
    new SpecdomError(
      `Cannot resolve ${JSON.stringify(text.element!.toValue())}: dereference the description, or give it as the option root`,
      { code: 'unresolved-reference' },
    )
  );
}

/**
 * The contexts of a schema that dereferencing has recorded on a mapping. It is dereferenced too,
 * but may still have references in cycles.
 */
const contextsOfNoted = (text: Given, schema: Element): Context[] =>
  text.contexts().map((context) => ({ ...context, place: placeBeside(context.place, schema) }));

function target(text: Given): Given | undefined {
  if (!isStringElement(text.element)) return undefined;
  // Dereferencing leaves a mapping's value in place, and notes its schema there.
  const noted = text.element._extras?.meta?.get('ref-schema');
  if (noted) return { element: noted, contexts: () => contextsOfNoted(text, noted) };
  const found = lookUp(text);
  if (found instanceof SpecdomError) {
    // A mapping that fails is ignored, which leaves the choice to `oneOf`. A `$ref` that fails
    // throws, since ignoring it would let any value through.
    if (!isReferenceKey(text.key)) return undefined;
    throw found;
  }
  // A schema's own reference may go on into the root, where its own document cannot follow it.
  if (!found.isOwn || text.contexts().length === 1) found.place.followOrThrow();
  return found.givenAt(found.place);
}

/**
 * The schema source for a caller's values: dereferenced elements, or ones whose references point
 * into a root.
 */
export const givenSource: SchemaSource<Given> = {
  element: ({ element }) => element,
  child: childOf,
  // Dereferencing puts an element in the place of each reference, and those of one target share its content.
  identity: ({ element }) => (isObjectElement(element) ? element._items() : element),
  dynamicAnchors: ({ contexts }) =>
    contexts().flatMap(({ place, givenAt }) =>
      dynamicAnchorsAround(place).map(([name, schema]): [string, Given] => [name, givenAt(schema)]),
    ),
  nameOf: ({ contexts }) => componentNameAt(contexts().at(0)?.place.keys ?? []),
  target,
  follow(node) {
    const text = childOf(node, '$ref');
    if (!isStringElement(text.element)) return node;
    const found = lookUp(text);
    if (found instanceof SpecdomError) throw found;
    return found.givenAt(found.place.followOrThrow());
  },
};
