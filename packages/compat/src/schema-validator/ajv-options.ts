import type { AjvError } from '../plain/ajv-errors.js';
import { refuseOptions } from '../plain/refused-options.js';

/**
 * The options that say how Ajv compiles a schema, and what it logs meanwhile. No schema is compiled
 * here, so they are all accepted.
 */
const OF_COMPILING =
  /^(?:strict(?:Schema|Types|Tuples|Required)?|allow(?:UnionTypes|MatchingProperties)|logger|validateSchema|inlineRefs|loop(?:Required|Enum)|code)$/;

/**
 * Options of Ajv, each with the one value that is accepted, because it asks for what the front does
 * anyway.
 */
const USUAL = new Map<string, unknown>([
  ['messages', true],
  ['verbose', false],
  ['coerceTypes', false],
  ['useDefaults', false],
  ['removeAdditional', false],
  ['unicodeRegExp', false],
]);

/** Gives a function that picks the errors which Ajv's options ask for. */
export function selectionFor(options: object): (errors: AjvError[]) => AjvError[] {
  const {
    allErrors = true,
    validateFormats = true,
    ...others
  } = options as Record<string, unknown>;
  refuseOptions(
    Object.fromEntries(
      Object.entries(others).filter(
        ([name, value]) => !OF_COMPILING.test(name) && USUAL.get(name) !== value,
      ),
    ),
  );
  return (errors) =>
    errors
      .filter(({ keyword }) => validateFormats || keyword !== 'format')
      .slice(0, allErrors ? undefined : 1);
}
