import type { SourceText } from '@specdom/ast';
import { resolveLimits } from '@specdom/ast/internal';
import { MediaTypes } from '@specdom/core';
import type { FormatReader } from '@specdom/core/internal/reading';
import { scanJson } from './scanner.js';

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const OPENING_BRACKETS = /[[\s]*/y;
const OBJECT_START = /\{\s*(?:["}]|\/[/*]|$)/y;
const FIRST_ITEM = /["\]]|\/[/*]|$|(?:-?\d[\d.eE+-]*|true|false|null)\s*(?:[,\]]|$)/y;

function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/**
 * Whether the text begins as JSON does, whatever mistakes follow: an object's first key is in double
 * quotes, and an array's first item is a JSON value. `{a: 1}` and `[a]` are YAML.
 */
export function startsAsContainer(text: string): boolean {
  let start = 0;
  for (
    let end: number | undefined = 0;
    end !== undefined;
    end = endOfMatch(SPACE_OR_COMMENT, text, start)
  )
    start = end;
  const first = endOfMatch(OPENING_BRACKETS, text, start)!;
  return (
    (endOfMatch(OBJECT_START, text, first) ??
      (first > start ? endOfMatch(FIRST_ITEM, text, first) : undefined)) !== undefined
  );
}

function isScalar({ text }: SourceText): boolean {
  if (!/^\s*(?:"|-?\d|(?:true|false|null)\s*$)/.test(text)) return false;
  try {
    JSON.parse(text.trimStart());
    return true;
  } catch {
    return false;
  }
}

export const jsonReader: FormatReader = {
  format: 'json',
  mediaTypes: new MediaTypes('application/json'),

  async scan(source, options) {
    const limits = resolveLimits(options);
    return (
      scanJson(source, limits) ?? (await import('./recovery/index.js')).recover(source, limits)
    );
  },

  recognises: (source) => Promise.resolve(startsAsContainer(source.text) || isScalar(source)),
};
