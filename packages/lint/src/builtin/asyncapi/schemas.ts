// Schemas, and the values that should fit them.
import { type Container, isObject, itemsOf } from '../../data.js';
import { schema } from '../../functions/index.js';
import type { FunctionContext, Path, Then } from '../../types.js';
import { judging, type Report } from '../judge.js';
import { type Part, partsAt } from '../parts.js';

function checkValue(
  value: unknown,
  against: unknown,
  path: Path,
  report: Report,
  context: FunctionContext,
): void {
  const options = { schema: against as object, allErrors: true };
  for (const result of schema(value, options, { ...context, path }))
    report(result.path!, result.message);
}

const ITSELF = { $ref: '#' };
const each = (keywords: string, schema: object) =>
  Object.fromEntries(keywords.split(' ').map((keyword) => [keyword, schema]));

/** AsyncAPI 2, Schema Object: draft 7 and three more keywords, at any depth. */
const SCHEMA_OBJECT = {
  allOf: [{ $ref: 'http://json-schema.org/draft-07/schema#' }],
  properties: {
    ...each('additionalProperties not propertyNames contains', ITSELF),
    ...each('allOf anyOf oneOf', { items: ITSELF }),
    ...each('properties patternProperties', { additionalProperties: ITSELF }),
    items: { anyOf: [ITSELF, { type: 'array', minItems: 1, items: ITSELF }] },
    discriminator: { type: 'string' },
    deprecated: { type: 'boolean' },
    externalDocs: {
      type: 'object',
      required: ['url'],
      properties: { description: { type: 'string' }, url: { type: 'string', format: 'uri' } },
      patternProperties: { '^x-': true },
      additionalProperties: false,
    },
  },
};

export const validPayload = judging(({ value, path }, report, _, context) => {
  if (value.schemaFormat === undefined && value.payload !== undefined)
    checkValue(value.payload, SCHEMA_OBJECT, [...path, 'payload'], report, context);
});

type Keyword = 'default' | 'examples';

function checkOwn(
  keyword: Keyword,
  { value, path }: Part,
  report: Report,
  context: FunctionContext,
): void {
  if (keyword === 'examples')
    for (const [at, example] of itemsOf(value.examples).entries())
      checkValue(example, value, [...path, keyword, at], report, context);
  else if (value.default !== undefined)
    checkValue(value.default, value, [...path, keyword], report, context);
}

/** For a schema: its own `default` or `examples`. */
export const fitting = (keyword: Keyword): Then =>
  judging((part, report, _, context) => checkOwn(keyword, part, report, context));

/** For a message: those of its payload, unless that is in another format. */
export const fittingPayload = (keyword: Keyword): Then =>
  judging((message, report, _, context) => {
    if (message.value.schemaFormat !== undefined) return;
    for (const payload of partsAt(message, 'payload')) checkOwn(keyword, payload, report, context);
  });

/** RFC 7386, by which AsyncAPI 2 applies a trait. */
function patched(target: unknown, patch: unknown): unknown {
  if (!isObject(patch)) return patch;
  const fields = new Map(Object.entries(isObject(target) ? target : {}));
  for (const [key, value] of Object.entries(patch))
    if (value === null) fields.delete(key);
    else fields.set(key, patched(fields.get(key), value));
  return Object.fromEntries(fields);
}

export const fittingExamples = judging(({ value, path }, report, _, context) => {
  const message = itemsOf(value.traits).filter(isObject).reduce(patched, value) as Container;
  for (const example of partsAt({ value: message, path }, 'examples', '*'))
    for (const field of ['payload', 'headers'])
      if (example.value[field] !== undefined && isObject(message[field]))
        checkValue(example.value[field], message[field], [...example.path, field], report, context);
});
