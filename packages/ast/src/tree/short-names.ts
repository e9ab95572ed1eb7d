// Most keys are one of a few short words. Giving the same string again spares making and hashing it.

/** V8 copies a slice up to this length. A longer one would keep its whole document in memory. */
const LONGEST = 12;
const SIZE = 256;

const recent = new Array<string>(SIZE).fill('');

/** `text.slice(start, end)`. */
export function sliceName(text: string, start: number, end: number): string {
  const length = end - start;
  if (length === 0 || length > LONGEST) return text.slice(start, end);
  const slot = (text.charCodeAt(start) * 31 + text.charCodeAt(end - 1) * 7 + length) % SIZE;
  const known = recent[slot];
  if (known.length === length) {
    let at = 0;
    while (at < length && known.charCodeAt(at) === text.charCodeAt(start + at)) at++;
    if (at === length) return known;
  }
  return (recent[slot] = text.slice(start, end));
}
