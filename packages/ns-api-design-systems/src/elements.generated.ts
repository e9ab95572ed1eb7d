// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
export const { createToolbox, keyMap } = specification;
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
export const InfoElement = specification.elementClass<SemanticClass<InfoElement, object>>('Info');
export const isInfoElement = specification.predicate<InfoElement>('Info');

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
export const MainElement = specification.elementClass<SemanticClass<MainElement, object>>('Main');
export const isMainElement = specification.predicate<MainElement>('Main');

export interface MainPrinciplesElement extends model.ArrayElement<PrincipleElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainPrinciples';
}
export const MainPrinciplesElement =
  specification.elementClass<ContainerClass<MainPrinciplesElement>>('MainPrinciples');
export const isMainPrinciplesElement =
  specification.predicate<MainPrinciplesElement>('MainPrinciples');

export interface MainScenariosElement extends model.ArrayElement<ScenarioElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainScenarios';
}
export const MainScenariosElement =
  specification.elementClass<ContainerClass<MainScenariosElement>>('MainScenarios');
export const isMainScenariosElement =
  specification.predicate<MainScenariosElement>('MainScenarios');

export interface MainStandardsElement extends model.ArrayElement<StandardElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'MainStandards';
}
export const MainStandardsElement =
  specification.elementClass<ContainerClass<MainStandardsElement>>('MainStandards');
export const isMainStandardsElement =
  specification.predicate<MainStandardsElement>('MainStandards');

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
  specification.elementClass<SemanticClass<PrincipleElement, object>>('Principle');
export const isPrincipleElement = specification.predicate<PrincipleElement>('Principle');

export interface RequirementElement extends model.ObjectElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'Requirement';
  get subject(): StandardIdentifierElement | undefined;
  set subject(value: object | undefined);
  get level(): RequirementLevelElement | undefined;
  set level(value: model.StringElement | string | undefined);
  get valuesProp(): model.ArrayElement<model.StringElement> | undefined;
  set valuesProp(value: object | undefined);
  get follows(): model.StringElement | undefined;
  set follows(value: model.StringElement | string | undefined);
}
export const RequirementElement =
  specification.elementClass<SemanticClass<RequirementElement, object>>('Requirement');
export const isRequirementElement = specification.predicate<RequirementElement>('Requirement');

export interface RequirementLevelElement extends model.StringElement {
  readonly specName: 'api-design-systems';
  readonly specType: 'RequirementLevel';
}
export const RequirementLevelElement =
  specification.elementClass<SemanticClass<RequirementLevelElement, string>>('RequirementLevel');
export const isRequirementLevelElement =
  specification.predicate<RequirementLevelElement>('RequirementLevel');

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
  specification.elementClass<SemanticClass<ScenarioElement, object>>('Scenario');
export const isScenarioElement = specification.predicate<ScenarioElement>('Scenario');

export interface ScenarioThenElement extends model.ArrayElement<RequirementElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'ScenarioThen';
}
export const ScenarioThenElement =
  specification.elementClass<ContainerClass<ScenarioThenElement>>('ScenarioThen');
export const isScenarioThenElement = specification.predicate<ScenarioThenElement>('ScenarioThen');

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
  specification.elementClass<SemanticClass<StandardElement, object>>('Standard');
export const isStandardElement = specification.predicate<StandardElement>('Standard');

export interface StandardIdentifierElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'api-design-systems';
  readonly specType: 'StandardIdentifier';
}
export const StandardIdentifierElement =
  specification.elementClass<SemanticClass<StandardIdentifierElement, object>>(
    'StandardIdentifier',
  );
export const isStandardIdentifierElement =
  specification.predicate<StandardIdentifierElement>('StandardIdentifier');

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
