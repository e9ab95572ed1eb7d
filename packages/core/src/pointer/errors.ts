import { SpecdomError } from '@specdom/ast';

/** A pointer that is malformed (`invalid-pointer`) or names nothing (`pointer-not-found`). */
export class JSONPointerError extends SpecdomError {
  override name = 'JSONPointerError';
}

export function malformed(pointer: string, problem: string, cause?: unknown): JSONPointerError {
  return new JSONPointerError(`Invalid pointer ${JSON.stringify(pointer)}: ${problem}`, {
    code: 'invalid-pointer',
    cause,
  });
}
