// JSON in a parameter or in a field of a form.
import { LimitError, SpecdomError } from '@specdom/ast';
import { mayHoldLargeInteger, parseExactJson } from '../json.js';
import type { Shape } from '../schema/shape.js';
import { narrowIntegers } from './numbers.js';
import { Typed } from './sent.js';

/** Deeper values overflow the stack of whatever handles them next. */
export const DEEPEST_VALUE = 200;

export function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > DEEPEST_VALUE || Object.values(value).some((part) => isTooDeep(part, depth + 1));
}

export const isJsonType = (mediaType: string): boolean => /[/+]json\s*(?:;|$)/i.test(mediaType);

/** `undefined` if the text is no JSON. Throws a `LimitError` if it nests too deeply. */
export function readJson(text: string, shape: Shape): unknown {
  let value: unknown;
  try {
    value = parseExactJson(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  if (isTooDeep(value))
    throw new LimitError(`JSON nests more than ${DEEPEST_VALUE} levels deep`, {
      code: 'depth-limit',
    });
  if (!mayHoldLargeInteger(text)) return value;
  // One part of a form may be an item of its field's list.
  const isItem = shape.types.has('array') && shape.types.size === 1 && !Array.isArray(value);
  return narrowIntegers(value, isItem ? shape.items : shape);
}

/** A field that is said to be JSON is not. */
export class FieldSyntaxError extends SpecdomError {
  override name = 'FieldSyntaxError';

  constructor(readonly field: string) {
    super(`The field "${field}" is not JSON`, { code: 'json-syntax' });
  }
}

/** A field of a form, or one item of it, whose media type is JSON. */
export function jsonField(text: string, shape: Shape, field: string): Typed {
  const value = readJson(text, shape);
  if (value === undefined) throw new FieldSyntaxError(field);
  // Authors also use this media type for a string that holds JSON.
  const isHeldInString =
    typeof value === 'object' &&
    value !== null &&
    shape.types.has('string') &&
    !shape.allows(Array.isArray(value) ? 'array' : 'object');
  return new Typed(isHeldInString ? text : value);
}
