import type { ParseResultElement } from '@specdom/core';
import type { File } from './file.js';
import type { Options } from './options.js';
import type { ReferenceSet } from './reference-set.js';

type Eventually<T> = T | Promise<T>;

// A plugin is called with `parserOpts` or `resolverOpts` laid over its own properties.

export interface ParserPlugin {
  readonly name: string;
  canParse(file: File, options: Options): Eventually<boolean>;
  parse(file: File, options: Options): Eventually<ParseResultElement>;
}

export interface ResolverPlugin {
  readonly name: string;
  canRead(file: File, options: Options): Eventually<boolean>;
  read(file: File, options: Options): Eventually<Uint8Array | string>;
}

export interface ResolveStrategyPlugin {
  readonly name: string;
  canResolve(file: File, options: Options): Eventually<boolean>;
  resolve(file: File, options: Options): Eventually<ReferenceSet>;
}

export interface DereferenceStrategyPlugin {
  readonly name: string;
  canDereference(file: File, options: Options): Eventually<boolean>;
  dereference(file: File, options: Options): Eventually<ParseResultElement>;
}

export interface BundleStrategyPlugin {
  readonly name: string;
  canBundle(file: File, options: Options): Eventually<boolean>;
  bundle(file: File, options: Options): Eventually<ParseResultElement>;
}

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
