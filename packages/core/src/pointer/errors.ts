import { SpecdomError, type SpecdomErrorOptions } from '@specdom/ast';
import type { Element } from '@specdom/datamodel';

export interface JSONPointerErrorOptions extends Partial<SpecdomErrorOptions> {
  readonly jsonPointer?: string;
  readonly referenceTokens?: readonly unknown[];
  readonly referenceTokenPosition?: number;
  readonly currentValue?: Element;
}

/** A pointer that is malformed (`invalid-pointer`) or names nothing (`pointer-not-found`). */
export class JSONPointerError extends SpecdomError {
  override name = 'JSONPointerError';
  declare readonly jsonPointer?: string;
  /** The pointer's keys, unescaped. */
  declare readonly referenceTokens?: readonly unknown[];

  constructor(reason = '', options: JSONPointerErrorOptions = {}) {
    super(reason, { code: 'invalid-pointer', ...options });
    if (options.jsonPointer !== undefined) this.jsonPointer = options.jsonPointer;
    if (options.referenceTokens) this.referenceTokens = options.referenceTokens;
  }
}

/** A string is not a well-formed JSON Pointer. */
export class JSONPointerParseError extends JSONPointerError {
  override name = 'JSONPointerParseError';
}

/** The given tokens cannot be written as a JSON Pointer. */
export class JSONPointerCompileError extends JSONPointerError {
  override name = 'JSONPointerCompileError';
}

/** Whatever `evaluate` throws. For a malformed pointer, `cause` is the JSONPointerParseError. */
export class JSONPointerEvaluateError extends JSONPointerError {
  override name = 'JSONPointerEvaluateError';
  /** The key that could not be followed, and its index in `referenceTokens`. */
  declare readonly referenceToken?: string;
  declare readonly referenceTokenPosition?: number;
  /** The last element reached. */
  declare readonly currentValue?: Element;

  constructor(reason?: string, options: JSONPointerErrorOptions = {}) {
    super(reason, { code: 'pointer-not-found', ...options });
    const { referenceTokens, referenceTokenPosition, currentValue } = options;
    if (referenceTokens && referenceTokenPosition !== undefined) {
      this.referenceToken = String(referenceTokens[referenceTokenPosition]);
      this.referenceTokenPosition = referenceTokenPosition;
    }
    // It is not enumerable, because printing the error would otherwise print a whole document.
    Object.defineProperty(this, 'currentValue', { value: currentValue });
  }
}

/** An object lacks the key. */
export class JSONPointerKeyError extends JSONPointerEvaluateError {
  override name = 'JSONPointerKeyError';
}

/** An array lacks the item, or the key is no index. */
export class JSONPointerIndexError extends JSONPointerEvaluateError {
  override name = 'JSONPointerIndexError';
}

/** The pointer goes on below a value that is neither an object nor an array. */
export class JSONPointerTypeError extends JSONPointerEvaluateError {
  override name = 'JSONPointerTypeError';
}

/** The base of the errors of Relative JSON Pointers, such as `1/name`. */
export class RelativeJsonPointerError extends JSONPointerError {
  override name = 'RelativeJsonPointerError';
}

/** A string is not a well-formed Relative JSON Pointer. */
export class InvalidRelativeJsonPointerError extends RelativeJsonPointerError {
  override name = 'InvalidRelativeJsonPointerError';
}

/** The given parts cannot be written as a Relative JSON Pointer. */
export class CompilationRelativeJsonPointerError extends RelativeJsonPointerError {
  override name = 'CompilationRelativeJsonPointerError';
}

/** A Relative JSON Pointer leads to nothing from its starting element. */
export class EvaluationRelativeJsonPointerError extends RelativeJsonPointerError {
  override name = 'EvaluationRelativeJsonPointerError';
}

export function malformed(
  pointer: string,
  problem: string,
  {
    cause,
    Class = JSONPointerParseError,
  }: { cause?: unknown; Class?: typeof JSONPointerError } = {},
): JSONPointerError {
  return new Class(`Invalid pointer ${JSON.stringify(pointer)}: ${problem}`, {
    jsonPointer: pointer,
    cause,
  });
}

/**
 * Runs `step`. If that throws a pointer error, it throws an error of the given class, with the
 * first as its cause.
 */
export function failingAs<T>(Class: typeof JSONPointerError, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    if (!(cause instanceof JSONPointerError)) throw cause;
    const { reason, code, position, jsonPointer } = cause;
    throw new Class(reason, { code, position, jsonPointer, cause });
  }
}
