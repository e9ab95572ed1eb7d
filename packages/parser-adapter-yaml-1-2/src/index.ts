import type { ParseResult } from '@specdom/ast';
import { yamlView } from '@specdom/ast/internal';
import type { ParseOptions, Source } from '@specdom/core';
import { createAdapter, toSourceText } from '@specdom/core/internal/reading';
import { yamlReader } from './reader.js';

export const {
  /** Whether a text can be read as YAML 1.2. */
  detect,
  /** A guess at what `detect` says, from the text alone. */
  detectionRegExp,
  /** The media types for which a parser chooses this adapter. */
  mediaTypes,
  /** The generic element classes, of which the results are made. */
  namespace,
  /** Reads YAML 1.2 into generic elements. Syntax errors become annotations, unless `strict` is set. */
  parse,
} = createAdapter(yamlReader);

/** The text as the YAML syntax nodes of `@specdom/ast`, instead of elements. */
export async function parseSyntax(
  source: Source,
  options: ParseOptions = {},
): Promise<ParseResult> {
  return yamlView(await yamlReader.scan(toSourceText(source, options), options));
}
