import { SpecdomError } from '@specdom/ast';
import { escape, unescape } from '@specdom/core/json-pointer';
import { decodeLeniently } from '@specdom/reference/internal';
import { Source } from '../plain/source.js';

function isReadBy(read: (text: string) => unknown, value: unknown): boolean {
  if (typeof value !== 'string') return false;
  try {
    read(value);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof SpecdomError) return false;
    throw error;
  }
}

/** Whether a value is a string that `JSON.parse` takes. */
export const isJson = (value: unknown): boolean => isReadBy(JSON.parse, value);
/** Whether a value is YAML text. A single line does not count, since it may be a path or a URL. */
export const isYaml = (value: unknown): boolean =>
  isReadBy((text) => Source.parse(text), value) && (value as string).includes('\n');

/** A key as a token of a JSON Pointer: `~` becomes `~0`, and `/` becomes `~1`. */
export const escapeJsonPointer = (key: string): string => escape(key);
/** The key that a token of a JSON Pointer names. Percent-encoding is undone too. */
export const unescapeJsonPointer = (token: string): string => unescape(decodeLeniently(token));
