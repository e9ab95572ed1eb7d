import type { ParseResult } from '@specdom/ast';
import { jsonView } from '@specdom/ast/internal';
import type { ParseOptions, Source } from '@specdom/core';
import { createAdapter, toSourceText } from '@specdom/core/internal/reading';
import { jsonReader } from './reader.js';

export const { detect, detectionRegExp, mediaTypes, namespace, parse } = createAdapter(jsonReader);

/** The text as the JSON syntax nodes of `@specdom/ast`, instead of elements. */
export async function parseSyntax(
  source: Source,
  options: ParseOptions = {},
): Promise<ParseResult> {
  return jsonView(await jsonReader.scan(toSourceText(source, options), options));
}
