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
export const refract = (value: unknown, options?: model.RefractOptions): SwaggerElement =>
  SwaggerElement.refract(value, options);

export interface ContactElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Contact';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
  get email(): model.StringElement | undefined;
  set email(value: model.StringElement | string | undefined);
}
export const ContactElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ContactElement, object>>('Contact');
export const isContactElement = /* @__PURE__ */ specification.predicate<ContactElement>('Contact');
export const refractContact = /* @__PURE__ */ specification.refractor<ContactElement>('Contact');

export interface DefinitionsElement extends model.ObjectElement<
  SchemaElement | JSONReferenceElement
> {
  readonly specName: 'openapi-2';
  readonly specType: 'Definitions';
}
export const DefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<DefinitionsElement, object>>(
    'Definitions',
  );
export const isDefinitionsElement =
  /* @__PURE__ */ specification.predicate<DefinitionsElement>('Definitions');
export const refractDefinitions =
  /* @__PURE__ */ specification.refractor<DefinitionsElement>('Definitions');

export interface ExampleElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Example';
}
export const ExampleElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExampleElement, object>>('Example');
export const isExampleElement = /* @__PURE__ */ specification.predicate<ExampleElement>('Example');
export const refractExample = /* @__PURE__ */ specification.refractor<ExampleElement>('Example');

export interface ExternalDocumentationElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'ExternalDocumentation';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
export const ExternalDocumentationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExternalDocumentationElement, object>>(
    'ExternalDocumentation',
  );
export const isExternalDocumentationElement =
  /* @__PURE__ */ specification.predicate<ExternalDocumentationElement>('ExternalDocumentation');
export const refractExternalDocumentation =
  /* @__PURE__ */ specification.refractor<ExternalDocumentationElement>('ExternalDocumentation');

export interface HeaderElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Header';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get items(): ItemsElement | undefined;
  set items(value: object | undefined);
  get itemsField(): ItemsElement | undefined;
  set itemsField(value: object | undefined);
  get collectionFormat(): model.StringElement | undefined;
  set collectionFormat(value: model.StringElement | string | undefined);
  get format(): model.StringElement | undefined;
  set format(value: model.StringElement | string | undefined);
  get default(): model.Element | undefined;
  set default(value: unknown);
  get maximum(): model.NumberElement | undefined;
  set maximum(value: model.NumberElement | number | undefined);
  get exclusiveMaximum(): model.BooleanElement | undefined;
  set exclusiveMaximum(value: model.BooleanElement | boolean | undefined);
  get minimum(): model.NumberElement | undefined;
  set minimum(value: model.NumberElement | number | undefined);
  get exclusiveMinimum(): model.BooleanElement | undefined;
  set exclusiveMinimum(value: model.BooleanElement | boolean | undefined);
  get maxLength(): model.NumberElement | undefined;
  set maxLength(value: model.NumberElement | number | undefined);
  get minLength(): model.NumberElement | undefined;
  set minLength(value: model.NumberElement | number | undefined);
  get pattern(): model.StringElement | undefined;
  set pattern(value: model.StringElement | string | undefined);
  get maxItems(): model.NumberElement | undefined;
  set maxItems(value: model.NumberElement | number | undefined);
  get minItems(): model.NumberElement | undefined;
  set minItems(value: model.NumberElement | number | undefined);
  get uniqueItems(): model.BooleanElement | undefined;
  set uniqueItems(value: model.BooleanElement | boolean | undefined);
  get enum(): model.ArrayElement | undefined;
  set enum(value: object | undefined);
  get multipleOf(): model.NumberElement | undefined;
  set multipleOf(value: model.NumberElement | number | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
}
export const HeaderElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HeaderElement, object>>('Header');
export const isHeaderElement = /* @__PURE__ */ specification.predicate<HeaderElement>('Header');
export const refractHeader = /* @__PURE__ */ specification.refractor<HeaderElement>('Header');

export interface HeadersElement extends model.ObjectElement<HeaderElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Headers';
}
export const HeadersElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HeadersElement, object>>('Headers');
export const isHeadersElement = /* @__PURE__ */ specification.predicate<HeadersElement>('Headers');
export const refractHeaders = /* @__PURE__ */ specification.refractor<HeadersElement>('Headers');

export interface InfoElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Info';
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get termsOfService(): model.StringElement | undefined;
  set termsOfService(value: model.StringElement | string | undefined);
  get contact(): ContactElement | undefined;
  set contact(value: object | undefined);
  get license(): LicenseElement | undefined;
  set license(value: object | undefined);
  get version(): model.StringElement | undefined;
  set version(value: model.StringElement | string | undefined);
}
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

export interface ItemsElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Items';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get items(): ItemsElement | undefined;
  set items(value: object | undefined);
  get itemsField(): ItemsElement | undefined;
  set itemsField(value: object | undefined);
  get collectionFormat(): model.StringElement | undefined;
  set collectionFormat(value: model.StringElement | string | undefined);
  get format(): model.StringElement | undefined;
  set format(value: model.StringElement | string | undefined);
  get default(): model.Element | undefined;
  set default(value: unknown);
  get maximum(): model.NumberElement | undefined;
  set maximum(value: model.NumberElement | number | undefined);
  get exclusiveMaximum(): model.BooleanElement | undefined;
  set exclusiveMaximum(value: model.BooleanElement | boolean | undefined);
  get minimum(): model.NumberElement | undefined;
  set minimum(value: model.NumberElement | number | undefined);
  get exclusiveMinimum(): model.BooleanElement | undefined;
  set exclusiveMinimum(value: model.BooleanElement | boolean | undefined);
  get maxLength(): model.NumberElement | undefined;
  set maxLength(value: model.NumberElement | number | undefined);
  get minLength(): model.NumberElement | undefined;
  set minLength(value: model.NumberElement | number | undefined);
  get pattern(): model.StringElement | undefined;
  set pattern(value: model.StringElement | string | undefined);
  get maxItems(): model.NumberElement | undefined;
  set maxItems(value: model.NumberElement | number | undefined);
  get minItems(): model.NumberElement | undefined;
  set minItems(value: model.NumberElement | number | undefined);
  get uniqueItems(): model.BooleanElement | undefined;
  set uniqueItems(value: model.BooleanElement | boolean | undefined);
  get enum(): model.ArrayElement | undefined;
  set enum(value: object | undefined);
  get multipleOf(): model.NumberElement | undefined;
  set multipleOf(value: model.NumberElement | number | undefined);
}
export const ItemsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ItemsElement, object>>('Items');
export const isItemsElement = /* @__PURE__ */ specification.predicate<ItemsElement>('Items');
export const refractItems = /* @__PURE__ */ specification.refractor<ItemsElement>('Items');

export interface JSONReferenceElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'JSONReference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
}
export const JSONReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JSONReferenceElement, object>>(
    'JSONReference',
  );
export const isJSONReferenceElement =
  /* @__PURE__ */ specification.predicate<JSONReferenceElement>('JSONReference');
export const refractJSONReference =
  /* @__PURE__ */ specification.refractor<JSONReferenceElement>('JSONReference');

export interface LicenseElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'License';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
export const LicenseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LicenseElement, object>>('License');
export const isLicenseElement = /* @__PURE__ */ specification.predicate<LicenseElement>('License');
export const refractLicense = /* @__PURE__ */ specification.refractor<LicenseElement>('License');

export interface OperationElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Operation';
  get tags(): OperationTagsElement | undefined;
  set tags(value: object | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get externalDocs(): ExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
  get operationId(): model.StringElement | undefined;
  set operationId(value: model.StringElement | string | undefined);
  get parameters(): OperationParametersElement | undefined;
  set parameters(value: object | undefined);
  get responses(): ResponsesElement | undefined;
  set responses(value: object | undefined);
  get deprecated(): model.BooleanElement;
  set deprecated(value: model.BooleanElement | boolean | undefined);
  get security(): OperationSecurityElement | undefined;
  set security(value: object | undefined);
  get consumes(): OperationConsumesElement | undefined;
  set consumes(value: object | undefined);
  get produces(): OperationProducesElement | undefined;
  set produces(value: object | undefined);
  get schemes(): OperationSchemesElement | undefined;
  set schemes(value: object | undefined);
}
export const OperationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationElement, object>>('Operation');
export const isOperationElement =
  /* @__PURE__ */ specification.predicate<OperationElement>('Operation');
export const refractOperation =
  /* @__PURE__ */ specification.refractor<OperationElement>('Operation');

export interface OperationConsumesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationConsumes';
}
export const OperationConsumesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationConsumesElement>>(
    'OperationConsumes',
  );
export const isOperationConsumesElement =
  /* @__PURE__ */ specification.predicate<OperationConsumesElement>('OperationConsumes');

export interface OperationParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationParameters';
}
export const OperationParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationParametersElement>>(
    'OperationParameters',
  );
export const isOperationParametersElement =
  /* @__PURE__ */ specification.predicate<OperationParametersElement>('OperationParameters');

export interface OperationProducesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationProduces';
}
export const OperationProducesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationProducesElement>>(
    'OperationProduces',
  );
export const isOperationProducesElement =
  /* @__PURE__ */ specification.predicate<OperationProducesElement>('OperationProduces');

export interface OperationSchemesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationSchemes';
}
export const OperationSchemesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationSchemesElement>>(
    'OperationSchemes',
  );
export const isOperationSchemesElement =
  /* @__PURE__ */ specification.predicate<OperationSchemesElement>('OperationSchemes');

export interface OperationSecurityElement extends model.ArrayElement<SecurityRequirementElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationSecurity';
}
export const OperationSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationSecurityElement>>(
    'OperationSecurity',
  );
export const isOperationSecurityElement =
  /* @__PURE__ */ specification.predicate<OperationSecurityElement>('OperationSecurity');

export interface OperationTagsElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationTags';
}
export const OperationTagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationTagsElement>>('OperationTags');
export const isOperationTagsElement =
  /* @__PURE__ */ specification.predicate<OperationTagsElement>('OperationTags');

export interface ParameterElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Parameter';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get items(): ItemsElement | undefined;
  set items(value: object | undefined);
  get itemsField(): ItemsElement | undefined;
  set itemsField(value: object | undefined);
  get collectionFormat(): model.StringElement | undefined;
  set collectionFormat(value: model.StringElement | string | undefined);
  get format(): model.StringElement | undefined;
  set format(value: model.StringElement | string | undefined);
  get default(): model.Element | undefined;
  set default(value: unknown);
  get maximum(): model.NumberElement | undefined;
  set maximum(value: model.NumberElement | number | undefined);
  get exclusiveMaximum(): model.BooleanElement | undefined;
  set exclusiveMaximum(value: model.BooleanElement | boolean | undefined);
  get minimum(): model.NumberElement | undefined;
  set minimum(value: model.NumberElement | number | undefined);
  get exclusiveMinimum(): model.BooleanElement | undefined;
  set exclusiveMinimum(value: model.BooleanElement | boolean | undefined);
  get maxLength(): model.NumberElement | undefined;
  set maxLength(value: model.NumberElement | number | undefined);
  get minLength(): model.NumberElement | undefined;
  set minLength(value: model.NumberElement | number | undefined);
  get pattern(): model.StringElement | undefined;
  set pattern(value: model.StringElement | string | undefined);
  get maxItems(): model.NumberElement | undefined;
  set maxItems(value: model.NumberElement | number | undefined);
  get minItems(): model.NumberElement | undefined;
  set minItems(value: model.NumberElement | number | undefined);
  get uniqueItems(): model.BooleanElement | undefined;
  set uniqueItems(value: model.BooleanElement | boolean | undefined);
  get enum(): model.ArrayElement | undefined;
  set enum(value: object | undefined);
  get multipleOf(): model.NumberElement | undefined;
  set multipleOf(value: model.NumberElement | number | undefined);
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get in(): model.StringElement | undefined;
  set in(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get required(): model.BooleanElement;
  set required(value: model.BooleanElement | boolean | undefined);
  get schema(): SchemaElement | JSONReferenceElement | undefined;
  set schema(value: object | undefined);
  get allowEmptyValue(): model.BooleanElement | undefined;
  set allowEmptyValue(value: model.BooleanElement | boolean | undefined);
}
export const ParameterElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParameterElement, object>>('Parameter');
export const isParameterElement =
  /* @__PURE__ */ specification.predicate<ParameterElement>('Parameter');
export const refractParameter =
  /* @__PURE__ */ specification.refractor<ParameterElement>('Parameter');

export interface ParametersDefinitionsElement extends model.ObjectElement<ParameterElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'ParametersDefinitions';
}
export const ParametersDefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParametersDefinitionsElement, object>>(
    'ParametersDefinitions',
  );
export const isParametersDefinitionsElement =
  /* @__PURE__ */ specification.predicate<ParametersDefinitionsElement>('ParametersDefinitions');
export const refractParametersDefinitions =
  /* @__PURE__ */ specification.refractor<ParametersDefinitionsElement>('ParametersDefinitions');

export interface PathItemElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'PathItem';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
  get GET(): OperationElement | undefined;
  set GET(value: object | undefined);
  get getField(): OperationElement | undefined;
  set getField(value: object | undefined);
  get PUT(): OperationElement | undefined;
  set PUT(value: object | undefined);
  get put(): OperationElement | undefined;
  set put(value: object | undefined);
  get POST(): OperationElement | undefined;
  set POST(value: object | undefined);
  get post(): OperationElement | undefined;
  set post(value: object | undefined);
  get DELETE(): OperationElement | undefined;
  set DELETE(value: object | undefined);
  get delete(): OperationElement | undefined;
  set delete(value: object | undefined);
  get deleteField(): OperationElement | undefined;
  set deleteField(value: object | undefined);
  get OPTIONS(): OperationElement | undefined;
  set OPTIONS(value: object | undefined);
  get options(): OperationElement | undefined;
  set options(value: object | undefined);
  get HEAD(): OperationElement | undefined;
  set HEAD(value: object | undefined);
  get head(): OperationElement | undefined;
  set head(value: object | undefined);
  get PATCH(): OperationElement | undefined;
  set PATCH(value: object | undefined);
  get patch(): OperationElement | undefined;
  set patch(value: object | undefined);
  get parameters(): PathItemParametersElement | undefined;
  set parameters(value: object | undefined);
}
export const PathItemElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PathItemElement, object>>('PathItem');
export const isPathItemElement =
  /* @__PURE__ */ specification.predicate<PathItemElement>('PathItem');
export const refractPathItem = /* @__PURE__ */ specification.refractor<PathItemElement>('PathItem');

export interface PathItemParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'openapi-2';
  readonly specType: 'PathItemParameters';
}
export const PathItemParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<PathItemParametersElement>>(
    'PathItemParameters',
  );
export const isPathItemParametersElement =
  /* @__PURE__ */ specification.predicate<PathItemParametersElement>('PathItemParameters');

export interface PathsElement extends model.ObjectElement<PathItemElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Paths';
}
export const PathsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PathsElement, object>>('Paths');
export const isPathsElement = /* @__PURE__ */ specification.predicate<PathsElement>('Paths');
export const refractPaths = /* @__PURE__ */ specification.refractor<PathsElement>('Paths');

export interface ReferenceElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Reference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
}
export const ReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReferenceElement, object>>('Reference');
export const isReferenceElement =
  /* @__PURE__ */ specification.predicate<ReferenceElement>('Reference');
export const refractReference =
  /* @__PURE__ */ specification.refractor<ReferenceElement>('Reference');

export interface ResponseElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Response';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get schema(): SchemaElement | JSONReferenceElement | undefined;
  set schema(value: object | undefined);
  get headers(): HeadersElement | undefined;
  set headers(value: object | undefined);
  get examples(): ExampleElement | undefined;
  set examples(value: object | undefined);
}
export const ResponseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponseElement, object>>('Response');
export const isResponseElement =
  /* @__PURE__ */ specification.predicate<ResponseElement>('Response');
export const refractResponse = /* @__PURE__ */ specification.refractor<ResponseElement>('Response');

export interface ResponsesElement extends model.ObjectElement<ResponseElement | ReferenceElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Responses';
  get default(): ResponseElement | ReferenceElement | undefined;
  set default(value: object | undefined);
}
export const ResponsesElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponsesElement, object>>('Responses');
export const isResponsesElement =
  /* @__PURE__ */ specification.predicate<ResponsesElement>('Responses');
export const refractResponses =
  /* @__PURE__ */ specification.refractor<ResponsesElement>('Responses');

export interface ResponsesDefinitionsElement extends model.ObjectElement<ResponseElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'ResponsesDefinitions';
}
export const ResponsesDefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponsesDefinitionsElement, object>>(
    'ResponsesDefinitions',
  );
export const isResponsesDefinitionsElement =
  /* @__PURE__ */ specification.predicate<ResponsesDefinitionsElement>('ResponsesDefinitions');
export const refractResponsesDefinitions =
  /* @__PURE__ */ specification.refractor<ResponsesDefinitionsElement>('ResponsesDefinitions');

export interface SchemaElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Schema';
  get additionalItems(): model.Element | undefined;
  set additionalItems(value: unknown);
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
  get exclusiveMaximum(): model.BooleanElement | undefined;
  set exclusiveMaximum(value: model.BooleanElement | boolean | undefined);
  get minimum(): model.NumberElement | undefined;
  set minimum(value: model.NumberElement | number | undefined);
  get exclusiveMinimum(): model.BooleanElement | undefined;
  set exclusiveMinimum(value: model.BooleanElement | boolean | undefined);
  get maxLength(): model.NumberElement | undefined;
  set maxLength(value: model.NumberElement | number | undefined);
  get minLength(): model.NumberElement | undefined;
  set minLength(value: model.NumberElement | number | undefined);
  get pattern(): model.StringElement | undefined;
  set pattern(value: model.StringElement | string | undefined);
  get items():
    | SchemaElement
    | JSONReferenceElement
    | model.ArrayElement<SchemaElement | JSONReferenceElement>
    | undefined;
  set items(value: object | undefined);
  get itemsField():
    | SchemaElement
    | JSONReferenceElement
    | model.ArrayElement<SchemaElement | JSONReferenceElement>
    | undefined;
  set itemsField(value: object | undefined);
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
  get additionalProperties():
    SchemaElement | JSONReferenceElement | model.BooleanElement | undefined;
  set additionalProperties(value: object | model.BooleanElement | boolean | undefined);
  get readOnly(): model.BooleanElement | undefined;
  set readOnly(value: model.BooleanElement | boolean | undefined);
  get type(): model.StringElement | model.ArrayElement<model.StringElement> | undefined;
  set type(value: model.StringElement | string | object | undefined);
  get enum(): model.ArrayElement | undefined;
  set enum(value: object | undefined);
  get required(): model.ArrayElement<model.StringElement> | undefined;
  set required(value: object | undefined);
  get properties(): model.ObjectElement<SchemaElement | JSONReferenceElement> | undefined;
  set properties(value: object | undefined);
  get allOf(): model.ArrayElement<SchemaElement | JSONReferenceElement> | undefined;
  set allOf(value: object | undefined);
  get discriminator(): model.StringElement | undefined;
  set discriminator(value: model.StringElement | string | undefined);
  get xml(): XmlElement | undefined;
  set xml(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
  get example(): model.Element | undefined;
  set example(value: unknown);
}
export const SchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SchemaElement, object>>('Schema');
export const isSchemaElement = /* @__PURE__ */ specification.predicate<SchemaElement>('Schema');
export const refractSchema = /* @__PURE__ */ specification.refractor<SchemaElement>('Schema');

export interface ScopesElement extends model.ObjectElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Scopes';
}
export const ScopesElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ScopesElement, object>>('Scopes');
export const isScopesElement = /* @__PURE__ */ specification.predicate<ScopesElement>('Scopes');
export const refractScopes = /* @__PURE__ */ specification.refractor<ScopesElement>('Scopes');

export interface SecurityDefinitionsElement extends model.ObjectElement<SecuritySchemeElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SecurityDefinitions';
}
export const SecurityDefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecurityDefinitionsElement, object>>(
    'SecurityDefinitions',
  );
export const isSecurityDefinitionsElement =
  /* @__PURE__ */ specification.predicate<SecurityDefinitionsElement>('SecurityDefinitions');
export const refractSecurityDefinitions =
  /* @__PURE__ */ specification.refractor<SecurityDefinitionsElement>('SecurityDefinitions');

export interface SecurityRequirementElement extends model.ObjectElement<
  model.ArrayElement<model.StringElement>
> {
  readonly specName: 'openapi-2';
  readonly specType: 'SecurityRequirement';
}
export const SecurityRequirementElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecurityRequirementElement, object>>(
    'SecurityRequirement',
  );
export const isSecurityRequirementElement =
  /* @__PURE__ */ specification.predicate<SecurityRequirementElement>('SecurityRequirement');
export const refractSecurityRequirement =
  /* @__PURE__ */ specification.refractor<SecurityRequirementElement>('SecurityRequirement');

export interface SecuritySchemeElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'SecurityScheme';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get in(): model.StringElement | undefined;
  set in(value: model.StringElement | string | undefined);
  get flow(): model.StringElement | undefined;
  set flow(value: model.StringElement | string | undefined);
  get authorizationUrl(): model.StringElement | undefined;
  set authorizationUrl(value: model.StringElement | string | undefined);
  get tokenUrl(): model.StringElement | undefined;
  set tokenUrl(value: model.StringElement | string | undefined);
  get scopes(): ScopesElement | undefined;
  set scopes(value: object | undefined);
}
export const SecuritySchemeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecuritySchemeElement, object>>(
    'SecurityScheme',
  );
export const isSecuritySchemeElement =
  /* @__PURE__ */ specification.predicate<SecuritySchemeElement>('SecurityScheme');
export const refractSecurityScheme =
  /* @__PURE__ */ specification.refractor<SecuritySchemeElement>('SecurityScheme');

export interface SwaggerElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Swagger';
  get swagger(): SwaggerVersionElement | undefined;
  set swagger(value: model.StringElement | string | undefined);
  get info(): InfoElement | undefined;
  set info(value: object | undefined);
  get host(): model.StringElement | undefined;
  set host(value: model.StringElement | string | undefined);
  get basePath(): model.StringElement | undefined;
  set basePath(value: model.StringElement | string | undefined);
  get schemes(): SwaggerSchemesElement | undefined;
  set schemes(value: object | undefined);
  get consumes(): SwaggerConsumesElement | undefined;
  set consumes(value: object | undefined);
  get produces(): SwaggerProducesElement | undefined;
  set produces(value: object | undefined);
  get paths(): PathsElement | undefined;
  set paths(value: object | undefined);
  get definitions(): DefinitionsElement | undefined;
  set definitions(value: object | undefined);
  get parameters(): ParametersDefinitionsElement | undefined;
  set parameters(value: object | undefined);
  get responses(): ResponsesDefinitionsElement | undefined;
  set responses(value: object | undefined);
  get securityDefinitions(): SecurityDefinitionsElement | undefined;
  set securityDefinitions(value: object | undefined);
  get security(): SwaggerSecurityElement | undefined;
  set security(value: object | undefined);
  get tags(): SwaggerTagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
}
export const SwaggerElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SwaggerElement, object>>('Swagger');
export const isSwaggerElement = /* @__PURE__ */ specification.predicate<SwaggerElement>('Swagger');
export const refractSwagger = /* @__PURE__ */ specification.refractor<SwaggerElement>('Swagger');

export interface SwaggerConsumesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerConsumes';
}
export const SwaggerConsumesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerConsumesElement>>(
    'SwaggerConsumes',
  );
export const isSwaggerConsumesElement =
  /* @__PURE__ */ specification.predicate<SwaggerConsumesElement>('SwaggerConsumes');

export interface SwaggerProducesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerProduces';
}
export const SwaggerProducesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerProducesElement>>(
    'SwaggerProduces',
  );
export const isSwaggerProducesElement =
  /* @__PURE__ */ specification.predicate<SwaggerProducesElement>('SwaggerProduces');

export interface SwaggerSchemesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerSchemes';
}
export const SwaggerSchemesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerSchemesElement>>(
    'SwaggerSchemes',
  );
export const isSwaggerSchemesElement =
  /* @__PURE__ */ specification.predicate<SwaggerSchemesElement>('SwaggerSchemes');

export interface SwaggerSecurityElement extends model.ArrayElement<SecurityRequirementElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerSecurity';
}
export const SwaggerSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerSecurityElement>>(
    'SwaggerSecurity',
  );
export const isSwaggerSecurityElement =
  /* @__PURE__ */ specification.predicate<SwaggerSecurityElement>('SwaggerSecurity');

export interface SwaggerTagsElement extends model.ArrayElement<TagElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerTags';
}
export const SwaggerTagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerTagsElement>>('SwaggerTags');
export const isSwaggerTagsElement =
  /* @__PURE__ */ specification.predicate<SwaggerTagsElement>('SwaggerTags');

export interface SwaggerVersionElement extends model.StringElement {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerVersion';
}
export const SwaggerVersionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SwaggerVersionElement, string>>(
    'SwaggerVersion',
  );
export const isSwaggerVersionElement =
  /* @__PURE__ */ specification.predicate<SwaggerVersionElement>('SwaggerVersion');
export const refractSwaggerVersion =
  /* @__PURE__ */ specification.refractor<SwaggerVersionElement>('SwaggerVersion');

export interface TagElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Tag';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get externalDocs(): ExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
}
export const TagElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<TagElement, object>>('Tag');
export const isTagElement = /* @__PURE__ */ specification.predicate<TagElement>('Tag');
export const refractTag = /* @__PURE__ */ specification.refractor<TagElement>('Tag');

export interface XmlElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Xml';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get namespace(): model.StringElement | undefined;
  set namespace(value: model.StringElement | string | undefined);
  get prefix(): model.StringElement | undefined;
  set prefix(value: model.StringElement | string | undefined);
  get attribute(): model.BooleanElement | undefined;
  set attribute(value: model.BooleanElement | boolean | undefined);
  get wrapped(): model.BooleanElement | undefined;
  set wrapped(value: model.BooleanElement | boolean | undefined);
}
export const XmlElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<XmlElement, object>>('Xml');
export const isXmlElement = /* @__PURE__ */ specification.predicate<XmlElement>('Xml');
export const refractXml = /* @__PURE__ */ specification.refractor<XmlElement>('Xml');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'openapi-2': {
      ContactElement: ContactElement;
      DefinitionsElement: DefinitionsElement;
      ExampleElement: ExampleElement;
      ExternalDocumentationElement: ExternalDocumentationElement;
      HeaderElement: HeaderElement;
      HeadersElement: HeadersElement;
      InfoElement: InfoElement;
      ItemsElement: ItemsElement;
      JSONReferenceElement: JSONReferenceElement;
      LicenseElement: LicenseElement;
      OperationElement: OperationElement;
      ParameterElement: ParameterElement;
      ParametersDefinitionsElement: ParametersDefinitionsElement;
      PathItemElement: PathItemElement;
      PathsElement: PathsElement;
      ReferenceElement: ReferenceElement;
      ResponseElement: ResponseElement;
      ResponsesElement: ResponsesElement;
      ResponsesDefinitionsElement: ResponsesDefinitionsElement;
      SchemaElement: SchemaElement;
      ScopesElement: ScopesElement;
      SecurityDefinitionsElement: SecurityDefinitionsElement;
      SecurityRequirementElement: SecurityRequirementElement;
      SecuritySchemeElement: SecuritySchemeElement;
      SwaggerElement: SwaggerElement;
      SwaggerVersionElement: SwaggerVersionElement;
      TagElement: TagElement;
      XmlElement: XmlElement;
    };
  }
}
