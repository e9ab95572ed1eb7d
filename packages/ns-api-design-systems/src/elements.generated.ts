// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of API Design Systems. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each API Design Systems element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name API Design Systems documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): MainElement =>
  MainElement.refract(value, options);

/** The Info Object of API Design Systems, with its fields as accessors. */
export interface InfoElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Info';
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
}
/** The class of these API Design Systems elements. */
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
/** Whether a value is API Design Systems's `InfoElement`. */
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
/** Makes API Design Systems's `InfoElement` from a value or a generic element. */
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

/** The object at the root of a document of API Design Systems, with its fields as accessors. */
export interface MainElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Main';
  get version(): model.StringElement | undefined;
  set version(value: model.StringElement | string | undefined);
  get info(): InfoElement | undefined;
  set info(value: object | undefined);
  get principles(): MainPrinciplesElement | undefined;
  set principles(value: object | undefined);
  get standards(): MainStandardsElement | undefined;
  set standards(value: object | undefined);
  get scenarios(): MainScenariosElement | undefined;
  set scenarios(value: object | undefined);
}
/** The class of these API Design Systems elements. */
export const MainElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MainElement, object>>('Main');
/** Whether a value is API Design Systems's `MainElement`. */
export const isMainElement = /* @__PURE__ */ specification.predicate<MainElement>('Main');
/** Makes API Design Systems's `MainElement` from a value or a generic element. */
export const refractMain = /* @__PURE__ */ specification.refractor<MainElement>('Main');

/** A list of `PrincipleElement` in API Design Systems. */
export interface MainPrinciplesElement extends model.ArrayElement<PrincipleElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainPrinciples';
}
/** The class of these API Design Systems elements. */
export const MainPrinciplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MainPrinciplesElement>>(
    'MainPrinciples',
  );
/** Whether a value is API Design Systems's `MainPrinciplesElement`. */
export const isMainPrinciplesElement =
  /* @__PURE__ */ specification.predicate<MainPrinciplesElement>('MainPrinciples');

/** A list of `ScenarioElement` in API Design Systems. */
export interface MainScenariosElement extends model.ArrayElement<ScenarioElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainScenarios';
}
/** The class of these API Design Systems elements. */
export const MainScenariosElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MainScenariosElement>>('MainScenarios');
/** Whether a value is API Design Systems's `MainScenariosElement`. */
export const isMainScenariosElement =
  /* @__PURE__ */ specification.predicate<MainScenariosElement>('MainScenarios');

/** A list of `StandardElement` in API Design Systems. */
export interface MainStandardsElement extends model.ArrayElement<StandardElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainStandards';
}
/** The class of these API Design Systems elements. */
export const MainStandardsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MainStandardsElement>>('MainStandards');
/** Whether a value is API Design Systems's `MainStandardsElement`. */
export const isMainStandardsElement =
  /* @__PURE__ */ specification.predicate<MainStandardsElement>('MainStandards');

/** The Principle Object of API Design Systems, with its fields as accessors. */
export interface PrincipleElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Principle';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get iri(): model.StringElement | undefined;
  set iri(value: model.StringElement | string | undefined);
  get level(): RequirementLevelElement | undefined;
  set level(value: model.StringElement | string | undefined);
}
/** The class of these API Design Systems elements. */
export const PrincipleElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PrincipleElement, object>>('Principle');
/** Whether a value is API Design Systems's `PrincipleElement`. */
export const isPrincipleElement =
  /* @__PURE__ */ specification.predicate<PrincipleElement>('Principle');
/** Makes API Design Systems's `PrincipleElement` from a value or a generic element. */
export const refractPrinciple =
  /* @__PURE__ */ specification.refractor<PrincipleElement>('Principle');

/** The Requirement Object of API Design Systems, with its fields as accessors. */
export interface RequirementElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Requirement';
  get subject(): StandardIdentifierElement | undefined;
  set subject(value: object | undefined);
  get level(): RequirementLevelElement | undefined;
  set level(value: model.StringElement | string | undefined);
  get valuesProp(): model.ArrayElement<model.StringElement> | undefined;
  set valuesProp(value: object | undefined);
  get valuesField(): model.ArrayElement<model.StringElement> | undefined;
  set valuesField(value: object | undefined);
  get follows(): model.StringElement | undefined;
  set follows(value: model.StringElement | string | undefined);
}
/** The class of these API Design Systems elements. */
export const RequirementElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RequirementElement, object>>(
    'Requirement',
  );
/** Whether a value is API Design Systems's `RequirementElement`. */
export const isRequirementElement =
  /* @__PURE__ */ specification.predicate<RequirementElement>('Requirement');
/** Makes API Design Systems's `RequirementElement` from a value or a generic element. */
export const refractRequirement =
  /* @__PURE__ */ specification.refractor<RequirementElement>('Requirement');

/** A string that has an element type of its own in API Design Systems. */
export interface RequirementLevelElement extends model.StringElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'RequirementLevel';
}
/** The class of these API Design Systems elements. */
export const RequirementLevelElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RequirementLevelElement, string>>(
    'RequirementLevel',
  );
/** Whether a value is API Design Systems's `RequirementLevelElement`. */
export const isRequirementLevelElement =
  /* @__PURE__ */ specification.predicate<RequirementLevelElement>('RequirementLevel');
/** Makes API Design Systems's `RequirementLevelElement` from a value or a generic element. */
export const refractRequirementLevel =
  /* @__PURE__ */ specification.refractor<RequirementLevelElement>('RequirementLevel');

/** The Scenario Object of API Design Systems, with its fields as accessors. */
export interface ScenarioElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Scenario';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get when(): StandardIdentifierElement | undefined;
  set when(value: object | undefined);
  get then(): ScenarioThenElement | undefined;
  set then(value: object | undefined);
}
/** The class of these API Design Systems elements. */
export const ScenarioElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ScenarioElement, object>>('Scenario');
/** Whether a value is API Design Systems's `ScenarioElement`. */
export const isScenarioElement =
  /* @__PURE__ */ specification.predicate<ScenarioElement>('Scenario');
/** Makes API Design Systems's `ScenarioElement` from a value or a generic element. */
export const refractScenario = /* @__PURE__ */ specification.refractor<ScenarioElement>('Scenario');

/** A list of `RequirementElement` in API Design Systems. */
export interface ScenarioThenElement extends model.ArrayElement<RequirementElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'ScenarioThen';
}
/** The class of these API Design Systems elements. */
export const ScenarioThenElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ScenarioThenElement>>('ScenarioThen');
/** Whether a value is API Design Systems's `ScenarioThenElement`. */
export const isScenarioThenElement =
  /* @__PURE__ */ specification.predicate<ScenarioThenElement>('ScenarioThen');

/** The Standard Object of API Design Systems, with its fields as accessors. */
export interface StandardElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Standard';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get iri(): model.StringElement | undefined;
  set iri(value: model.StringElement | string | undefined);
  get level(): RequirementLevelElement | undefined;
  set level(value: model.StringElement | string | undefined);
}
/** The class of these API Design Systems elements. */
export const StandardElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StandardElement, object>>('Standard');
/** Whether a value is API Design Systems's `StandardElement`. */
export const isStandardElement =
  /* @__PURE__ */ specification.predicate<StandardElement>('Standard');
/** Makes API Design Systems's `StandardElement` from a value or a generic element. */
export const refractStandard = /* @__PURE__ */ specification.refractor<StandardElement>('Standard');

/** A list of `StringElement` in API Design Systems. */
export interface StandardIdentifierElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'StandardIdentifier';
}
/** The class of these API Design Systems elements. */
export const StandardIdentifierElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StandardIdentifierElement, object>>(
    'StandardIdentifier',
  );
/** Whether a value is API Design Systems's `StandardIdentifierElement`. */
export const isStandardIdentifierElement =
  /* @__PURE__ */ specification.predicate<StandardIdentifierElement>('StandardIdentifier');
/** Makes API Design Systems's `StandardIdentifierElement` from a value or a generic element. */
export const refractStandardIdentifier =
  /* @__PURE__ */ specification.refractor<StandardIdentifierElement>('StandardIdentifier');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'api-design-systems': {
      InfoElement: InfoElement;
      MainElement: MainElement;
      PrincipleElement: PrincipleElement;
      RequirementElement: RequirementElement;
      RequirementLevelElement: RequirementLevelElement;
      ScenarioElement: ScenarioElement;
      StandardElement: StandardElement;
      StandardIdentifierElement: StandardIdentifierElement;
    };
  }
}
