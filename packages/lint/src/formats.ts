// The kinds of document that a rule may ask for, under Spectral's names.
// They take a version as loosely as Spectral does, so that a rule can report one that is written wrongly.
import { type Container, isContainer, isObject } from './data.js';
import type { Format } from './types.js';

const format = (displayName: string, test: (root: Container) => boolean): Format =>
  Object.assign((data: unknown) => isObject(data) && test(data), { displayName });

const withVersion = (displayName: string, key: string, version: RegExp) =>
  format(displayName, (root) => !isContainer(root[key]) && version.test(String(root[key])));

const NUMBER = '(?:0|[1-9]\\d*)';

const openApi3 = (minor: number) =>
  withVersion(`OpenAPI 3.${minor}.x`, 'openapi', new RegExp(`^3\\.${minor}(?:\\.\\d*)?$`));

const asyncApi = (major: number, minor?: number) =>
  withVersion(
    `AsyncAPI ${major}.${minor === undefined ? '' : `${minor}.`}x`,
    'asyncapi',
    new RegExp(`^${major}\\.${minor ?? NUMBER}\\.${NUMBER}$`),
  );

/** Limits a rule to OpenAPI 2.0 (Swagger) documents. */
export const oas2 = withVersion('OpenAPI 2.0 (Swagger)', 'swagger', /^2(?!\d)/);
/** Limits a rule to OpenAPI 3, of any minor version. */
export const oas3 = withVersion('OpenAPI 3.x', 'openapi', /^3(?!\d)/);
/** Limits a rule to OpenAPI 3.0 documents. */
export const oas3_0 = openApi3(0);
/** Limits a rule to OpenAPI 3.1 documents. */
export const oas3_1 = openApi3(1);
/** Limits a rule to OpenAPI 3.2 documents. */
export const oas3_2 = openApi3(2);

/** Limits a rule to AsyncAPI 2, of any minor version. */
export const aas2 = asyncApi(2);
/** Limits a rule to AsyncAPI 2.0 documents. */
export const aas2_0 = asyncApi(2, 0);
/** Limits a rule to AsyncAPI 2.1 documents. */
export const aas2_1 = asyncApi(2, 1);
/** Limits a rule to AsyncAPI 2.2 documents. */
export const aas2_2 = asyncApi(2, 2);
/** Limits a rule to AsyncAPI 2.3 documents. */
export const aas2_3 = asyncApi(2, 3);
/** Limits a rule to AsyncAPI 2.4 documents. */
export const aas2_4 = asyncApi(2, 4);
/** Limits a rule to AsyncAPI 2.5 documents. */
export const aas2_5 = asyncApi(2, 5);
/** Limits a rule to AsyncAPI 2.6 documents. */
export const aas2_6 = asyncApi(2, 6);
/** Limits a rule to AsyncAPI 3, of any minor version. */
export const aas3 = asyncApi(3);
/** Limits a rule to AsyncAPI 3.0 documents. */
export const aas3_0 = asyncApi(3, 0);
/** Limits a rule to AsyncAPI 3.1 documents. */
export const aas3_1 = asyncApi(3, 1);
export { aas2 as asyncApi2, aas2 as asyncapi2 };

/** Limits a rule to Arazzo 1.0 documents. */
export const arazzo1_0 = withVersion('Arazzo 1.0.x', 'arazzo', /^1\.0(?:\.\d*)?$/);

/** Such as `draft7` or `draft2020-12`, for the URI of a meta-schema. */
export function extractDraftVersion(uri: string): string | null {
  const [, number, date] =
    /^https?:\/\/json-schema\.org\/draft(?:-0(\d)|\/(\d{4}-\d\d))\/(?:hyper-)?schema#?$/.exec(
      uri,
    ) ?? [];
  return number || date ? `draft${number ?? date}` : null;
}

/** The draft that a schema's `$schema` names. */
export const detectDialect = (schema: unknown): string | null =>
  isObject(schema) && typeof schema.$schema === 'string'
    ? extractDraftVersion(schema.$schema)
    : null;

const TYPES: readonly unknown[] = [
  'array',
  'boolean',
  'integer',
  'null',
  'number',
  'object',
  'string',
];

const namesMetaSchema = ({ $schema }: Container) =>
  typeof $schema === 'string' && $schema.includes('//json-schema.org/');

const looksLikeSchema = (root: Container) =>
  [root.type].flat().every((type) => TYPES.includes(type)) ||
  Array.isArray(root.enum) ||
  ['allOf', 'anyOf', 'oneOf', 'not', 'if'].some((key) => isContainer(root[key]));

const draft = (name: string) =>
  format(`JSON Schema Draft ${name}`, (root) => detectDialect(root) === `draft${name}`);

/** Limits a rule to documents whose `$schema` is at json-schema.org. */
export const jsonSchema = format('JSON Schema', namesMetaSchema);
/** Like `jsonSchema`, but also takes a document whose keywords, such as `type`, look like a schema's. */
export const jsonSchemaLoose = format(
  'JSON Schema (loose)',
  (root) => namesMetaSchema(root) || looksLikeSchema(root),
);
/** Limits a rule to documents whose `$schema` names JSON Schema draft 4. */
export const jsonSchemaDraft4 = draft('4');
/** Limits a rule to documents whose `$schema` names JSON Schema draft 6. */
export const jsonSchemaDraft6 = draft('6');
/** Limits a rule to documents whose `$schema` names JSON Schema draft 7. */
export const jsonSchemaDraft7 = draft('7');
/** Limits a rule to documents whose `$schema` names JSON Schema 2019-09. */
export const jsonSchemaDraft2019_09 = draft('2019-09');
/** Limits a rule to documents whose `$schema` names JSON Schema 2020-12. */
export const jsonSchemaDraft2020_12 = draft('2020-12');
