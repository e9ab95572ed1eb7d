import './model.js';
import type {
  AnnotationElement,
  CommentElement,
  ParseResultElement,
} from './elements/parse-result.js';
import type { SourceMapElement } from './elements/source-map.js';
import type * as model from './model.js';
import type { Namespace } from './namespace.js';

export {
  ArrayElement,
  ArraySlice,
  type Attributes,
  BooleanElement,
  cloneDeep,
  CloneError,
  cloneShallow,
  CollectionElement,
  DeepCloneError,
  Element,
  type ElementClass,
  KeyValuePair,
  LinkElement,
  MemberElement,
  type Meta,
  NullElement,
  NumberElement,
  ObjectElement,
  ObjectSlice,
  RefElement,
  refract,
  type RefractOptions,
  ShallowCloneError,
  StringElement,
  toValue,
  type ToValueOptions,
} from './model.js';
export * from './create-predicate.js';
export * from './elements/parse-result.js';
export * from './elements/source-map.js';
export * from './namespace.js';
export * from './predicates.js';
export type { RefractJSON } from './refract-json/format.js';
export type { SerialiseOptions } from './refract-json/serialise.js';
export { assignSourceMap, type SourceMapShape, sourceRangeOf } from './source-map.js';
export type { ValueOf } from './value-of.js';

/**
 * For each specification, its element types by visitor key. A namespace adds itself by module
 * augmentation, which is how visitors know their keys and arguments.
 */
export interface ElementTypes {
  base: {
    ObjectElement: model.ObjectElement;
    ArrayElement: model.ArrayElement;
    MemberElement: model.MemberElement;
    StringElement: model.StringElement;
    NumberElement: model.NumberElement;
    BooleanElement: model.BooleanElement;
    NullElement: model.NullElement;
    RefElement: model.RefElement;
    LinkElement: model.LinkElement;
    AnnotationElement: AnnotationElement;
    CommentElement: CommentElement;
    ParseResultElement: ParseResultElement;
    SourceMapElement: SourceMapElement;
  };
}

/** What a refractor plugin is given. `core` adds the rest by module augmentation. */
export interface Toolbox {
  readonly namespace: Namespace;
}

/** What a refractor plugin returns. `core` adds `visitor` by module augmentation. */
export interface RefractorPluginHooks {
  readonly name?: string;
  /** Runs before the walk. */
  pre?(): unknown;
  /** Runs after the walk. */
  post?(): unknown;
}

/** Makes, from a toolbox, the visitor and the hooks that run over a newly made element. */
export type RefractorPlugin = (toolbox: Toolbox) => RefractorPluginHooks;
