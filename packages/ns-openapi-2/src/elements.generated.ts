// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of OpenAPI 2.0. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each OpenAPI 2.0 element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name OpenAPI 2.0 documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): SwaggerElement =>
  SwaggerElement.refract(value, options);

/** The Contact Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const ContactElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ContactElement, object>>('Contact');
/** Whether a value is OpenAPI 2.0's `ContactElement`. */
export const isContactElement = /* @__PURE__ */ specification.predicate<ContactElement>('Contact');
/** Makes OpenAPI 2.0's `ContactElement` from a value or a generic element. */
export const refractContact = /* @__PURE__ */ specification.refractor<ContactElement>('Contact');

/** The Definitions Object of OpenAPI 2.0, with its fields as accessors. */
export interface DefinitionsElement extends model.ObjectElement<
  SchemaElement | JSONReferenceElement
> {
  readonly specName: 'openapi-2';
  readonly specType: 'Definitions';
}
/** The class of these OpenAPI 2.0 elements. */
export const DefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<DefinitionsElement, object>>(
    'Definitions',
  );
/** Whether a value is OpenAPI 2.0's `DefinitionsElement`. */
export const isDefinitionsElement =
  /* @__PURE__ */ specification.predicate<DefinitionsElement>('Definitions');
/** Makes OpenAPI 2.0's `DefinitionsElement` from a value or a generic element. */
export const refractDefinitions =
  /* @__PURE__ */ specification.refractor<DefinitionsElement>('Definitions');

/** The Example Object of OpenAPI 2.0, with its fields as accessors. */
export interface ExampleElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Example';
}
/** The class of these OpenAPI 2.0 elements. */
export const ExampleElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExampleElement, object>>('Example');
/** Whether a value is OpenAPI 2.0's `ExampleElement`. */
export const isExampleElement = /* @__PURE__ */ specification.predicate<ExampleElement>('Example');
/** Makes OpenAPI 2.0's `ExampleElement` from a value or a generic element. */
export const refractExample = /* @__PURE__ */ specification.refractor<ExampleElement>('Example');

/** The External Documentation Object of OpenAPI 2.0, with its fields as accessors. */
export interface ExternalDocumentationElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'ExternalDocumentation';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 2.0 elements. */
export const ExternalDocumentationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExternalDocumentationElement, object>>(
    'ExternalDocumentation',
  );
/** Whether a value is OpenAPI 2.0's `ExternalDocumentationElement`. */
export const isExternalDocumentationElement =
  /* @__PURE__ */ specification.predicate<ExternalDocumentationElement>('ExternalDocumentation');
/** Makes OpenAPI 2.0's `ExternalDocumentationElement` from a value or a generic element. */
export const refractExternalDocumentation =
  /* @__PURE__ */ specification.refractor<ExternalDocumentationElement>('ExternalDocumentation');

/** The Header Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const HeaderElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HeaderElement, object>>('Header');
/** Whether a value is OpenAPI 2.0's `HeaderElement`. */
export const isHeaderElement = /* @__PURE__ */ specification.predicate<HeaderElement>('Header');
/** Makes OpenAPI 2.0's `HeaderElement` from a value or a generic element. */
export const refractHeader = /* @__PURE__ */ specification.refractor<HeaderElement>('Header');

/** The Headers Object of OpenAPI 2.0, with its fields as accessors. */
export interface HeadersElement extends model.ObjectElement<HeaderElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Headers';
}
/** The class of these OpenAPI 2.0 elements. */
export const HeadersElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HeadersElement, object>>('Headers');
/** Whether a value is OpenAPI 2.0's `HeadersElement`. */
export const isHeadersElement = /* @__PURE__ */ specification.predicate<HeadersElement>('Headers');
/** Makes OpenAPI 2.0's `HeadersElement` from a value or a generic element. */
export const refractHeaders = /* @__PURE__ */ specification.refractor<HeadersElement>('Headers');

/** The Info Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
/** Whether a value is OpenAPI 2.0's `InfoElement`. */
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
/** Makes OpenAPI 2.0's `InfoElement` from a value or a generic element. */
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

/** The Items Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const ItemsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ItemsElement, object>>('Items');
/** Whether a value is OpenAPI 2.0's `ItemsElement`. */
export const isItemsElement = /* @__PURE__ */ specification.predicate<ItemsElement>('Items');
/** Makes OpenAPI 2.0's `ItemsElement` from a value or a generic element. */
export const refractItems = /* @__PURE__ */ specification.refractor<ItemsElement>('Items');

/** The JSON Reference Object of OpenAPI 2.0, with its fields as accessors. */
export interface JSONReferenceElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'JSONReference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 2.0 elements. */
export const JSONReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JSONReferenceElement, object>>(
    'JSONReference',
  );
/** Whether a value is OpenAPI 2.0's `JSONReferenceElement`. */
export const isJSONReferenceElement =
  /* @__PURE__ */ specification.predicate<JSONReferenceElement>('JSONReference');
/** Makes OpenAPI 2.0's `JSONReferenceElement` from a value or a generic element. */
export const refractJSONReference =
  /* @__PURE__ */ specification.refractor<JSONReferenceElement>('JSONReference');

/** The License Object of OpenAPI 2.0, with its fields as accessors. */
export interface LicenseElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'License';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 2.0 elements. */
export const LicenseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LicenseElement, object>>('License');
/** Whether a value is OpenAPI 2.0's `LicenseElement`. */
export const isLicenseElement = /* @__PURE__ */ specification.predicate<LicenseElement>('License');
/** Makes OpenAPI 2.0's `LicenseElement` from a value or a generic element. */
export const refractLicense = /* @__PURE__ */ specification.refractor<LicenseElement>('License');

/** The Operation Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const OperationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationElement, object>>('Operation');
/** Whether a value is OpenAPI 2.0's `OperationElement`. */
export const isOperationElement =
  /* @__PURE__ */ specification.predicate<OperationElement>('Operation');
/** Makes OpenAPI 2.0's `OperationElement` from a value or a generic element. */
export const refractOperation =
  /* @__PURE__ */ specification.refractor<OperationElement>('Operation');

/** A list of `StringElement` in OpenAPI 2.0. */
export interface OperationConsumesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationConsumes';
}
/** The class of these OpenAPI 2.0 elements. */
export const OperationConsumesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationConsumesElement>>(
    'OperationConsumes',
  );
/** Whether a value is OpenAPI 2.0's `OperationConsumesElement`. */
export const isOperationConsumesElement =
  /* @__PURE__ */ specification.predicate<OperationConsumesElement>('OperationConsumes');

/** A list of `ParameterElement | ReferenceElement` in OpenAPI 2.0. */
export interface OperationParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationParameters';
}
/** The class of these OpenAPI 2.0 elements. */
export const OperationParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationParametersElement>>(
    'OperationParameters',
  );
/** Whether a value is OpenAPI 2.0's `OperationParametersElement`. */
export const isOperationParametersElement =
  /* @__PURE__ */ specification.predicate<OperationParametersElement>('OperationParameters');

/** A list of `StringElement` in OpenAPI 2.0. */
export interface OperationProducesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationProduces';
}
/** The class of these OpenAPI 2.0 elements. */
export const OperationProducesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationProducesElement>>(
    'OperationProduces',
  );
/** Whether a value is OpenAPI 2.0's `OperationProducesElement`. */
export const isOperationProducesElement =
  /* @__PURE__ */ specification.predicate<OperationProducesElement>('OperationProduces');

/** A list of `StringElement` in OpenAPI 2.0. */
export interface OperationSchemesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationSchemes';
}
/** The class of these OpenAPI 2.0 elements. */
export const OperationSchemesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationSchemesElement>>(
    'OperationSchemes',
  );
/** Whether a value is OpenAPI 2.0's `OperationSchemesElement`. */
export const isOperationSchemesElement =
  /* @__PURE__ */ specification.predicate<OperationSchemesElement>('OperationSchemes');

/** A list of `SecurityRequirementElement` in OpenAPI 2.0. */
export interface OperationSecurityElement extends model.ArrayElement<SecurityRequirementElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationSecurity';
}
/** The class of these OpenAPI 2.0 elements. */
export const OperationSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationSecurityElement>>(
    'OperationSecurity',
  );
/** Whether a value is OpenAPI 2.0's `OperationSecurityElement`. */
export const isOperationSecurityElement =
  /* @__PURE__ */ specification.predicate<OperationSecurityElement>('OperationSecurity');

/** A list of `StringElement` in OpenAPI 2.0. */
export interface OperationTagsElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'OperationTags';
}
/** The class of these OpenAPI 2.0 elements. */
export const OperationTagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationTagsElement>>('OperationTags');
/** Whether a value is OpenAPI 2.0's `OperationTagsElement`. */
export const isOperationTagsElement =
  /* @__PURE__ */ specification.predicate<OperationTagsElement>('OperationTags');

/** The Parameter Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const ParameterElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParameterElement, object>>('Parameter');
/** Whether a value is OpenAPI 2.0's `ParameterElement`. */
export const isParameterElement =
  /* @__PURE__ */ specification.predicate<ParameterElement>('Parameter');
/** Makes OpenAPI 2.0's `ParameterElement` from a value or a generic element. */
export const refractParameter =
  /* @__PURE__ */ specification.refractor<ParameterElement>('Parameter');

/** The Parameters Definitions Object of OpenAPI 2.0, with its fields as accessors. */
export interface ParametersDefinitionsElement extends model.ObjectElement<ParameterElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'ParametersDefinitions';
}
/** The class of these OpenAPI 2.0 elements. */
export const ParametersDefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParametersDefinitionsElement, object>>(
    'ParametersDefinitions',
  );
/** Whether a value is OpenAPI 2.0's `ParametersDefinitionsElement`. */
export const isParametersDefinitionsElement =
  /* @__PURE__ */ specification.predicate<ParametersDefinitionsElement>('ParametersDefinitions');
/** Makes OpenAPI 2.0's `ParametersDefinitionsElement` from a value or a generic element. */
export const refractParametersDefinitions =
  /* @__PURE__ */ specification.refractor<ParametersDefinitionsElement>('ParametersDefinitions');

/** The Path Item Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const PathItemElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PathItemElement, object>>('PathItem');
/** Whether a value is OpenAPI 2.0's `PathItemElement`. */
export const isPathItemElement =
  /* @__PURE__ */ specification.predicate<PathItemElement>('PathItem');
/** Makes OpenAPI 2.0's `PathItemElement` from a value or a generic element. */
export const refractPathItem = /* @__PURE__ */ specification.refractor<PathItemElement>('PathItem');

/** A list of `ParameterElement | ReferenceElement` in OpenAPI 2.0. */
export interface PathItemParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'openapi-2';
  readonly specType: 'PathItemParameters';
}
/** The class of these OpenAPI 2.0 elements. */
export const PathItemParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<PathItemParametersElement>>(
    'PathItemParameters',
  );
/** Whether a value is OpenAPI 2.0's `PathItemParametersElement`. */
export const isPathItemParametersElement =
  /* @__PURE__ */ specification.predicate<PathItemParametersElement>('PathItemParameters');

/** The Paths Object of OpenAPI 2.0, with its fields as accessors. */
export interface PathsElement extends model.ObjectElement<PathItemElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Paths';
}
/** The class of these OpenAPI 2.0 elements. */
export const PathsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PathsElement, object>>('Paths');
/** Whether a value is OpenAPI 2.0's `PathsElement`. */
export const isPathsElement = /* @__PURE__ */ specification.predicate<PathsElement>('Paths');
/** Makes OpenAPI 2.0's `PathsElement` from a value or a generic element. */
export const refractPaths = /* @__PURE__ */ specification.refractor<PathsElement>('Paths');

/** The Reference Object of OpenAPI 2.0, with its fields as accessors. */
export interface ReferenceElement extends model.ObjectElement {
  readonly specName: 'openapi-2';
  readonly specType: 'Reference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 2.0 elements. */
export const ReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReferenceElement, object>>('Reference');
/** Whether a value is OpenAPI 2.0's `ReferenceElement`. */
export const isReferenceElement =
  /* @__PURE__ */ specification.predicate<ReferenceElement>('Reference');
/** Makes OpenAPI 2.0's `ReferenceElement` from a value or a generic element. */
export const refractReference =
  /* @__PURE__ */ specification.refractor<ReferenceElement>('Reference');

/** The Response Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const ResponseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponseElement, object>>('Response');
/** Whether a value is OpenAPI 2.0's `ResponseElement`. */
export const isResponseElement =
  /* @__PURE__ */ specification.predicate<ResponseElement>('Response');
/** Makes OpenAPI 2.0's `ResponseElement` from a value or a generic element. */
export const refractResponse = /* @__PURE__ */ specification.refractor<ResponseElement>('Response');

/** The Responses Object of OpenAPI 2.0, with its fields as accessors. */
export interface ResponsesElement extends model.ObjectElement<ResponseElement | ReferenceElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Responses';
  get default(): ResponseElement | ReferenceElement | undefined;
  set default(value: object | undefined);
}
/** The class of these OpenAPI 2.0 elements. */
export const ResponsesElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponsesElement, object>>('Responses');
/** Whether a value is OpenAPI 2.0's `ResponsesElement`. */
export const isResponsesElement =
  /* @__PURE__ */ specification.predicate<ResponsesElement>('Responses');
/** Makes OpenAPI 2.0's `ResponsesElement` from a value or a generic element. */
export const refractResponses =
  /* @__PURE__ */ specification.refractor<ResponsesElement>('Responses');

/** The Responses Definitions Object of OpenAPI 2.0, with its fields as accessors. */
export interface ResponsesDefinitionsElement extends model.ObjectElement<ResponseElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'ResponsesDefinitions';
}
/** The class of these OpenAPI 2.0 elements. */
export const ResponsesDefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponsesDefinitionsElement, object>>(
    'ResponsesDefinitions',
  );
/** Whether a value is OpenAPI 2.0's `ResponsesDefinitionsElement`. */
export const isResponsesDefinitionsElement =
  /* @__PURE__ */ specification.predicate<ResponsesDefinitionsElement>('ResponsesDefinitions');
/** Makes OpenAPI 2.0's `ResponsesDefinitionsElement` from a value or a generic element. */
export const refractResponsesDefinitions =
  /* @__PURE__ */ specification.refractor<ResponsesDefinitionsElement>('ResponsesDefinitions');

/** The Schema Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const SchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SchemaElement, object>>('Schema');
/** Whether a value is OpenAPI 2.0's `SchemaElement`. */
export const isSchemaElement = /* @__PURE__ */ specification.predicate<SchemaElement>('Schema');
/** Makes OpenAPI 2.0's `SchemaElement` from a value or a generic element. */
export const refractSchema = /* @__PURE__ */ specification.refractor<SchemaElement>('Schema');

/** The Scopes Object of OpenAPI 2.0, with its fields as accessors. */
export interface ScopesElement extends model.ObjectElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'Scopes';
}
/** The class of these OpenAPI 2.0 elements. */
export const ScopesElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ScopesElement, object>>('Scopes');
/** Whether a value is OpenAPI 2.0's `ScopesElement`. */
export const isScopesElement = /* @__PURE__ */ specification.predicate<ScopesElement>('Scopes');
/** Makes OpenAPI 2.0's `ScopesElement` from a value or a generic element. */
export const refractScopes = /* @__PURE__ */ specification.refractor<ScopesElement>('Scopes');

/** The Security Definitions Object of OpenAPI 2.0, with its fields as accessors. */
export interface SecurityDefinitionsElement extends model.ObjectElement<SecuritySchemeElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SecurityDefinitions';
}
/** The class of these OpenAPI 2.0 elements. */
export const SecurityDefinitionsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecurityDefinitionsElement, object>>(
    'SecurityDefinitions',
  );
/** Whether a value is OpenAPI 2.0's `SecurityDefinitionsElement`. */
export const isSecurityDefinitionsElement =
  /* @__PURE__ */ specification.predicate<SecurityDefinitionsElement>('SecurityDefinitions');
/** Makes OpenAPI 2.0's `SecurityDefinitionsElement` from a value or a generic element. */
export const refractSecurityDefinitions =
  /* @__PURE__ */ specification.refractor<SecurityDefinitionsElement>('SecurityDefinitions');

/** The Security Requirement Object of OpenAPI 2.0, with its fields as accessors. */
export interface SecurityRequirementElement extends model.ObjectElement<
  model.ArrayElement<model.StringElement>
> {
  readonly specName: 'openapi-2';
  readonly specType: 'SecurityRequirement';
}
/** The class of these OpenAPI 2.0 elements. */
export const SecurityRequirementElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecurityRequirementElement, object>>(
    'SecurityRequirement',
  );
/** Whether a value is OpenAPI 2.0's `SecurityRequirementElement`. */
export const isSecurityRequirementElement =
  /* @__PURE__ */ specification.predicate<SecurityRequirementElement>('SecurityRequirement');
/** Makes OpenAPI 2.0's `SecurityRequirementElement` from a value or a generic element. */
export const refractSecurityRequirement =
  /* @__PURE__ */ specification.refractor<SecurityRequirementElement>('SecurityRequirement');

/** The Security Scheme Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const SecuritySchemeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecuritySchemeElement, object>>(
    'SecurityScheme',
  );
/** Whether a value is OpenAPI 2.0's `SecuritySchemeElement`. */
export const isSecuritySchemeElement =
  /* @__PURE__ */ specification.predicate<SecuritySchemeElement>('SecurityScheme');
/** Makes OpenAPI 2.0's `SecuritySchemeElement` from a value or a generic element. */
export const refractSecurityScheme =
  /* @__PURE__ */ specification.refractor<SecuritySchemeElement>('SecurityScheme');

/** The object at the root of a document of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const SwaggerElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SwaggerElement, object>>('Swagger');
/** Whether a value is OpenAPI 2.0's `SwaggerElement`. */
export const isSwaggerElement = /* @__PURE__ */ specification.predicate<SwaggerElement>('Swagger');
/** Makes OpenAPI 2.0's `SwaggerElement` from a value or a generic element. */
export const refractSwagger = /* @__PURE__ */ specification.refractor<SwaggerElement>('Swagger');

/** A list of `StringElement` in OpenAPI 2.0. */
export interface SwaggerConsumesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerConsumes';
}
/** The class of these OpenAPI 2.0 elements. */
export const SwaggerConsumesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerConsumesElement>>(
    'SwaggerConsumes',
  );
/** Whether a value is OpenAPI 2.0's `SwaggerConsumesElement`. */
export const isSwaggerConsumesElement =
  /* @__PURE__ */ specification.predicate<SwaggerConsumesElement>('SwaggerConsumes');

/** A list of `StringElement` in OpenAPI 2.0. */
export interface SwaggerProducesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerProduces';
}
/** The class of these OpenAPI 2.0 elements. */
export const SwaggerProducesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerProducesElement>>(
    'SwaggerProduces',
  );
/** Whether a value is OpenAPI 2.0's `SwaggerProducesElement`. */
export const isSwaggerProducesElement =
  /* @__PURE__ */ specification.predicate<SwaggerProducesElement>('SwaggerProduces');

/** A list of `StringElement` in OpenAPI 2.0. */
export interface SwaggerSchemesElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerSchemes';
}
/** The class of these OpenAPI 2.0 elements. */
export const SwaggerSchemesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerSchemesElement>>(
    'SwaggerSchemes',
  );
/** Whether a value is OpenAPI 2.0's `SwaggerSchemesElement`. */
export const isSwaggerSchemesElement =
  /* @__PURE__ */ specification.predicate<SwaggerSchemesElement>('SwaggerSchemes');

/** A list of `SecurityRequirementElement` in OpenAPI 2.0. */
export interface SwaggerSecurityElement extends model.ArrayElement<SecurityRequirementElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerSecurity';
}
/** The class of these OpenAPI 2.0 elements. */
export const SwaggerSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerSecurityElement>>(
    'SwaggerSecurity',
  );
/** Whether a value is OpenAPI 2.0's `SwaggerSecurityElement`. */
export const isSwaggerSecurityElement =
  /* @__PURE__ */ specification.predicate<SwaggerSecurityElement>('SwaggerSecurity');

/** A list of `TagElement` in OpenAPI 2.0. */
export interface SwaggerTagsElement extends model.ArrayElement<TagElement> {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerTags';
}
/** The class of these OpenAPI 2.0 elements. */
export const SwaggerTagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SwaggerTagsElement>>('SwaggerTags');
/** Whether a value is OpenAPI 2.0's `SwaggerTagsElement`. */
export const isSwaggerTagsElement =
  /* @__PURE__ */ specification.predicate<SwaggerTagsElement>('SwaggerTags');

/** A string that has an element type of its own in OpenAPI 2.0. */
export interface SwaggerVersionElement extends model.StringElement {
  readonly specName: 'openapi-2';
  readonly specType: 'SwaggerVersion';
}
/** The class of these OpenAPI 2.0 elements. */
export const SwaggerVersionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SwaggerVersionElement, string>>(
    'SwaggerVersion',
  );
/** Whether a value is OpenAPI 2.0's `SwaggerVersionElement`. */
export const isSwaggerVersionElement =
  /* @__PURE__ */ specification.predicate<SwaggerVersionElement>('SwaggerVersion');
/** Makes OpenAPI 2.0's `SwaggerVersionElement` from a value or a generic element. */
export const refractSwaggerVersion =
  /* @__PURE__ */ specification.refractor<SwaggerVersionElement>('SwaggerVersion');

/** The Tag Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const TagElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<TagElement, object>>('Tag');
/** Whether a value is OpenAPI 2.0's `TagElement`. */
export const isTagElement = /* @__PURE__ */ specification.predicate<TagElement>('Tag');
/** Makes OpenAPI 2.0's `TagElement` from a value or a generic element. */
export const refractTag = /* @__PURE__ */ specification.refractor<TagElement>('Tag');

/** The Xml Object of OpenAPI 2.0, with its fields as accessors. */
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
/** The class of these OpenAPI 2.0 elements. */
export const XmlElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<XmlElement, object>>('Xml');
/** Whether a value is OpenAPI 2.0's `XmlElement`. */
export const isXmlElement = /* @__PURE__ */ specification.predicate<XmlElement>('Xml');
/** Makes OpenAPI 2.0's `XmlElement` from a value or a generic element. */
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
