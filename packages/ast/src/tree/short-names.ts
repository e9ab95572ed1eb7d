// Most keys are one of a few short words. Giving the same string again spares hashing it, and the memory of its copies.

const LONGEST = 32;
const SIZE = 2048;

const recent = new Array<string>(SIZE).fill('');

/** `text.slice(start, end)`. */
export function sliceName(text: string, start: number, end: number): string {
  const length = end - start;
  if (length === 0 || length > LONGEST) return text.slice(start, end);
  const first = text.charCodeAt(start);
  const middle = text.charCodeAt(start + (length >> 1));
  const slot = (((first * 31 + middle) * 31 + text.charCodeAt(end - 1)) * 7 + length) % SIZE;
  const known = recent[slot];
  const name = text.slice(start, end);
  if (known === name) return known;
  // A slice may keep its whole document in memory. Joining makes V8 copy the characters first.
  return (recent[slot] = ` ${name}`.slice(1));
}
