// Compiled, never run: the released types have one type for all specifications, and one for all
// adapters. Programs that rely on it must keep compiling.
import type { ParseResultElement } from 'specdom/core';
import { defineSpecification, type Specification } from 'specdom/core/tables';
import asyncApi2, { isAsyncApi2Element } from 'specdom/ns-asyncapi-2';
import openApi3_0 from 'specdom/ns-openapi-3-0';
import openApi3_1, { isOpenApi3_1Element } from 'specdom/ns-openapi-3-1';
import { parse, Parser } from 'specdom/parser';
import * as adapters from 'specdom/parser/adapters';
import * as jsonAdapter from 'specdom/parser-adapter-json';

const { adaptersFor, asyncApiJson2, json, openApiJson3_1, openApiYaml3_0, yaml } = adapters;

declare const text: string;
declare const anySpecification: Specification;
declare const anyAdapter: adapters.Adapter;

export let specification = openApi3_1;
specification = asyncApi2;
specification = anySpecification;
specification = defineSpecification({ ...openApi3_0.definition, name: 'mine' });
[openApi3_1, openApi3_0].push(asyncApi2);
[openApi3_1].includes(anySpecification);
new Map([
  ['openapi', openApi3_1],
  ['asyncapi', asyncApi2],
]).set('any', anySpecification);
export const isOld = openApi3_1.definition.name === 'openapi-2' || openApi3_1 === openApi3_0;
export const titleOf = (given = openApi3_1): string => given.definition.title;
titleOf(asyncApi2);
export let definition = openApi3_1.definition;
definition = asyncApi2.definition;

export let adapter = openApiJson3_1;
adapter = asyncApiJson2;
adapter = json;
adapter = anyAdapter;
[json, yaml].push(anyAdapter, openApiJson3_1);
[openApiJson3_1].push(...adaptersFor(anySpecification));
new Map([
  ['openapi', openApiJson3_1],
  ['asyncapi', asyncApiJson2],
]).set('any', anyAdapter);
export const isSame = openApiJson3_1 === asyncApiJson2;
export let pair = adaptersFor(openApi3_1);
pair = adaptersFor(asyncApi2);
export let read = openApiJson3_1.parse;
read = asyncApiJson2.parse;
read = anyAdapter.parse;

const readWith = (given: typeof openApiJson3_1): Promise<ParseResultElement> => given.parse(text);
await readWith(openApiYaml3_0);
export async function readWithAny<Given extends typeof json>(given: Given): Promise<unknown> {
  const result: ParseResultElement = await given.parse(text);
  return [result, (await given.parse(text)).api?.element];
}
export async function readAs<Given extends Specification>(namespace: Given): Promise<unknown> {
  const [first]: adapters.Adapter[] = adaptersFor(namespace);
  const result: ParseResultElement = await adaptersFor(namespace)[1].parse(text);
  return [first, result, (await parse(text, { namespace })).api?.element];
}
new Parser().use(adaptersFor(openApi3_1)[0]);
[openApi3_1, asyncApi2].flatMap(adaptersFor).push(anyAdapter);

// A choice among adapters can be called, and may give the root of any of them.
for (const each of [openApiJson3_1, asyncApiJson2]) {
  const { api } = await each.parse(text, { sourceMap: true });
  if (isAsyncApi2Element(api)) void api.channels;
  if (isOpenApi3_1Element(api)) void api.paths;
}
for (const each of [openApiJson3_1, json]) {
  const { api } = await each.parse(text);
  if (isAsyncApi2Element(api)) void api.channels;
}
for (const namespace of [openApi3_1, asyncApi2]) {
  namespace.elementClass('Info');
  const { api: root } = await parse(text, { namespace });
  if (isAsyncApi2Element(root)) void root.channels;
  if (isOpenApi3_1Element(root)) void root.paths;
  const { api } = await adaptersFor(namespace)[0].parse(text);
  if (isAsyncApi2Element(api)) void api.channels;
  if (isOpenApi3_1Element(api)) void api.paths;
}
declare const name: Exclude<keyof typeof adapters, 'adaptersFor'>;
await adapters[name].parse(text);

// The parameters of a wrapper take their types from the function that it stands for.
export const wrapped: typeof openApiJson3_1 = {
  ...openApiJson3_1,
  parse: (source, options) => openApiJson3_1.parse(source, { ...options, sourceMap: true }),
};
export const wrappedJson: typeof jsonAdapter.parse = (source, options) =>
  jsonAdapter.parse(source, options);
export const wrappedParse: typeof parse = async (source, options) => parse(source, options);
new Parser().parse = (source, options) => parse(source, options);
