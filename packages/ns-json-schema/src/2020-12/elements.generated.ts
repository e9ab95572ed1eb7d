// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of JSON Schema 2020-12. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each JSON Schema 2020-12 element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name JSON Schema 2020-12 documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): JSONSchemaElement =>
  JSONSchemaElement.refract(value, options);

/** The object at the root of a document of JSON Schema 2020-12, with its fields as accessors. */
export interface JSONSchemaElement extends model.ObjectElement {
  readonly specName: 'json-schema-2020-12';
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
/** The class of these JSON Schema 2020-12 elements. */
export const JSONSchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JSONSchemaElement, object>>(
    'JSONSchema',
  );
/** Whether a value is JSON Schema 2020-12's `JSONSchemaElement`. */
export const isJSONSchemaElement =
  /* @__PURE__ */ specification.predicate<JSONSchemaElement>('JSONSchema');
/** Makes JSON Schema 2020-12's `JSONSchemaElement` from a value or a generic element. */
export const refractJSONSchema =
  /* @__PURE__ */ specification.refractor<JSONSchemaElement>('JSONSchema');

/** The Link Description Object of JSON Schema 2020-12, with its fields as accessors. */
export interface LinkDescriptionElement extends model.ObjectElement {
  readonly specName: 'json-schema-2020-12';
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
/** The class of these JSON Schema 2020-12 elements. */
export const LinkDescriptionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LinkDescriptionElement, object>>(
    'LinkDescription',
  );
/** Whether a value is JSON Schema 2020-12's `LinkDescriptionElement`. */
export const isLinkDescriptionElement =
  /* @__PURE__ */ specification.predicate<LinkDescriptionElement>('LinkDescription');
/** Makes JSON Schema 2020-12's `LinkDescriptionElement` from a value or a generic element. */
export const refractLinkDescription =
  /* @__PURE__ */ specification.refractor<LinkDescriptionElement>('LinkDescription');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'json-schema-2020-12': {
      JSONSchema202012Element: JSONSchemaElement;
      LinkDescriptionElement: LinkDescriptionElement;
    };
  }
}
