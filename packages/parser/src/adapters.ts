import {
  type Adapter,
  createAdapter,
  type RootOf,
  type TypedAdapter,
} from '@specdom/core/internal/reading';
import type { Mark, Specification } from '@specdom/core/tables';
import apiDesignSystems from '@specdom/ns-api-design-systems';
import arazzo1 from '@specdom/ns-arazzo-1';
import asyncApi2 from '@specdom/ns-asyncapi-2';
import asyncApi3 from '@specdom/ns-asyncapi-3';
import jsonSchema201909 from '@specdom/ns-json-schema/2019-09';
import jsonSchema202012 from '@specdom/ns-json-schema/2020-12';
import jsonSchemaDraft4 from '@specdom/ns-json-schema/draft-4';
import jsonSchemaDraft6 from '@specdom/ns-json-schema/draft-6';
import jsonSchemaDraft7 from '@specdom/ns-json-schema/draft-7';
import openApi2 from '@specdom/ns-openapi-2';
import openApi3_0 from '@specdom/ns-openapi-3-0';
import openApi3_1 from '@specdom/ns-openapi-3-1';
import openApi3_2 from '@specdom/ns-openapi-3-2';
import overlay1 from '@specdom/ns-overlay-1';
import { jsonReader } from '@specdom/parser-adapter-json/internal';
import { yamlReader } from '@specdom/parser-adapter-yaml-1-2/internal';

// A declaration file needs the name `Mark` for an adapter that is spread into another object.
export type { Adapter, Mark, TypedAdapter };

/** The adapter of each specification in a union. */
type AdapterOf<Given> =
  Given extends Specification<infer Name, infer Root>
    ? TypedAdapter<RootOf<Name, Root>, Name>
    : TypedAdapter;

/** The JSON and the YAML adapter of a specification, such as one of your own. */
export function adaptersFor<Given extends Specification>(
  specification: Given,
): [json: AdapterOf<Given>, yaml: AdapterOf<Given>];
export function adaptersFor(specification: Specification): [TypedAdapter, TypedAdapter] {
  return [createAdapter(jsonReader, specification), createAdapter(yamlReader, specification)];
}

// Marked pure, so that a bundler keeps only the specifications that are used.
/** Reads any JSON into generic elements, whatever specification it follows. */
export const json: TypedAdapter = /* @__PURE__ */ createAdapter(jsonReader);
/** Reads any YAML 1.2 into generic elements, whatever specification it follows. */
export const yaml: TypedAdapter = /* @__PURE__ */ createAdapter(yamlReader);
/** Detects OpenAPI 2.0 written in JSON, and reads it into typed elements. */
export const openApiJson2 = /* @__PURE__ */ createAdapter(jsonReader, openApi2);
/** Detects OpenAPI 2.0 written in YAML, and reads it into typed elements. */
export const openApiYaml2 = /* @__PURE__ */ createAdapter(yamlReader, openApi2);
/** Detects OpenAPI 3.0 written in JSON, and reads it into typed elements. */
export const openApiJson3_0 = /* @__PURE__ */ createAdapter(jsonReader, openApi3_0);
/** Detects OpenAPI 3.0 written in YAML, and reads it into typed elements. */
export const openApiYaml3_0 = /* @__PURE__ */ createAdapter(yamlReader, openApi3_0);
/** Detects OpenAPI 3.1 written in JSON, and reads it into typed elements. */
export const openApiJson3_1 = /* @__PURE__ */ createAdapter(jsonReader, openApi3_1);
/** Detects OpenAPI 3.1 written in YAML, and reads it into typed elements. */
export const openApiYaml3_1 = /* @__PURE__ */ createAdapter(yamlReader, openApi3_1);
/** Detects OpenAPI 3.2 written in JSON, and reads it into typed elements. */
export const openApiJson3_2 = /* @__PURE__ */ createAdapter(jsonReader, openApi3_2);
/** Detects OpenAPI 3.2 written in YAML, and reads it into typed elements. */
export const openApiYaml3_2 = /* @__PURE__ */ createAdapter(yamlReader, openApi3_2);
/** Detects AsyncAPI 2 written in JSON, and reads it into typed elements. */
export const asyncApiJson2 = /* @__PURE__ */ createAdapter(jsonReader, asyncApi2);
/** Detects AsyncAPI 2 written in YAML, and reads it into typed elements. */
export const asyncApiYaml2 = /* @__PURE__ */ createAdapter(yamlReader, asyncApi2);
/** Detects AsyncAPI 3 written in JSON, and reads it into typed elements. */
export const asyncApiJson3 = /* @__PURE__ */ createAdapter(jsonReader, asyncApi3);
/** Detects AsyncAPI 3 written in YAML, and reads it into typed elements. */
export const asyncApiYaml3 = /* @__PURE__ */ createAdapter(yamlReader, asyncApi3);
/** Detects Arazzo 1 written in JSON, and reads it into typed elements. */
export const arazzoJson1 = /* @__PURE__ */ createAdapter(jsonReader, arazzo1);
/** Detects Arazzo 1 written in YAML, and reads it into typed elements. */
export const arazzoYaml1 = /* @__PURE__ */ createAdapter(yamlReader, arazzo1);
/** Detects Overlay 1 written in JSON, and reads it into typed elements. */
export const overlayJson1 = /* @__PURE__ */ createAdapter(jsonReader, overlay1);
/** Detects Overlay 1 written in YAML, and reads it into typed elements. */
export const overlayYaml1 = /* @__PURE__ */ createAdapter(yamlReader, overlay1);
/** Detects API Design Systems written in JSON, and reads it into typed elements. */
export const apiDesignSystemsJson = /* @__PURE__ */ createAdapter(jsonReader, apiDesignSystems);
/** Detects API Design Systems written in YAML, and reads it into typed elements. */
export const apiDesignSystemsYaml = /* @__PURE__ */ createAdapter(yamlReader, apiDesignSystems);
/** Detects JSON Schema draft 4 written in JSON, and reads it into typed elements. */
export const jsonSchemaJsonDraft4 = /* @__PURE__ */ createAdapter(jsonReader, jsonSchemaDraft4);
/** Detects JSON Schema draft 4 written in YAML, and reads it into typed elements. */
export const jsonSchemaYamlDraft4 = /* @__PURE__ */ createAdapter(yamlReader, jsonSchemaDraft4);
/** Detects JSON Schema draft 6 written in JSON, and reads it into typed elements. */
export const jsonSchemaJsonDraft6 = /* @__PURE__ */ createAdapter(jsonReader, jsonSchemaDraft6);
/** Detects JSON Schema draft 6 written in YAML, and reads it into typed elements. */
export const jsonSchemaYamlDraft6 = /* @__PURE__ */ createAdapter(yamlReader, jsonSchemaDraft6);
/** Detects JSON Schema draft 7 written in JSON, and reads it into typed elements. */
export const jsonSchemaJsonDraft7 = /* @__PURE__ */ createAdapter(jsonReader, jsonSchemaDraft7);
/** Detects JSON Schema draft 7 written in YAML, and reads it into typed elements. */
export const jsonSchemaYamlDraft7 = /* @__PURE__ */ createAdapter(yamlReader, jsonSchemaDraft7);
/** Detects JSON Schema 2019-09 written in JSON, and reads it into typed elements. */
export const jsonSchemaJson2019_09 = /* @__PURE__ */ createAdapter(jsonReader, jsonSchema201909);
/** Detects JSON Schema 2019-09 written in YAML, and reads it into typed elements. */
export const jsonSchemaYaml2019_09 = /* @__PURE__ */ createAdapter(yamlReader, jsonSchema201909);
/** Detects JSON Schema 2020-12 written in JSON, and reads it into typed elements. */
export const jsonSchemaJson2020_12 = /* @__PURE__ */ createAdapter(jsonReader, jsonSchema202012);
/** Detects JSON Schema 2020-12 written in YAML, and reads it into typed elements. */
export const jsonSchemaYaml2020_12 = /* @__PURE__ */ createAdapter(yamlReader, jsonSchema202012);
