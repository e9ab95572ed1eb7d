// Most runs need no Ajv, and `import()` would not do: users' functions call `schema` and expect its results at once.
// So this file is CommonJS, whose `require` is both lazy and known to bundlers.
/* eslint-disable @typescript-eslint/no-require-imports */
/// <reference types="node" />
import type { Ajv, Options } from 'ajv';
import type { FormatsPlugin } from 'ajv-formats';

type AjvClass = new (options: Options) => Ajv;

export const load = {
  byDialect: {
    draft4: () => require('ajv-draft-04') as AjvClass,
    draft6: () => require('ajv') as AjvClass,
    draft7: () => require('ajv') as AjvClass,
    'draft2019-09': () => require('ajv/dist/2019.js') as AjvClass,
    'draft2020-12': () => require('ajv/dist/2020.js') as AjvClass,
  },
  formats: () => require('ajv-formats') as FormatsPlugin,
  errorMessages: () => require('ajv-errors') as (ajv: Ajv) => void,
  draft6MetaSchema: () => require('ajv/dist/refs/json-schema-draft-06.json') as object,
};
