// One interface for each operation: its parameters by location, its body by media type, its responses by status.
import { toValue } from '@specdom/core';
import type { Content, Header, Operation, Place } from '@specdom/description';
import type { JsonSchema, JsonSchemaObject } from '@specdom/values/internal';
import { docComment } from './comments.js';
import type { Direction } from './directions.js';
import type { TypeWriter } from './types.js';
import { spelt } from './union.js';

/** A schema's translation as it holds in a direction. */
type Translate = (schema: Place, direction: Direction) => JsonSchema;
type Member = readonly [name: string, schema: JsonSchema, isRequired: boolean];

function objectOf(members: readonly Member[]): JsonSchemaObject {
  return {
    type: 'object',
    properties: Object.fromEntries(members.map(([name, schema]) => [name, schema])),
    required: members.filter(([, , isRequired]) => isRequired).map(([name]) => name),
    ...(members.length === 0 && { additionalProperties: false }),
  };
}

/** A schema with the summary, description and `deprecated` of the object that has it. */
function described(schema: JsonSchema, owner: Place): JsonSchema {
  const words = Object.entries({
    title: owner.child('summary').text,
    description: owner.child('description').text,
    deprecated: toValue(owner.child('deprecated').element),
  }).filter(([, value]) => value !== undefined);
  if (words.length === 0 || schema === false) return schema;
  return { ...(schema === true ? {} : schema), ...Object.fromEntries(words) };
}

const fieldsOf = (fields: readonly Header[], translate: (schema: Place) => JsonSchema) =>
  objectOf(
    fields.map(({ name, schema, required, place }) => [
      name,
      described(translate(schema), place),
      required,
    ]),
  );

/** OpenAPI 3.2, Media Type Object: a sequential media type is treated as an array of its `itemSchema`. */
function contentSchemaOf({ schema, place }: Content, translate: (schema: Place) => JsonSchema) {
  const item = place.child('itemSchema');
  return item.exists
    ? { allOf: [translate(schema), { type: 'array', items: translate(item) }] }
    : translate(schema);
}

/** The members of an operation's interface, each as a schema. */
export function membersOf(operation: Operation, translate: Translate): Member[] {
  const inRequest = (schema: Place) => translate(schema, 'request');
  const inResponse = (schema: Place) => translate(schema, 'response');
  const { body } = operation;

  // One whose reference fails has no location.
  const parameters = operation.parameters
    .filter((parameter) => parameter.in !== '')
    .map((one) => ({ ...one, required: one.required || one.in === 'path' }));
  const locations = [...new Set(parameters.map((one) => one.in))].map((location): Member => {
    const list = parameters.filter((one) => one.in === location);
    return [location, fieldsOf(list, inRequest), list.some(({ required }) => required)];
  });
  const bodies = (body?.contents ?? []).map((content): Member => [
    content.mediaType,
    body!.fields.length > 0 && !content.schema.exists
      ? fieldsOf(body!.fields, inRequest)
      : contentSchemaOf(content, inRequest),
    true,
  ]);
  const responses = operation.responses.map(({ status, headers, contents, place }): Member => {
    const content = contents.map((one): Member => [
      one.mediaType,
      contentSchemaOf(one, inResponse),
      true,
    ]);
    const parts: Member[] = [];
    if (headers.length > 0) parts.push(['headers', fieldsOf(headers, inResponse), true]);
    if (content.length > 0) parts.push(['content', objectOf(content), true]);
    return [status, place.exists ? described(objectOf(parts), place) : true, true];
  });

  const members: Member[] = [['parameters', objectOf(locations), true]];
  if (body) members.push(['body', body.place.exists ? objectOf(bodies) : true, body.required]);
  return [...members, ['responses', objectOf(responses), true]];
}

export const operationNameOf = ({ operationId, method, path }: Operation): string =>
  `${operationId ?? `${method.toLowerCase()} ${path}`} operation`;

export function declareOperation(
  name: string,
  { method, path, place }: Operation,
  members: readonly Member[],
  writers: Readonly<Record<Direction, TypeWriter>>,
): string {
  const comment = docComment(
    {
      title: `${method} ${path}`,
      description: place.child('summary').text,
      deprecated: toValue(place.child('deprecated').element),
    },
    '',
  );
  const lines = members.map(([key, schema, isRequired]) => {
    const writer = key === 'responses' ? writers.response : writers.request;
    return `  ${key}${isRequired ? '' : '?'}: ${spelt(writer.type(schema, { indent: '  ' }))};\n`;
  });
  return `${comment}export interface ${name} {\n${lines.join('')}}\n`;
}
