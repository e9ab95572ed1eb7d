// Which of Ajv's errors become results, and in what words.
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { ErrorObject } from 'ajv';
import type { FunctionResult, Path } from '../../types.js';
import { listOf } from '../define.js';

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

/** The errors of one value, and by their keys those of its parts. */
interface Group {
  readonly errors: ErrorObject[];
  readonly parts: Map<string, Group>;
}

/**
 * As in Spectral: only keys that start like a word count as steps, an index belongs to the key before it,
 * the errors of the root stand beside those of its parts, and an error that no step leads to is left out.
 */
function grouped(errors: readonly ErrorObject[]): Group {
  const root: Group = { errors: [], parts: new Map() };
  for (const error of errors) {
    const steps =
      error.instancePath === '' ? [''] : error.instancePath.match(/\/[\w$-]+(?:\/\d+)?/g);
    let group = root;
    for (const step of steps ?? []) {
      if (!group.parts.has(step)) group.parts.set(step, { errors: [], parts: new Map() });
      group = group.parts.get(step)!;
    }
    group.errors.push(error);
  }
  return root;
}

const missesOnlyEnum = ({ errors }: Group) =>
  errors.length > 0 && errors.every(({ keyword }) => keyword === 'enum');

/** Where an `anyOf` fails, the errors further down say more. */
const ownErrorsOf = ({ errors, parts }: Group) =>
  parts.size > 0 && errors.some(({ keyword }) => keyword === 'anyOf') ? [] : errors;

/** A missed `enum` is often the trace of an alternative that was not meant, so it counts only if its neighbours have nothing else. */
function errorsBelow({ parts }: Group): ErrorObject[] {
  const telling = [...parts.values()].filter((part) => !missesOnlyEnum(part));
  if (telling.length === 0) return [...parts.values()].at(-1)?.errors.slice(0, 1) ?? [];
  return telling.flatMap((part) => [...ownErrorsOf(part), ...errorsBelow(part)]);
}

export function resultsOf(errors: readonly ErrorObject[], start: Path): FunctionResult[] {
  return errorsBelow(grouped(errors)).map((error) => ({
    message: messageOf(error, errors),
    path: [...start, ...error.instancePath.split('/').slice(1)],
  }));
}
