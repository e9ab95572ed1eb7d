// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of OpenAPI 3.1. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each OpenAPI 3.1 element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name OpenAPI 3.1 documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): OpenApi3_1Element =>
  OpenApi3_1Element.refract(value, options);

/** The Callback Object of OpenAPI 3.1, with its fields as accessors. */
export interface CallbackElement extends model.ObjectElement<PathItemElement | ReferenceElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Callback';
}
/** The class of these OpenAPI 3.1 elements. */
export const CallbackElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<CallbackElement, object>>('Callback');
/** Whether a value is OpenAPI 3.1's `CallbackElement`. */
export const isCallbackElement =
  /* @__PURE__ */ specification.predicate<CallbackElement>('Callback');
/** Makes OpenAPI 3.1's `CallbackElement` from a value or a generic element. */
export const refractCallback = /* @__PURE__ */ specification.refractor<CallbackElement>('Callback');

/** The Components Object of OpenAPI 3.1, with its fields as accessors. */
export interface ComponentsElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Components';
  get schemas(): ComponentsSchemasElement | undefined;
  set schemas(value: object | undefined);
  get responses(): ComponentsResponsesElement | undefined;
  set responses(value: object | undefined);
  get parameters(): ComponentsParametersElement | undefined;
  set parameters(value: object | undefined);
  get examples(): ComponentsExamplesElement | undefined;
  set examples(value: object | undefined);
  get requestBodies(): ComponentsRequestBodiesElement | undefined;
  set requestBodies(value: object | undefined);
  get headers(): ComponentsHeadersElement | undefined;
  set headers(value: object | undefined);
  get securitySchemes(): ComponentsSecuritySchemesElement | undefined;
  set securitySchemes(value: object | undefined);
  get links(): ComponentsLinksElement | undefined;
  set links(value: object | undefined);
  get linksField(): ComponentsLinksElement | undefined;
  set linksField(value: object | undefined);
  get callbacks(): ComponentsCallbacksElement | undefined;
  set callbacks(value: object | undefined);
  get pathItems(): ComponentsPathItemsElement | undefined;
  set pathItems(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ComponentsElement, object>>(
    'Components',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsElement`. */
export const isComponentsElement =
  /* @__PURE__ */ specification.predicate<ComponentsElement>('Components');
/** Makes OpenAPI 3.1's `ComponentsElement` from a value or a generic element. */
export const refractComponents =
  /* @__PURE__ */ specification.refractor<ComponentsElement>('Components');

/** A map of `CallbackElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsCallbacksElement extends model.ObjectElement<
  CallbackElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsCallbacks';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsCallbacksElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsCallbacksElement>>(
    'ComponentsCallbacks',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsCallbacksElement`. */
export const isComponentsCallbacksElement =
  /* @__PURE__ */ specification.predicate<ComponentsCallbacksElement>('ComponentsCallbacks');

/** A map of `ExampleElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsExamplesElement extends model.ObjectElement<
  ExampleElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsExamples';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsExamplesElement>>(
    'ComponentsExamples',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsExamplesElement`. */
export const isComponentsExamplesElement =
  /* @__PURE__ */ specification.predicate<ComponentsExamplesElement>('ComponentsExamples');

/** A map of `HeaderElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsHeadersElement extends model.ObjectElement<
  HeaderElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsHeaders';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsHeadersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsHeadersElement>>(
    'ComponentsHeaders',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsHeadersElement`. */
export const isComponentsHeadersElement =
  /* @__PURE__ */ specification.predicate<ComponentsHeadersElement>('ComponentsHeaders');

/** A map of `LinkElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsLinksElement extends model.ObjectElement<
  LinkElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsLinks';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsLinksElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsLinksElement>>(
    'ComponentsLinks',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsLinksElement`. */
export const isComponentsLinksElement =
  /* @__PURE__ */ specification.predicate<ComponentsLinksElement>('ComponentsLinks');

/** A map of `ParameterElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsParametersElement extends model.ObjectElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsParameters';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsParametersElement>>(
    'ComponentsParameters',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsParametersElement`. */
export const isComponentsParametersElement =
  /* @__PURE__ */ specification.predicate<ComponentsParametersElement>('ComponentsParameters');

/** A map of `PathItemElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsPathItemsElement extends model.ObjectElement<
  PathItemElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsPathItems';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsPathItemsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsPathItemsElement>>(
    'ComponentsPathItems',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsPathItemsElement`. */
export const isComponentsPathItemsElement =
  /* @__PURE__ */ specification.predicate<ComponentsPathItemsElement>('ComponentsPathItems');

/** A map of `RequestBodyElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsRequestBodiesElement extends model.ObjectElement<
  RequestBodyElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsRequestBodies';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsRequestBodiesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsRequestBodiesElement>>(
    'ComponentsRequestBodies',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsRequestBodiesElement`. */
export const isComponentsRequestBodiesElement =
  /* @__PURE__ */ specification.predicate<ComponentsRequestBodiesElement>(
    'ComponentsRequestBodies',
  );

/** A map of `ResponseElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsResponsesElement extends model.ObjectElement<
  ResponseElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsResponses';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsResponsesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsResponsesElement>>(
    'ComponentsResponses',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsResponsesElement`. */
export const isComponentsResponsesElement =
  /* @__PURE__ */ specification.predicate<ComponentsResponsesElement>('ComponentsResponses');

/** A map of `SchemaElement | BooleanElement` in OpenAPI 3.1. */
export interface ComponentsSchemasElement extends model.ObjectElement<
  SchemaElement | model.BooleanElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsSchemas';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsSchemasElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsSchemasElement>>(
    'ComponentsSchemas',
  );
/** Whether a value is OpenAPI 3.1's `ComponentsSchemasElement`. */
export const isComponentsSchemasElement =
  /* @__PURE__ */ specification.predicate<ComponentsSchemasElement>('ComponentsSchemas');

/** A map of `SecuritySchemeElement | ReferenceElement` in OpenAPI 3.1. */
export interface ComponentsSecuritySchemesElement extends model.ObjectElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ComponentsSecuritySchemes';
}
/** The class of these OpenAPI 3.1 elements. */
export const ComponentsSecuritySchemesElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsSecuritySchemesElement>
>('ComponentsSecuritySchemes');
/** Whether a value is OpenAPI 3.1's `ComponentsSecuritySchemesElement`. */
export const isComponentsSecuritySchemesElement =
  /* @__PURE__ */ specification.predicate<ComponentsSecuritySchemesElement>(
    'ComponentsSecuritySchemes',
  );

/** The Contact Object of OpenAPI 3.1, with its fields as accessors. */
export interface ContactElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Contact';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
  get email(): model.StringElement | undefined;
  set email(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ContactElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ContactElement, object>>('Contact');
/** Whether a value is OpenAPI 3.1's `ContactElement`. */
export const isContactElement = /* @__PURE__ */ specification.predicate<ContactElement>('Contact');
/** Makes OpenAPI 3.1's `ContactElement` from a value or a generic element. */
export const refractContact = /* @__PURE__ */ specification.refractor<ContactElement>('Contact');

/** The Discriminator Object of OpenAPI 3.1, with its fields as accessors. */
export interface DiscriminatorElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Discriminator';
  get propertyName(): model.StringElement | undefined;
  set propertyName(value: model.StringElement | string | undefined);
  get mapping(): DiscriminatorMappingElement | undefined;
  set mapping(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const DiscriminatorElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<DiscriminatorElement, object>>(
    'Discriminator',
  );
/** Whether a value is OpenAPI 3.1's `DiscriminatorElement`. */
export const isDiscriminatorElement =
  /* @__PURE__ */ specification.predicate<DiscriminatorElement>('Discriminator');
/** Makes OpenAPI 3.1's `DiscriminatorElement` from a value or a generic element. */
export const refractDiscriminator =
  /* @__PURE__ */ specification.refractor<DiscriminatorElement>('Discriminator');

/** A map of `StringElement` in OpenAPI 3.1. */
export interface DiscriminatorMappingElement extends model.ObjectElement<model.StringElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'DiscriminatorMapping';
}
/** The class of these OpenAPI 3.1 elements. */
export const DiscriminatorMappingElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<DiscriminatorMappingElement>>(
    'DiscriminatorMapping',
  );
/** Whether a value is OpenAPI 3.1's `DiscriminatorMappingElement`. */
export const isDiscriminatorMappingElement =
  /* @__PURE__ */ specification.predicate<DiscriminatorMappingElement>('DiscriminatorMapping');

/** The Encoding Object of OpenAPI 3.1, with its fields as accessors. */
export interface EncodingElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Encoding';
  get contentType(): model.StringElement | undefined;
  set contentType(value: model.StringElement | string | undefined);
  get headers(): EncodingHeadersElement | undefined;
  set headers(value: object | undefined);
  get style(): model.StringElement | undefined;
  set style(value: model.StringElement | string | undefined);
  get explode(): model.BooleanElement | undefined;
  set explode(value: model.BooleanElement | boolean | undefined);
  get allowReserved(): model.BooleanElement | undefined;
  set allowReserved(value: model.BooleanElement | boolean | undefined);
  get allowedReserved(): model.BooleanElement | undefined;
  set allowedReserved(value: model.BooleanElement | boolean | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const EncodingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<EncodingElement, object>>('Encoding');
/** Whether a value is OpenAPI 3.1's `EncodingElement`. */
export const isEncodingElement =
  /* @__PURE__ */ specification.predicate<EncodingElement>('Encoding');
/** Makes OpenAPI 3.1's `EncodingElement` from a value or a generic element. */
export const refractEncoding = /* @__PURE__ */ specification.refractor<EncodingElement>('Encoding');

/** A map of `HeaderElement | ReferenceElement` in OpenAPI 3.1. */
export interface EncodingHeadersElement extends model.ObjectElement<
  HeaderElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'EncodingHeaders';
}
/** The class of these OpenAPI 3.1 elements. */
export const EncodingHeadersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<EncodingHeadersElement>>(
    'EncodingHeaders',
  );
/** Whether a value is OpenAPI 3.1's `EncodingHeadersElement`. */
export const isEncodingHeadersElement =
  /* @__PURE__ */ specification.predicate<EncodingHeadersElement>('EncodingHeaders');

/** The Example Object of OpenAPI 3.1, with its fields as accessors. */
export interface ExampleElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Example';
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get value(): model.Element | undefined;
  set value(value: unknown);
  get externalValue(): model.StringElement | undefined;
  set externalValue(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ExampleElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExampleElement, object>>('Example');
/** Whether a value is OpenAPI 3.1's `ExampleElement`. */
export const isExampleElement = /* @__PURE__ */ specification.predicate<ExampleElement>('Example');
/** Makes OpenAPI 3.1's `ExampleElement` from a value or a generic element. */
export const refractExample = /* @__PURE__ */ specification.refractor<ExampleElement>('Example');

/** The External Documentation Object of OpenAPI 3.1, with its fields as accessors. */
export interface ExternalDocumentationElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ExternalDocumentation';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ExternalDocumentationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExternalDocumentationElement, object>>(
    'ExternalDocumentation',
  );
/** Whether a value is OpenAPI 3.1's `ExternalDocumentationElement`. */
export const isExternalDocumentationElement =
  /* @__PURE__ */ specification.predicate<ExternalDocumentationElement>('ExternalDocumentation');
/** Makes OpenAPI 3.1's `ExternalDocumentationElement` from a value or a generic element. */
export const refractExternalDocumentation =
  /* @__PURE__ */ specification.refractor<ExternalDocumentationElement>('ExternalDocumentation');

/** The Header Object of OpenAPI 3.1, with its fields as accessors. */
export interface HeaderElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Header';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get required(): model.BooleanElement;
  set required(value: model.BooleanElement | boolean | undefined);
  get deprecated(): model.BooleanElement;
  set deprecated(value: model.BooleanElement | boolean | undefined);
  get allowEmptyValue(): model.BooleanElement | undefined;
  set allowEmptyValue(value: model.BooleanElement | boolean | undefined);
  get style(): model.StringElement | undefined;
  set style(value: model.StringElement | string | undefined);
  get explode(): model.BooleanElement | undefined;
  set explode(value: model.BooleanElement | boolean | undefined);
  get allowReserved(): model.BooleanElement | undefined;
  set allowReserved(value: model.BooleanElement | boolean | undefined);
  get schema(): SchemaElement | model.BooleanElement | undefined;
  set schema(value: object | model.BooleanElement | boolean | undefined);
  get example(): model.Element | undefined;
  set example(value: unknown);
  get examples(): HeaderExamplesElement | undefined;
  set examples(value: object | undefined);
  get contentProp(): HeaderContentElement | undefined;
  set contentProp(value: object | undefined);
  get contentField(): HeaderContentElement | undefined;
  set contentField(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const HeaderElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HeaderElement, object>>('Header');
/** Whether a value is OpenAPI 3.1's `HeaderElement`. */
export const isHeaderElement = /* @__PURE__ */ specification.predicate<HeaderElement>('Header');
/** Makes OpenAPI 3.1's `HeaderElement` from a value or a generic element. */
export const refractHeader = /* @__PURE__ */ specification.refractor<HeaderElement>('Header');

/** A map of `MediaTypeElement` in OpenAPI 3.1. */
export interface HeaderContentElement extends model.ObjectElement<MediaTypeElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'HeaderContent';
}
/** The class of these OpenAPI 3.1 elements. */
export const HeaderContentElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<HeaderContentElement>>('HeaderContent');
/** Whether a value is OpenAPI 3.1's `HeaderContentElement`. */
export const isHeaderContentElement =
  /* @__PURE__ */ specification.predicate<HeaderContentElement>('HeaderContent');

/** A map of `ExampleElement | ReferenceElement` in OpenAPI 3.1. */
export interface HeaderExamplesElement extends model.ObjectElement<
  ExampleElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'HeaderExamples';
}
/** The class of these OpenAPI 3.1 elements. */
export const HeaderExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<HeaderExamplesElement>>(
    'HeaderExamples',
  );
/** Whether a value is OpenAPI 3.1's `HeaderExamplesElement`. */
export const isHeaderExamplesElement =
  /* @__PURE__ */ specification.predicate<HeaderExamplesElement>('HeaderExamples');

/** The Info Object of OpenAPI 3.1, with its fields as accessors. */
export interface InfoElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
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
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
/** Whether a value is OpenAPI 3.1's `InfoElement`. */
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
/** Makes OpenAPI 3.1's `InfoElement` from a value or a generic element. */
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

/** A string that has an element type of its own in OpenAPI 3.1. */
export interface JsonSchemaDialectElement extends model.StringElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'JsonSchemaDialect';
}
/** The class of these OpenAPI 3.1 elements. */
export const JsonSchemaDialectElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<JsonSchemaDialectElement, string> & { readonly default: JsonSchemaDialectElement }
>('JsonSchemaDialect');
/** Whether a value is OpenAPI 3.1's `JsonSchemaDialectElement`. */
export const isJsonSchemaDialectElement =
  /* @__PURE__ */ specification.predicate<JsonSchemaDialectElement>('JsonSchemaDialect');
/** Makes OpenAPI 3.1's `JsonSchemaDialectElement` from a value or a generic element. */
export const refractJsonSchemaDialect =
  /* @__PURE__ */ specification.refractor<JsonSchemaDialectElement>('JsonSchemaDialect');

/** The License Object of OpenAPI 3.1, with its fields as accessors. */
export interface LicenseElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'License';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
  get identifier(): model.StringElement | undefined;
  set identifier(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const LicenseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LicenseElement, object>>('License');
/** Whether a value is OpenAPI 3.1's `LicenseElement`. */
export const isLicenseElement = /* @__PURE__ */ specification.predicate<LicenseElement>('License');
/** Makes OpenAPI 3.1's `LicenseElement` from a value or a generic element. */
export const refractLicense = /* @__PURE__ */ specification.refractor<LicenseElement>('License');

/** The Link Object of OpenAPI 3.1, with its fields as accessors. */
export interface LinkElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Link';
  get operationRef(): model.StringElement | undefined;
  set operationRef(value: model.StringElement | string | undefined);
  get operationId(): model.StringElement | undefined;
  set operationId(value: model.StringElement | string | undefined);
  get parameters(): LinkParametersElement | undefined;
  set parameters(value: object | undefined);
  get requestBody(): model.Element | undefined;
  set requestBody(value: unknown);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get server(): ServerElement | undefined;
  set server(value: object | undefined);
  readonly operation: OperationElement | undefined;
}
/** The class of these OpenAPI 3.1 elements. */
export const LinkElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LinkElement, object>>('Link');
/** Whether a value is OpenAPI 3.1's `LinkElement`. */
export const isLinkElement = /* @__PURE__ */ specification.predicate<LinkElement>('Link');
/** Makes OpenAPI 3.1's `LinkElement` from a value or a generic element. */
export const refractLink = /* @__PURE__ */ specification.refractor<LinkElement>('Link');

/** The Link Description Object of OpenAPI 3.1, with its fields as accessors. */
export interface LinkDescriptionElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'LinkDescription';
  get href(): model.StringElement | undefined;
  set href(value: model.StringElement | string | undefined);
  get rel(): model.StringElement | model.ArrayElement<model.StringElement> | undefined;
  set rel(value: model.StringElement | string | object | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get targetSchema(): SchemaElement | model.BooleanElement | undefined;
  set targetSchema(value: object | model.BooleanElement | boolean | undefined);
  get hrefSchema(): SchemaElement | model.BooleanElement | undefined;
  set hrefSchema(value: object | model.BooleanElement | boolean | undefined);
  get submissionSchema(): SchemaElement | model.BooleanElement | undefined;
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
  get headerSchema(): SchemaElement | model.BooleanElement | undefined;
  set headerSchema(value: object | model.BooleanElement | boolean | undefined);
  get submissionMediaType(): model.StringElement | undefined;
  set submissionMediaType(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const LinkDescriptionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LinkDescriptionElement, object>>(
    'LinkDescription',
  );
/** Whether a value is OpenAPI 3.1's `LinkDescriptionElement`. */
export const isLinkDescriptionElement =
  /* @__PURE__ */ specification.predicate<LinkDescriptionElement>('LinkDescription');
/** Makes OpenAPI 3.1's `LinkDescriptionElement` from a value or a generic element. */
export const refractLinkDescription =
  /* @__PURE__ */ specification.refractor<LinkDescriptionElement>('LinkDescription');

/** A map of `Element` in OpenAPI 3.1. */
export interface LinkParametersElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'LinkParameters';
}
/** The class of these OpenAPI 3.1 elements. */
export const LinkParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<LinkParametersElement>>(
    'LinkParameters',
  );
/** Whether a value is OpenAPI 3.1's `LinkParametersElement`. */
export const isLinkParametersElement =
  /* @__PURE__ */ specification.predicate<LinkParametersElement>('LinkParameters');

/** The Media Type Object of OpenAPI 3.1, with its fields as accessors. */
export interface MediaTypeElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'MediaType';
  get schema(): SchemaElement | model.BooleanElement | undefined;
  set schema(value: object | model.BooleanElement | boolean | undefined);
  get example(): model.Element | undefined;
  set example(value: unknown);
  get examples(): MediaTypeExamplesElement | undefined;
  set examples(value: object | undefined);
  get encoding(): MediaTypeEncodingElement | undefined;
  set encoding(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const MediaTypeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MediaTypeElement, object>>('MediaType');
/** Whether a value is OpenAPI 3.1's `MediaTypeElement`. */
export const isMediaTypeElement =
  /* @__PURE__ */ specification.predicate<MediaTypeElement>('MediaType');
/** Makes OpenAPI 3.1's `MediaTypeElement` from a value or a generic element. */
export const refractMediaType =
  /* @__PURE__ */ specification.refractor<MediaTypeElement>('MediaType');

/** A map of `EncodingElement` in OpenAPI 3.1. */
export interface MediaTypeEncodingElement extends model.ObjectElement<EncodingElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'MediaTypeEncoding';
}
/** The class of these OpenAPI 3.1 elements. */
export const MediaTypeEncodingElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MediaTypeEncodingElement>>(
    'MediaTypeEncoding',
  );
/** Whether a value is OpenAPI 3.1's `MediaTypeEncodingElement`. */
export const isMediaTypeEncodingElement =
  /* @__PURE__ */ specification.predicate<MediaTypeEncodingElement>('MediaTypeEncoding');

/** A map of `ExampleElement | ReferenceElement` in OpenAPI 3.1. */
export interface MediaTypeExamplesElement extends model.ObjectElement<
  ExampleElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'MediaTypeExamples';
}
/** The class of these OpenAPI 3.1 elements. */
export const MediaTypeExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MediaTypeExamplesElement>>(
    'MediaTypeExamples',
  );
/** Whether a value is OpenAPI 3.1's `MediaTypeExamplesElement`. */
export const isMediaTypeExamplesElement =
  /* @__PURE__ */ specification.predicate<MediaTypeExamplesElement>('MediaTypeExamples');

/** The OAuth Flow Object of OpenAPI 3.1, with its fields as accessors. */
export interface OAuthFlowElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OAuthFlow';
  get authorizationUrl(): model.StringElement | undefined;
  set authorizationUrl(value: model.StringElement | string | undefined);
  get tokenUrl(): model.StringElement | undefined;
  set tokenUrl(value: model.StringElement | string | undefined);
  get refreshUrl(): model.StringElement | undefined;
  set refreshUrl(value: model.StringElement | string | undefined);
  get scopes(): OAuthFlowScopesElement | undefined;
  set scopes(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const OAuthFlowElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OAuthFlowElement, object>>('OAuthFlow');
/** Whether a value is OpenAPI 3.1's `OAuthFlowElement`. */
export const isOAuthFlowElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowElement>('OAuthFlow');
/** Makes OpenAPI 3.1's `OAuthFlowElement` from a value or a generic element. */
export const refractOAuthFlow =
  /* @__PURE__ */ specification.refractor<OAuthFlowElement>('OAuthFlow');

/** A map of `StringElement` in OpenAPI 3.1. */
export interface OAuthFlowScopesElement extends model.ObjectElement<model.StringElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OAuthFlowScopes';
}
/** The class of these OpenAPI 3.1 elements. */
export const OAuthFlowScopesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OAuthFlowScopesElement>>(
    'OAuthFlowScopes',
  );
/** Whether a value is OpenAPI 3.1's `OAuthFlowScopesElement`. */
export const isOAuthFlowScopesElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowScopesElement>('OAuthFlowScopes');

/** The OAuth Flows Object of OpenAPI 3.1, with its fields as accessors. */
export interface OAuthFlowsElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OAuthFlows';
  get implicit(): OAuthFlowElement | undefined;
  set implicit(value: object | undefined);
  get password(): OAuthFlowElement | undefined;
  set password(value: object | undefined);
  get clientCredentials(): OAuthFlowElement | undefined;
  set clientCredentials(value: object | undefined);
  get authorizationCode(): OAuthFlowElement | undefined;
  set authorizationCode(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const OAuthFlowsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OAuthFlowsElement, object>>(
    'OAuthFlows',
  );
/** Whether a value is OpenAPI 3.1's `OAuthFlowsElement`. */
export const isOAuthFlowsElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowsElement>('OAuthFlows');
/** Makes OpenAPI 3.1's `OAuthFlowsElement` from a value or a generic element. */
export const refractOAuthFlows =
  /* @__PURE__ */ specification.refractor<OAuthFlowsElement>('OAuthFlows');

/** The object at the root of a document of OpenAPI 3.1, with its fields as accessors. */
export interface OpenApi3_1Element extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OpenApi3_1';
  get openapi(): OpenapiElement | undefined;
  set openapi(value: model.StringElement | string | undefined);
  get info(): InfoElement | undefined;
  set info(value: object | undefined);
  get servers(): ServersElement | undefined;
  set servers(value: object | undefined);
  get paths(): PathsElement | undefined;
  set paths(value: object | undefined);
  get components(): ComponentsElement | undefined;
  set components(value: object | undefined);
  get security(): SecurityElement | undefined;
  set security(value: object | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
  get jsonSchemaDialect(): JsonSchemaDialectElement | undefined;
  set jsonSchemaDialect(value: model.StringElement | string | undefined);
  get webhooks(): WebhooksElement | undefined;
  set webhooks(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const OpenApi3_1Element =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OpenApi3_1Element, object>>(
    'OpenApi3_1',
  );
/** Whether a value is OpenAPI 3.1's `OpenApi3_1Element`. */
export const isOpenApi3_1Element =
  /* @__PURE__ */ specification.predicate<OpenApi3_1Element>('OpenApi3_1');
/** Makes OpenAPI 3.1's `OpenApi3_1Element` from a value or a generic element. */
export const refractOpenApi3_1 =
  /* @__PURE__ */ specification.refractor<OpenApi3_1Element>('OpenApi3_1');

/** A string that has an element type of its own in OpenAPI 3.1. */
export interface OpenapiElement extends model.StringElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Openapi';
}
/** The class of these OpenAPI 3.1 elements. */
export const OpenapiElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OpenapiElement, string>>('Openapi');
/** Whether a value is OpenAPI 3.1's `OpenapiElement`. */
export const isOpenapiElement = /* @__PURE__ */ specification.predicate<OpenapiElement>('Openapi');
/** Makes OpenAPI 3.1's `OpenapiElement` from a value or a generic element. */
export const refractOpenapi = /* @__PURE__ */ specification.refractor<OpenapiElement>('Openapi');

/** The Operation Object of OpenAPI 3.1, with its fields as accessors. */
export interface OperationElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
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
  get requestBody(): RequestBodyElement | ReferenceElement | undefined;
  set requestBody(value: object | undefined);
  get responses(): ResponsesElement | undefined;
  set responses(value: object | undefined);
  get callbacks(): OperationCallbacksElement | undefined;
  set callbacks(value: object | undefined);
  get deprecated(): model.BooleanElement;
  set deprecated(value: model.BooleanElement | boolean | undefined);
  get security(): OperationSecurityElement | undefined;
  set security(value: object | undefined);
  get servers(): OperationServersElement | undefined;
  set servers(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const OperationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationElement, object>>('Operation');
/** Whether a value is OpenAPI 3.1's `OperationElement`. */
export const isOperationElement =
  /* @__PURE__ */ specification.predicate<OperationElement>('Operation');
/** Makes OpenAPI 3.1's `OperationElement` from a value or a generic element. */
export const refractOperation =
  /* @__PURE__ */ specification.refractor<OperationElement>('Operation');

/** A map of `CallbackElement | ReferenceElement` in OpenAPI 3.1. */
export interface OperationCallbacksElement extends model.ObjectElement<
  CallbackElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OperationCallbacks';
}
/** The class of these OpenAPI 3.1 elements. */
export const OperationCallbacksElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationCallbacksElement>>(
    'OperationCallbacks',
  );
/** Whether a value is OpenAPI 3.1's `OperationCallbacksElement`. */
export const isOperationCallbacksElement =
  /* @__PURE__ */ specification.predicate<OperationCallbacksElement>('OperationCallbacks');

/** A list of `ParameterElement | ReferenceElement` in OpenAPI 3.1. */
export interface OperationParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OperationParameters';
}
/** The class of these OpenAPI 3.1 elements. */
export const OperationParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationParametersElement>>(
    'OperationParameters',
  );
/** Whether a value is OpenAPI 3.1's `OperationParametersElement`. */
export const isOperationParametersElement =
  /* @__PURE__ */ specification.predicate<OperationParametersElement>('OperationParameters');

/** A list of `SecurityRequirementElement` in OpenAPI 3.1. */
export interface OperationSecurityElement extends model.ArrayElement<SecurityRequirementElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OperationSecurity';
}
/** The class of these OpenAPI 3.1 elements. */
export const OperationSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationSecurityElement>>(
    'OperationSecurity',
  );
/** Whether a value is OpenAPI 3.1's `OperationSecurityElement`. */
export const isOperationSecurityElement =
  /* @__PURE__ */ specification.predicate<OperationSecurityElement>('OperationSecurity');

/** A list of `ServerElement` in OpenAPI 3.1. */
export interface OperationServersElement extends model.ArrayElement<ServerElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OperationServers';
}
/** The class of these OpenAPI 3.1 elements. */
export const OperationServersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationServersElement>>(
    'OperationServers',
  );
/** Whether a value is OpenAPI 3.1's `OperationServersElement`. */
export const isOperationServersElement =
  /* @__PURE__ */ specification.predicate<OperationServersElement>('OperationServers');

/** A list of `StringElement` in OpenAPI 3.1. */
export interface OperationTagsElement extends model.ArrayElement<model.StringElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'OperationTags';
}
/** The class of these OpenAPI 3.1 elements. */
export const OperationTagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationTagsElement>>('OperationTags');
/** Whether a value is OpenAPI 3.1's `OperationTagsElement`. */
export const isOperationTagsElement =
  /* @__PURE__ */ specification.predicate<OperationTagsElement>('OperationTags');

/** The Parameter Object of OpenAPI 3.1, with its fields as accessors. */
export interface ParameterElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Parameter';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get in(): model.StringElement | undefined;
  set in(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get required(): model.BooleanElement;
  set required(value: model.BooleanElement | boolean | undefined);
  get deprecated(): model.BooleanElement;
  set deprecated(value: model.BooleanElement | boolean | undefined);
  get allowEmptyValue(): model.BooleanElement | undefined;
  set allowEmptyValue(value: model.BooleanElement | boolean | undefined);
  get style(): model.StringElement | undefined;
  set style(value: model.StringElement | string | undefined);
  get explode(): model.BooleanElement | undefined;
  set explode(value: model.BooleanElement | boolean | undefined);
  get allowReserved(): model.BooleanElement | undefined;
  set allowReserved(value: model.BooleanElement | boolean | undefined);
  get schema(): SchemaElement | model.BooleanElement | undefined;
  set schema(value: object | model.BooleanElement | boolean | undefined);
  get example(): model.Element | undefined;
  set example(value: unknown);
  get examples(): ParameterExamplesElement | undefined;
  set examples(value: object | undefined);
  get contentProp(): ParameterContentElement | undefined;
  set contentProp(value: object | undefined);
  get contentField(): ParameterContentElement | undefined;
  set contentField(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ParameterElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParameterElement, object>>('Parameter');
/** Whether a value is OpenAPI 3.1's `ParameterElement`. */
export const isParameterElement =
  /* @__PURE__ */ specification.predicate<ParameterElement>('Parameter');
/** Makes OpenAPI 3.1's `ParameterElement` from a value or a generic element. */
export const refractParameter =
  /* @__PURE__ */ specification.refractor<ParameterElement>('Parameter');

/** A map of `MediaTypeElement` in OpenAPI 3.1. */
export interface ParameterContentElement extends model.ObjectElement<MediaTypeElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ParameterContent';
}
/** The class of these OpenAPI 3.1 elements. */
export const ParameterContentElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ParameterContentElement>>(
    'ParameterContent',
  );
/** Whether a value is OpenAPI 3.1's `ParameterContentElement`. */
export const isParameterContentElement =
  /* @__PURE__ */ specification.predicate<ParameterContentElement>('ParameterContent');

/** A map of `ExampleElement | ReferenceElement` in OpenAPI 3.1. */
export interface ParameterExamplesElement extends model.ObjectElement<
  ExampleElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ParameterExamples';
}
/** The class of these OpenAPI 3.1 elements. */
export const ParameterExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ParameterExamplesElement>>(
    'ParameterExamples',
  );
/** Whether a value is OpenAPI 3.1's `ParameterExamplesElement`. */
export const isParameterExamplesElement =
  /* @__PURE__ */ specification.predicate<ParameterExamplesElement>('ParameterExamples');

/** The Path Item Object of OpenAPI 3.1, with its fields as accessors. */
export interface PathItemElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'PathItem';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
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
  get TRACE(): OperationElement | undefined;
  set TRACE(value: object | undefined);
  get trace(): OperationElement | undefined;
  set trace(value: object | undefined);
  get servers(): PathItemServersElement | undefined;
  set servers(value: object | undefined);
  get parameters(): PathItemParametersElement | undefined;
  set parameters(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const PathItemElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PathItemElement, object>>('PathItem');
/** Whether a value is OpenAPI 3.1's `PathItemElement`. */
export const isPathItemElement =
  /* @__PURE__ */ specification.predicate<PathItemElement>('PathItem');
/** Makes OpenAPI 3.1's `PathItemElement` from a value or a generic element. */
export const refractPathItem = /* @__PURE__ */ specification.refractor<PathItemElement>('PathItem');

/** A list of `ParameterElement | ReferenceElement` in OpenAPI 3.1. */
export interface PathItemParametersElement extends model.ArrayElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'PathItemParameters';
}
/** The class of these OpenAPI 3.1 elements. */
export const PathItemParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<PathItemParametersElement>>(
    'PathItemParameters',
  );
/** Whether a value is OpenAPI 3.1's `PathItemParametersElement`. */
export const isPathItemParametersElement =
  /* @__PURE__ */ specification.predicate<PathItemParametersElement>('PathItemParameters');

/** A list of `ServerElement` in OpenAPI 3.1. */
export interface PathItemServersElement extends model.ArrayElement<ServerElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'PathItemServers';
}
/** The class of these OpenAPI 3.1 elements. */
export const PathItemServersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<PathItemServersElement>>(
    'PathItemServers',
  );
/** Whether a value is OpenAPI 3.1's `PathItemServersElement`. */
export const isPathItemServersElement =
  /* @__PURE__ */ specification.predicate<PathItemServersElement>('PathItemServers');

/** The Paths Object of OpenAPI 3.1, with its fields as accessors. */
export interface PathsElement extends model.ObjectElement<PathItemElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Paths';
}
/** The class of these OpenAPI 3.1 elements. */
export const PathsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PathsElement, object>>('Paths');
/** Whether a value is OpenAPI 3.1's `PathsElement`. */
export const isPathsElement = /* @__PURE__ */ specification.predicate<PathsElement>('Paths');
/** Makes OpenAPI 3.1's `PathsElement` from a value or a generic element. */
export const refractPaths = /* @__PURE__ */ specification.refractor<PathsElement>('Paths');

/** The Reference Object of OpenAPI 3.1, with its fields as accessors. */
export interface ReferenceElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Reference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReferenceElement, object>>('Reference');
/** Whether a value is OpenAPI 3.1's `ReferenceElement`. */
export const isReferenceElement =
  /* @__PURE__ */ specification.predicate<ReferenceElement>('Reference');
/** Makes OpenAPI 3.1's `ReferenceElement` from a value or a generic element. */
export const refractReference =
  /* @__PURE__ */ specification.refractor<ReferenceElement>('Reference');

/** The Request Body Object of OpenAPI 3.1, with its fields as accessors. */
export interface RequestBodyElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'RequestBody';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get contentProp(): RequestBodyContentElement | undefined;
  set contentProp(value: object | undefined);
  get contentField(): RequestBodyContentElement | undefined;
  set contentField(value: object | undefined);
  get required(): model.BooleanElement;
  set required(value: model.BooleanElement | boolean | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const RequestBodyElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RequestBodyElement, object>>(
    'RequestBody',
  );
/** Whether a value is OpenAPI 3.1's `RequestBodyElement`. */
export const isRequestBodyElement =
  /* @__PURE__ */ specification.predicate<RequestBodyElement>('RequestBody');
/** Makes OpenAPI 3.1's `RequestBodyElement` from a value or a generic element. */
export const refractRequestBody =
  /* @__PURE__ */ specification.refractor<RequestBodyElement>('RequestBody');

/** A map of `MediaTypeElement` in OpenAPI 3.1. */
export interface RequestBodyContentElement extends model.ObjectElement<MediaTypeElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'RequestBodyContent';
}
/** The class of these OpenAPI 3.1 elements. */
export const RequestBodyContentElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<RequestBodyContentElement>>(
    'RequestBodyContent',
  );
/** Whether a value is OpenAPI 3.1's `RequestBodyContentElement`. */
export const isRequestBodyContentElement =
  /* @__PURE__ */ specification.predicate<RequestBodyContentElement>('RequestBodyContent');

/** The Response Object of OpenAPI 3.1, with its fields as accessors. */
export interface ResponseElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Response';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get headers(): ResponseHeadersElement | undefined;
  set headers(value: object | undefined);
  get contentProp(): ResponseContentElement | undefined;
  set contentProp(value: object | undefined);
  get contentField(): ResponseContentElement | undefined;
  set contentField(value: object | undefined);
  get links(): ResponseLinksElement | undefined;
  set links(value: object | undefined);
  get linksField(): ResponseLinksElement | undefined;
  set linksField(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ResponseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponseElement, object>>('Response');
/** Whether a value is OpenAPI 3.1's `ResponseElement`. */
export const isResponseElement =
  /* @__PURE__ */ specification.predicate<ResponseElement>('Response');
/** Makes OpenAPI 3.1's `ResponseElement` from a value or a generic element. */
export const refractResponse = /* @__PURE__ */ specification.refractor<ResponseElement>('Response');

/** A map of `MediaTypeElement` in OpenAPI 3.1. */
export interface ResponseContentElement extends model.ObjectElement<MediaTypeElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ResponseContent';
}
/** The class of these OpenAPI 3.1 elements. */
export const ResponseContentElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ResponseContentElement>>(
    'ResponseContent',
  );
/** Whether a value is OpenAPI 3.1's `ResponseContentElement`. */
export const isResponseContentElement =
  /* @__PURE__ */ specification.predicate<ResponseContentElement>('ResponseContent');

/** A map of `HeaderElement | ReferenceElement` in OpenAPI 3.1. */
export interface ResponseHeadersElement extends model.ObjectElement<
  HeaderElement | ReferenceElement
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ResponseHeaders';
}
/** The class of these OpenAPI 3.1 elements. */
export const ResponseHeadersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ResponseHeadersElement>>(
    'ResponseHeaders',
  );
/** Whether a value is OpenAPI 3.1's `ResponseHeadersElement`. */
export const isResponseHeadersElement =
  /* @__PURE__ */ specification.predicate<ResponseHeadersElement>('ResponseHeaders');

/** A map of `LinkElement | ReferenceElement` in OpenAPI 3.1. */
export interface ResponseLinksElement extends model.ObjectElement<LinkElement | ReferenceElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ResponseLinks';
}
/** The class of these OpenAPI 3.1 elements. */
export const ResponseLinksElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ResponseLinksElement>>('ResponseLinks');
/** Whether a value is OpenAPI 3.1's `ResponseLinksElement`. */
export const isResponseLinksElement =
  /* @__PURE__ */ specification.predicate<ResponseLinksElement>('ResponseLinks');

/** The Responses Object of OpenAPI 3.1, with its fields as accessors. */
export interface ResponsesElement extends model.ObjectElement<ResponseElement | ReferenceElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Responses';
  get default(): ResponseElement | ReferenceElement | undefined;
  set default(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ResponsesElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ResponsesElement, object>>('Responses');
/** Whether a value is OpenAPI 3.1's `ResponsesElement`. */
export const isResponsesElement =
  /* @__PURE__ */ specification.predicate<ResponsesElement>('Responses');
/** Makes OpenAPI 3.1's `ResponsesElement` from a value or a generic element. */
export const refractResponses =
  /* @__PURE__ */ specification.refractor<ResponsesElement>('Responses');

/** The Schema Object of OpenAPI 3.1, with its fields as accessors. */
export interface SchemaElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Schema';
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
  get items(): SchemaElement | model.BooleanElement | undefined;
  set items(value: object | model.BooleanElement | boolean | undefined);
  get itemsField(): SchemaElement | model.BooleanElement | undefined;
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
  get additionalProperties(): SchemaElement | model.BooleanElement | undefined;
  set additionalProperties(value: object | model.BooleanElement | boolean | undefined);
  get not(): SchemaElement | model.BooleanElement | undefined;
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
  get properties(): model.ObjectElement<SchemaElement | model.BooleanElement> | undefined;
  set properties(value: object | undefined);
  get patternProperties(): model.ObjectElement<SchemaElement | model.BooleanElement> | undefined;
  set patternProperties(value: object | undefined);
  get allOf(): model.ArrayElement<SchemaElement | model.BooleanElement> | undefined;
  set allOf(value: object | undefined);
  get anyOf(): model.ArrayElement<SchemaElement | model.BooleanElement> | undefined;
  set anyOf(value: object | undefined);
  get oneOf(): model.ArrayElement<SchemaElement | model.BooleanElement> | undefined;
  set oneOf(value: object | undefined);
  get definitions(): model.ObjectElement<SchemaElement | model.BooleanElement> | undefined;
  set definitions(value: object | undefined);
  get links(): model.ArrayElement<LinkDescriptionElement> | undefined;
  set links(value: object | undefined);
  get linksField(): model.ArrayElement<LinkDescriptionElement> | undefined;
  set linksField(value: object | undefined);
  get $id(): model.StringElement | undefined;
  set $id(value: model.StringElement | string | undefined);
  get containsProp(): SchemaElement | model.BooleanElement | undefined;
  set containsProp(value: object | model.BooleanElement | boolean | undefined);
  get containsField(): SchemaElement | model.BooleanElement | undefined;
  set containsField(value: object | model.BooleanElement | boolean | undefined);
  get propertyNames(): SchemaElement | model.BooleanElement | undefined;
  set propertyNames(value: object | model.BooleanElement | boolean | undefined);
  get const(): model.Element | undefined;
  set const(value: unknown);
  get examples(): model.ArrayElement | undefined;
  set examples(value: object | undefined);
  get $comment(): model.StringElement | undefined;
  set $comment(value: model.StringElement | string | undefined);
  get if(): SchemaElement | model.BooleanElement | undefined;
  set if(value: object | model.BooleanElement | boolean | undefined);
  get then(): SchemaElement | model.BooleanElement | undefined;
  set then(value: object | model.BooleanElement | boolean | undefined);
  get else(): SchemaElement | model.BooleanElement | undefined;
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
  get unevaluatedItems(): SchemaElement | model.BooleanElement | undefined;
  set unevaluatedItems(value: object | model.BooleanElement | boolean | undefined);
  get unevaluatedProperties(): SchemaElement | model.BooleanElement | undefined;
  set unevaluatedProperties(value: object | model.BooleanElement | boolean | undefined);
  get maxContains(): model.NumberElement | undefined;
  set maxContains(value: model.NumberElement | number | undefined);
  get minContains(): model.NumberElement | undefined;
  set minContains(value: model.NumberElement | number | undefined);
  get contentSchema(): SchemaElement | model.BooleanElement | undefined;
  set contentSchema(value: object | model.BooleanElement | boolean | undefined);
  get deprecated(): model.BooleanElement | undefined;
  set deprecated(value: model.BooleanElement | boolean | undefined);
  get $vocabulary(): model.ObjectElement<model.BooleanElement> | undefined;
  set $vocabulary(value: object | undefined);
  get $defs(): model.ObjectElement<SchemaElement | model.BooleanElement> | undefined;
  set $defs(value: object | undefined);
  get dependentSchemas(): model.ObjectElement<SchemaElement | model.BooleanElement> | undefined;
  set dependentSchemas(value: object | undefined);
  get dependentRequired(): model.ObjectElement<model.ArrayElement<model.StringElement>> | undefined;
  set dependentRequired(value: object | undefined);
  get $dynamicAnchor(): model.StringElement | undefined;
  set $dynamicAnchor(value: model.StringElement | string | undefined);
  get $dynamicRef(): model.StringElement | undefined;
  set $dynamicRef(value: model.StringElement | string | undefined);
  get prefixItems(): model.ArrayElement<SchemaElement | model.BooleanElement> | undefined;
  set prefixItems(value: object | undefined);
  get discriminator(): DiscriminatorElement | undefined;
  set discriminator(value: object | undefined);
  get xml(): XmlElement | undefined;
  set xml(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
  get example(): model.Element | undefined;
  set example(value: unknown);
}
/** The class of these OpenAPI 3.1 elements. */
export const SchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SchemaElement, object>>('Schema');
/** Whether a value is OpenAPI 3.1's `SchemaElement`. */
export const isSchemaElement = /* @__PURE__ */ specification.predicate<SchemaElement>('Schema');
/** Makes OpenAPI 3.1's `SchemaElement` from a value or a generic element. */
export const refractSchema = /* @__PURE__ */ specification.refractor<SchemaElement>('Schema');

/** A list of `SecurityRequirementElement` in OpenAPI 3.1. */
export interface SecurityElement extends model.ArrayElement<SecurityRequirementElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Security';
}
/** The class of these OpenAPI 3.1 elements. */
export const SecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<SecurityElement>>('Security');
/** Whether a value is OpenAPI 3.1's `SecurityElement`. */
export const isSecurityElement =
  /* @__PURE__ */ specification.predicate<SecurityElement>('Security');

/** The Security Requirement Object of OpenAPI 3.1, with its fields as accessors. */
export interface SecurityRequirementElement extends model.ObjectElement<
  model.ArrayElement<model.StringElement>
> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'SecurityRequirement';
}
/** The class of these OpenAPI 3.1 elements. */
export const SecurityRequirementElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecurityRequirementElement, object>>(
    'SecurityRequirement',
  );
/** Whether a value is OpenAPI 3.1's `SecurityRequirementElement`. */
export const isSecurityRequirementElement =
  /* @__PURE__ */ specification.predicate<SecurityRequirementElement>('SecurityRequirement');
/** Makes OpenAPI 3.1's `SecurityRequirementElement` from a value or a generic element. */
export const refractSecurityRequirement =
  /* @__PURE__ */ specification.refractor<SecurityRequirementElement>('SecurityRequirement');

/** The Security Scheme Object of OpenAPI 3.1, with its fields as accessors. */
export interface SecuritySchemeElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'SecurityScheme';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get in(): model.StringElement | undefined;
  set in(value: model.StringElement | string | undefined);
  get scheme(): model.StringElement | undefined;
  set scheme(value: model.StringElement | string | undefined);
  get bearerFormat(): model.StringElement | undefined;
  set bearerFormat(value: model.StringElement | string | undefined);
  get flows(): OAuthFlowsElement | undefined;
  set flows(value: object | undefined);
  get openIdConnectUrl(): model.StringElement | undefined;
  set openIdConnectUrl(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const SecuritySchemeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecuritySchemeElement, object>>(
    'SecurityScheme',
  );
/** Whether a value is OpenAPI 3.1's `SecuritySchemeElement`. */
export const isSecuritySchemeElement =
  /* @__PURE__ */ specification.predicate<SecuritySchemeElement>('SecurityScheme');
/** Makes OpenAPI 3.1's `SecuritySchemeElement` from a value or a generic element. */
export const refractSecurityScheme =
  /* @__PURE__ */ specification.refractor<SecuritySchemeElement>('SecurityScheme');

/** The Server Object of OpenAPI 3.1, with its fields as accessors. */
export interface ServerElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Server';
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get variables(): ServerVariablesElement | undefined;
  set variables(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ServerElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerElement, object>>('Server');
/** Whether a value is OpenAPI 3.1's `ServerElement`. */
export const isServerElement = /* @__PURE__ */ specification.predicate<ServerElement>('Server');
/** Makes OpenAPI 3.1's `ServerElement` from a value or a generic element. */
export const refractServer = /* @__PURE__ */ specification.refractor<ServerElement>('Server');

/** The Server Variable Object of OpenAPI 3.1, with its fields as accessors. */
export interface ServerVariableElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ServerVariable';
  get enum(): model.ArrayElement<model.StringElement> | undefined;
  set enum(value: object | undefined);
  get default(): model.StringElement | undefined;
  set default(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const ServerVariableElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerVariableElement, object>>(
    'ServerVariable',
  );
/** Whether a value is OpenAPI 3.1's `ServerVariableElement`. */
export const isServerVariableElement =
  /* @__PURE__ */ specification.predicate<ServerVariableElement>('ServerVariable');
/** Makes OpenAPI 3.1's `ServerVariableElement` from a value or a generic element. */
export const refractServerVariable =
  /* @__PURE__ */ specification.refractor<ServerVariableElement>('ServerVariable');

/** A map of `ServerVariableElement` in OpenAPI 3.1. */
export interface ServerVariablesElement extends model.ObjectElement<ServerVariableElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'ServerVariables';
}
/** The class of these OpenAPI 3.1 elements. */
export const ServerVariablesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ServerVariablesElement>>(
    'ServerVariables',
  );
/** Whether a value is OpenAPI 3.1's `ServerVariablesElement`. */
export const isServerVariablesElement =
  /* @__PURE__ */ specification.predicate<ServerVariablesElement>('ServerVariables');

/** A list of `ServerElement` in OpenAPI 3.1. */
export interface ServersElement extends model.ArrayElement<ServerElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Servers';
}
/** The class of these OpenAPI 3.1 elements. */
export const ServersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ServersElement>>('Servers');
/** Whether a value is OpenAPI 3.1's `ServersElement`. */
export const isServersElement = /* @__PURE__ */ specification.predicate<ServersElement>('Servers');

/** The Tag Object of OpenAPI 3.1, with its fields as accessors. */
export interface TagElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Tag';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get externalDocs(): ExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
}
/** The class of these OpenAPI 3.1 elements. */
export const TagElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<TagElement, object>>('Tag');
/** Whether a value is OpenAPI 3.1's `TagElement`. */
export const isTagElement = /* @__PURE__ */ specification.predicate<TagElement>('Tag');
/** Makes OpenAPI 3.1's `TagElement` from a value or a generic element. */
export const refractTag = /* @__PURE__ */ specification.refractor<TagElement>('Tag');

/** A list of `TagElement` in OpenAPI 3.1. */
export interface TagsElement extends model.ArrayElement<TagElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Tags';
}
/** The class of these OpenAPI 3.1 elements. */
export const TagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<TagsElement>>('Tags');
/** Whether a value is OpenAPI 3.1's `TagsElement`. */
export const isTagsElement = /* @__PURE__ */ specification.predicate<TagsElement>('Tags');

/** A map of `PathItemElement | ReferenceElement` in OpenAPI 3.1. */
export interface WebhooksElement extends model.ObjectElement<PathItemElement | ReferenceElement> {
  readonly specName: 'openapi-3-1';
  readonly specType: 'Webhooks';
}
/** The class of these OpenAPI 3.1 elements. */
export const WebhooksElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<WebhooksElement>>('Webhooks');
/** Whether a value is OpenAPI 3.1's `WebhooksElement`. */
export const isWebhooksElement =
  /* @__PURE__ */ specification.predicate<WebhooksElement>('Webhooks');

/** The Xml Object of OpenAPI 3.1, with its fields as accessors. */
export interface XmlElement extends model.ObjectElement {
  readonly specName: 'openapi-3-1';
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
/** The class of these OpenAPI 3.1 elements. */
export const XmlElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<XmlElement, object>>('Xml');
/** Whether a value is OpenAPI 3.1's `XmlElement`. */
export const isXmlElement = /* @__PURE__ */ specification.predicate<XmlElement>('Xml');
/** Makes OpenAPI 3.1's `XmlElement` from a value or a generic element. */
export const refractXml = /* @__PURE__ */ specification.refractor<XmlElement>('Xml');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'openapi-3-1': {
      CallbackElement: CallbackElement;
      ComponentsElement: ComponentsElement;
      ContactElement: ContactElement;
      DiscriminatorElement: DiscriminatorElement;
      EncodingElement: EncodingElement;
      ExampleElement: ExampleElement;
      ExternalDocumentationElement: ExternalDocumentationElement;
      HeaderElement: HeaderElement;
      InfoElement: InfoElement;
      JsonSchemaDialectElement: JsonSchemaDialectElement;
      LicenseElement: LicenseElement;
      LinkElement: LinkElement;
      LinkDescriptionElement: LinkDescriptionElement;
      MediaTypeElement: MediaTypeElement;
      OAuthFlowElement: OAuthFlowElement;
      OAuthFlowsElement: OAuthFlowsElement;
      OpenApi3_1Element: OpenApi3_1Element;
      OpenapiElement: OpenapiElement;
      OperationElement: OperationElement;
      ParameterElement: ParameterElement;
      PathItemElement: PathItemElement;
      PathsElement: PathsElement;
      ReferenceElement: ReferenceElement;
      RequestBodyElement: RequestBodyElement;
      ResponseElement: ResponseElement;
      ResponsesElement: ResponsesElement;
      SchemaElement: SchemaElement;
      SecurityRequirementElement: SecurityRequirementElement;
      SecuritySchemeElement: SecuritySchemeElement;
      ServerElement: ServerElement;
      ServerVariableElement: ServerVariableElement;
      TagElement: TagElement;
      XmlElement: XmlElement;
    };
  }
}
