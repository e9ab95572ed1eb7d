// Compiles the schemas of rules with Ajv, in the dialect that each is written in.
/// <reference types="node" />
import type { Ajv, Options, ValidateFunction } from 'ajv';
import type { FormatsPlugin } from 'ajv-formats';
import { isObject } from '../../data.js';

/** By dialect: the module of its Ajv. */
const MODULES = {
  draft4: 'ajv-draft-04',
  draft6: 'ajv',
  draft7: 'ajv',
  'draft2019-09': 'ajv/dist/2019.js',
  'draft2020-12': 'ajv/dist/2020.js',
};

export type Dialect = keyof typeof MODULES;
export const DIALECTS = Object.keys(MODULES) as Dialect[];

/** Most runs need no Ajv, and `import()` would not do: users' functions call `schema` and expect its results at once. */
const load = (name: string): unknown =>
  process.getBuiltinModule('node:module').createRequire(import.meta.url)(name);

function createAjv(dialect: Dialect, allErrors: boolean): Ajv {
  const ajv = new (load(MODULES[dialect]) as new (options: Options) => Ajv)({
    allErrors,
    strict: false,
    logger: false,
    unicodeRegExp: false,

    code: { optimize: false },
  });
  const formats = load('ajv-formats') as FormatsPlugin;
  formats(ajv);
  // Spectral takes a time without an offset.
  ajv.addFormat('time', formats.get('iso-time'));
  ajv.addFormat('date-time', formats.get('iso-date-time'));
  if (allErrors) (load('ajv-errors') as (ajv: Ajv) => void)(ajv);
  if (dialect === 'draft6')
    ajv.addMetaSchema(load('ajv/dist/refs/json-schema-draft-06.json') as object);
  return ajv;
}

function dialectOf(schema: unknown): Dialect {
  const uri = isObject(schema) && typeof schema.$schema === 'string' ? schema.$schema : '';
  const [, name] = /^https?:\/\/json-schema\.org\/draft(?:-0|\/)([\d-]+)\//.exec(uri) ?? [];
  return DIALECTS.find((dialect) => dialect === `draft${name}`) ?? 'draft7';
}

const compilers = new Map<string, { ajv: Ajv; known: WeakMap<object, ValidateFunction | Error> }>();

/** Gives the error if the schema cannot be compiled. */
export function compile(
  schema: object,
  wanted: Dialect | 'auto',
  allErrors: boolean,
): ValidateFunction | Error {
  const dialect = wanted === 'auto' ? dialectOf(schema) : wanted;
  const key = `${dialect} ${allErrors}`;
  if (!compilers.has(key))
    compilers.set(key, { ajv: createAjv(dialect, allErrors), known: new WeakMap() });
  const { ajv, known } = compilers.get(key)!;
  if (!known.has(schema))
    try {
      known.set(schema, ajv.compile(schema));
    } catch (error) {
      known.set(schema, error as Error);
    } finally {
      // The next schema may have the same `$id`.
      ajv.removeSchema();
    }
  return known.get(schema)!;
}
