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

/** The specifications first. Any document may have a `$schema` for its editor, so JSON Schema is the last of them. */
const LATER = [/^json-schema/, /^apidom-json$/, /^(?:json|yaml-1-2)$/, /^binary$/];
const rank = ({ name }: { name: string }) => LATER.findIndex((pattern) => pattern.test(name));

function strategiesFor<Strategy extends { name: string }>(job: string): Strategy[] {
  const made = Object.entries(strategies).flatMap(([name, Class]) =>
    name.endsWith(`${job}Strategy`) ? [new Class() as unknown as Strategy] : [],
  );
  const order = ({ name }: Strategy) => (name === 'apidom' ? -1 : Number(name === 'generic'));
  return sortBy(order, made);
}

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
  bundle,
  createView,
  dereference,
  dereferenceApiDOM,
  parse,
  readFile,
  resolve,
  resolveApiDOM,
} = createApi(options);
