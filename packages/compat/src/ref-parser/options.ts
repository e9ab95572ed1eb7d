import type { Limits } from '@specdom/ast';
import type { PartialOptions } from '@specdom/reference';
import type { $Refs } from './refs.js';

type Access = NonNullable<NonNullable<PartialOptions['resolve']>['resolverOpts']>;
type Data = Record<string, unknown>;
/** Node's `Buffer`, written so that a program without Node's types compiles too. */
type Bytes = typeof globalThis extends {
  Buffer: { isBuffer(value: unknown): value is infer Buffer };
}
  ? Buffer
  : Uint8Array;

/** What a resolver or a parser is told of the file in question. */
export interface FileInfo {
  /** A percent-encoded path, or a URL. */
  readonly url: string;
  /** The fragment of the reference, with its `#`. */
  readonly hash: string;
  /** The reference as it is written, without its fragment. The entry has none. */
  readonly reference?: string;
  /** What the reference was resolved against, with the pointer to it. */
  readonly baseUrl?: string;
  readonly extension: string;
  /** For a parser: what the resolver gave. */
  readonly data: string | Bytes;
}

/** Which files a plugin takes. A string is a file extension. */
export type Test = boolean | RegExp | string | readonly string[] | ((file: FileInfo) => unknown);
export type PluginCallback = (error: Error | null, result?: unknown) => void;
/**
 * A plugin's `read` or `parse`. A function returns its result or a promise, or passes it to a
 * callback. Any other value is itself the result.
 */
export type Work =
  ((file: FileInfo, callback: PluginCallback, $refs: $Refs) => unknown) | string | number | object;

/** A resolver, which fetches the files that its `canRead` accepts. A lower `order` is tried first. */
export interface ResolverOptions {
  /** A label for the plugin's own use. */
  readonly name?: string;
  readonly order?: number;
  readonly canRead?: Test;
  readonly read?: Work;
}

/** A parser, which makes values of the files that its `canParse` accepts. A lower `order` is tried first. */
export interface Plugin {
  /** A label for the plugin's own use. */
  readonly name?: string;
  readonly order?: number;
  /** `false` makes the JSON parser refuse a byte order mark. */
  readonly allowBOM?: boolean;
  readonly allowEmpty?: boolean;
  readonly encoding?: string;
  readonly canParse?: Test;
  readonly parse?: Work;
}

export type FileResolverOptions = ResolverOptions & Pick<Access, 'fileAllowList'>;

/** How documents are downloaded, and from which hosts. */
export interface HTTPResolverOptions
  extends
    ResolverOptions,
    Pick<
      Access,
      'headers' | 'timeout' | 'redirects' | 'withCredentials' | 'allowedHosts' | 'fetch'
    > {
  /** `false` allows every loopback and private host. */
  readonly safeUrlResolver?: boolean;
  /** The most bytes in a download, in place of `limits.maxSize`. */
  readonly maxContentLength?: number;
}

/** How `dereference` treats cycles, the siblings of a `$ref`, and places to be left alone. */
export interface DereferenceOptions {
  /** `false` refuses a cycle, and `ignore` leaves the references that lead into one. */
  readonly circular?: boolean | 'ignore';
  /** Whether an object beside a `$ref` is merged with the target's, instead of replacing it. Default: true. */
  readonly mergeKeys?: boolean;
  /** The siblings of a `$ref` that are kept whole, and not merged with the target's. */
  readonly preservedProperties?: readonly string[];
  /** Gives each reference a copy of its target, unless that leads into a cycle. */
  readonly cloneReferences?: boolean;
  /** `root` resolves references to other files against the working directory. */
  readonly externalReferenceResolution?: 'relative' | 'root';
  /** Deeper nesting, or a longer chain of references, is a `RangeError`. */
  readonly maxDepth?: number;
  excludedPathMatcher?(path: string, value?: unknown): boolean;
  onCircular?(path: string): void;
  onDereference?(path: string, value: Data, parent: Data, key: string): void;
}

/** Which references `bundle` rewrites, and a callback for each. */
export interface BundleOptions extends Pick<DereferenceOptions, 'excludedPathMatcher'> {
  /**
   * Whether a chain of references inside the entry is shortened to point at its final target.
   * Default: true.
   */
  readonly optimizeInternalRefs?: boolean;
  onBundle?(path: string, value: Data, parent?: Data, key?: string): void;
}

/** The options of every method, in the shape that json-schema-ref-parser gives them. */
export interface ParserOptions {
  readonly parse?: Readonly<Record<string, Plugin | boolean | undefined>>;
  readonly resolve?: {
    readonly external?: boolean;
    readonly file?: FileResolverOptions | boolean;
    readonly http?: HTTPResolverOptions | boolean;
    readonly [name: string]: FileResolverOptions | HTTPResolverOptions | boolean | undefined;
  };
  readonly dereference?: DereferenceOptions;
  readonly bundle?: BundleOptions;
  /**
   * References at or below a path that this accepts load no file. The path starts at the root of
   * the document that holds the reference.
   */
  resolveExcludedPathMatcher?(path: string, value?: unknown): boolean;
  /** How long replacing the references may take. Loading does not count. */
  readonly timeoutMs?: number;
  readonly continueOnError?: boolean;
  readonly mutateInputSchema?: boolean;
  readonly limits?: Partial<Limits> &
    Pick<NonNullable<PartialOptions['resolve']>, 'maxFiles' | 'maxHops'>;
}
