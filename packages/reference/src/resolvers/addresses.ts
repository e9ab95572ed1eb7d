// IP addresses. This file is loaded at the first request that needs it.
import ipaddr from 'ipaddr.js';

/** RFC 5737: no network uses these, so they can stand for a public host. */
const DOCUMENTATION = ['192.0.2.0/24', '198.51.100.0/24', '203.0.113.0/24'];

/** Without a URL's brackets, or a zone. */
const bare = (address: string) => address.replace(/^\[|\]$|%.*/g, '');

/** Whether an address lies in a range that is written as in `10.0.0.0/8`. */
export function isInRange(address: string, range: string): boolean {
  try {
    const [start, bits] = ipaddr.parseCIDR(range);
    const own = ipaddr.parse(bare(address));
    return own instanceof ipaddr.IPv4
      ? start instanceof ipaddr.IPv4 && own.match(start, bits)
      : start instanceof ipaddr.IPv6 && own.match(start, bits);
  } catch {
    // One of them is no address.
    return false;
  }
}

function isPrivateV4(address: ipaddr.IPv4): boolean {
  return (
    address.range() !== 'unicast' &&
    !DOCUMENTATION.some((range) => isInRange(address.toString(), range))
  );
}

/**
 * Whether an address is loopback, private, link-local or otherwise not public (RFC 6890). A text
 * that is not an address counts as private.
 */
export function isPrivateAddress(text: string): boolean {
  if (!ipaddr.isValid(bare(text))) return true;
  const address = ipaddr.parse(bare(text));
  if (address instanceof ipaddr.IPv4) return isPrivateV4(address);
  const v4At = (start: number) => new ipaddr.IPv4(address.toByteArray().slice(start, start + 4));
  switch (address.range()) {
    case 'ipv4Mapped':
    case 'rfc6145':
    case 'rfc6052':
      return isPrivateV4(v4At(12));
    case '6to4':
      return isPrivateV4(v4At(2));
    default:
      // RFC 4291 §2.4 and the IANA registry: all global addresses lie here.
      return !isInRange(text, '2000::/3');
  }
}
