import { SpecdomError } from '@specdom/ast';
import { hidePasswords } from '@specdom/ast/internal';
import { NotFound } from '@specdom/reference/internal';
import { positionOfSite, type Site } from '../plain/description.js';
import { inWords, type FilePosition } from '../plain/file-position.js';

/** One fault in a result's `errors`, with its position in the file. */
export interface ErrorObject extends FilePosition {
  readonly message: string;
  /** A JSON Pointer. */
  readonly path?: string;
  readonly code?: string;
}

export interface ThrowOnError {
  readonly throwOnError?: boolean;
}

export function referenceError(site: Site, cause?: SpecdomError): ErrorObject {
  const isInternal = cause instanceof NotFound || site.reference.startsWith('#');
  return {
    code: isInternal ? 'INVALID_REFERENCE' : 'EXTERNAL_REFERENCE_NOT_FOUND',
    message: `Can't resolve ${isInternal ? '' : 'external '}reference: ${hidePasswords(site.reference)}${cause ? ` (${cause.message})` : ''}`,
    ...positionOfSite(site),
  };
}

export function unlessThrown(errors: ErrorObject[], { throwOnError }: ThrowOnError): ErrorObject[] {
  if (!throwOnError || errors.length === 0) return errors;
  const [{ message, file, line, column }] = errors;
  throw Object.assign(new SpecdomError(message + inWords(errors[0]), { code: 'invalid-value' }), {
    file,
    line,
    column,
    errors,
  });
}
