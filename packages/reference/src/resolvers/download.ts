// One document's requests. This file is loaded at the first URL.
import { platform } from '#platform';
import { SpecdomError } from '@specdom/ast';
import { resolveLimits } from '@specdom/ast/internal';
import { ResolverError } from '../errors.js';
import type { File } from '../file.js';
import { checkSignal } from '../load.js';
import type { Options } from '../options.js';
import { isRemote, resolveURI, toLocation, toURI } from '../uri.js';
import { documentIn, fetchFailure, reasonOf } from './answer.js';
import { Credentials } from './credentials.js';
import { isAddress, isInternalName, isLocalhost, matchesHost } from './hosts.js';
import { LONGEST_WAIT, MOST_RETRIES, pause, waitAskedBy } from './retry.js';
import type { HttpClient, Interceptor } from './settings.js';

async function intercept<T>(
  value: T,
  interceptors: Interceptor<T> | readonly Interceptor<T>[] = [],
): Promise<T> {
  let current = value;
  for (const interceptor of [interceptors].flat())
    current = (await interceptor(current)) ?? current;
  return current;
}

const answerOf = ({ status, statusText }: Response) =>
  `the server answered ${status} ${statusText}`.trim();

class Download {
  readonly #entry: URL | undefined;
  readonly #credentials: Credentials;
  #retries = 0;

  constructor(
    private readonly client: HttpClient,
    private readonly file: File,
    private readonly signal: AbortSignal,
    private readonly deadline: number,
  ) {
    const entry = file.entry ?? file.uri;
    this.#entry = isRemote(entry) ? new URL(entry) : undefined;
    this.#credentials = new Credentials(client, this.#entry, file.entry === undefined);
  }

  async run(first: URL, maxSize: number): Promise<Uint8Array> {
    const { client, file } = this;
    const redirects = client.axiosConfig?.maxRedirects ?? client.redirects ?? 5;
    let url = first;
    for (let hops = 0; ; hops++) {
      const response = await this.#requestPatiently(url);
      const location =
        response.status >= 300 && response.status < 400 ? response.headers.get('location') : null;
      if (location === null) {
        if (!response.ok) throw this.#refusal(url, response);
        // A browser, or a custom `fetch`, has followed the redirects by itself.
        if (response.redirected) this.#credentials.noteRedirect(url, new URL(response.url));
        file.uri = response.redirected ? response.url : url.href;
        return documentIn(response, first, url, maxSize);
      }
      if (hops >= redirects)
        throw fetchFailure(first, `it redirects more than ${redirects} times (option redirects)`);
      url = this.#redirected(url, location);
    }
  }

  #refusal(url: URL, response: Response): ResolverError {
    const lacksCredentials = this.#credentials.isDowngraded && [401, 403].includes(response.status);
    const hint = lacksCredentials ? '. No credentials follow a redirect from https to http' : '';
    return fetchFailure(url, answerOf(response) + hint);
  }

  #redirected(from: URL, location: string): URL {
    const uri = resolveURI(from.href, location);
    if (uri === undefined)
      throw fetchFailure(from, `it redirects to ${JSON.stringify(location)}, which is no URL`);
    if (!isRemote(uri))
      throw new ResolverError(
        `${toLocation(from.href)} redirects to ${uri}, which is not allowed`,
        {
          code: 'access-denied',
        },
      );
    // The URL keeps the server's own escaping, since it may be signed.
    const url = new URL(location, from);
    url.hash = '';
    this.#credentials.noteRedirect(from, url);
    if (this.#credentials.isDowngraded) url.username = url.password = '';
    return url;
  }

  async #requestPatiently(url: URL): Promise<Response> {
    for (;;) {
      const response = await this.#request(url);
      const wait = waitAskedBy(response);
      if (wait === undefined) return response;
      if (this.#retries++ >= MOST_RETRIES)
        throw fetchFailure(url, `${answerOf(response)}, also after ${MOST_RETRIES} more tries`);
      const hasTimeout = Number.isFinite(this.deadline);
      if (wait > (hasTimeout ? this.deadline - Date.now() : LONGEST_WAIT)) {
        const bound = hasTimeout ? 'the time that is left (option timeout)' : 'a minute';
        const asked = `a wait of ${Math.ceil(wait / 1000)} s`;
        throw fetchFailure(url, `${answerOf(response)}, and asks for ${asked}, more than ${bound}`);
      }
      await pause(wait, this.signal);
    }
  }

  async #request(url: URL): Promise<Response> {
    const { client, signal } = this;
    await this.#checkHost(url);
    const interceptors = client.requestInterceptors();
    const request = await intercept(
      { url: toLocation(url.href), headers: this.#credentials.headersFor(url) },
      interceptors?.request,
    );
    const response = await client.send(request.url, {
      headers: this.#credentials.afterInterceptors(request.headers),
      signal,
      redirect: platform.seesRedirects ? 'manual' : 'follow',
      credentials: client.withCredentials ? 'include' : 'same-origin',
    });
    return intercept(response, interceptors?.response);
  }

  async #checkHost(url: URL): Promise<void> {
    const { allowedHosts = [] } = this.client;
    if (
      url.hostname === this.#entry?.hostname ||
      allowedHosts.some((host) => host === '*' || matchesHost(host, url)) ||
      !(await this.#isPrivate(url))
    )
      return;
    throw new ResolverError(
      `Fetching ${toLocation(url.href)} is not allowed: ${url.hostname} is a loopback, private or link-local address. ` +
        'To allow it, use the option allowedHosts or the flag --allow-host',
      { code: 'access-denied' },
    );
  }

  async #isPrivate(url: URL): Promise<boolean> {
    if (isLocalhost(url)) return true;
    const { fetch, lookup = fetch ? undefined : platform.lookup } = this.client;
    let addresses: readonly string[] | undefined;
    try {
      addresses = isAddress(url.hostname) ? [url.hostname] : await lookup?.(url.hostname);
    } catch (error) {
      // Where a proxy is the only way out, often it alone can look up a public name.
      if (fetch || !(await (await platform.network?.())?.proxyFor(url))) throw error;
      return isInternalName(url);
    }
    return addresses?.some((await import('./addresses.js')).isPrivateAddress) ?? false;
  }
}

export async function download(
  client: HttpClient,
  file: File,
  options: Options,
): Promise<Uint8Array> {
  checkSignal(options);
  // This throws first for a text that is not a URL, because the error of `new URL` would hold the
  // password.
  toURI(file.uri);
  const url = new URL(file.uri);
  const given = client.axiosConfig?.timeout ?? client.timeout ?? 30_000;
  const timeout = given > 0 ? given : Infinity;
  const { signal } = options.resolve;
  const controller = new AbortController();
  let stop!: () => void;
  // Raced, because a custom `fetch` or `lookup` may ignore the signal.
  const stopped = new Promise<never>(
    (_, reject) =>
      (stop = () => reject(fetchFailure(url, `no answer within ${timeout} ms (option timeout)`))),
  );
  const timer = Number.isFinite(timeout) ? setTimeout(stop, timeout) : undefined;
  signal?.addEventListener('abort', stop);
  try {
    const { maxSize } = resolveLimits(options.parse.parserOpts);
    const work = new Download(client, file, controller.signal, Date.now() + timeout);
    return await Promise.race([work.run(url, maxSize), stopped]);
  } catch (cause) {
    checkSignal(options);
    throw cause instanceof SpecdomError ? cause : fetchFailure(url, reasonOf(cause), cause);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    controller.abort();
  }
}
