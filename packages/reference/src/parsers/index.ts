import {
  createNamespace,
  from,
  includesClasses,
  isParseResultElement,
  type Namespace,
  ParseResultElement,
  StringElement,
} from '@specdom/core';
import { callable } from '@specdom/core/internal';
import * as adapters from '@specdom/parser/adapters';
import { specifications } from '@specdom/parser/internal';
import type { File } from '../file.js';
import type { ParserOptions } from '../options.js';
import { Parser } from '../plugin-classes.js';
import { textParser } from './text-parser.js';

/** For `parse.parsers`: reads OpenAPI 2.0 files written in JSON. */
export const OpenApiJson2Parser = textParser('openapi-json-2', adapters.openApiJson2);
/** For `parse.parsers`: reads OpenAPI 2.0 files written in YAML. */
export const OpenApiYaml2Parser = textParser('openapi-yaml-2', adapters.openApiYaml2);
/** For `parse.parsers`: reads OpenAPI 3.0 files written in JSON. */
export const OpenApiJson3_0Parser = textParser('openapi-json-3-0', adapters.openApiJson3_0);
/** For `parse.parsers`: reads OpenAPI 3.0 files written in YAML. */
export const OpenApiYaml3_0Parser = textParser('openapi-yaml-3-0', adapters.openApiYaml3_0);
/** For `parse.parsers`: reads OpenAPI 3.1 files written in JSON. */
export const OpenApiJson3_1Parser = textParser('openapi-json-3-1', adapters.openApiJson3_1);
/** For `parse.parsers`: reads OpenAPI 3.1 files written in YAML. */
export const OpenApiYaml3_1Parser = textParser('openapi-yaml-3-1', adapters.openApiYaml3_1);
/** For `parse.parsers`: reads OpenAPI 3.2 files written in JSON. */
export const OpenApiJson3_2Parser = textParser('openapi-json-3-2', adapters.openApiJson3_2);
/** For `parse.parsers`: reads OpenAPI 3.2 files written in YAML. */
export const OpenApiYaml3_2Parser = textParser('openapi-yaml-3-2', adapters.openApiYaml3_2);
/** For `parse.parsers`: reads AsyncAPI 2 files written in JSON. */
export const AsyncApiJson2Parser = textParser('asyncapi-json-2', adapters.asyncApiJson2);
/** For `parse.parsers`: reads AsyncAPI 2 files written in YAML. */
export const AsyncApiYaml2Parser = textParser('asyncapi-yaml-2', adapters.asyncApiYaml2);
/** For `parse.parsers`: reads AsyncAPI 3 files written in JSON. */
export const AsyncApiJson3Parser = textParser('asyncapi-json-3', adapters.asyncApiJson3);
/** For `parse.parsers`: reads AsyncAPI 3 files written in YAML. */
export const AsyncApiYaml3Parser = textParser('asyncapi-yaml-3', adapters.asyncApiYaml3);
/** For `parse.parsers`: reads Arazzo 1 files written in JSON. */
export const ArazzoJson1Parser = textParser('arazzo-json-1', adapters.arazzoJson1);
/** For `parse.parsers`: reads Arazzo 1 files written in YAML. */
export const ArazzoYaml1Parser = textParser('arazzo-yaml-1', adapters.arazzoYaml1);
/** `ArazzoJson1Parser` under the name that Arazzo had as a draft. */
export const WorkflowsJson1Parser = textParser('workflows-json-1', adapters.arazzoJson1);
/** `ArazzoYaml1Parser` under the name that Arazzo had as a draft. */
export const WorkflowsYaml1Parser = textParser('workflows-yaml-1', adapters.arazzoYaml1);
/** For `parse.parsers`: reads Overlay 1 files written in JSON. */
export const OverlayJson1Parser = textParser('overlay-json-1', adapters.overlayJson1);
/** For `parse.parsers`: reads Overlay 1 files written in YAML. */
export const OverlayYaml1Parser = textParser('overlay-yaml-1', adapters.overlayYaml1);
/** For `parse.parsers`: reads API Design Systems files written in JSON. */
export const ApiDesignSystemsJsonParser = textParser(
  'api-design-systems-json',
  adapters.apiDesignSystemsJson,
);
/** For `parse.parsers`: reads API Design Systems files written in YAML. */
export const ApiDesignSystemsYamlParser = textParser(
  'api-design-systems-yaml',
  adapters.apiDesignSystemsYaml,
);
/** For `parse.parsers`: reads JSON Schema draft 4 files written in JSON. */
export const JsonSchemaJsonDraft4Parser = textParser(
  'json-schema-json-draft-4',
  adapters.jsonSchemaJsonDraft4,
);
/** For `parse.parsers`: reads JSON Schema draft 4 files written in YAML. */
export const JsonSchemaYamlDraft4Parser = textParser(
  'json-schema-yaml-draft-4',
  adapters.jsonSchemaYamlDraft4,
);
/** For `parse.parsers`: reads JSON Schema draft 6 files written in JSON. */
export const JsonSchemaJsonDraft6Parser = textParser(
  'json-schema-json-draft-6',
  adapters.jsonSchemaJsonDraft6,
);
/** For `parse.parsers`: reads JSON Schema draft 6 files written in YAML. */
export const JsonSchemaYamlDraft6Parser = textParser(
  'json-schema-yaml-draft-6',
  adapters.jsonSchemaYamlDraft6,
);
/** For `parse.parsers`: reads JSON Schema draft 7 files written in JSON. */
export const JsonSchemaJsonDraft7Parser = textParser(
  'json-schema-json-draft-7',
  adapters.jsonSchemaJsonDraft7,
);
/** For `parse.parsers`: reads JSON Schema draft 7 files written in YAML. */
export const JsonSchemaYamlDraft7Parser = textParser(
  'json-schema-yaml-draft-7',
  adapters.jsonSchemaYamlDraft7,
);
/** For `parse.parsers`: reads JSON Schema 2019-09 files written in JSON. */
export const JsonSchemaJson2019_09Parser = textParser(
  'json-schema-json-2019-09',
  adapters.jsonSchemaJson2019_09,
);
/** For `parse.parsers`: reads JSON Schema 2019-09 files written in YAML. */
export const JsonSchemaYaml2019_09Parser = textParser(
  'json-schema-yaml-2019-09',
  adapters.jsonSchemaYaml2019_09,
);
/** For `parse.parsers`: reads JSON Schema 2020-12 files written in JSON. */
export const JsonSchemaJson2020_12Parser = textParser(
  'json-schema-json-2020-12',
  adapters.jsonSchemaJson2020_12,
);
/** For `parse.parsers`: reads JSON Schema 2020-12 files written in YAML. */
export const JsonSchemaYaml2020_12Parser = textParser(
  'json-schema-yaml-2020-12',
  adapters.jsonSchemaYaml2020_12,
);
/** For `parse.parsers`: reads any JSON file into generic elements. */
export const JsonParser = textParser('json', adapters.json);
/** For `parse.parsers`: reads any YAML file into generic elements. */
export const YamlParser = textParser('yaml-1-2', adapters.yaml);

const HEAD_DECODER = new TextDecoder();
const bytesOf = ({ data = '' }: File) =>
  typeof data === 'string' ? new TextEncoder().encode(data) : data;

/** Reads what `toString` of `@specdom/core` stored. */
export const ApiDOMJsonParser = callable<new (options?: ParserOptions) => Parser>(
  class extends Parser {
    declare readonly namespace?: Namespace;

    constructor(options: ParserOptions = {}) {
      super({ allowEmpty: true, ...options, name: 'apidom-json' });
    }

    canParse(file: File): boolean {
      if (file.mediaType !== 'text/plain')
        return /^application\/vnd\.apidom(?:\+json)?\s*(?:;|$)/i.test(file.mediaType);
      const head =
        typeof file.data === 'string'
          ? file.data.slice(0, 200)
          : HEAD_DECODER.decode(file.data?.subarray(0, 200));
      return /^\s*\{\s*"element"\s*:\s*"[^"]+"\s*(?:\}|,\s*"(?:meta|attributes|content)")/.test(
        head,
      );
    }

    parse(file: File): ParseResultElement {
      const stored = JSON.parse(file.toString().trimStart()) as unknown;
      const element = from(stored, this.namespace ?? namespaceOfStored(stored));
      if (isParseResultElement(element)) return element;
      if (!includesClasses(['result'], element)) element.classes.push('result');
      return new ParseResultElement([element]);
    }
  },
);

/** The namespace of the specification whose root the stored data holds. */
function namespaceOfStored(stored: unknown): Namespace {
  const { element, content } = stored as { element?: string; content?: unknown };
  const names =
    element === 'parseResult' && Array.isArray(content)
      ? content.map((item: { element?: string }) => item.element)
      : [element];
  return createNamespace(
    specifications.find(({ rootClass }) => names.includes(rootClass.prototype.element)),
  );
}

/** Reads anything, as a string in base 64. */
export const BinaryParser = callable<new (options?: ParserOptions) => Parser>(
  class extends Parser {
    constructor(options: ParserOptions = {}) {
      super({ allowEmpty: true, ...options, name: 'binary' });
    }

    canParse(): boolean {
      return true;
    }

    parse(file: File): ParseResultElement {
      const bytes = bytesOf(file);
      let binary = '';
      for (let at = 0; at < bytes.length; at += 8192)
        binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
      return new ParseResultElement(
        binary === '' ? [] : [new StringElement(btoa(binary), { classes: ['result', 'binary'] })],
      );
    }
  },
);
