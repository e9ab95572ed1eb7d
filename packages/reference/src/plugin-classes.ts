// Base classes for parsers, resolvers and strategies.
import type { ParseResultElement } from '@specdom/core';
import type { File } from './file.js';
import type {
  BundleStrategyPlugin,
  DereferenceStrategyPlugin,
  Eventually,
  Options,
  ParserPlugin,
  ResolverPlugin,
  ResolveStrategyPlugin,
} from './options.js';
import type { ReferenceSet } from './reference-set.js';

/** A base for plugins of your own. It takes its options as properties. */
class Plugin {
  readonly name: string;

  constructor(options: { readonly name: string }) {
    this.name = options.name;
    Object.assign(this, options);
  }
}

/** The base class for a parser of your own, which makes elements of a file's content. */
export abstract class Parser extends Plugin implements ParserPlugin {
  abstract canParse(file: File, options: Options): Eventually<boolean>;
  abstract parse(file: File, options: Options): Eventually<ParseResultElement>;
}

/** The base class for a resolver of your own, which fetches the content at a location. */
export abstract class Resolver extends Plugin implements ResolverPlugin {
  abstract canRead(file: File, options: Options): Eventually<boolean>;
  abstract read(file: File, options: Options): Eventually<Uint8Array | string>;
}

/** The base class for your own way to load all that a document refers to. */
export abstract class ResolveStrategy extends Plugin implements ResolveStrategyPlugin {
  abstract canResolve(file: File, options: Options): Eventually<boolean>;
  abstract resolve(file: File, options: Options): Eventually<ReferenceSet>;
}

/** The base class for your own way to replace references with their targets. */
export abstract class DereferenceStrategy extends Plugin implements DereferenceStrategyPlugin {
  abstract canDereference(file: File, options: Options): Eventually<boolean>;
  abstract dereference(file: File, options: Options): Eventually<ParseResultElement>;
}

/** The base class for your own way to make one document of many. */
export abstract class BundleStrategy extends Plugin implements BundleStrategyPlugin {
  abstract canBundle(file: File, options: Options): Eventually<boolean>;
  abstract bundle(file: File, options: Options): Eventually<ParseResultElement>;
}
