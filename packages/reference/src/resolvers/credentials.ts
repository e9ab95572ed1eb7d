// Which of the user's headers a request gets.
import { matchesHost } from './hosts.js';
import type { HeaderRule, HeaderValues, HttpResolverOptions } from './settings.js';

/** RFC 7617, for text in which each character stands for one octet. */
const basic = (octets: string) => `Basic ${btoa(octets)}`;

const utf8Octets = (text: string) =>
  Array.from(new TextEncoder().encode(text), (octet) => String.fromCharCode(octet)).join('');

/** A URL's user name and password, as the octets that it spells. They need not be UTF-8. */
export function authorizationIn({ username, password }: URL): string | undefined {
  if (username === '' && password === '') return undefined;
  return basic(
    `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  );
}

const fieldsOf = (values: HeaderValues) =>
  Symbol.iterator in values ? [...values] : Object.entries(values);

const isRuleList = (given: object): given is readonly HeaderRule[] =>
  Array.isArray(given) && !given.some(Array.isArray);

/**
 * For each object of headers or credentials that the user gave, the origins that were reached only
 * by a redirect, and so must not get it. The engine knows a document by its final URL, so the
 * requests for its relative references would otherwise send those headers there.
 */
const strayOrigins = new WeakMap<object, Set<string>>();

/**
 * Chooses the headers for one document's requests. They are chosen again for each request, so a
 * redirect carries none over.
 */
export class Credentials {
  /** A redirect has led from https to http. */
  isDowngraded = false;
  readonly #given: NonNullable<HttpResolverOptions['headers']>[];
  readonly #auth: NonNullable<HttpResolverOptions['axiosConfig']>['auth'];

  constructor(
    { headers, axiosConfig }: HttpResolverOptions,
    private readonly entry: URL | undefined,
    /** The user asked for this document, and no other document did. */
    private readonly isEntry: boolean,
  ) {
    this.#auth = axiosConfig?.auth;
    this.#given = [axiosConfig?.headers, headers].filter((given) => !!given);
    if (isEntry && entry)
      for (const given of this.#all()) strayOrigins.get(given)?.delete(entry.origin);
  }

  #all(): object[] {
    return this.#auth ? [this.#auth, ...this.#given] : this.#given;
  }

  noteRedirect(from: URL, to: URL): void {
    this.isDowngraded =
      to.protocol === 'http:' && (this.isDowngraded || from.protocol === 'https:');
    const leavesEntry = this.isEntry && to.origin !== this.entry?.origin;
    for (const given of this.#all())
      if (this.isDowngraded || (leavesEntry && !isRuleList(given)))
        strayOrigins.set(given, (strayOrigins.get(given) ?? new Set<string>()).add(to.origin));
  }

  headersFor(url: URL): Record<string, string> {
    if (this.isDowngraded) return {};
    const isAtEntry = url.origin === this.entry?.origin;
    const isMeant = (given: object) => !strayOrigins.get(given)?.has(url.origin);
    const auth = this.#auth;
    const authorization =
      auth && isAtEntry && isMeant(auth)
        ? basic(utf8Octets(`${auth.username}:${auth.password}`))
        : authorizationIn(url);
    const chosen = this.#given.filter(isMeant).flatMap((given): HeaderValues[] => {
      if (!isRuleList(given)) return isAtEntry ? [given] : [];
      return given
        .filter(({ domains }) => domains.some((domain) => matchesHost(domain, url)))
        .map(({ headers }) => headers);
    });
    if (authorization) chosen.unshift({ Authorization: authorization });
    // The last of a name wins, whatever its case.
    const byName = new Map(chosen.flatMap(fieldsOf).map((one) => [one[0].toLowerCase(), one]));
    return Object.fromEntries(byName.values());
  }

  /**
   * Removes `Authorization` and `Cookie` after a redirect to http, since an interceptor that adds
   * them does not know of the redirect. Fetch Standard, "HTTP-redirect fetch".
   */
  afterInterceptors(headers: Record<string, string>): Record<string, string> {
    if (!this.isDowngraded) return headers;
    return Object.fromEntries(
      fieldsOf(headers).filter(([name]) => !/^(?:authorization|cookie)$/i.test(name)),
    );
  }
}
