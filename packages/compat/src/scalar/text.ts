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

export const isJson = (value: unknown): boolean => isReadBy(JSON.parse, value);
/** A single line does not count, since it may be a path or a URL. */
export const isYaml = (value: unknown): boolean =>
  isReadBy((text) => Source.parse(text), value) && (value as string).includes('\n');

export const escapeJsonPointer = (key: string): string => escape(key);
export const unescapeJsonPointer = (token: string): string => unescape(decodeLeniently(token));
