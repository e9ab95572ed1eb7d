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
export const refract = (
  value: unknown,
  options?: model.RefractOptions,
): ArazzoSpecification1Element => ArazzoSpecification1Element.refract(value, options);

export interface ArazzoSpecElement extends model.StringElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'ArazzoSpec';
}
export const ArazzoSpecElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ArazzoSpecElement, string>>(
    'ArazzoSpec',
  );
export const isArazzoSpecElement =
  /* @__PURE__ */ specification.predicate<ArazzoSpecElement>('ArazzoSpec');
export const refractArazzoSpec =
  /* @__PURE__ */ specification.refractor<ArazzoSpecElement>('ArazzoSpec');
export type ArazzoElement = ArazzoSpecElement;
export const ArazzoElement = ArazzoSpecElement;
export const isArazzoElement = isArazzoSpecElement;
export const refractArazzo = refractArazzoSpec;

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
export const ArazzoSpecification1Element =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ArazzoSpecification1Element, object>>(
    'ArazzoSpecification1',
  );
export const isArazzoSpecification1Element =
  /* @__PURE__ */ specification.predicate<ArazzoSpecification1Element>('ArazzoSpecification1');
export const refractArazzoSpecification1 =
  /* @__PURE__ */ specification.refractor<ArazzoSpecification1Element>('ArazzoSpecification1');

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
export const ComponentsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ComponentsElement, object>>(
    'Components',
  );
export const isComponentsElement =
  /* @__PURE__ */ specification.predicate<ComponentsElement>('Components');
export const refractComponents =
  /* @__PURE__ */ specification.refractor<ComponentsElement>('Components');

export interface ComponentsFailureActionsElement extends model.ObjectElement<FailureActionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsFailureActions';
}
export const ComponentsFailureActionsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsFailureActionsElement>
>('ComponentsFailureActions');
export const isComponentsFailureActionsElement =
  /* @__PURE__ */ specification.predicate<ComponentsFailureActionsElement>(
    'ComponentsFailureActions',
  );

export interface ComponentsInputsElement extends model.ObjectElement<
  JSONSchemaElement | model.BooleanElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsInputs';
}
export const ComponentsInputsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsInputsElement>>(
    'ComponentsInputs',
  );
export const isComponentsInputsElement =
  /* @__PURE__ */ specification.predicate<ComponentsInputsElement>('ComponentsInputs');

export interface ComponentsParametersElement extends model.ObjectElement<ParameterElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsParameters';
}
export const ComponentsParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsParametersElement>>(
    'ComponentsParameters',
  );
export const isComponentsParametersElement =
  /* @__PURE__ */ specification.predicate<ComponentsParametersElement>('ComponentsParameters');

export interface ComponentsSuccessActionsElement extends model.ObjectElement<SuccessActionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'ComponentsSuccessActions';
}
export const ComponentsSuccessActionsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsSuccessActionsElement>
>('ComponentsSuccessActions');
export const isComponentsSuccessActionsElement =
  /* @__PURE__ */ specification.predicate<ComponentsSuccessActionsElement>(
    'ComponentsSuccessActions',
  );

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
export const CriterionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<CriterionElement, object>>('Criterion');
export const isCriterionElement =
  /* @__PURE__ */ specification.predicate<CriterionElement>('Criterion');
export const refractCriterion =
  /* @__PURE__ */ specification.refractor<CriterionElement>('Criterion');

export interface CriterionExpressionTypeElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'CriterionExpressionType';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get version(): model.StringElement | undefined;
  set version(value: model.StringElement | string | undefined);
}
export const CriterionExpressionTypeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<CriterionExpressionTypeElement, object>>(
    'CriterionExpressionType',
  );
export const isCriterionExpressionTypeElement =
  /* @__PURE__ */ specification.predicate<CriterionExpressionTypeElement>(
    'CriterionExpressionType',
  );
export const refractCriterionExpressionType =
  /* @__PURE__ */ specification.refractor<CriterionExpressionTypeElement>(
    'CriterionExpressionType',
  );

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
export const FailureActionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<FailureActionElement, object>>(
    'FailureAction',
  );
export const isFailureActionElement =
  /* @__PURE__ */ specification.predicate<FailureActionElement>('FailureAction');
export const refractFailureAction =
  /* @__PURE__ */ specification.refractor<FailureActionElement>('FailureAction');

export interface FailureActionCriteriaElement extends model.ArrayElement<CriterionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'FailureActionCriteria';
}
export const FailureActionCriteriaElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<FailureActionCriteriaElement>>(
    'FailureActionCriteria',
  );
export const isFailureActionCriteriaElement =
  /* @__PURE__ */ specification.predicate<FailureActionCriteriaElement>('FailureActionCriteria');

export interface FailureActionParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'FailureActionParameters';
}
export const FailureActionParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<FailureActionParametersElement>>(
    'FailureActionParameters',
  );
export const isFailureActionParametersElement =
  /* @__PURE__ */ specification.predicate<FailureActionParametersElement>(
    'FailureActionParameters',
  );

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
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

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
export const JSONSchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JSONSchemaElement, object>>(
    'JSONSchema',
  );
export const isJSONSchemaElement =
  /* @__PURE__ */ specification.predicate<JSONSchemaElement>('JSONSchema');
export const refractJSONSchema =
  /* @__PURE__ */ specification.refractor<JSONSchemaElement>('JSONSchema');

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
export const LinkDescriptionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LinkDescriptionElement, object>>(
    'LinkDescription',
  );
export const isLinkDescriptionElement =
  /* @__PURE__ */ specification.predicate<LinkDescriptionElement>('LinkDescription');
export const refractLinkDescription =
  /* @__PURE__ */ specification.refractor<LinkDescriptionElement>('LinkDescription');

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
export const ParameterElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParameterElement, object>>('Parameter');
export const isParameterElement =
  /* @__PURE__ */ specification.predicate<ParameterElement>('Parameter');
export const refractParameter =
  /* @__PURE__ */ specification.refractor<ParameterElement>('Parameter');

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
export const PayloadReplacementElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PayloadReplacementElement, object>>(
    'PayloadReplacement',
  );
export const isPayloadReplacementElement =
  /* @__PURE__ */ specification.predicate<PayloadReplacementElement>('PayloadReplacement');
export const refractPayloadReplacement =
  /* @__PURE__ */ specification.refractor<PayloadReplacementElement>('PayloadReplacement');

export interface ReferenceElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Reference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
  get value(): model.Element | undefined;
  set value(value: unknown);
}
export const ReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReferenceElement, object>>('Reference');
export const isReferenceElement =
  /* @__PURE__ */ specification.predicate<ReferenceElement>('Reference');
export const refractReference =
  /* @__PURE__ */ specification.refractor<ReferenceElement>('Reference');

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
export const RequestBodyElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RequestBodyElement, object>>(
    'RequestBody',
  );
export const isRequestBodyElement =
  /* @__PURE__ */ specification.predicate<RequestBodyElement>('RequestBody');
export const refractRequestBody =
  /* @__PURE__ */ specification.refractor<RequestBodyElement>('RequestBody');

export interface RequestBodyReplacementsElement extends model.ArrayElement<PayloadReplacementElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'RequestBodyReplacements';
}
export const RequestBodyReplacementsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<RequestBodyReplacementsElement>>(
    'RequestBodyReplacements',
  );
export const isRequestBodyReplacementsElement =
  /* @__PURE__ */ specification.predicate<RequestBodyReplacementsElement>(
    'RequestBodyReplacements',
  );

export interface ReusableElement extends model.ObjectElement {
  readonly specName: 'arazzo-1';
  readonly specType: 'Reusable';
  get reference(): model.StringElement | undefined;
  set reference(value: model.StringElement | string | undefined);
  get value(): model.Element | undefined;
  set value(value: unknown);
}
export const ReusableElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReusableElement, object>>('Reusable');
export const isReusableElement =
  /* @__PURE__ */ specification.predicate<ReusableElement>('Reusable');
export const refractReusable = /* @__PURE__ */ specification.refractor<ReusableElement>('Reusable');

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
export const SelectorElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SelectorElement, object>>('Selector');
export const isSelectorElement =
  /* @__PURE__ */ specification.predicate<SelectorElement>('Selector');
export const refractSelector = /* @__PURE__ */ specification.refractor<SelectorElement>('Selector');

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
export const SourceDescriptionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SourceDescriptionElement, object>>(
    'SourceDescription',
  );
export const isSourceDescriptionElement =
  /* @__PURE__ */ specification.predicate<SourceDescriptionElement>('SourceDescription');
export const refractSourceDescription =
  /* @__PURE__ */ specification.refractor<SourceDescriptionElement>('SourceDescription');

export interface SourceDescriptionsElement extends model.ArrayElement<SourceDescriptionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'SourceDescriptions';
}
export const SourceDescriptionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SourceDescriptionsElement>>(
    'SourceDescriptions',
  );
export const isSourceDescriptionsElement =
  /* @__PURE__ */ specification.predicate<SourceDescriptionsElement>('SourceDescriptions');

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
export const StepElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StepElement, object>>('Step');
export const isStepElement = /* @__PURE__ */ specification.predicate<StepElement>('Step');
export const refractStep = /* @__PURE__ */ specification.refractor<StepElement>('Step');

export interface StepDependsOnElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepDependsOn';
}
export const StepDependsOnElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepDependsOnElement>>('StepDependsOn');
export const isStepDependsOnElement =
  /* @__PURE__ */ specification.predicate<StepDependsOnElement>('StepDependsOn');

export interface StepOnFailureElement extends model.ArrayElement<
  FailureActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepOnFailure';
}
export const StepOnFailureElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepOnFailureElement>>('StepOnFailure');
export const isStepOnFailureElement =
  /* @__PURE__ */ specification.predicate<StepOnFailureElement>('StepOnFailure');

export interface StepOnSuccessElement extends model.ArrayElement<
  SuccessActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepOnSuccess';
}
export const StepOnSuccessElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepOnSuccessElement>>('StepOnSuccess');
export const isStepOnSuccessElement =
  /* @__PURE__ */ specification.predicate<StepOnSuccessElement>('StepOnSuccess');

export interface StepOutputsElement extends model.ObjectElement<
  model.StringElement | SelectorElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepOutputs';
}
export const StepOutputsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepOutputsElement>>('StepOutputs');
export const isStepOutputsElement =
  /* @__PURE__ */ specification.predicate<StepOutputsElement>('StepOutputs');

export interface StepParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepParameters';
}
export const StepParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepParametersElement>>(
    'StepParameters',
  );
export const isStepParametersElement =
  /* @__PURE__ */ specification.predicate<StepParametersElement>('StepParameters');

export interface StepSuccessCriteriaElement extends model.ArrayElement<CriterionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'StepSuccessCriteria';
}
export const StepSuccessCriteriaElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<StepSuccessCriteriaElement>>(
    'StepSuccessCriteria',
  );
export const isStepSuccessCriteriaElement =
  /* @__PURE__ */ specification.predicate<StepSuccessCriteriaElement>('StepSuccessCriteria');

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
export const SuccessActionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SuccessActionElement, object>>(
    'SuccessAction',
  );
export const isSuccessActionElement =
  /* @__PURE__ */ specification.predicate<SuccessActionElement>('SuccessAction');
export const refractSuccessAction =
  /* @__PURE__ */ specification.refractor<SuccessActionElement>('SuccessAction');

export interface SuccessActionCriteriaElement extends model.ArrayElement<CriterionElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'SuccessActionCriteria';
}
export const SuccessActionCriteriaElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SuccessActionCriteriaElement>>(
    'SuccessActionCriteria',
  );
export const isSuccessActionCriteriaElement =
  /* @__PURE__ */ specification.predicate<SuccessActionCriteriaElement>('SuccessActionCriteria');

export interface SuccessActionParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'SuccessActionParameters';
}
export const SuccessActionParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SuccessActionParametersElement>>(
    'SuccessActionParameters',
  );
export const isSuccessActionParametersElement =
  /* @__PURE__ */ specification.predicate<SuccessActionParametersElement>(
    'SuccessActionParameters',
  );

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
export const WorkflowElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WorkflowElement, object>>('Workflow');
export const isWorkflowElement =
  /* @__PURE__ */ specification.predicate<WorkflowElement>('Workflow');
export const refractWorkflow = /* @__PURE__ */ specification.refractor<WorkflowElement>('Workflow');

export interface WorkflowDependsOnElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowDependsOn';
}
export const WorkflowDependsOnElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowDependsOnElement>>(
    'WorkflowDependsOn',
  );
export const isWorkflowDependsOnElement =
  /* @__PURE__ */ specification.predicate<WorkflowDependsOnElement>('WorkflowDependsOn');

export interface WorkflowFailureActionsElement extends model.ArrayElement<
  FailureActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowFailureActions';
}
export const WorkflowFailureActionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowFailureActionsElement>>(
    'WorkflowFailureActions',
  );
export const isWorkflowFailureActionsElement =
  /* @__PURE__ */ specification.predicate<WorkflowFailureActionsElement>('WorkflowFailureActions');

export interface WorkflowOutputsElement extends model.ObjectElement<
  model.StringElement | SelectorElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowOutputs';
}
export const WorkflowOutputsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowOutputsElement>>(
    'WorkflowOutputs',
  );
export const isWorkflowOutputsElement =
  /* @__PURE__ */ specification.predicate<WorkflowOutputsElement>('WorkflowOutputs');

export interface WorkflowParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowParameters';
}
export const WorkflowParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowParametersElement>>(
    'WorkflowParameters',
  );
export const isWorkflowParametersElement =
  /* @__PURE__ */ specification.predicate<WorkflowParametersElement>('WorkflowParameters');

export interface WorkflowStepsElement extends model.ArrayElement<StepElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowSteps';
}
export const WorkflowStepsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowStepsElement>>('WorkflowSteps');
export const isWorkflowStepsElement =
  /* @__PURE__ */ specification.predicate<WorkflowStepsElement>('WorkflowSteps');

export interface WorkflowSuccessActionsElement extends model.ArrayElement<
  SuccessActionElement | ReferenceElement | ReusableElement
> {
  readonly specName: 'arazzo-1';
  readonly specType: 'WorkflowSuccessActions';
}
export const WorkflowSuccessActionsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowSuccessActionsElement>>(
    'WorkflowSuccessActions',
  );
export const isWorkflowSuccessActionsElement =
  /* @__PURE__ */ specification.predicate<WorkflowSuccessActionsElement>('WorkflowSuccessActions');

export interface WorkflowsElement extends model.ArrayElement<WorkflowElement> {
  readonly specName: 'arazzo-1';
  readonly specType: 'Workflows';
}
export const WorkflowsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WorkflowsElement>>('Workflows');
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
