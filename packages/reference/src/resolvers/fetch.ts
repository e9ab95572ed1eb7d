import { platform } from '#platform';
import { SpecdomError } from '@specdom/ast';
import { resolveLimits, sizeLimitError } from '@specdom/ast/internal';
import { messageOf, ResolverError } from '../errors.js';
import type { File } from '../file.js';
import { Limiter } from '../limiter.js';
import { checkSignal } from '../load.js';
import { emptyOptions, type Options } from '../options.js';
import { Resolver } from '../plugin-classes.js';
import { isRemote, toLocation } from '../uri.js';
import { isAddress, isLocalhost, matchesHost } from './hosts.js';
import type { HeaderValues, HttpResolverOptions, Interceptor } from './settings.js';

async function intercept<T>(
  value: T,
  interceptors: Interceptor<T> | readonly Interceptor<T>[] = [],
): Promise<T> {
  let current = value;
  for (const interceptor of [interceptors].flat())
    current = (await interceptor(current)) ?? current;
  return current;
}

const failure = (url: URL, reason: string, cause?: unknown) =>
  new ResolverError(`Cannot fetch ${toLocation(url.href)}: ${reason}`, { code: 'http', cause });

async function readBody(response: Response, url: URL, maxSize: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = response.body?.getReader();
  const next = () =>
    reader?.read().catch((cause: unknown) => {
      throw failure(url, `the body was cut off after ${size} bytes`, cause);
    });
  if (Number(response.headers.get('content-length')) > maxSize)
    throw sizeLimitError(toLocation(url.href), maxSize);
  for (let part = await next(); part?.value; part = await next()) {
    if ((size += part.value.length) > maxSize) throw sizeLimitError(toLocation(url.href), maxSize);
    chunks.push(part.value);
  }
  const body = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (body.set(chunk, offset), offset + chunk.length), 0);
  return body;
}

/** One document's requests. */
class Download {
  readonly #entry: URL | undefined;

  constructor(
    private readonly resolver: FetchResolver,
    private readonly file: File,
    private readonly signal: AbortSignal,
  ) {
    const entry = file.entry ?? file.uri;
    this.#entry = isRemote(entry) ? new URL(entry) : undefined;
  }

  async run(maxSize: number): Promise<Uint8Array> {
    const { resolver, file } = this;
    const redirects = resolver.axiosConfig?.maxRedirects ?? resolver.redirects ?? 5;
    const first = new URL(file.uri);
    let url = first;
    for (let hops = 0; ; hops++) {
      const response = await this.#request(url);
      const location =
        response.status >= 300 && response.status < 400 ? response.headers.get('location') : null;
      if (location === null) {
        if (!response.ok)
          throw failure(
            url,
            `the server answered ${response.status} ${response.statusText}`.trim(),
          );
        file.uri = response.redirected ? response.url : url.href;
        return this.#document(response, url, maxSize);
      }
      if (hops >= redirects)
        throw failure(first, `it redirects more than ${redirects} times (option redirects)`);
      url = new URL(location, url);
      url.hash = '';
      if (!isRemote(url.href))
        throw new ResolverError(
          `${toLocation(first.href)} redirects to ${url.href}, which is not allowed`,
          { code: 'access-denied' },
        );
    }
  }

  async #document(response: Response, url: URL, maxSize: number): Promise<Uint8Array> {
    const body = await readBody(response, url, maxSize);
    const isPage = /^\s*<(?:!doctype html|html|head|body)/i.test(
      new TextDecoder().decode(body.subarray(0, 200)),
    );
    if (isPage && !/\.html?$/i.test(url.pathname))
      throw failure(url, 'the server sent an HTML page, not JSON or YAML');
    return body;
  }

  async #request(url: URL): Promise<Response> {
    const { resolver, signal } = this;
    await this.#checkHost(url);
    const interceptors = resolver.requestInterceptors();
    const request = await intercept(
      { url: toLocation(url.href), headers: this.#headersFor(url) },
      interceptors?.request,
    );
    const response = await resolver.send(request.url, {
      headers: request.headers,
      signal,
      redirect: platform.seesRedirects ? 'manual' : 'follow',
      credentials: resolver.withCredentials ? 'include' : 'same-origin',
    });
    return intercept(response, interceptors?.response);
  }

  /** Chosen anew for each request, so a redirect takes no credentials along. */
  #headersFor(url: URL): Record<string, string> {
    const headers: Record<string, string> = {};
    if (url.username)
      headers.Authorization = `Basic ${btoa(decodeURIComponent(`${url.username}:${url.password}`))}`;
    const { auth } = this.resolver.axiosConfig ?? {};
    if (auth && url.origin === this.#entry?.origin)
      headers.Authorization = `Basic ${btoa(`${auth.username}:${auth.password}`)}`;
    for (const given of [this.resolver.axiosConfig?.headers, this.resolver.headers]) {
      if (!Array.isArray(given))
        Object.assign(headers, url.origin === this.#entry?.origin ? given : {});
      else
        for (const rule of given as { domains: string[]; headers: HeaderValues }[]) {
          if (rule.domains.some((domain) => matchesHost(domain, url)))
            Object.assign(headers, rule.headers);
        }
    }
    return headers;
  }

  async #checkHost(url: URL): Promise<void> {
    const {
      allowedHosts = [],
      fetch,
      lookup = fetch ? undefined : platform.lookup,
    } = this.resolver;
    if (
      url.hostname === this.#entry?.hostname ||
      allowedHosts.some((host) => host === '*' || matchesHost(host, url))
    )
      return;
    if (!isLocalhost(url)) {
      const addresses = isAddress(url.hostname) ? [url.hostname] : await lookup?.(url.hostname);
      if (!addresses?.some((await import('./addresses.js')).isPrivateAddress)) return;
    }
    throw new ResolverError(
      `Fetching ${toLocation(url.href)} is not allowed: ${url.hostname} is a loopback, private or link-local address. ` +
        'To allow it, use the option allowedHosts or the flag --allow-host',
      { code: 'access-denied' },
    );
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a plugin's options are its properties
export interface FetchResolver extends HttpResolverOptions {}
export class FetchResolver extends Resolver {
  private readonly limiter = new Limiter();

  constructor(options: HttpResolverOptions & { readonly name?: string } = {}) {
    super({ name: 'http', ...options });
  }

  canRead(file: File): boolean {
    return isRemote(file.uri);
  }

  read(file: File, options: Options = emptyOptions()): Promise<Uint8Array> {
    return this.limiter.run(this.concurrency ?? 8, () => this.download(file, options));
  }

  /** Makes one request, and follows no redirect. */
  send(url: string, init: RequestInit): Promise<Response> {
    return (this.fetch ?? globalThis.fetch)(url, init);
  }

  requestInterceptors(): HttpResolverOptions['interceptors'] {
    return this.interceptors ?? this.axiosConfig?.interceptors;
  }

  private async download(file: File, options: Options): Promise<Uint8Array> {
    checkSignal(options);
    const url = new URL(file.uri);
    const timeout = this.axiosConfig?.timeout ?? this.timeout ?? 30_000;
    const { signal } = options.resolve;
    const controller = new AbortController();
    let stop!: () => void;
    // Raced, because a custom `fetch` or `lookup` may ignore the signal.
    const stopped = new Promise<never>(
      (_, reject) =>
        (stop = () => reject(failure(url, `no answer within ${timeout} ms (option timeout)`))),
    );
    const timer = timeout > 0 && Number.isFinite(timeout) ? setTimeout(stop, timeout) : undefined;
    signal?.addEventListener('abort', stop);
    try {
      return await Promise.race([
        new Download(this, file, controller.signal).run(
          resolveLimits(options.parse.parserOpts).maxSize,
        ),
        stopped,
      ]);
    } catch (cause) {
      checkSignal(options);
      throw cause instanceof SpecdomError
        ? cause
        : failure(url, messageOf((cause as Error | undefined)?.cause ?? cause), cause);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      controller.abort();
    }
  }
}
