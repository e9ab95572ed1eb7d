import { type Adapter, createAdapter } from '@specdom/core/internal';
import type { Specification } from '@specdom/core/tables';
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

export type { Adapter };

/** The JSON and the YAML adapter of a specification, such as one of your own. */
export function adaptersFor(specification: Specification): [json: Adapter, yaml: Adapter] {
  return [createAdapter(jsonReader, specification), createAdapter(yamlReader, specification)];
}

export const json = createAdapter(jsonReader);
export const yaml = createAdapter(yamlReader);
export const [openApiJson2, openApiYaml2] = adaptersFor(openApi2);
export const [openApiJson3_0, openApiYaml3_0] = adaptersFor(openApi3_0);
export const [openApiJson3_1, openApiYaml3_1] = adaptersFor(openApi3_1);
export const [openApiJson3_2, openApiYaml3_2] = adaptersFor(openApi3_2);
export const [asyncApiJson2, asyncApiYaml2] = adaptersFor(asyncApi2);
export const [asyncApiJson3, asyncApiYaml3] = adaptersFor(asyncApi3);
export const [arazzoJson1, arazzoYaml1] = adaptersFor(arazzo1);
export const [overlayJson1, overlayYaml1] = adaptersFor(overlay1);
export const [apiDesignSystemsJson, apiDesignSystemsYaml] = adaptersFor(apiDesignSystems);
export const [jsonSchemaJsonDraft4, jsonSchemaYamlDraft4] = adaptersFor(jsonSchemaDraft4);
export const [jsonSchemaJsonDraft6, jsonSchemaYamlDraft6] = adaptersFor(jsonSchemaDraft6);
export const [jsonSchemaJsonDraft7, jsonSchemaYamlDraft7] = adaptersFor(jsonSchemaDraft7);
export const [jsonSchemaJson2019_09, jsonSchemaYaml2019_09] = adaptersFor(jsonSchema201909);
export const [jsonSchemaJson2020_12, jsonSchemaYaml2020_12] = adaptersFor(jsonSchema202012);
