// Compiles the schemas of rules with Ajv, in the dialect that each is written in.
import type { Ajv, ValidateFunction } from 'ajv';
import { detectDialect } from '../../formats.js';
import { load } from './modules.cjs';

export type Dialect = keyof typeof load.byDialect;
export const DIALECTS = Object.keys(load.byDialect) as Dialect[];

function createAjv(dialect: Dialect, allErrors: boolean): Ajv {
  const ajv = new (load.byDialect[dialect]())({
    allErrors,
    strict: false,
    logger: false,
    unicodeRegExp: false,

    code: { optimize: false },
  });
  const formats = load.formats();
  formats(ajv);
  // Spectral takes a time without an offset.
  ajv.addFormat('time', formats.get('iso-time'));
  ajv.addFormat('date-time', formats.get('iso-date-time'));
  if (allErrors) load.errorMessages()(ajv);
  if (dialect === 'draft6') ajv.addMetaSchema(load.draft6MetaSchema());
  return ajv;
}

const dialectOf = (schema: object): Dialect =>
  DIALECTS.find((dialect) => dialect === detectDialect(schema)) ?? 'draft7';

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
