// What the built-in resolvers take, as their own options or as `resolve.resolverOpts`.

/** Widens the set of local files that references may reach. */
export interface FileResolverOptions {
  /**
   * Further files that documents may refer to: regular expressions on the real path, globs, or
   * folders. A glob without a slash matches a file's name anywhere.
   */
  readonly fileAllowList?: readonly (string | RegExp)[];
}

/** A plain object, or a `Headers` object or other list of names and values. */
export type HeaderValues = Readonly<Record<string, string>> | Iterable<readonly [string, string]>;

export interface HeaderRule {
  readonly domains: readonly string[];
  readonly headers: HeaderValues;
}

export type Interceptor<T> = (value: T) => T | undefined | Promise<T | undefined>;

/** The address and the headers with which a document is about to be fetched. */
export interface HttpRequest {
  url: string;
  headers: Record<string, string>;
}

/** Which hosts documents may be downloaded from, with what headers, and within what limits. */
export interface HttpResolverOptions {
  /** Milliseconds for one document, body, redirects and waits included. Default: 30,000. */
  readonly timeout?: number;
  /** Default: 5. */
  readonly redirects?: number;
  /** Requests at a time. Default: 8. */
  readonly concurrency?: number;
  /** For the listed hosts or, without such a list, for the entry's origin alone. */
  readonly headers?: HeaderValues | readonly HeaderRule[];
  /** Loopback, private and link-local hosts that documents may refer to. `*` allows all. */
  readonly allowedHosts?: readonly string[];
  readonly interceptors?: {
    readonly request?: Interceptor<HttpRequest> | readonly Interceptor<HttpRequest>[];
    readonly response?: Interceptor<Response> | readonly Interceptor<Response>[];
  };
  /** Default: the platform's. In Node, that goes through the proxy that the environment names. */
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

/** What a download needs of its resolver. */
export interface HttpClient extends HttpResolverOptions {
  send(url: string, init: RequestInit): Promise<Response>;
  requestInterceptors(): HttpResolverOptions['interceptors'];
}
