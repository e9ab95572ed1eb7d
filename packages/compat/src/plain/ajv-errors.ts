// Diagnostics in the shape of Ajv's errors. Programs match on its keywords, parameters and messages.
import { compile, parse as parsePointer } from '@specdom/core/json-pointer';
import type { Constraint } from '@specdom/validator/internal';
import type { FilePosition } from './file-position.js';
import { type Fault, positionOfDiagnostic } from './verdict.js';

/** A fault of structure in the shape of Ajv's errors, with its position in the file. */
export interface AjvError extends FilePosition {
  readonly instancePath: string;
  /** No JSON Schema is run, so this only names the keyword. */
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly message: string;
  /** The same fault, as specdom's validator words it. */
  readonly reason?: string;
}

export const ajvError = (
  instancePath: string,
  keyword: string,
  params: AjvError['params'],
  message: string,
): AjvError => ({ instancePath, schemaPath: `#/${keyword}`, keyword, params, message });
export const lacking = (instancePath: string, name: string): AjvError =>
  ajvError(
    instancePath,
    'required',
    { missingProperty: name },
    `must have required property '${name}'`,
  );

const COMPARISONS = { minimum: '>=', maximum: '<=', exclusiveMinimum: '>' };
const SIZES = {
  maxLength: ['more', 'characters'],
  minItems: ['fewer', 'items'],
  minProperties: ['fewer', 'properties'],
  maxProperties: ['more', 'properties'],
};

function errorFor(pointer: string, { keyword, value }: Constraint): AjvError {
  const error = (params: AjvError['params'], message: string) =>
    ajvError(pointer, keyword, params, message);
  switch (keyword) {
    case 'required':
      return lacking(pointer, value);
    case 'additionalProperties':
      return error({ additionalProperty: value }, 'must NOT have additional properties');
    case 'propertyNames':
      return error({ propertyName: value }, 'property name must be valid');
    case 'not':
      return error({}, 'must NOT be valid');
    case 'type':
      return error({ type: value[0] }, `must be ${value[0]}`);
    case 'enum':
      return error({ allowedValues: value }, 'must be equal to one of the allowed values');
    case 'pattern':
    case 'format':
      return error({ [keyword]: value }, `must match ${keyword} "${value}"`);
    case 'uniqueItems': {
      const [j, i] = value;
      return error(
        { i, j },
        `must NOT have duplicate items (items ## ${j} and ${i} are identical)`,
      );
    }
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum': {
      const comparison = COMPARISONS[keyword];
      return error({ comparison, limit: value }, `must be ${comparison} ${value}`);
    }
    default: {
      const [direction, unit] = SIZES[keyword];
      return error({ limit: value }, `must NOT have ${direction} than ${value} ${unit}`);
    }
  }
}

/**
 * Ajv's keywords for the faults that no constraint of the specification's tables describes. A fault
 * that is not listed here has its code as the keyword.
 */
const KEYWORDS = new Map([
  ['misplaced-reference', 'not'],
  ['unknown-version', 'pattern'],
  ['unquoted-version', 'pattern'],
]);

export function toAjvErrors(fault: Fault): AjvError[] {
  const { code, pointer, message, constraints } = fault;
  // specdom points at an unknown field, and Ajv at the object that has it.
  const path = code === 'unknown-field' ? compile(parsePointer(pointer).slice(0, -1)) : pointer;
  const errors =
    constraints.length > 0
      ? constraints.map((constraint) => errorFor(path, constraint))
      : [ajvError(pointer, KEYWORDS.get(code) ?? code, {}, message)];
  return errors.map((error) => ({ ...error, reason: message, ...positionOfDiagnostic(fault) }));
}
