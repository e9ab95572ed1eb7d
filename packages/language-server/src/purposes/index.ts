// One sentence for each fixed field. They are loaded at the first hover, and by nothing else.
import { apiDesignSystems } from './api-design-systems.js';
import { arazzo } from './arazzo.js';
import { asyncApi } from './asyncapi.js';
import { bindings } from './bindings.js';
import { jsonSchema } from './json-schema.js';
import { openApi } from './openapi.js';
import { overlay } from './overlay.js';
import type { Purposes } from './types.js';

const BY_FAMILY: Readonly<Record<string, Purposes>> = {
  'api-design-systems': apiDesignSystems,
  arazzo: { ...jsonSchema, ...arazzo },
  asyncapi: { ...jsonSchema, ...bindings, ...asyncApi },
  'json-schema': jsonSchema,
  openapi: { ...jsonSchema, ...openApi },
  overlay,
};

/** @param object Its key in a `Purposes`. */
export function purposeOf(specName: string, object: string, field: string): string | undefined {
  const family = Object.keys(BY_FAMILY).find((name) => specName.startsWith(name));
  const fields = family === undefined ? undefined : BY_FAMILY[family][object];
  return fields && Object.hasOwn(fields, field) ? fields[field] : undefined;
}
