// What the built-in resolvers take, as their own options or as `resolve.resolverOpts`.

export interface FileResolverOptions {
  /**
   * Further files that documents may refer to: regular expressions on the real path, globs, or
   * folders. A glob without a slash matches a file's name anywhere.
   */
  readonly fileAllowList?: readonly (string | RegExp)[];
}

export type HeaderValues = Readonly<Record<string, string>>;
export type Interceptor<T> = (value: T) => T | undefined | Promise<T | undefined>;

export interface HttpRequest {
  url: string;
  headers: Record<string, string>;
}

export interface HttpResolverOptions {
  /** Milliseconds for one document, body and redirects included. Default: 30,000. */
  readonly timeout?: number;
  /** Default: 5. */
  readonly redirects?: number;
  /** Requests at a time. Default: 8. */
  readonly concurrency?: number;
  /** For the listed hosts or, as a plain object, for the entry's origin alone. */
  readonly headers?:
    | HeaderValues
    | readonly { readonly domains: readonly string[]; readonly headers: HeaderValues }[];
  /** Loopback, private and link-local hosts that documents may refer to. `*` allows all. */
  readonly allowedHosts?: readonly string[];
  readonly interceptors?: {
    readonly request?: Interceptor<HttpRequest> | readonly Interceptor<HttpRequest>[];
    readonly response?: Interceptor<Response> | readonly Interceptor<Response>[];
  };
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Gives a host's IP addresses. Default: the system's resolver, unless `fetch` is given. */
  readonly lookup?: (hostname: string) => Promise<readonly string[]>;
  /** In a browser: send cookies to other origins too. */
  readonly withCredentials?: boolean;
  /** For the Axios resolver. This one reads its `timeout`, `maxRedirects`, `headers` and `interceptors`. */
  readonly axiosConfig?: Pick<HttpResolverOptions, 'timeout' | 'headers'> & {
    readonly maxRedirects?: number;
    readonly auth?: { readonly username: string; readonly password: string };
    readonly interceptors?: object;
    readonly [option: string]: unknown;
  };
}
