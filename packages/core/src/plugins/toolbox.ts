import * as datamodel from '@specdom/datamodel';
import {
  type Element,
  isArrayElement,
  isMemberElement,
  Namespace,
  type Toolbox,
} from '@specdom/datamodel';
import { type PathKey, toJsonPointer } from '@specdom/traverse/internal';

/** The tests for the generic elements, which a plugin finds in its toolbox. */
export const basePredicates = {
  isElement: datamodel.isElement,
  isStringElement: datamodel.isStringElement,
  isNumberElement: datamodel.isNumberElement,
  isBooleanElement: datamodel.isBooleanElement,
  isNullElement: datamodel.isNullElement,
  isArrayElement: datamodel.isArrayElement,
  isObjectElement: datamodel.isObjectElement,
  isMemberElement: datamodel.isMemberElement,
  isLinkElement: datamodel.isLinkElement as (value: unknown) => boolean,
  isRefElement: datamodel.isRefElement,
  isAnnotationElement: datamodel.isAnnotationElement,
  isCommentElement: datamodel.isCommentElement,
  isParseResultElement: datamodel.isParseResultElement,
  isSourceMapElement: datamodel.isSourceMapElement,
  isPrimitiveElement: datamodel.isPrimitiveElement,
  hasElementSourceMap: datamodel.hasElementSourceMap,
  includesClasses: datamodel.includesClasses,
  includesSymbols: datamodel.includesSymbols,
};

declare module '@specdom/datamodel' {
  interface Toolbox {
    /** The base predicates, and those of the specification. */
    readonly predicates: typeof basePredicates &
      Readonly<Record<`is${string}Element`, (value: unknown) => boolean>>;
    /** The JSON Pointer for `[...ancestors, parent, element]`, as a handler receives them. */
    readonly ancestorLineageToJSONPointer: (
      lineage: readonly (Element | Element[] | undefined)[],
    ) => string;
  }
}

function ancestorLineageToJSONPointer(
  lineage: readonly (Element | Element[] | undefined)[],
): string {
  const elements = lineage.filter(datamodel.isElement);
  const keys = elements.flatMap((element, at): PathKey[] => {
    const parent = elements[at - 1];
    if (isMemberElement(element)) return [element._name()];
    return isArrayElement(parent) && parent.element !== 'parseResult'
      ? [parent.content.indexOf(element)]
      : [];
  });
  return toJsonPointer(keys);
}

/** Makes what a plugin is given for generic elements: predicates, a namespace and a helper for pointers. */
export function createToolbox(): Toolbox {
  return {
    predicates: { ...basePredicates },
    namespace: new Namespace(),
    ancestorLineageToJSONPointer,
  };
}

/** The toolbox creator of each specification, by the prototypes of its classes. */
export const toolboxCreators = new WeakMap<object, () => Toolbox>();

/** The toolbox creator of the specification that an element, or a prototype, descends from. */
export function toolboxCreatorFor(element: object): (() => Toolbox) | undefined {
  for (let at: object | null = element; at; at = Object.getPrototypeOf(at) as object | null) {
    if (toolboxCreators.has(at)) return toolboxCreators.get(at);
  }
  return undefined;
}
