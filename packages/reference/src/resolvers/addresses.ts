/** RFC 6890: this host, private, shared, link-local, multicast and reserved ranges. */
function isPrivateV4([a, b, c]: number[]): boolean {
  return (
    [0, 10, 127].includes(a) ||
    a >= 224 ||
    (a === 100 && b >= 64 && b < 128) ||
    (a === 169 && b === 254) ||
    (a === 172 && b >= 16 && b < 32) ||
    (a === 192 && (b === 168 || (b === 0 && c === 0))) ||
    (a === 198 && (b === 18 || b === 19))
  );
}

function isPrivateV6(address: string): boolean {
  // The URL parser writes an embedded IPv4 address in hexadecimal too.
  const [head, tail = ''] = new URL(`http://[${address.replace(/%.*/, '')}]`).hostname
    .slice(1, -1)
    .split('::');
  const [left, right] = [head, tail].map((part) =>
    part === '' ? [] : part.split(':').map((group) => parseInt(group, 16)),
  );
  const groups = [...left, ...Array<number>(8 - left.length - right.length).fill(0), ...right];
  const asV4 = (at: number) => [groups[at] >> 8, groups[at] & 255, groups[at + 1] >> 8];
  // Unspecified, loopback, mapped and NAT64 addresses end in an IPv4 one, and 6to4 starts with one.
  if (groups[0] === 0 || (groups[0] === 0x64 && groups[1] === 0xff9b)) return isPrivateV4(asV4(6));
  return groups[0] === 0x2002 ? isPrivateV4(asV4(1)) : groups[0] >= 0xfc00;
}

/** For an IP address or a URL's hostname: whether it is loopback, private or link-local. */
export function isPrivateHost(host: string): boolean {
  if (host.includes(':')) return isPrivateV6(host.replace(/^\[|\]$/g, ''));
  if (/^\d+(?:\.\d+){3}$/.test(host)) return isPrivateV4(host.split('.').map(Number));
  return /(?:^|\.)localhost\.?$/i.test(host);
}

/** `example.com` matches that host, `example.com:8080` that port of it, and `*.example.com` the hosts below it. */
export function matchesHost(pattern: string, url: URL): boolean {
  const wanted = pattern.toLowerCase();
  if (wanted.startsWith('*.')) return url.hostname.endsWith(wanted.slice(1));
  return [url.hostname, url.host, url.origin].includes(wanted);
}
