import * as converter from '@specdom/converter';
import {
  type ParseResultElement,
  refract,
  toValue,
  toYAML,
  visit,
  type MemberElement,
  isObjectElement,
} from '@specdom/core';
import type { Data } from '../plain/data.js';
import { versionOf } from '../plain/verdict.js';
import type { Result3_1 as Document3_1 } from '../types/results.js';
import { type Input, isFilesystem, sourcesIn } from './filesystem.js';
import { isJson } from './text.js';

const entryIn = (input: Input) => sourcesIn(input)[0];
const valueIn = ({ result }: ParseResultElement) => toValue(result) as Data;

/**
 * Parses a text to its value. A filesystem is returned whole, since its entry needs the other
 * documents.
 */
export const normalize = (input: Input): Data => {
  const value = isFilesystem(input) ? input : entryIn(input).value;
  // YAML reads nearly any prose as a string, but that is no document.
  const isProse = typeof value === 'string' && !isJson(input);
  return (isProse ? undefined : (value ?? undefined)) as Data;
};

/** A value as JSON text, indented by two spaces. */
export const toJson = (value: object): string => JSON.stringify(value, null, 2);
/** A plain value as the text of a YAML document. */
export const toYaml = (value: object): string => toYAML(refract(value));

/**
 * A copy of a document without the objects that the callback refuses, and without the references to
 * them.
 */
export function filter(input: Input, keeps: (value: Data) => unknown): { specification: Data } {
  return {
    specification: valueIn(
      converter.filter(entryIn(input).elements, (value) => keeps(value), { keepEmptyPaths: true }),
    ),
  };
}

const BYTES = 'application/octet-stream';

/**
 * As in the original package, an upgraded body of raw bytes loses its schema, unless the schema
 * says more than the media type does.
 */
function dropSchemasOfBytes({ result }: ParseResultElement): void {
  visit(result!, {
    SchemaElement: () => false,
    MemberElement({ key, value }: MemberElement) {
      if (toValue(key) !== BYTES || !isObjectElement(value) || value.element !== 'mediaType')
        return;
      const schema = value.get('schema');
      if (
        isObjectElement(schema) &&
        schema.length === 1 &&
        schema.getValue('contentMediaType') === BYTES
      )
        value.remove('schema');
    },
  });
}

function upgraded(input: Input, from: readonly string[], to: '3.0' | '3.1'): Data {
  const entry = entryIn(input);
  if (!from.includes(versionOf(entry.value)!)) return entry.value as Data;
  const openapi = to === '3.0' ? '3.0.4' : '3.1.1';
  const result = converter.upgrade(entry.elements, { to });
  if (to === '3.1') dropSchemasOfBytes(result);
  return { ...valueIn(result), openapi };
}

/** Upgrades a description to OpenAPI 3.1. Any other document is given back as it is. */
export function upgrade(input: Input): { specification: Document3_1; version: string | undefined } {
  const specification: unknown = upgraded(input, ['2.0', '3.0'], '3.1');
  return { specification: specification as Document3_1, version: versionOf(specification) };
}

/** An OpenAPI 2.0 (Swagger) document as OpenAPI 3.0. */
export const upgradeFromTwoToThree = (document: object): Data => upgraded(document, ['2.0'], '3.0');
/** An OpenAPI 3.0 document as OpenAPI 3.1. */
export const upgradeFromThreeToThreeOne = (document: object): Data =>
  upgraded(document, ['3.0'], '3.1');

/**
 * A copy of an OpenAPI 3 document with its required fields, all its tags declared, and its
 * security schemes' types spelt right.
 */
export const sanitize = (input: Input): Document3_1 =>
  valueIn(converter.sanitize(entryIn(input).elements)) as unknown as Document3_1;
