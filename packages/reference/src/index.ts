// The saturated configuration: every parser, resolver and strategy.
import sortBy from 'ramda/es/sortBy';
import { createApi } from './api.js';
import { emptyOptions } from './options.js';
import * as parsers from './parsers/index.js';
import type { BundleStrategy, DereferenceStrategy, ResolveStrategy } from './plugin-classes.js';
import { FileResolver } from './resolvers/file.js';
import { HttpResolver } from './resolvers/http.js';
import * as strategies from './strategies.js';

export * from './common.js';

/**
 * The parsers that are tried after those of the specifications, in order. Any document may have a
 * `$schema` for its editor, so JSON Schema comes after the other specifications.
 */
const LATER = [/^json-schema/, /^apidom-json$/, /^(?:json|yaml-1-2)$/, /^binary$/];
const rank = ({ name }: { name: string }) => LATER.findIndex((pattern) => pattern.test(name));

function strategiesFor<Strategy extends { name: string }>(job: string): Strategy[] {
  const made = Object.entries(strategies).flatMap(([name, Class]) =>
    name.endsWith(`${job}Strategy`) ? [new Class() as unknown as Strategy] : [],
  );
  const order = ({ name }: Strategy) => (name === 'apidom' ? -1 : Number(name === 'generic'));
  return sortBy(order, made);
}

/** The global settings, with every parser, resolver and strategy. Each call reads them anew. */
export const options = emptyOptions();
options.parse.parsers = sortBy(
  rank,
  Object.values(parsers)
    .map((Class) => new Class())
    .filter(({ name }) => !name.startsWith('workflows')),
);
options.resolve.resolvers = [new FileResolver(), new HttpResolver()];
options.resolve.strategies = strategiesFor<ResolveStrategy>('Resolve');
options.dereference.strategies = strategiesFor<DereferenceStrategy>('Dereference');
options.bundle.strategies = strategiesFor<BundleStrategy>('Bundle');

export const {
  /** Makes one document of a document and all that it refers to. */
  bundle,
  /**
   * Read-only plain values that follow each reference when it is read. For several files, give what
   * `resolve` returns.
   */
  createView,
  /** Loads a document, and replaces each reference with its target. Targets are shared, so cycles stay cycles. */
  dereference,
  /** `dereference` for a parse result, a root or a part of a document. It gives the same kind back. */
  dereferenceApiDOM,
  /** Reads one document into elements, and follows no reference. */
  parse,
  /** The bytes at a path or URL: in Node, a Buffer. */
  readFile,
  /** Loads a document and all that it refers to. */
  resolve,
  /** `resolve` for an element that has been parsed already. */
  resolveApiDOM,
} = createApi(options);
