// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
export const createToolbox = specification.createToolbox;
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): Overlay1Element =>
  Overlay1Element.refract(value, options);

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
export const ActionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ActionElement, object>>('Action');
export const isActionElement = /* @__PURE__ */ specification.predicate<ActionElement>('Action');
export const refractAction = /* @__PURE__ */ specification.refractor<ActionElement>('Action');

export interface ActionsElement extends model.ArrayElement<ActionElement> {
  readonly specName: 'overlay-1';
  readonly specType: 'Actions';
}
export const ActionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ActionsElement>>('Actions');
export const isActionsElement = /* @__PURE__ */ specification.predicate<ActionsElement>('Actions');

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
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

export interface OverlayElement extends model.StringElement {
  readonly specName: 'overlay-1';
  readonly specType: 'Overlay';
}
export const OverlayElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OverlayElement, string>>('Overlay');
export const isOverlayElement = /* @__PURE__ */ specification.predicate<OverlayElement>('Overlay');
export const refractOverlay = /* @__PURE__ */ specification.refractor<OverlayElement>('Overlay');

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
export const Overlay1Element =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Overlay1Element, object>>('Overlay1');
export const isOverlay1Element =
  /* @__PURE__ */ specification.predicate<Overlay1Element>('Overlay1');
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
