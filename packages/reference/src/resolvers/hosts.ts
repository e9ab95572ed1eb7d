// Host names, and the patterns that users write for them.

export const isAddress = (hostname: string): boolean => /^[\d.]+$|:/.test(hostname);

/** The host name without a final dot, which makes no difference to the host. */
const nameOf = ({ hostname }: URL) => hostname.replace(/\.$/, '');
const portOf = ({ port, protocol }: URL) => Number(port || (protocol === 'https:' ? 443 : 80));

/** RFC 6761 §6.3 */
export const isLocalhost = (url: URL): boolean => /(?:^|\.)localhost$/.test(nameOf(url));

/** A name that only a private network can know: one label, or one under a suffix set aside for that (RFC 6762, RFC 8375). */
export const isInternalName = (url: URL): boolean =>
  /^[^.]*$|\.(?:internal|local|localdomain|home\.arpa)$/.test(nameOf(url));

const PATTERN = /^(?:(https?:)\/\/)?(\*\.)?(\[[^\]]+\]|[^:/@?#]+)(?::(\d+))?\/?$/;

/**
 * `example.com` matches that host, `example.com:8080` that port of it, `https://example.com` that
 * origin, and `*.example.com` the hosts below it. An IPv6 address needs brackets only before a port.
 */
export function matchesHost(pattern: string, url: URL): boolean {
  const text = pattern.toLowerCase().replace(/^[\da-f]*:[\da-f]*:[\da-f:.]*$/, '[$&]');
  const [, scheme, wildcard, host, port] = PATTERN.exec(text) ?? [];
  let wanted: URL;
  try {
    // This gives the spelling that URLs have, also of addresses and international names.
    wanted = new URL(`${scheme ?? 'http:'}//${host ?? ''}${port ? `:${port}` : ''}`);
  } catch {
    return false;
  }
  return (
    (wildcard ? nameOf(url).endsWith(`.${nameOf(wanted)}`) : nameOf(url) === nameOf(wanted)) &&
    (scheme === undefined || scheme === url.protocol) &&
    ((scheme ?? port) === undefined || portOf(wanted) === portOf(url))
  );
}
