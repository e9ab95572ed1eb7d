import type { ParseResult } from '@specdom/ast';
import { jsonView } from '@specdom/ast/internal';
import type { ParseOptions, Source } from '@specdom/core';
import { createAdapter, toSourceText } from '@specdom/core/internal/reading';
import { jsonReader } from './reader.js';

export const {
  /** Whether a text can be read as JSON. */
  detect,
  /** A guess at what `detect` says, from the text alone. */
  detectionRegExp,
  /** The media types for which a parser chooses this adapter. */
  mediaTypes,
  /** The generic element classes, of which the results are made. */
  namespace,
  /** Reads JSON into generic elements. Syntax errors become annotations, unless `strict` is set. */
  parse,
} = createAdapter(jsonReader);

/** The text as the JSON syntax nodes of `@specdom/ast`, instead of elements. */
export async function parseSyntax(
  source: Source,
  options: ParseOptions = {},
): Promise<ParseResult> {
  return jsonView(await jsonReader.scan(toSourceText(source, options), options));
}
