import { compile as toPointer } from '@specdom/core/json-pointer';
import { RequestError } from '../problem.js';

/** @param pointer Into the body. */
export const bodyRefusal = (pointer: string, problem: string, status = 400): RequestError =>
  new RequestError(status, `The body${pointer && `'s "${pointer}"`} ${problem}`, {
    in: 'body',
    field: pointer,
  });

/** For an error of a parser. */
export function unreadableBody(cause: unknown): RequestError {
  const {
    status,
    code,
    message,
    field = '',
  } = cause as { status?: number; code?: string; message: string; field?: string };
  const isTooLarge = status === 413 || /^LIMIT_(?!UNEXPECTED)/.test(code ?? '');
  return new RequestError(
    isTooLarge ? 413 : status === 415 ? 415 : 400,
    `The body cannot be read: ${message}`,
    { in: 'body', field: field && toPointer([field]) },
    isTooLarge ? { Connection: 'close' } : {},
  );
}
