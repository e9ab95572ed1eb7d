// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of Arazzo 1. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each Arazzo 1 element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name Arazzo 1 documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (
  value: unknown,
  options?: model.RefractOptions,
): ArazzoSpecification1Element => ArazzoSpecification1Element.refract(value, options);

/** A string that has an element type of its own in Arazzo 1. */
export interface ArazzoSpecElement extends model.StringElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'ArazzoSpec';
}
/** The class of these Arazzo 1 elements. */
export const ArazzoSpecElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ArazzoSpecElement, string>>(
    'ArazzoSpec',
  );
/** Whether a value is Arazzo 1's `ArazzoSpecElement`. */
export const isArazzoSpecElement =
  /* @__PURE__ */ specification.predicate<ArazzoSpecElement>('ArazzoSpec');
/** Makes Arazzo 1's `ArazzoSpecElement` from a value or a generic element. */
export const refractArazzoSpec =
  /* @__PURE__ */ specification.refractor<ArazzoSpecElement>('ArazzoSpec');
export type ArazzoElement = ArazzoSpecElement;
/** Another name for `ArazzoSpecElement`. */
export const ArazzoElement = ArazzoSpecElement;
/** Another name for `isArazzoSpecElement`. */
export const isArazzoElement = isArazzoSpecElement;
/** Another name for `refractArazzoSpec`. */
export const refractArazzo = refractArazzoSpec;

/** The object at the root of a document of Arazzo 1, with its fields as accessors. */
export interface ArazzoSpecification1Element extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'ArazzoSpecification1';
  get arazzo(): ArazzoSpecElement | undefined;
  set arazzo(value: model.StringElement | string | undefined);
  get workflowsSpec(): ArazzoSpecElement | undefined;
  set workflowsSpec(value: model.StringElement | string | undefined);
  get $self(): model.StringElement | undefined;
  set $self(value: model.StringElement | string | undefined);
  get info(): InfoElement | undefined;
  set info(value: object | undefined);
  get sourceDescriptions(): SourceDescriptionsElement | undefined;
  set sourceDescriptions(value: object | undefined);
  get workflows(): WorkflowsElement | undefined;
  set workflows(value: object | undefined);
  get components(): ComponentsElement | undefined;
  set components(value: object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const ArazzoSpecification1Element =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ArazzoSpecification1Element, object>>(
    'ArazzoSpecification1',
  );
/** Whether a value is Arazzo 1's `ArazzoSpecification1Element`. */
export const isArazzoSpecification1Element =
  /* @__PURE__ */ specification.predicate<ArazzoSpecification1Element>('ArazzoSpecification1');
/** Makes Arazzo 1's `ArazzoSpecification1Element` from a value or a generic element. */
export const refractArazzoSpecification1 =
  /* @__PURE__ */ specification.refractor<ArazzoSpecification1Element>('ArazzoSpecification1');

/** The Components Object of Arazzo 1, with its fields as accessors. */
export interface ComponentsElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Components';
  get inputs(): ComponentsInputsElement | undefined;
  set inputs(value: object | undefined);
  get parameters(): ComponentsParametersElement | undefined;
  set parameters(value: object | undefined);
  get successActions(): ComponentsSuccessActionsElement | undefined;
  set successActions(value: object | undefined);
  get failureActions(): ComponentsFailureActionsElement | undefined;
  set failureActions(value: object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const ComponentsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ComponentsElement, object>>(
    'Components',
  );
/** Whether a value is Arazzo 1's `ComponentsElement`. */
export const isComponentsElement =
  /* @__PURE__ */ specification.predicate<ComponentsElement>('Components');
/** Makes Arazzo 1's `ComponentsElement` from a value or a generic element. */
export const refractComponents =
  /* @__PURE__ */ specification.refractor<ComponentsElement>('Components');

/** A map of `FailureActionElement` in Arazzo 1. */
export interface ComponentsFailureActionsElement extends model.ObjectElement<FailureActionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsFailureActions';
}
/** The class of these Arazzo 1 elements. */
export const ComponentsFailureActionsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsFailureActionsElement>
>('ComponentsFailureActions');
/** Whether a value is Arazzo 1's `ComponentsFailureActionsElement`. */
export const isComponentsFailureActionsElement =
  /* @__PURE__ */ specification.predicate<ComponentsFailureActionsElement>(
    'ComponentsFailureActions',
  );

/** A map of `JSONSchemaElement | BooleanElement` in Arazzo 1. */
export interface ComponentsInputsElement extends model.ObjectElement<
  JSONSchemaElement | model.BooleanElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsInputs';
}
/** The class of these Arazzo 1 elements. */
export const ComponentsInputsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsInputsElement>>(
    'ComponentsInputs',
  );
/** Whether a value is Arazzo 1's `ComponentsInputsElement`. */
export const isComponentsInputsElement =
  /* @__PURE__ */ specification.predicate<ComponentsInputsElement>('ComponentsInputs');

/** A map of `ParameterElement` in Arazzo 1. */
export interface ComponentsParametersElement extends model.ObjectElement<ParameterElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsParameters';
}
/** The class of these Arazzo 1 elements. */
export const ComponentsParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsParametersElement>>(
    'ComponentsParameters',
  );
/** Whether a value is Arazzo 1's `ComponentsParametersElement`. */
export const isComponentsParametersElement =
  /* @__PURE__ */ specification.predicate<ComponentsParametersElement>('ComponentsParameters');

/** A map of `SuccessActionElement` in Arazzo 1. */
export interface ComponentsSuccessActionsElement extends model.ObjectElement<SuccessActionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsSuccessActions';
}
/** The class of these Arazzo 1 elements. */
export const ComponentsSuccessActionsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsSuccessActionsElement>
>('ComponentsSuccessActions');
/** Whether a value is Arazzo 1's `ComponentsSuccessActionsElement`. */
export const isComponentsSuccessActionsElement =
  /* @__PURE__ */ specification.predicate<ComponentsSuccessActionsElement>(
    'ComponentsSuccessActions',
  );

/** The Criterion Object of Arazzo 1, with its fields as accessors. */
export interface CriterionElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Criterion';
  get context(): model.StringElement | undefined;
  set context(value: model.StringElement | string | undefined);
  get condition(): model.StringElement | undefined;
  set condition(value: model.StringElement | string | undefined);
  get type(): model.StringElement | CriterionExpressionTypeElement | undefined;
  set type(value: model.StringElement | string | object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const CriterionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<CriterionElement, object>>('Criterion');
/** Whether a value is Arazzo 1's `CriterionElement`. */
export const isCriterionElement =
  /* @__PURE__ */ specification.predicate<CriterionElement>('Criterion');
/** Makes Arazzo 1's `CriterionElement` from a value or a generic element. */
export const refractCriterion =
  /* @__PURE__ */ specification.refractor<CriterionElement>('Criterion');

/** The Criterion Expression Type Object of Arazzo 1, with its fields as accessors. */
export interface CriterionExpressionTypeElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'CriterionExpressionType';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get version(): model.StringElement | undefined;
  set version(value: model.StringElement | string | undefined);
}
/** The class of these Arazzo 1 elements. */
export const CriterionExpressionTypeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<CriterionExpressionTypeElement, object>>(
    'CriterionExpressionType',
  );
/** Whether a value is Arazzo 1's `CriterionExpressionTypeElement`. */
export const isCriterionExpressionTypeElement =
  /* @__PURE__ */ specification.predicate<CriterionExpressionTypeElement>(
    'CriterionExpressionType',
  );
/** Makes Arazzo 1's `CriterionExpressionTypeElement` from a value or a generic element. */
export const refractCriterionExpressionType =
  /* @__PURE__ */ specification.refractor<CriterionExpressionTypeElement>(
    'CriterionExpressionType',
  );

/** The Failure Action Object of Arazzo 1, with its fields as accessors. */
export interface FailureActionElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'FailureAction';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get workflowId(): model.StringElement | undefined;
  set workflowId(value: model.StringElement | string | undefined);
  get stepId(): model.StringElement | undefined;
  set stepId(value: model.StringElement | string | undefined);
  get parameters(): FailureActionParametersElement | undefined;
  set parameters(value: object | undefined);
  get criteria(): FailureActionCriteriaElement | undefined;
  set criteria(value: object | undefined);
  get retryAfter(): model.NumberElement | undefined;
  set retryAfter(value: model.NumberElement | number | undefined);
  get retryLimit(): model.NumberElement | undefined;
  set retryLimit(value: model.NumberElement | number | undefined);
}
/** The class of these Arazzo 1 elements. */
export const FailureActionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<FailureActionElement, object>>(
    'FailureAction',
  );
/** Whether a value is Arazzo 1's `FailureActionElement`. */
export const isFailureActionElement =
  /* @__PURE__ */ specification.predicate<FailureActionElement>('FailureAction');
/** Makes Arazzo 1's `FailureActionElement` from a value or a generic element. */
export const refractFailureAction =
  /* @__PURE__ */ specification.refractor<FailureActionElement>('FailureAction');

/** A list of `CriterionElement` in Arazzo 1. */
export interface FailureActionCriteriaElement extends model.ArrayElement<CriterionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'FailureActionCriteria';
}
/** The class of these Arazzo 1 elements. */
export const FailureActionCriteriaElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<FailureActionCriteriaElement>>(
    'FailureActionCriteria',
  );
/** Whether a value is Arazzo 1's `FailureActionCriteriaElement`. */
export const isFailureActionCriteriaElement =
  /* @__PURE__ */ specification.predicate<FailureActionCriteriaElement>('FailureActionCriteria');

/** A list of `ParameterElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface FailureActionParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'FailureActionParameters';
}
/** The class of these Arazzo 1 elements. */
export const FailureActionParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<FailureActionParametersElement>>(
    'FailureActionParameters',
  );
/** Whether a value is Arazzo 1's `FailureActionParametersElement`. */
export const isFailureActionParametersElement =
  /* @__PURE__ */ specification.predicate<FailureActionParametersElement>(
    'FailureActionParameters',
  );

/** The Info Object of Arazzo 1, with its fields as accessors. */
export interface InfoElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Info';
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get version(): model.StringElement | undefined;
  set version(value: model.StringElement | string | undefined);
}
/** The class of these Arazzo 1 elements. */
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
/** Whether a value is Arazzo 1's `InfoElement`. */
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
/** Makes Arazzo 1's `InfoElement` from a value or a generic element. */
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

/** The JSON Schema Object of Arazzo 1, with its fields as accessors. */
export interface JSONSchemaElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'JSONSchema';
  get $schema(): model.StringElement | undefined;
  set $schema(value: model.StringElement | string | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get default(): model.Element | undefined;
  set default(value: unknown);
  get format(): model.StringElement | undefined;
  set format(value: model.StringElement | string | undefined);
  get multipleOf(): model.NumberElement | undefined;
  set multipleOf(value: model.NumberElement | number | undefined);
  get maximum(): model.NumberElement | undefined;
  set maximum(value: model.NumberElement | number | undefined);
  get exclusiveMaximum(): model.NumberElement | undefined;
  set exclusiveMaximum(value: model.NumberElement | number | undefined);
  get minimum(): model.NumberElement | undefined;
  set minimum(value: model.NumberElement | number | undefined);
  get exclusiveMinimum(): model.NumberElement | undefined;
  set exclusiveMinimum(value: model.NumberElement | number | undefined);
  get maxLength(): model.NumberElement | undefined;
  set maxLength(value: model.NumberElement | number | undefined);
  get minLength(): model.NumberElement | undefined;
  set minLength(value: model.NumberElement | number | undefined);
  get pattern(): model.StringElement | undefined;
  set pattern(value: model.StringElement | string | undefined);
  get items(): JSONSchemaElement | model.BooleanElement | undefined;
  set items(value: object | model.BooleanElement | boolean | undefined);
  get itemsField(): JSONSchemaElement | model.BooleanElement | undefined;
  set itemsField(value: object | model.BooleanElement | boolean | undefined);
  get maxItems(): model.NumberElement | undefined;
  set maxItems(value: model.NumberElement | number | undefined);
  get minItems(): model.NumberElement | undefined;
  set minItems(value: model.NumberElement | number | undefined);
  get uniqueItems(): model.BooleanElement | undefined;
  set uniqueItems(value: model.BooleanElement | boolean | undefined);
  get maxProperties(): model.NumberElement | undefined;
  set maxProperties(value: model.NumberElement | number | undefined);
  get minProperties(): model.NumberElement | undefined;
  set minProperties(value: model.NumberElement | number | undefined);
  get additionalProperties(): JSONSchemaElement | model.BooleanElement | undefined;
  set additionalProperties(value: object | model.BooleanElement | boolean | undefined);
  get not(): JSONSchemaElement | model.BooleanElement | undefined;
  set not(value: object | model.BooleanElement | boolean | undefined);
  get base(): model.StringElement | undefined;
  set base(value: model.StringElement | string | undefined);
  get readOnly(): model.BooleanElement | undefined;
  set readOnly(value: model.BooleanElement | boolean | undefined);
  get type(): model.StringElement | model.ArrayElement<model.StringElement> | undefined;
  set type(value: model.StringElement | string | object | undefined);
  get enum(): model.ArrayElement | undefined;
  set enum(value: object | undefined);
  get required(): model.ArrayElement<model.StringElement> | undefined;
  set required(value: object | undefined);
  get properties(): model.ObjectElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set properties(value: object | undefined);
  get patternProperties():
    model.ObjectElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set patternProperties(value: object | undefined);
  get allOf(): model.ArrayElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set allOf(value: object | undefined);
  get anyOf(): model.ArrayElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set anyOf(value: object | undefined);
  get oneOf(): model.ArrayElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set oneOf(value: object | undefined);
  get definitions(): model.ObjectElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set definitions(value: object | undefined);
  get links(): model.ArrayElement<LinkDescriptionElement> | undefined;
  set links(value: object | undefined);
  get linksField(): model.ArrayElement<LinkDescriptionElement> | undefined;
  set linksField(value: object | undefined);
  get $id(): model.StringElement | undefined;
  set $id(value: model.StringElement | string | undefined);
  get containsProp(): JSONSchemaElement | model.BooleanElement | undefined;
  set containsProp(value: object | model.BooleanElement | boolean | undefined);
  get containsField(): JSONSchemaElement | model.BooleanElement | undefined;
  set containsField(value: object | model.BooleanElement | boolean | undefined);
  get propertyNames(): JSONSchemaElement | model.BooleanElement | undefined;
  set propertyNames(value: object | model.BooleanElement | boolean | undefined);
  get const(): model.Element | undefined;
  set const(value: unknown);
  get examples(): model.ArrayElement | undefined;
  set examples(value: object | undefined);
  get $comment(): model.StringElement | undefined;
  set $comment(value: model.StringElement | string | undefined);
  get if(): JSONSchemaElement | model.BooleanElement | undefined;
  set if(value: object | model.BooleanElement | boolean | undefined);
  get then(): JSONSchemaElement | model.BooleanElement | undefined;
  set then(value: object | model.BooleanElement | boolean | undefined);
  get else(): JSONSchemaElement | model.BooleanElement | undefined;
  set else(value: object | model.BooleanElement | boolean | undefined);
  get contentEncoding(): model.StringElement | undefined;
  set contentEncoding(value: model.StringElement | string | undefined);
  get contentMediaType(): model.StringElement | undefined;
  set contentMediaType(value: model.StringElement | string | undefined);
  get writeOnly(): model.BooleanElement | undefined;
  set writeOnly(value: model.BooleanElement | boolean | undefined);
  get $anchor(): model.StringElement | undefined;
  set $anchor(value: model.StringElement | string | undefined);
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
  get unevaluatedItems(): JSONSchemaElement | model.BooleanElement | undefined;
  set unevaluatedItems(value: object | model.BooleanElement | boolean | undefined);
  get unevaluatedProperties(): JSONSchemaElement | model.BooleanElement | undefined;
  set unevaluatedProperties(value: object | model.BooleanElement | boolean | undefined);
  get maxContains(): model.NumberElement | undefined;
  set maxContains(value: model.NumberElement | number | undefined);
  get minContains(): model.NumberElement | undefined;
  set minContains(value: model.NumberElement | number | undefined);
  get contentSchema(): JSONSchemaElement | model.BooleanElement | undefined;
  set contentSchema(value: object | model.BooleanElement | boolean | undefined);
  get deprecated(): model.BooleanElement | undefined;
  set deprecated(value: model.BooleanElement | boolean | undefined);
  get $vocabulary(): model.ObjectElement<model.BooleanElement> | undefined;
  set $vocabulary(value: object | undefined);
  get $defs(): model.ObjectElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set $defs(value: object | undefined);
  get dependentSchemas(): model.ObjectElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set dependentSchemas(value: object | undefined);
  get dependentRequired(): model.ObjectElement<model.ArrayElement<model.StringElement>> | undefined;
  set dependentRequired(value: object | undefined);
  get $dynamicAnchor(): model.StringElement | undefined;
  set $dynamicAnchor(value: model.StringElement | string | undefined);
  get $dynamicRef(): model.StringElement | undefined;
  set $dynamicRef(value: model.StringElement | string | undefined);
  get prefixItems(): model.ArrayElement<JSONSchemaElement | model.BooleanElement> | undefined;
  set prefixItems(value: object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const JSONSchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JSONSchemaElement, object>>(
    'JSONSchema',
  );
/** Whether a value is Arazzo 1's `JSONSchemaElement`. */
export const isJSONSchemaElement =
  /* @__PURE__ */ specification.predicate<JSONSchemaElement>('JSONSchema');
/** Makes Arazzo 1's `JSONSchemaElement` from a value or a generic element. */
export const refractJSONSchema =
  /* @__PURE__ */ specification.refractor<JSONSchemaElement>('JSONSchema');

/** The Link Description Object of Arazzo 1, with its fields as accessors. */
export interface LinkDescriptionElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'LinkDescription';
  get href(): model.StringElement | undefined;
  set href(value: model.StringElement | string | undefined);
  get rel(): model.StringElement | model.ArrayElement<model.StringElement> | undefined;
  set rel(value: model.StringElement | string | object | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get targetSchema(): JSONSchemaElement | model.BooleanElement | undefined;
  set targetSchema(value: object | model.BooleanElement | boolean | undefined);
  get hrefSchema(): JSONSchemaElement | model.BooleanElement | undefined;
  set hrefSchema(value: object | model.BooleanElement | boolean | undefined);
  get submissionSchema(): JSONSchemaElement | model.BooleanElement | undefined;
  set submissionSchema(value: object | model.BooleanElement | boolean | undefined);
  get $comment(): model.StringElement | undefined;
  set $comment(value: model.StringElement | string | undefined);
  get anchor(): model.StringElement | undefined;
  set anchor(value: model.StringElement | string | undefined);
  get anchorPointer(): model.StringElement | undefined;
  set anchorPointer(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get templatePointers(): model.ObjectElement<model.StringElement> | undefined;
  set templatePointers(value: object | undefined);
  get templateRequired(): model.ArrayElement<model.StringElement> | undefined;
  set templateRequired(value: object | undefined);
  get targetMediaType(): model.StringElement | undefined;
  set targetMediaType(value: model.StringElement | string | undefined);
  get targetHints(): model.Element | undefined;
  set targetHints(value: unknown);
  get headerSchema(): JSONSchemaElement | model.BooleanElement | undefined;
  set headerSchema(value: object | model.BooleanElement | boolean | undefined);
  get submissionMediaType(): model.StringElement | undefined;
  set submissionMediaType(value: model.StringElement | string | undefined);
}
/** The class of these Arazzo 1 elements. */
export const LinkDescriptionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LinkDescriptionElement, object>>(
    'LinkDescription',
  );
/** Whether a value is Arazzo 1's `LinkDescriptionElement`. */
export const isLinkDescriptionElement =
  /* @__PURE__ */ specification.predicate<LinkDescriptionElement>('LinkDescription');
/** Makes Arazzo 1's `LinkDescriptionElement` from a value or a generic element. */
export const refractLinkDescription =
  /* @__PURE__ */ specification.refractor<LinkDescriptionElement>('LinkDescription');

/** The Parameter Object of Arazzo 1, with its fields as accessors. */
export interface ParameterElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Parameter';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get in(): model.StringElement | undefined;
  set in(value: model.StringElement | string | undefined);
  get style(): model.StringElement | undefined;
  set style(value: model.StringElement | string | undefined);
  get target(): model.StringElement | undefined;
  set target(value: model.StringElement | string | undefined);
  get value(): model.Element | SelectorElement | undefined;
  set value(value: unknown);
}
/** The class of these Arazzo 1 elements. */
export const ParameterElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParameterElement, object>>('Parameter');
/** Whether a value is Arazzo 1's `ParameterElement`. */
export const isParameterElement =
  /* @__PURE__ */ specification.predicate<ParameterElement>('Parameter');
/** Makes Arazzo 1's `ParameterElement` from a value or a generic element. */
export const refractParameter =
  /* @__PURE__ */ specification.refractor<ParameterElement>('Parameter');

/** The Payload Replacement Object of Arazzo 1, with its fields as accessors. */
export interface PayloadReplacementElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'PayloadReplacement';
  get target(): model.StringElement | undefined;
  set target(value: model.StringElement | string | undefined);
  get targetSelectorType(): model.StringElement | CriterionExpressionTypeElement | undefined;
  set targetSelectorType(value: model.StringElement | string | object | undefined);
  get value(): model.Element | SelectorElement | undefined;
  set value(value: unknown);
}
/** The class of these Arazzo 1 elements. */
export const PayloadReplacementElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PayloadReplacementElement, object>>(
    'PayloadReplacement',
  );
/** Whether a value is Arazzo 1's `PayloadReplacementElement`. */
export const isPayloadReplacementElement =
  /* @__PURE__ */ specification.predicate<PayloadReplacementElement>('PayloadReplacement');
/** Makes Arazzo 1's `PayloadReplacementElement` from a value or a generic element. */
export const refractPayloadReplacement =
  /* @__PURE__ */ specification.refractor<PayloadReplacementElement>('PayloadReplacement');

/** The Reference Object of Arazzo 1, with its fields as accessors. */
export interface ReferenceElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Reference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
  get value(): model.Element | undefined;
  set value(value: unknown);
}
/** The class of these Arazzo 1 elements. */
export const ReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReferenceElement, object>>('Reference');
/** Whether a value is Arazzo 1's `ReferenceElement`. */
export const isReferenceElement =
  /* @__PURE__ */ specification.predicate<ReferenceElement>('Reference');
/** Makes Arazzo 1's `ReferenceElement` from a value or a generic element. */
export const refractReference =
  /* @__PURE__ */ specification.refractor<ReferenceElement>('Reference');

/** The Request Body Object of Arazzo 1, with its fields as accessors. */
export interface RequestBodyElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'RequestBody';
  get contentType(): model.StringElement | undefined;
  set contentType(value: model.StringElement | string | undefined);
  get payload(): model.Element | SelectorElement | undefined;
  set payload(value: unknown);
  get replacements(): RequestBodyReplacementsElement | undefined;
  set replacements(value: object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const RequestBodyElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RequestBodyElement, object>>(
    'RequestBody',
  );
/** Whether a value is Arazzo 1's `RequestBodyElement`. */
export const isRequestBodyElement =
  /* @__PURE__ */ specification.predicate<RequestBodyElement>('RequestBody');
/** Makes Arazzo 1's `RequestBodyElement` from a value or a generic element. */
export const refractRequestBody =
  /* @__PURE__ */ specification.refractor<RequestBodyElement>('RequestBody');

/** A list of `PayloadReplacementElement` in Arazzo 1. */
export interface RequestBodyReplacementsElement extends model.ArrayElement<PayloadReplacementElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'RequestBodyReplacements';
}
/** The class of these Arazzo 1 elements. */
export const RequestBodyReplacementsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<RequestBodyReplacementsElement>>(
    'RequestBodyReplacements',
  );
/** Whether a value is Arazzo 1's `RequestBodyReplacementsElement`. */
export const isRequestBodyReplacementsElement =
  /* @__PURE__ */ specification.predicate<RequestBodyReplacementsElement>(
    'RequestBodyReplacements',
  );

/** The Reusable Object of Arazzo 1, with its fields as accessors. */
export interface ReusableElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Reusable';
  get reference(): model.StringElement | undefined;
  set reference(value: model.StringElement | string | undefined);
  get value(): model.Element | undefined;
  set value(value: unknown);
}
/** The class of these Arazzo 1 elements. */
export const ReusableElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReusableElement, object>>('Reusable');
/** Whether a value is Arazzo 1's `ReusableElement`. */
export const isReusableElement =
  /* @__PURE__ */ specification.predicate<ReusableElement>('Reusable');
/** Makes Arazzo 1's `ReusableElement` from a value or a generic element. */
export const refractReusable = /* @__PURE__ */ specification.refractor<ReusableElement>('Reusable');

/** The Selector Object of Arazzo 1, with its fields as accessors. */
export interface SelectorElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Selector';
  get context(): model.StringElement | undefined;
  set context(value: model.StringElement | string | undefined);
  get selector(): model.StringElement | undefined;
  set selector(value: model.StringElement | string | undefined);
  get type(): model.StringElement | CriterionExpressionTypeElement | undefined;
  set type(value: model.StringElement | string | object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const SelectorElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SelectorElement, object>>('Selector');
/** Whether a value is Arazzo 1's `SelectorElement`. */
export const isSelectorElement =
  /* @__PURE__ */ specification.predicate<SelectorElement>('Selector');
/** Makes Arazzo 1's `SelectorElement` from a value or a generic element. */
export const refractSelector = /* @__PURE__ */ specification.refractor<SelectorElement>('Selector');

/** The Source Description Object of Arazzo 1, with its fields as accessors. */
export interface SourceDescriptionElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'SourceDescription';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
}
/** The class of these Arazzo 1 elements. */
export const SourceDescriptionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SourceDescriptionElement, object>>(
    'SourceDescription',
  );
/** Whether a value is Arazzo 1's `SourceDescriptionElement`. */
export const isSourceDescriptionElement =
  /* @__PURE__ */ specification.predicate<SourceDescriptionElement>('SourceDescription');
/** Makes Arazzo 1's `SourceDescriptionElement` from a value or a generic element. */
export const refractSourceDescription =
  /* @__PURE__ */ specification.refractor<SourceDescriptionElement>('SourceDescription');

/** A list of `SourceDescriptionElement` in Arazzo 1. */
export interface SourceDescriptionsElement extends model.ArrayElement<SourceDescriptionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'SourceDescriptions';
}
/** The class of these Arazzo 1 elements. */
export const SourceDescriptionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SourceDescriptionsElement>>(
    'SourceDescriptions',
  );
/** Whether a value is Arazzo 1's `SourceDescriptionsElement`. */
export const isSourceDescriptionsElement =
  /* @__PURE__ */ specification.predicate<SourceDescriptionsElement>('SourceDescriptions');

/** The Step Object of Arazzo 1, with its fields as accessors. */
export interface StepElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Step';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get stepId(): model.StringElement | undefined;
  set stepId(value: model.StringElement | string | undefined);
  get operationId(): model.StringElement | undefined;
  set operationId(value: model.StringElement | string | undefined);
  get operationPath(): model.StringElement | undefined;
  set operationPath(value: model.StringElement | string | undefined);
  get operationRef(): model.StringElement | undefined;
  set operationRef(value: model.StringElement | string | undefined);
  get channelPath(): model.StringElement | undefined;
  set channelPath(value: model.StringElement | string | undefined);
  get workflowId(): model.StringElement | undefined;
  set workflowId(value: model.StringElement | string | undefined);
  get parameters(): StepParametersElement | undefined;
  set parameters(value: object | undefined);
  get requestBody(): RequestBodyElement | undefined;
  set requestBody(value: object | undefined);
  get successCriteria(): StepSuccessCriteriaElement | undefined;
  set successCriteria(value: object | undefined);
  get onSuccess(): StepOnSuccessElement | undefined;
  set onSuccess(value: object | undefined);
  get onFailure(): StepOnFailureElement | undefined;
  set onFailure(value: object | undefined);
  get outputs(): StepOutputsElement | undefined;
  set outputs(value: object | undefined);
  get timeout(): model.NumberElement | undefined;
  set timeout(value: model.NumberElement | number | undefined);
  get correlationId(): model.StringElement | undefined;
  set correlationId(value: model.StringElement | string | undefined);
  get action(): model.StringElement | undefined;
  set action(value: model.StringElement | string | undefined);
  get dependsOn(): StepDependsOnElement | undefined;
  set dependsOn(value: object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const StepElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StepElement, object>>('Step');
/** Whether a value is Arazzo 1's `StepElement`. */
export const isStepElement = /* @__PURE__ */ specification.predicate<StepElement>('Step');
/** Makes Arazzo 1's `StepElement` from a value or a generic element. */
export const refractStep = /* @__PURE__ */ specification.refractor<StepElement>('Step');

/** A list of `StringElement` in Arazzo 1. */
export interface StepDependsOnElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepDependsOn';
}
/** The class of these Arazzo 1 elements. */
export const StepDependsOnElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepDependsOnElement>>('StepDependsOn');
/** Whether a value is Arazzo 1's `StepDependsOnElement`. */
export const isStepDependsOnElement =
  /* @__PURE__ */ specification.predicate<StepDependsOnElement>('StepDependsOn');

/** A list of `FailureActionElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface StepOnFailureElement extends model.ArrayElement<
  FailureActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepOnFailure';
}
/** The class of these Arazzo 1 elements. */
export const StepOnFailureElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepOnFailureElement>>('StepOnFailure');
/** Whether a value is Arazzo 1's `StepOnFailureElement`. */
export const isStepOnFailureElement =
  /* @__PURE__ */ specification.predicate<StepOnFailureElement>('StepOnFailure');

/** A list of `SuccessActionElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface StepOnSuccessElement extends model.ArrayElement<
  SuccessActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepOnSuccess';
}
/** The class of these Arazzo 1 elements. */
export const StepOnSuccessElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepOnSuccessElement>>('StepOnSuccess');
/** Whether a value is Arazzo 1's `StepOnSuccessElement`. */
export const isStepOnSuccessElement =
  /* @__PURE__ */ specification.predicate<StepOnSuccessElement>('StepOnSuccess');

/** A map of `StringElement | SelectorElement` in Arazzo 1. */
export interface StepOutputsElement extends model.ObjectElement<
  model.StringElement | SelectorElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepOutputs';
}
/** The class of these Arazzo 1 elements. */
export const StepOutputsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepOutputsElement>>('StepOutputs');
/** Whether a value is Arazzo 1's `StepOutputsElement`. */
export const isStepOutputsElement =
  /* @__PURE__ */ specification.predicate<StepOutputsElement>('StepOutputs');

/** A list of `ParameterElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface StepParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepParameters';
}
/** The class of these Arazzo 1 elements. */
export const StepParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepParametersElement>>(
    'StepParameters',
  );
/** Whether a value is Arazzo 1's `StepParametersElement`. */
export const isStepParametersElement =
  /* @__PURE__ */ specification.predicate<StepParametersElement>('StepParameters');

/** A list of `CriterionElement` in Arazzo 1. */
export interface StepSuccessCriteriaElement extends model.ArrayElement<CriterionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepSuccessCriteria';
}
/** The class of these Arazzo 1 elements. */
export const StepSuccessCriteriaElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepSuccessCriteriaElement>>(
    'StepSuccessCriteria',
  );
/** Whether a value is Arazzo 1's `StepSuccessCriteriaElement`. */
export const isStepSuccessCriteriaElement =
  /* @__PURE__ */ specification.predicate<StepSuccessCriteriaElement>('StepSuccessCriteria');

/** The Success Action Object of Arazzo 1, with its fields as accessors. */
export interface SuccessActionElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'SuccessAction';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get workflowId(): model.StringElement | undefined;
  set workflowId(value: model.StringElement | string | undefined);
  get stepId(): model.StringElement | undefined;
  set stepId(value: model.StringElement | string | undefined);
  get parameters(): SuccessActionParametersElement | undefined;
  set parameters(value: object | undefined);
  get criteria(): SuccessActionCriteriaElement | undefined;
  set criteria(value: object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const SuccessActionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SuccessActionElement, object>>(
    'SuccessAction',
  );
/** Whether a value is Arazzo 1's `SuccessActionElement`. */
export const isSuccessActionElement =
  /* @__PURE__ */ specification.predicate<SuccessActionElement>('SuccessAction');
/** Makes Arazzo 1's `SuccessActionElement` from a value or a generic element. */
export const refractSuccessAction =
  /* @__PURE__ */ specification.refractor<SuccessActionElement>('SuccessAction');

/** A list of `CriterionElement` in Arazzo 1. */
export interface SuccessActionCriteriaElement extends model.ArrayElement<CriterionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'SuccessActionCriteria';
}
/** The class of these Arazzo 1 elements. */
export const SuccessActionCriteriaElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SuccessActionCriteriaElement>>(
    'SuccessActionCriteria',
  );
/** Whether a value is Arazzo 1's `SuccessActionCriteriaElement`. */
export const isSuccessActionCriteriaElement =
  /* @__PURE__ */ specification.predicate<SuccessActionCriteriaElement>('SuccessActionCriteria');

/** A list of `ParameterElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface SuccessActionParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'SuccessActionParameters';
}
/** The class of these Arazzo 1 elements. */
export const SuccessActionParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SuccessActionParametersElement>>(
    'SuccessActionParameters',
  );
/** Whether a value is Arazzo 1's `SuccessActionParametersElement`. */
export const isSuccessActionParametersElement =
  /* @__PURE__ */ specification.predicate<SuccessActionParametersElement>(
    'SuccessActionParameters',
  );

/** The Workflow Object of Arazzo 1, with its fields as accessors. */
export interface WorkflowElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Workflow';
  get workflowId(): model.StringElement | undefined;
  set workflowId(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get inputs(): JSONSchemaElement | model.BooleanElement | undefined;
  set inputs(value: object | model.BooleanElement | boolean | undefined);
  get dependsOn(): WorkflowDependsOnElement | undefined;
  set dependsOn(value: object | undefined);
  get steps(): WorkflowStepsElement | undefined;
  set steps(value: object | undefined);
  get successActions(): WorkflowSuccessActionsElement | undefined;
  set successActions(value: object | undefined);
  get failureActions(): WorkflowFailureActionsElement | undefined;
  set failureActions(value: object | undefined);
  get outputs(): WorkflowOutputsElement | undefined;
  set outputs(value: object | undefined);
  get parameters(): WorkflowParametersElement | undefined;
  set parameters(value: object | undefined);
}
/** The class of these Arazzo 1 elements. */
export const WorkflowElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WorkflowElement, object>>('Workflow');
/** Whether a value is Arazzo 1's `WorkflowElement`. */
export const isWorkflowElement =
  /* @__PURE__ */ specification.predicate<WorkflowElement>('Workflow');
/** Makes Arazzo 1's `WorkflowElement` from a value or a generic element. */
export const refractWorkflow = /* @__PURE__ */ specification.refractor<WorkflowElement>('Workflow');

/** A list of `StringElement` in Arazzo 1. */
export interface WorkflowDependsOnElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowDependsOn';
}
/** The class of these Arazzo 1 elements. */
export const WorkflowDependsOnElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowDependsOnElement>>(
    'WorkflowDependsOn',
  );
/** Whether a value is Arazzo 1's `WorkflowDependsOnElement`. */
export const isWorkflowDependsOnElement =
  /* @__PURE__ */ specification.predicate<WorkflowDependsOnElement>('WorkflowDependsOn');

/** A list of `FailureActionElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface WorkflowFailureActionsElement extends model.ArrayElement<
  FailureActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowFailureActions';
}
/** The class of these Arazzo 1 elements. */
export const WorkflowFailureActionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowFailureActionsElement>>(
    'WorkflowFailureActions',
  );
/** Whether a value is Arazzo 1's `WorkflowFailureActionsElement`. */
export const isWorkflowFailureActionsElement =
  /* @__PURE__ */ specification.predicate<WorkflowFailureActionsElement>('WorkflowFailureActions');

/** A map of `StringElement | SelectorElement` in Arazzo 1. */
export interface WorkflowOutputsElement extends model.ObjectElement<
  model.StringElement | SelectorElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowOutputs';
}
/** The class of these Arazzo 1 elements. */
export const WorkflowOutputsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowOutputsElement>>(
    'WorkflowOutputs',
  );
/** Whether a value is Arazzo 1's `WorkflowOutputsElement`. */
export const isWorkflowOutputsElement =
  /* @__PURE__ */ specification.predicate<WorkflowOutputsElement>('WorkflowOutputs');

/** A list of `ParameterElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface WorkflowParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowParameters';
}
/** The class of these Arazzo 1 elements. */
export const WorkflowParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowParametersElement>>(
    'WorkflowParameters',
  );
/** Whether a value is Arazzo 1's `WorkflowParametersElement`. */
export const isWorkflowParametersElement =
  /* @__PURE__ */ specification.predicate<WorkflowParametersElement>('WorkflowParameters');

/** A list of `StepElement` in Arazzo 1. */
export interface WorkflowStepsElement extends model.ArrayElement<StepElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowSteps';
}
/** The class of these Arazzo 1 elements. */
export const WorkflowStepsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowStepsElement>>('WorkflowSteps');
/** Whether a value is Arazzo 1's `WorkflowStepsElement`. */
export const isWorkflowStepsElement =
  /* @__PURE__ */ specification.predicate<WorkflowStepsElement>('WorkflowSteps');

/** A list of `SuccessActionElement | ReferenceElement | ReusableElement` in Arazzo 1. */
export interface WorkflowSuccessActionsElement extends model.ArrayElement<
  SuccessActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowSuccessActions';
}
/** The class of these Arazzo 1 elements. */
export const WorkflowSuccessActionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowSuccessActionsElement>>(
    'WorkflowSuccessActions',
  );
/** Whether a value is Arazzo 1's `WorkflowSuccessActionsElement`. */
export const isWorkflowSuccessActionsElement =
  /* @__PURE__ */ specification.predicate<WorkflowSuccessActionsElement>('WorkflowSuccessActions');

/** A list of `WorkflowElement` in Arazzo 1. */
export interface WorkflowsElement extends model.ArrayElement<WorkflowElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'Workflows';
}
/** The class of these Arazzo 1 elements. */
export const WorkflowsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowsElement>>('Workflows');
/** Whether a value is Arazzo 1's `WorkflowsElement`. */
export const isWorkflowsElement =
  /* @__PURE__ */ specification.predicate<WorkflowsElement>('Workflows');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'arazzo-1': {
      ArazzoSpecElement: ArazzoSpecElement;
      ArazzoElement: ArazzoSpecElement;
      ArazzoSpecification1Element: ArazzoSpecification1Element;
      ComponentsElement: ComponentsElement;
      CriterionElement: CriterionElement;
      CriterionExpressionTypeElement: CriterionExpressionTypeElement;
      FailureActionElement: FailureActionElement;
      InfoElement: InfoElement;
      JSONSchema202012Element: JSONSchemaElement;
      JSONSchemaElement: JSONSchemaElement;
      LinkDescriptionElement: LinkDescriptionElement;
      ParameterElement: ParameterElement;
      PayloadReplacementElement: PayloadReplacementElement;
      ReferenceElement: ReferenceElement;
      RequestBodyElement: RequestBodyElement;
      ReusableElement: ReusableElement;
      SelectorElement: SelectorElement;
      SourceDescriptionElement: SourceDescriptionElement;
      StepElement: StepElement;
      SuccessActionElement: SuccessActionElement;
      WorkflowElement: WorkflowElement;
    };
  }
}
