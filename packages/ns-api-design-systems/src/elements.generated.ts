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
export const refract = (value: unknown, options?: model.RefractOptions): MainElement =>
  MainElement.refract(value, options);

export interface InfoElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Info';
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
}
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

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
export const MainElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MainElement, object>>('Main');
export const isMainElement = /* @__PURE__ */ specification.predicate<MainElement>('Main');
export const refractMain = /* @__PURE__ */ specification.refractor<MainElement>('Main');

export interface MainPrinciplesElement extends model.ArrayElement<PrincipleElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainPrinciples';
}
export const MainPrinciplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MainPrinciplesElement>>(
    'MainPrinciples',
  );
export const isMainPrinciplesElement =
  /* @__PURE__ */ specification.predicate<MainPrinciplesElement>('MainPrinciples');

export interface MainScenariosElement extends model.ArrayElement<ScenarioElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainScenarios';
}
export const MainScenariosElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MainScenariosElement>>('MainScenarios');
export const isMainScenariosElement =
  /* @__PURE__ */ specification.predicate<MainScenariosElement>('MainScenarios');

export interface MainStandardsElement extends model.ArrayElement<StandardElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainStandards';
}
export const MainStandardsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MainStandardsElement>>('MainStandards');
export const isMainStandardsElement =
  /* @__PURE__ */ specification.predicate<MainStandardsElement>('MainStandards');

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
export const PrincipleElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PrincipleElement, object>>('Principle');
export const isPrincipleElement =
  /* @__PURE__ */ specification.predicate<PrincipleElement>('Principle');
export const refractPrinciple =
  /* @__PURE__ */ specification.refractor<PrincipleElement>('Principle');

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
export const RequirementElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RequirementElement, object>>(
    'Requirement',
  );
export const isRequirementElement =
  /* @__PURE__ */ specification.predicate<RequirementElement>('Requirement');
export const refractRequirement =
  /* @__PURE__ */ specification.refractor<RequirementElement>('Requirement');

export interface RequirementLevelElement extends model.StringElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'RequirementLevel';
}
export const RequirementLevelElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RequirementLevelElement, string>>(
    'RequirementLevel',
  );
export const isRequirementLevelElement =
  /* @__PURE__ */ specification.predicate<RequirementLevelElement>('RequirementLevel');
export const refractRequirementLevel =
  /* @__PURE__ */ specification.refractor<RequirementLevelElement>('RequirementLevel');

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
export const ScenarioElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ScenarioElement, object>>('Scenario');
export const isScenarioElement =
  /* @__PURE__ */ specification.predicate<ScenarioElement>('Scenario');
export const refractScenario = /* @__PURE__ */ specification.refractor<ScenarioElement>('Scenario');

export interface ScenarioThenElement extends model.ArrayElement<RequirementElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'ScenarioThen';
}
export const ScenarioThenElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ScenarioThenElement>>('ScenarioThen');
export const isScenarioThenElement =
  /* @__PURE__ */ specification.predicate<ScenarioThenElement>('ScenarioThen');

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
export const StandardElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StandardElement, object>>('Standard');
export const isStandardElement =
  /* @__PURE__ */ specification.predicate<StandardElement>('Standard');
export const refractStandard = /* @__PURE__ */ specification.refractor<StandardElement>('Standard');

export interface StandardIdentifierElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'StandardIdentifier';
}
export const StandardIdentifierElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StandardIdentifierElement, object>>(
    'StandardIdentifier',
  );
export const isStandardIdentifierElement =
  /* @__PURE__ */ specification.predicate<StandardIdentifierElement>('StandardIdentifier');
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
