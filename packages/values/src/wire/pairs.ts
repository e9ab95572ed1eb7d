// The names and values of a query string, a form or a Cookie header.

/** A decoded name, and its value as it was sent. */
export type Pair = readonly [name: string, encoded: string];

export type Decode = (text: string) => string;

/** A text with a malformed escape stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

export const formDecoded: Decode = (text) => percentDecoded(text.replaceAll('+', ' '));

/** Splits each `name=value`. */
export function toPairs(parts: readonly string[], decode: Decode): Pair[] {
  return parts.filter(Boolean).map((part) => {
    const at = part.indexOf('=');
    return at < 0 ? [decode(part), ''] : [decode(part.slice(0, at)), part.slice(at + 1)];
  });
}

/** Of a query string, or of a Cookie header. */
export function pairsOf(wire: string, location: string): Pair[] {
  return location === 'cookie'
    ? toPairs(wire.split(/; */), percentDecoded)
    : toPairs(wire.replace(/^\?/, '').split('&'), formDecoded);
}
