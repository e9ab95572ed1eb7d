import type { Limits } from '@specdom/ast';
import type { PartialOptions } from '@specdom/reference';

type Access = NonNullable<NonNullable<PartialOptions['resolve']>['resolverOpts']>;
type Data = Record<string, unknown>;
/** Node's `Buffer`, written so that a program without Node's types compiles too. */
type Bytes = typeof globalThis extends {
  Buffer: { isBuffer(value: unknown): value is infer Buffer };
}
  ? Buffer
  : Uint8Array;

export interface FileInfo {
  /** A percent-encoded path, or a URL. */
  readonly url: string;
  readonly hash: string;
  readonly extension: string;
  /** For a parser: what the resolver gave. */
  readonly data: string | Bytes;
}

/** A string is an extension. */
export type Test = boolean | RegExp | string | readonly string[] | ((file: FileInfo) => unknown);
export type PluginCallback = (error: Error | null, result?: unknown) => void;
/** A function gives its result, or a promise, or calls back. Anything else is the result itself. */
export type Work =
  ((file: FileInfo, callback: PluginCallback) => unknown) | string | number | object;

export interface ResolverOptions {
  readonly order?: number;
  readonly canRead?: Test;
  readonly read?: Work;
}

export interface Plugin {
  readonly order?: number;
  readonly allowEmpty?: boolean;
  readonly encoding?: string;
  readonly canParse?: Test;
  readonly parse?: Work;
}

export type FileResolverOptions = ResolverOptions & Pick<Access, 'fileAllowList'>;

export interface HTTPResolverOptions
  extends
    ResolverOptions,
    Pick<
      Access,
      'headers' | 'timeout' | 'redirects' | 'withCredentials' | 'allowedHosts' | 'fetch'
    > {
  /** `false` allows every loopback and private host. */
  readonly safeUrlResolver?: boolean;
}

export interface DereferenceOptions {
  /** `false` refuses a cycle, and `ignore` leaves the references that lead into one. */
  readonly circular?: boolean | 'ignore';
  /** Whether an object beside a `$ref` is merged with the target's, instead of replacing it. Default: true. */
  readonly mergeKeys?: boolean;
  excludedPathMatcher?(path: string): boolean;
  onCircular?(path: string): void;
  onDereference?(path: string, value: Data, parent: Data, key: string): void;
}

export interface ParserOptions {
  readonly parse?: Readonly<Record<string, Plugin | boolean | undefined>>;
  readonly resolve?: {
    readonly external?: boolean;
    readonly file?: FileResolverOptions | boolean;
    readonly http?: HTTPResolverOptions | boolean;
    readonly [name: string]: FileResolverOptions | HTTPResolverOptions | boolean | undefined;
  };
  readonly dereference?: DereferenceOptions;
  readonly bundle?: Pick<DereferenceOptions, 'excludedPathMatcher'>;
  readonly continueOnError?: boolean;
  readonly mutateInputSchema?: boolean;
  readonly limits?: Partial<Limits> &
    Pick<NonNullable<PartialOptions['resolve']>, 'maxFiles' | 'maxHops'>;
}
