import type { ParseResult } from '@specdom/ast';
import { yamlView } from '@specdom/ast/internal';
import type { ParseOptions, Source } from '@specdom/core';
import { createAdapter, toSourceText } from '@specdom/core/internal/reading';
import { yamlReader } from './reader.js';

export const { detect, detectionRegExp, mediaTypes, namespace, parse } = createAdapter(yamlReader);

/** The text as the YAML syntax nodes of `@specdom/ast`, instead of elements. */
export async function parseSyntax(
  source: Source,
  options: ParseOptions = {},
): Promise<ParseResult> {
  return yamlView(await yamlReader.scan(toSourceText(source, options), options));
}
