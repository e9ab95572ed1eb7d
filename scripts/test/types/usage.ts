// Compiled, never run: what users write must type-check, and their mistakes must not.
import { dereference } from 'specdom/reference';
import {
  BREAK,
  type Element,
  mergeAllVisitors,
  ObjectElement,
  type RefractorPlugin,
  StringElement,
  toJSON,
  toValue,
  visit,
} from 'specdom/core';
import {
  InfoElement,
  isOpenApi3_1Element,
  isReferenceElement,
  OpenApi3_1Element,
  type OperationElement,
} from 'specdom/ns-openapi-3-1';
import Parser, { parse } from 'specdom/parser';
import { openApiYaml3_1 } from 'specdom/parser/adapters';
import * as jsonAdapter from 'specdom/parser-adapter-json';
import { traverse } from 'specdom/traverse';

export async function readTitle(text: string): Promise<string | undefined> {
  const { api } = await parse(text, { sourceMap: true });
  return isOpenApi3_1Element(api) ? api.info?.title?.toValue() : undefined;
}

export function operationIds(api: Element): (string | undefined)[] {
  const ids: (string | undefined)[] = [];
  visit(api, {
    OperationElement(operation) {
      ids.push(toValue(operation.operationId));
      // @ts-expect-error -- no operation has such a field
      return operation.operationID;
    },
    // OpenAPI 3.0 has no summary, so there it is undefined.
    InfoElement: { leave: (info) => (info.summary ? BREAK : undefined) },
  });
  return ids;
}

export function pointers(api: OpenApi3_1Element): string[] {
  const found: string[] = [];
  traverse(api, {
    OperationElement(path) {
      const operation: OperationElement = path.node;
      const body = operation.requestBody;
      if (body && !isReferenceElement(body)) found.push(...(body.contentProp?.keys() ?? []));
    },
    'TagElement|ServerElement'(path) {
      found.push(path.formatPath());
    },
  });
  return found;
}

const retitle: RefractorPlugin = ({ predicates }) => ({
  visitor: {
    InfoElement(info) {
      if (predicates.isStringElement(info.title)) info.title = 'New title';
      // @ts-expect-error -- a title is a string
      info.title = 1;
    },
  },
});

class CountingVisitor {
  count = 0;

  StringElement(): void {
    this.count++;
  }
}

class ColourElement extends ObjectElement {
  element = 'colour';
}

class LongInfoElement extends InfoElement {}

export const api: OpenApi3_1Element = OpenApi3_1Element.refract({}, { plugins: [retitle] });
export const copy: OpenApi3_1Element = visit(api, new CountingVisitor());
export const merged = visit(
  api,
  mergeAllVisitors([new CountingVisitor(), { TagElement: (tag) => tag.name }]),
);
export const colour: ColourElement = ColourElement.refract({ name: new StringElement('red') });
export const info: LongInfoElement = LongInfoElement.refract({ title: 'Long' });
export const json: string = toJSON(api, null, 2);
export const line: number | undefined = api.paths?.get('/stations')?.GET?.startLine;
export const parser = new Parser().use(openApiYaml3_1).use(jsonAdapter);

export const dereferenced = dereference('api.yaml', { dereference: { circular: 'replace' } }).then(
  ({ api }) => api?.sourceURI,
);

import type { OpenAPIV3 } from 'specdom/compat';
import SwaggerParser from 'specdom/compat/swagger-parser';

const plain: OpenAPIV3.Document = {
  openapi: '3.0.3',
  info: { title: 'Bikes', version: '1', 'x-team': 1 },
  paths: { '/bikes': { get: { responses: { 200: { description: 'All' } } } } },
};
// @ts-expect-error: an Info Object needs a version
plain.info = { title: 'Bikes' };
void SwaggerParser.validate(plain).then(({ info }) => info.title.length);
