import type { Source, TypedParse } from '@specdom/core';
import { type Adapter, adapterCores } from '@specdom/core/internal/reading';
import * as adapters from './adapters.js';
import { Parser, type ParserOptions } from './parser.js';

/**
 * JSON before YAML, of which it is a subset. Within a format, the specifications come first, and
 * JSON Schema last of them, since any document may carry a `$schema` for its editor.
 */
function rank(adapter: Adapter): number {
  const { reader, specification } = adapterCores.get(adapter.parse)!;
  const field = specification?.definition.version?.field;
  return (
    (reader.format === 'json' ? 0 : 3) + (field === undefined ? 2 : field === '$schema' ? 1 : 0)
  );
}

/** A Parser with every adapter of specdom mounted. */
export function createParser(): Parser {
  return Object.values(adapters)
    .filter((adapter) => typeof adapter === 'object')
    .sort((a, b) => rank(a) - rank(b))
    .reduce((parser, adapter) => parser.use(adapter), new Parser());
}

let parser: Parser | undefined;

/** Parses JSON or YAML, as the specification that its root names, or as generic elements. */
export const parse = ((source: Source, options?: ParserOptions) =>
  (parser ??= createParser()).parse(source, options)) as TypedParse<ParserOptions>;
