// The parts of an operation, in one form for OpenAPI 2.0 to 3.2.
import { type Element, toValue } from '@specdom/core';
import { securitySchemesOf } from '../components.js';
import type { Place } from '../place.js';
import { type Listed, listInForce } from './path-items.js';

/** What a part is made from. If a reference to it fails, its place does not exist. */
export interface Part {
  /** Its place, after any references have been followed. */
  readonly place: Place;
  readonly element: Element | undefined;
}

/** A header of a response, in one shape for every version of OpenAPI. */
export interface Header extends Part {
  readonly name: string;
  readonly required: boolean;
  /**
   * Its `schema`, or that of its `content`. In OpenAPI 2.0, the header or parameter itself may
   * serve as the schema.
   */
  readonly schema: Place;
}

/** A value that a request has in its path, query, headers or cookies. */
export interface Parameter extends Header {
  /** Such as `query`. */
  readonly in: string;
  /** Where it is listed, in the operation or in its Path Item. */
  readonly item: Place;
}

/** One media type of a body or a response, with its schema. */
export interface Content {
  /** As it is written. It may be a range, such as `image/*`. */
  readonly mediaType: string;
  /** The place of the schema, which does not exist if there is none. */
  readonly schema: Place;
  /** The Media Type Object. In OpenAPI 2.0, the body parameter, the response or the operation. */
  readonly place: Place;
}

/** What a request carries: OpenAPI 3's `requestBody`, or OpenAPI 2.0's body or form parameters. */
export interface Body extends Part {
  readonly required: boolean;
  readonly contents: readonly Content[];
  /** OpenAPI 2.0's `formData` parameters, which stand in for a schema. */
  readonly fields: readonly Parameter[];
}

/** What an operation answers with one status, in one shape for every version of OpenAPI. */
export interface Response extends Part {
  /** Such as `200`, `4XX` or `default`. */
  readonly status: string;
  readonly contents: readonly Content[];
  readonly headers: readonly Header[];
}

/** One scheme that a request has to satisfy. Its place is the Security Scheme Object. */
export interface Requirement extends Part {
  readonly name: string;
  readonly scopes: readonly string[];
}

/** Its place does not exist for the default server, or in OpenAPI 2.0. */
export interface Server extends Part {
  /** It may have variables in braces. */
  readonly url: string;
}

const ANY_TYPE = ['*/*'];
const FORMS = ['multipart/form-data', 'application/x-www-form-urlencoded'];

export const partAt = (place: Place): Part => ({ place, element: place.element });
const isRequired = (place: Place) => toValue(place.at('required').element) === true;
export const textsIn = (list: Place): string[] => list.children().flatMap(({ text }) => text ?? []);

/** Whether the tables of an object's version give it a field. */
export const hasField = ({ element }: Place, field: string): boolean =>
  element?._role?.slotAt(field)?.isFixedField === true;

function contentsOf(owner: Place): Content[] {
  return owner
    .at('content')
    .children()
    .map((entry) => ({
      mediaType: String(entry.key),
      schema: entry.at('schema'),
      place: entry.follow(),
    }));
}

/** OpenAPI 2.0 has one schema for all the media types in `consumes` or `produces`. */
function contentsFor(list: Place, fallback: readonly string[], place: Place): Content[] {
  const listed = textsIn(list);
  const schema = place.child('schema');
  return (listed.length > 0 ? listed : fallback).map((mediaType) => ({ mediaType, schema, place }));
}

function headerAt(name: string, place: Place): Header {
  const written = place.child('schema');
  const isOwnSchema = !written.exists && place.child('type').exists;
  const schema = isOwnSchema ? place : (contentsOf(place)[0]?.schema ?? written);
  return { name, required: isRequired(place), schema, ...partAt(place) };
}

export const parameterOf = ({ item, target, name = '', location = '' }: Listed): Parameter => ({
  ...headerAt(name, target),
  in: location,
  item,
});

export const isInBody = (parameter: Parameter): boolean =>
  parameter.in === 'body' || parameter.in === 'formData';

export function bodyOf(
  operation: Place,
  listed: readonly Parameter[],
  root: Place,
): Body | undefined {
  const written = operation.at('requestBody');
  if (!hasField(root, 'consumes')) {
    const place = written.follow();
    return written.exists
      ? { ...partAt(place), required: isRequired(place), contents: contentsOf(place), fields: [] }
      : undefined;
  }
  const whole = listed.findLast((parameter) => parameter.in === 'body');
  const fields = listed.filter((parameter) => parameter.in === 'formData');
  if (whole === undefined && fields.length === 0) return undefined;
  const place = whole?.place ?? operation;
  return {
    ...partAt(place),
    required: whole?.required ?? fields.some(({ required }) => required),
    contents: contentsFor(
      listInForce('consumes', operation, root),
      whole ? ANY_TYPE : FORMS,
      place,
    ),
    fields,
  };
}

export function responsesOf(operation: Place, root: Place): Response[] {
  const produces = hasField(root, 'produces')
    ? listInForce('produces', operation, root)
    : undefined;
  return operation
    .at('responses')
    .children()
    .map((entry) => {
      const place = entry.follow();
      const contents =
        produces && place.child('schema').exists
          ? contentsFor(produces, ANY_TYPE, place)
          : contentsOf(place);
      const headers = place.at('headers').children();
      return {
        status: String(entry.key),
        contents,
        headers: headers.map((header) => headerAt(String(header.key), header.follow())),
        ...partAt(place),
      };
    });
}

export function securityOf(operation: Place, root: Place): Requirement[][] {
  const schemes = securitySchemesOf(root);
  return listInForce('security', operation, root)
    .children()
    .map((alternative) =>
      alternative.children().map((entry) => ({
        name: String(entry.key),
        scopes: textsIn(entry),
        ...partAt(schemes.at(entry.key).follow()),
      })),
    );
}

/** @param owners The operation and its Path Item, or none for the root's own servers. */
export function serversOf(root: Place, ...owners: readonly Place[]): Server[] {
  const list = listInForce('servers', ...owners, root);
  const listed = hasField(root, 'servers') ? list.children() : [];
  if (listed.length > 0)
    return listed.map((server) => ({
      url: server.at('url').text ?? '',
      ...partAt(server.follow()),
    }));

  const none = partAt(list.child(0));
  const [host, basePath = ''] = ['host', 'basePath'].map((field) =>
    hasField(root, field) ? root.at(field).text : undefined,
  );
  if (host === undefined) return [{ url: basePath || '/', ...none }];
  // Without a scheme, that of the document's own URL applies.
  const schemes = textsIn(listInForce('schemes', ...owners, root)).map((scheme) => `${scheme}:`);
  return (schemes.length > 0 ? schemes : ['']).map((scheme) => ({
    url: `${scheme}//${host}${basePath}`,
    ...none,
  }));
}
