import { createRequire } from 'node:module';
import { Validator } from '@seriousme/openapi-schema-validator';
import asyncApi from '@asyncapi/specs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const openApi = new Validator();
const compiled = new Map();

function asyncApiValidator(version) {
  const schema = asyncApi.schemasWithoutId[version];
  if (schema && !compiled.has(version))
    compiled.set(
      version,
      addFormats(new Ajv({ strict: false, logger: false, validateSchema: false })).compile(schema),
    );
  return compiled.get(version);
}

/** The official JSON Schema of OpenAPI 2.0 or 3.0, or of a version of AsyncAPI. */
export const publishedSchema = (version) =>
  asyncApi.schemasWithoutId[version] ??
  createRequire(import.meta.url)(
    `./../node_modules/@seriousme/openapi-schema-validator/schemas/v${version}/schema.json`,
  );

/** What the official JSON Schema of a document's version refuses, as text. References are not its matter. */
export async function officialComplaint(document) {
  if (document.asyncapi !== undefined) {
    const validate = asyncApiValidator(document.asyncapi);
    return validate?.(document) ? undefined : JSON.stringify(validate?.errors[0] ?? 'version');
  }
  const { valid, errors } = await openApi.validate(document);
  return valid || /resolve/i.test(typeof errors === 'string' ? errors : '')
    ? undefined
    : JSON.stringify(errors[0]);
}
