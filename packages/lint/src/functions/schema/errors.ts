// Ajv's errors as results.
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { ErrorObject } from 'ajv';
import type { FunctionResult, Path } from '../../types.js';
import { listOf } from '../define.js';
import { telling } from './telling.js';

function messageOf(error: ErrorObject, errors: readonly ErrorObject[]): string {
  const { keyword, instancePath, message = 'is not valid' } = error;
  const params = error.params as Record<string, unknown>;
  if (keyword === 'errorMessage') return message;
  const key = parsePointer(instancePath).at(-1);
  const subject = key === undefined ? 'The value' : /^\d+$/.test(key) ? `Item ${key}` : `"${key}"`;
  if (keyword === 'additionalProperties')
    return `${subject} must not have the property "${String(params.additionalProperty)}"`;
  if (keyword === 'false schema') return `${subject} is not allowed`;
  if (keyword !== 'enum' && keyword !== 'const') return `${subject} ${message}`;
  // The alternatives for one value make one message, and so one finding.
  const allowed = errors
    .filter((other) => other.keyword === keyword && other.instancePath === instancePath)
    .flatMap((other) => (other.params.allowedValues ?? [other.params.allowedValue]) as unknown[]);
  const values = [...new Set(allowed)];
  const verb = keyword === 'enum' ? 'be one of' : values.length > 1 ? 'equal one of' : 'equal';
  return `${subject} must ${verb} ${listOf(values)}`;
}

export function resultsOf(errors: readonly ErrorObject[], start: Path): FunctionResult[] {
  return telling(errors).map((error) => ({
    message: messageOf(error, errors),
    path: [...start, ...error.instancePath.split('/').slice(1)],
  }));
}
