// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of JSON Schema draft-06. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each JSON Schema draft-06 element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name JSON Schema draft-06 documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): JSONSchemaElement =>
  JSONSchemaElement.refract(value, options);

/** The JSON Reference Object of JSON Schema draft-06, with its fields as accessors. */
export interface JSONReferenceElement extends model.ObjectElement {
  readonly specName: 'json-schema-draft-06';
  readonly specType: 'JSONReference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
}
/** The class of these JSON Schema draft-06 elements. */
export const JSONReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JSONReferenceElement, object>>(
    'JSONReference',
  );
/** Whether a value is JSON Schema draft-06's `JSONReferenceElement`. */
export const isJSONReferenceElement =
  /* @__PURE__ */ specification.predicate<JSONReferenceElement>('JSONReference');
/** Makes JSON Schema draft-06's `JSONReferenceElement` from a value or a generic element. */
export const refractJSONReference =
  /* @__PURE__ */ specification.refractor<JSONReferenceElement>('JSONReference');

/** The object at the root of a document of JSON Schema draft-06, with its fields as accessors. */
export interface JSONSchemaElement extends model.ObjectElement {
  readonly specName: 'json-schema-draft-06';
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
  get items():
    | JSONSchemaElement
    | model.BooleanElement
    | JSONReferenceElement
    | model.ArrayElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement>
    | undefined;
  set items(value: object | model.BooleanElement | boolean | undefined);
  get itemsField():
    | JSONSchemaElement
    | model.BooleanElement
    | JSONReferenceElement
    | model.ArrayElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement>
    | undefined;
  set itemsField(value: object | model.BooleanElement | boolean | undefined);
  get additionalItems():
    JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set additionalItems(value: object | model.BooleanElement | boolean | undefined);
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
    JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set additionalProperties(value: object | model.BooleanElement | boolean | undefined);
  get not(): JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set not(value: object | model.BooleanElement | boolean | undefined);
  get base(): model.StringElement | undefined;
  set base(value: model.StringElement | string | undefined);
  get media(): MediaElement | undefined;
  set media(value: object | undefined);
  get readOnly(): model.BooleanElement | undefined;
  set readOnly(value: model.BooleanElement | boolean | undefined);
  get type(): model.StringElement | model.ArrayElement<model.StringElement> | undefined;
  set type(value: model.StringElement | string | object | undefined);
  get enum(): model.ArrayElement | undefined;
  set enum(value: object | undefined);
  get required(): model.ArrayElement<model.StringElement> | undefined;
  set required(value: object | undefined);
  get properties():
    | model.ObjectElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement>
    | undefined;
  set properties(value: object | undefined);
  get patternProperties():
    | model.ObjectElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement>
    | undefined;
  set patternProperties(value: object | undefined);
  get dependencies():
    | model.ObjectElement<
        | JSONSchemaElement
        | model.BooleanElement
        | JSONReferenceElement
        | model.ArrayElement<model.StringElement>
      >
    | undefined;
  set dependencies(value: object | undefined);
  get allOf():
    model.ArrayElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement> | undefined;
  set allOf(value: object | undefined);
  get anyOf():
    model.ArrayElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement> | undefined;
  set anyOf(value: object | undefined);
  get oneOf():
    model.ArrayElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement> | undefined;
  set oneOf(value: object | undefined);
  get definitions():
    | model.ObjectElement<JSONSchemaElement | model.BooleanElement | JSONReferenceElement>
    | undefined;
  set definitions(value: object | undefined);
  get links(): model.ArrayElement<LinkDescriptionElement> | undefined;
  set links(value: object | undefined);
  get linksField(): model.ArrayElement<LinkDescriptionElement> | undefined;
  set linksField(value: object | undefined);
  get $id(): model.StringElement | undefined;
  set $id(value: model.StringElement | string | undefined);
  get containsProp(): JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set containsProp(value: object | model.BooleanElement | boolean | undefined);
  get containsField(): JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set containsField(value: object | model.BooleanElement | boolean | undefined);
  get propertyNames(): JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set propertyNames(value: object | model.BooleanElement | boolean | undefined);
  get const(): model.Element | undefined;
  set const(value: unknown);
  get examples(): model.ArrayElement | undefined;
  set examples(value: object | undefined);
}
/** The class of these JSON Schema draft-06 elements. */
export const JSONSchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JSONSchemaElement, object>>(
    'JSONSchema',
  );
/** Whether a value is JSON Schema draft-06's `JSONSchemaElement`. */
export const isJSONSchemaElement =
  /* @__PURE__ */ specification.predicate<JSONSchemaElement>('JSONSchema');
/** Makes JSON Schema draft-06's `JSONSchemaElement` from a value or a generic element. */
export const refractJSONSchema =
  /* @__PURE__ */ specification.refractor<JSONSchemaElement>('JSONSchema');

/** The Link Description Object of JSON Schema draft-06, with its fields as accessors. */
export interface LinkDescriptionElement extends model.ObjectElement {
  readonly specName: 'json-schema-draft-06';
  readonly specType: 'LinkDescription';
  get href(): model.StringElement | undefined;
  set href(value: model.StringElement | string | undefined);
  get rel(): model.StringElement | undefined;
  set rel(value: model.StringElement | string | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get targetSchema(): JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set targetSchema(value: object | model.BooleanElement | boolean | undefined);
  get mediaType(): model.StringElement | undefined;
  set mediaType(value: model.StringElement | string | undefined);
  get hrefSchema(): JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set hrefSchema(value: object | model.BooleanElement | boolean | undefined);
  get submissionSchema():
    JSONSchemaElement | model.BooleanElement | JSONReferenceElement | undefined;
  set submissionSchema(value: object | model.BooleanElement | boolean | undefined);
  get submissionEncType(): model.StringElement | undefined;
  set submissionEncType(value: model.StringElement | string | undefined);
}
/** The class of these JSON Schema draft-06 elements. */
export const LinkDescriptionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LinkDescriptionElement, object>>(
    'LinkDescription',
  );
/** Whether a value is JSON Schema draft-06's `LinkDescriptionElement`. */
export const isLinkDescriptionElement =
  /* @__PURE__ */ specification.predicate<LinkDescriptionElement>('LinkDescription');
/** Makes JSON Schema draft-06's `LinkDescriptionElement` from a value or a generic element. */
export const refractLinkDescription =
  /* @__PURE__ */ specification.refractor<LinkDescriptionElement>('LinkDescription');

/** The Media Object of JSON Schema draft-06, with its fields as accessors. */
export interface MediaElement extends model.ObjectElement {
  readonly specName: 'json-schema-draft-06';
  readonly specType: 'Media';
  get binaryEncoding(): model.StringElement | undefined;
  set binaryEncoding(value: model.StringElement | string | undefined);
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
}
/** The class of these JSON Schema draft-06 elements. */
export const MediaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MediaElement, object>>('Media');
/** Whether a value is JSON Schema draft-06's `MediaElement`. */
export const isMediaElement = /* @__PURE__ */ specification.predicate<MediaElement>('Media');
/** Makes JSON Schema draft-06's `MediaElement` from a value or a generic element. */
export const refractMedia = /* @__PURE__ */ specification.refractor<MediaElement>('Media');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'json-schema-draft-06': {
      JSONReferenceElement: JSONReferenceElement;
      JSONSchemaDraft6Element: JSONSchemaElement;
      LinkDescriptionElement: LinkDescriptionElement;
      MediaElement: MediaElement;
    };
  }
}
