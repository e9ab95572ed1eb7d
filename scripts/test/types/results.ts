// Compiled, never run: the types of parse results, and of the values in them.
import * as namespace from 'specdom/ns-openapi-3-1';
import {
  type Element,
  isCommentElement,
  ObjectElement,
  type ParseOptions,
  type ParseResultElement,
  type Source,
  type StringElement,
  toValue,
} from 'specdom/core';
import { visit as visitSyntax } from 'specdom/ast';
import type { ArazzoSpecification1Element } from 'specdom/ns-arazzo-1';
import type { AsyncApi3Element } from 'specdom/ns-asyncapi-3';
import type { JSONSchemaElement } from 'specdom/ns-json-schema/2020-12';
import { OpenApi3_0Element } from 'specdom/ns-openapi-3-0';
import openApi3_1, {
  isOpenApi3_1Element,
  OpenApi3_1Element,
  type OperationElement,
  type SchemaElement,
} from 'specdom/ns-openapi-3-1';
import { createParser, parse, Parser, type ParserOptions } from 'specdom/parser';
import * as adapters from 'specdom/parser/adapters';
import * as jsonAdapter from 'specdom/parser-adapter-json';
import { dereferenceArazzo, parseArazzo, parseOpenAPI } from 'specdom/reference/arazzo';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `is<T>()(value)` compiles only if the value's type is exactly `T`. */
declare function is<Wanted>(): <Given>(
  value: Given,
  ...mismatch: Same<Given, Wanted> extends true ? [] : [never]
) => void;

declare const text: string;
declare const options: ParseOptions;

is<OpenApi3_1Element | undefined>()((await adapters.openApiYaml3_1.parse(text)).api);
is<AsyncApi3Element | undefined>()(
  (await adapters.asyncApiJson3.parse(text, { strict: true })).api,
);
is<JSONSchemaElement | undefined>()((await adapters.jsonSchemaYaml2020_12.parse(text)).api);
is<OpenApi3_1Element | undefined>()((await adapters.adaptersFor(openApi3_1)[0].parse(text)).api);
is<OpenApi3_1Element | undefined>()((await jsonAdapter.parse(text, { namespace: openApi3_1 })).api);
is<OpenApi3_1Element | undefined>()((await parse(text, { namespace: openApi3_1 })).api);
// The option overrides the adapter's specification, so options that may hold it promise nothing.
is<OpenApi3_1Element | undefined>()(
  (await adapters.arazzoJson1.parse(text, { namespace: openApi3_1 })).api,
);
is<Element | undefined>()((await adapters.openApiYaml3_1.parse(text, options)).api);
is<ParseResultElement>()(await parse(text));
is<ParseResultElement>()(await adapters.json.parse(text));
is<ParseResultElement>()(await jsonAdapter.parse(text));
is<RegExp>()(jsonAdapter.detectionRegExp);
for (const adapter of [adapters.openApiJson3_1, adapters.asyncApiYaml3])
  is<AsyncApi3Element | OpenApi3_1Element | undefined>()((await adapter.parse(text)).api);
const { parse: parseAlone } = adapters.openApiYaml3_1;
is<ParseResultElement>()(await parseAlone(text));
// @ts-expect-error -- it takes a class
await jsonAdapter.parse(text, { expect: 'object' });
// @ts-expect-error -- no such option
await jsonAdapter.parse(text, { sourcemap: true });

type Untyped<Name extends keyof typeof adapters> = Name extends unknown
  ? (typeof adapters)[Name] extends adapters.TypedAdapter<infer Api>
    ? Api extends { specName: string }
      ? never
      : Name
    : never
  : never;
is<'json' | 'yaml'>()(text as Untyped<keyof typeof adapters>);

is<ArazzoSpecification1Element>()((await parseArazzo(text)).api);
is<ArazzoSpecification1Element>()((await dereferenceArazzo(text)).api);
is<string | undefined>()(toValue((await parseOpenAPI(text)).api.info?.title));

is<OpenApi3_1Element>()((await parse(text, { expect: OpenApi3_1Element })).api);
is<OpenApi3_0Element | OpenApi3_1Element>()(
  (await createParser().parse(text, { expect: [OpenApi3_0Element, OpenApi3_1Element] })).api,
);
const generic = await jsonAdapter.parse(text, { expect: ObjectElement });
is<Element | undefined>()(generic.result.get('a'));
// @ts-expect-error -- a generic root is no `api`
generic.api.get('a');

const { api } = await parse(text);
// @ts-expect-error -- the document may be anything
is<unknown>()(api?.info);
if (isOpenApi3_1Element(api)) is<OpenApi3_1Element>()(api);
declare const title: StringElement;
if (!isCommentElement(title)) is<StringElement>()(title);

export const wrapped: adapters.Adapter = { ...adapters.json, parse: (source) => parse(source) };

export class LoggingParser extends Parser {
  override parse(source: Source, options?: ParserOptions): Promise<ParseResultElement> {
    return super.parse(source, options);
  }
}
is<ParseResultElement>()(await parse(text, JSON.parse(text)));

declare const operation: OperationElement;
declare const schema: SchemaElement;
is<string[] | undefined>()(toValue(operation.tags));
is<string[]>()(toValue(operation.classes));
is<unknown[] | undefined>()(toValue(operation.servers));
is<Record<string, unknown>>()(toValue(operation));
is<number | undefined>()(toValue(schema.maximum));
is<number | bigint | undefined>()(toValue(schema.maximum, { bigint: true }));
is<boolean | undefined>()(toValue(schema.readOnly));
is<unknown>()(toValue(schema.items));
is<string | string[] | undefined>()(toValue(schema.type));
is<string[]>()(toValue(generic.errors));
is<null>()(toValue(null));
is<unknown>()(toValue(api));
is<unknown>()(toValue({} as object));

visitSyntax(await jsonAdapter.parseSyntax(text), { string: (node) => is<string>()(node.value) });

const { refract: refractInfo } = namespace.InfoElement;
export const detached: namespace.InfoElement = refractInfo({});
export const mapped: namespace.TagElement[] = [{}].map(namespace.TagElement.refract);
export const mappedToo: namespace.TagElement[] = [{}].map(namespace.refractTag);
