import type { Element, ParseOptions, ParseResultElement, RefElement } from '@specdom/core';
import mergeWith from 'ramda/es/mergeWith';
import type { File } from './file.js';
import type { ReferenceSet } from './reference-set.js';
import type { FileResolverOptions, HttpResolverOptions } from './resolvers/settings.js';

export interface SourceDescriptionOptions {
  /** Arazzo: follow all source descriptions, or those with these names. */
  readonly sourceDescriptions?: boolean | readonly string[];
  readonly sourceDescriptionsMaxDepth?: number;
}

export interface ParserOptions extends ParseOptions, SourceDescriptionOptions {
  readonly allowEmpty?: boolean;
  readonly [option: string]: unknown;
}

export interface StrategyOptions extends SourceDescriptionOptions {
  /** The document that an element belongs to, when only that element is dereferenced. */
  readonly parseResult?: ParseResultElement;
  /** OpenAPI 3: resolve discriminator mappings too, for the plugin that normalises them. */
  readonly dereferenceDiscriminatorMapping?: boolean;
  readonly circularReplacer?: (ref: RefElement) => unknown;
  /** Under a strategy's name: options for it alone. */
  readonly [strategy: string]: unknown;
}

export type Eventually<T> = T | Promise<T>;

// The options list the plugins, and each plugin is given the options, so their types stand together.
// A plugin is called with `parserOpts` or `resolverOpts` laid over its own properties.

/** An entry of `parse.parsers`: it makes elements of the files that it accepts. */
export interface ParserPlugin {
  readonly name: string;
  canParse(file: File, options: Options): Eventually<boolean>;
  parse(file: File, options: Options): Eventually<ParseResultElement>;
}

/** An entry of `resolve.resolvers`: it fetches the content of the locations that it accepts. */
export interface ResolverPlugin {
  readonly name: string;
  canRead(file: File, options: Options): Eventually<boolean>;
  read(file: File, options: Options): Eventually<Uint8Array | string>;
}

/** An entry of `resolve.strategies`: it loads all that a document refers to. */
export interface ResolveStrategyPlugin {
  readonly name: string;
  canResolve(file: File, options: Options): Eventually<boolean>;
  resolve(file: File, options: Options): Eventually<ReferenceSet>;
}

/** An entry of `dereference.strategies`: it replaces a document's references with their targets. */
export interface DereferenceStrategyPlugin {
  readonly name: string;
  canDereference(file: File, options: Options): Eventually<boolean>;
  dereference(file: File, options: Options): Eventually<ParseResultElement>;
}

/** An entry of `bundle.strategies`: it makes one document of a document and all that it refers to. */
export interface BundleStrategyPlugin {
  readonly name: string;
  canBundle(file: File, options: Options): Eventually<boolean>;
  bundle(file: File, options: Options): Eventually<ParseResultElement>;
}

/** Every setting of parsing, resolving, dereferencing and bundling, as plugins get them. */
export interface Options {
  parse: {
    /** Of the entry. `text/plain` means that the content decides. */
    mediaType: string;
    parsers: ParserPlugin[];
    /** Override each parser's own options. */
    parserOpts: ParserOptions;
  };
  resolve: {
    /**
     * The location against which the relative references of an element or a text are resolved.
     * Without it, they read no file.
     */
    baseURI: string;
    resolvers: ResolverPlugin[];
    /** Override each resolver's own options. */
    resolverOpts: FileResolverOptions &
      HttpResolverOptions & { readonly [option: string]: unknown };
    strategies: ResolveStrategyPlugin[];
    strategyOpts: StrategyOptions;
    /** Follow references from the entry to itself. */
    internal: boolean;
    /** Follow references to other documents. */
    external: boolean;
    /**
     * Where a `$ref` is followed: everywhere, everywhere except in literal data such as examples,
     * or only where the specification allows one.
     */
    references: 'everywhere' | 'outside-literals' | 'specification';
    /** The most file-to-file hops. */
    maxDepth: number;
    maxFiles: number;
    /** The longest chain of references that lead only to references. */
    maxHops: number;
    signal: AbortSignal | undefined;
  };
  dereference: {
    strategies: DereferenceStrategyPlugin[];
    strategyOpts: StrategyOptions;
    refSet: ReferenceSet | null;
    /** The most references that may lie inside each other's targets. */
    maxDepth: number;
    /** A cycle stays a cycle, becomes a RefElement, becomes a `$ref` inside the document, or is an error. */
    circular: 'ignore' | 'replace' | 'reference' | 'error';
    circularReplacer: (ref: RefElement) => unknown;
    /** Work on copies of the elements that were given. */
    immutable: boolean;
    dereferenceOpts: {
      /** Leave a failed reference as it is, and annotate the result. */
      continueOnError?: boolean;
      /**
       * Give a valid description to write out: cycles and the references that AsyncAPI 3 demands stay,
       * discriminators gain mappings, and examples gain no `value`.
       */
      asDocument?: boolean;
      /** With `continueOnError`, each failure is added to this array. */
      errors?: { error: Error; refEl: Element }[];
    };
  };
  bundle: {
    strategies: BundleStrategyPlugin[];
    refSet: ReferenceSet | null;
    /** Bundle only this many file-to-file hops, and leave the references beyond them. */
    depth: number;
    /** Drop the definitions that nothing uses from bundled schemas. */
    treeShake: boolean;
  };
}

/** The settings that one call changes. The others come from the global `options`. */
export type PartialOptions = { readonly [Group in keyof Options]?: Partial<Options[Group]> };

export function emptyOptions(): Options {
  return {
    parse: { mediaType: 'text/plain', parsers: [], parserOpts: {} },
    resolve: {
      baseURI: '',
      resolvers: [],
      resolverOpts: {},
      strategies: [],
      strategyOpts: {},
      internal: true,
      external: true,
      references: 'outside-literals',
      maxDepth: Infinity,
      maxFiles: 20_000,
      maxHops: 1000,
      signal: undefined,
    },
    dereference: {
      strategies: [],
      strategyOpts: {},
      refSet: null,
      maxDepth: Infinity,
      circular: 'ignore',
      circularReplacer: (ref) => ref,
      immutable: true,
      dereferenceOpts: {},
    },
    bundle: { strategies: [], refSet: null, depth: Infinity, treeShake: false },
  };
}

type Tree = Readonly<Record<string, unknown>>;
const isPlain = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

// Ramda's own deep merge would take class instances apart, so `merge` says what counts as a tree.
const mergeValues = (earlier: unknown, later: unknown) =>
  isPlain(earlier) && isPlain(later) ? merge(earlier, later) : later;

function merge(base: Tree, overrides: Tree): Tree {
  const given = Object.fromEntries(
    Object.entries(overrides).filter(([, value]) => value !== undefined),
  );
  // Ramda loses symbols and a key `__proto__`, which spreading keeps.
  return { ...base, ...given, ...(mergeWith(mergeValues, base, given) as Tree) };
}

/** Plain objects are merged; arrays and all else are replaced. `undefined` changes nothing. */
export function mergeOptions<Base extends PartialOptions>(
  base: Base,
  overrides: PartialOptions = {},
): Base {
  return merge(base, overrides) as Base;
}

/** A strategy's own options win over those for all. */
export function optionsFor(name: string, strategyOpts: StrategyOptions): StrategyOptions {
  return { ...strategyOpts, ...(strategyOpts[name] as StrategyOptions | undefined) };
}
