// Node's own `fetch`, with proxies and strict decompression added. This file is loaded at the first
// request.
import type { Dispatcher } from 'undici';
import { fetchFailure, reasonOf } from '../resolvers/answer.js';
import { authorizationIn } from '../resolvers/credentials.js';
import { decompressed, isKnownCoding } from './compression.js';
import { type NamedProxy, proxyFor } from './proxies.js';

export { decompressed, proxyFor };

/** What `fetch` sends through, unless a program has set its own. A sandbox such as Jest's hides it. */
function usualDispatcher(): Dispatcher | undefined {
  // Node makes it when one of the classes of `fetch` is first used.
  new Headers();
  return (globalThis as Record<symbol, Dispatcher>)[Symbol.for('undici.globalDispatcher.1')];
}

async function dispatcherFor({ url }: NamedProxy, signal: RequestInit['signal']) {
  const { ProxyAgent } = await import('undici');
  signal?.throwIfAborted();
  // Most proxies open tunnels for https alone.
  const agent = new ProxyAgent({
    uri: url.origin,
    token: authorizationIn(url),
    proxyTunnel: false,
  });
  // Aborting a request does not end a tunnel that is still being opened.
  signal?.addEventListener('abort', () => void agent.destroy());
  return agent;
}

/**
 * Hides a known `Content-Encoding` from `fetch`, so that it leaves the body compressed, and passes
 * the coding to `note`.
 */
function keepingCompressed(inner: Dispatcher, note: (coding: string) => void) {
  const dispatch: Dispatcher['dispatch'] = (options, handler) => {
    const onHeaders = handler.onHeaders?.bind(handler);
    if (onHeaders)
      handler.onHeaders = (status, fields, ...rest) => {
        const [at, ...more] = [...fields.keys()].filter(
          (index) => index % 2 === 0 && /^content-encoding$/i.test(String(fields[index])),
        );
        if (at === undefined || more.length > 0 || !isKnownCoding(String(fields[at + 1])))
          return onHeaders(status, fields, ...rest);
        note(String(fields[at + 1]));
        return onHeaders(status, [...fields.slice(0, at), ...fields.slice(at + 2)], ...rest);
      };
    return inner.dispatch(options, handler);
  };
  return { dispatch };
}

export async function fetch(url: string, init: RequestInit): Promise<Response> {
  const usual = usualDispatcher();
  const proxy = await proxyFor(new URL(url));
  const inner = proxy ? await dispatcherFor(proxy, init.signal) : usual;
  let coding = '';
  const dispatcher = inner && keepingCompressed(inner, (found) => (coding = found));
  try {
    const response = await globalThis.fetch(url, { ...init, dispatcher } as RequestInit);
    return decompressed(response, coding);
  } catch (cause) {
    if (proxy === undefined) throw cause;
    const reason = `${reasonOf(cause)}, through the proxy ${proxy.url.origin} that ${proxy.variable} names`;
    throw fetchFailure(new URL(url), reason, cause);
  }
}
