import * as converter from '@specdom/converter';
import { type ParseResultElement, refract, toValue, toYAML } from '@specdom/core';
import type { Data } from '../plain/data.js';
import { versionOf } from '../plain/verdict.js';
import type { Result3_1 as Document3_1 } from '../types/results.js';
import { type Input, isFilesystem, sourcesIn } from './filesystem.js';

const entryIn = (input: Input) => sourcesIn(input)[0];
const valueIn = ({ result }: ParseResultElement) => toValue(result) as Data;

/** The value of a text. A filesystem stays whole, since its entry needs the other documents. */
export const normalize = (input: Input): Data =>
  (isFilesystem(input) ? input : (entryIn(input).value ?? undefined)) as Data;
export const toJson = (value: object): string => JSON.stringify(value, null, 2);
export const toYaml = (value: object): string => toYAML(refract(value));

/** Without the objects that the callback refuses, and the references to them. */
export function filter(input: Input, keeps: (value: Data) => unknown): { specification: Data } {
  return {
    specification: valueIn(converter.filter(entryIn(input).elements, (value) => keeps(value))),
  };
}

function upgraded(input: Input, from: readonly string[], to: '3.0' | '3.1'): Data {
  const entry = entryIn(input);
  if (!from.includes(versionOf(entry.value)!)) return entry.value as Data;
  const openapi = to === '3.0' ? '3.0.4' : '3.1.1';
  return { ...valueIn(converter.upgrade(entry.elements, { to })), openapi };
}

/** To OpenAPI 3.1. Any other document is given back as it is. */
export function upgrade(input: Input): { specification: Document3_1; version: string | undefined } {
  const specification: unknown = upgraded(input, ['2.0', '3.0'], '3.1');
  return { specification: specification as Document3_1, version: versionOf(specification) };
}

export const upgradeFromTwoToThree = (document: object): Data => upgraded(document, ['2.0'], '3.0');
export const upgradeFromThreeToThreeOne = (document: object): Data =>
  upgraded(document, ['3.0'], '3.1');

export const sanitize = (input: Input): Document3_1 =>
  valueIn(converter.sanitize(entryIn(input).elements)) as unknown as Document3_1;
