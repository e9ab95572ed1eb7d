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

export abstract class Parser extends Plugin implements ParserPlugin {
  abstract canParse(file: File, options: Options): Eventually<boolean>;
  abstract parse(file: File, options: Options): Eventually<ParseResultElement>;
}

export abstract class Resolver extends Plugin implements ResolverPlugin {
  abstract canRead(file: File, options: Options): Eventually<boolean>;
  abstract read(file: File, options: Options): Eventually<Uint8Array | string>;
}

export abstract class ResolveStrategy extends Plugin implements ResolveStrategyPlugin {
  abstract canResolve(file: File, options: Options): Eventually<boolean>;
  abstract resolve(file: File, options: Options): Eventually<ReferenceSet>;
}

export abstract class DereferenceStrategy extends Plugin implements DereferenceStrategyPlugin {
  abstract canDereference(file: File, options: Options): Eventually<boolean>;
  abstract dereference(file: File, options: Options): Eventually<ParseResultElement>;
}

export abstract class BundleStrategy extends Plugin implements BundleStrategyPlugin {
  abstract canBundle(file: File, options: Options): Eventually<boolean>;
  abstract bundle(file: File, options: Options): Eventually<ParseResultElement>;
}
