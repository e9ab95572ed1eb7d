import { type Adapter, createAdapter } from '@specdom/core/internal';
import type { Specification } from '@specdom/core/tables';
import jsonSchema201909 from '@specdom/ns-json-schema/2019-09';
import jsonSchema202012 from '@specdom/ns-json-schema/2020-12';
import jsonSchemaDraft4 from '@specdom/ns-json-schema/draft-4';
import jsonSchemaDraft6 from '@specdom/ns-json-schema/draft-6';
import jsonSchemaDraft7 from '@specdom/ns-json-schema/draft-7';
import openApi3_0 from '@specdom/ns-openapi-3-0';
import openApi3_1 from '@specdom/ns-openapi-3-1';
import { jsonReader } from '@specdom/parser-adapter-json/internal';
import { yamlReader } from '@specdom/parser-adapter-yaml-1-2/internal';

export type { Adapter };

/** The JSON and the YAML adapter of a specification, such as one of your own. */
export function adaptersFor(specification: Specification): [json: Adapter, yaml: Adapter] {
  return [createAdapter(jsonReader, specification), createAdapter(yamlReader, specification)];
}

export const json = createAdapter(jsonReader);
export const yaml = createAdapter(yamlReader);
export const [openApiJson3_0, openApiYaml3_0] = adaptersFor(openApi3_0);
export const [openApiJson3_1, openApiYaml3_1] = adaptersFor(openApi3_1);
export const [jsonSchemaJsonDraft4, jsonSchemaYamlDraft4] = adaptersFor(jsonSchemaDraft4);
export const [jsonSchemaJsonDraft6, jsonSchemaYamlDraft6] = adaptersFor(jsonSchemaDraft6);
export const [jsonSchemaJsonDraft7, jsonSchemaYamlDraft7] = adaptersFor(jsonSchemaDraft7);
export const [jsonSchemaJson2019_09, jsonSchemaYaml2019_09] = adaptersFor(jsonSchema201909);
export const [jsonSchemaJson2020_12, jsonSchemaYaml2020_12] = adaptersFor(jsonSchema202012);
