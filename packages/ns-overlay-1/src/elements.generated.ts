// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of Overlay 1. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each Overlay 1 element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name Overlay 1 documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): Overlay1Element =>
  Overlay1Element.refract(value, options);

/** The Action Object of Overlay 1, with its fields as accessors. */
export interface ActionElement extends model.ObjectElement {
  readonly specName: 'overlay-1';
  readonly specType: 'Action';
  get target(): model.StringElement | undefined;
  set target(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get update(): model.Element | undefined;
  set update(value: unknown);
  get copy(): model.StringElement | undefined;
  set copy(value: model.StringElement | string | undefined);
  get removeProp(): model.BooleanElement | undefined;
  set removeProp(value: model.BooleanElement | boolean | undefined);
  get removeField(): model.BooleanElement | undefined;
  set removeField(value: model.BooleanElement | boolean | undefined);
}
/** The class of these Overlay 1 elements. */
export const ActionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ActionElement, object>>('Action');
/** Whether a value is Overlay 1's `ActionElement`. */
export const isActionElement = /* @__PURE__ */ specification.predicate<ActionElement>('Action');
/** Makes Overlay 1's `ActionElement` from a value or a generic element. */
export const refractAction = /* @__PURE__ */ specification.refractor<ActionElement>('Action');

/** A list of `ActionElement` in Overlay 1. */
export interface ActionsElement extends model.ArrayElement<ActionElement> {
  readonly specName: 'overlay-1';
  readonly specType: 'Actions';
}
/** The class of these Overlay 1 elements. */
export const ActionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ActionsElement>>('Actions');
/** Whether a value is Overlay 1's `ActionsElement`. */
export const isActionsElement = /* @__PURE__ */ specification.predicate<ActionsElement>('Actions');

/** The Info Object of Overlay 1, with its fields as accessors. */
export interface InfoElement extends model.ObjectElement {
  readonly specName: 'overlay-1';
  readonly specType: 'Info';
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get version(): model.StringElement | undefined;
  set version(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
}
/** The class of these Overlay 1 elements. */
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
/** Whether a value is Overlay 1's `InfoElement`. */
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
/** Makes Overlay 1's `InfoElement` from a value or a generic element. */
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

/** A string that has an element type of its own in Overlay 1. */
export interface OverlayElement extends model.StringElement {
  readonly specName: 'overlay-1';
  readonly specType: 'Overlay';
}
/** The class of these Overlay 1 elements. */
export const OverlayElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OverlayElement, string>>('Overlay');
/** Whether a value is Overlay 1's `OverlayElement`. */
export const isOverlayElement = /* @__PURE__ */ specification.predicate<OverlayElement>('Overlay');
/** Makes Overlay 1's `OverlayElement` from a value or a generic element. */
export const refractOverlay = /* @__PURE__ */ specification.refractor<OverlayElement>('Overlay');

/** The object at the root of a document of Overlay 1, with its fields as accessors. */
export interface Overlay1Element extends model.ObjectElement {
  readonly specName: 'overlay-1';
  readonly specType: 'Overlay1';
  get overlay(): OverlayElement | undefined;
  set overlay(value: model.StringElement | string | undefined);
  get info(): InfoElement | undefined;
  set info(value: object | undefined);
  get extends(): model.StringElement | undefined;
  set extends(value: model.StringElement | string | undefined);
  get actions(): ActionsElement | undefined;
  set actions(value: object | undefined);
}
/** The class of these Overlay 1 elements. */
export const Overlay1Element =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Overlay1Element, object>>('Overlay1');
/** Whether a value is Overlay 1's `Overlay1Element`. */
export const isOverlay1Element =
  /* @__PURE__ */ specification.predicate<Overlay1Element>('Overlay1');
/** Makes Overlay 1's `Overlay1Element` from a value or a generic element. */
export const refractOverlay1 = /* @__PURE__ */ specification.refractor<Overlay1Element>('Overlay1');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'overlay-1': {
      ActionElement: ActionElement;
      InfoElement: InfoElement;
      OverlayElement: OverlayElement;
      Overlay1Element: Overlay1Element;
    };
  }
}
