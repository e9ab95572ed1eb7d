// SpecLynx ApiDOM stores a range as text: `sm1:`, then its six numbers in Base64 digits. Each digit
// holds five bits, the lowest first, and its sixth bit says that another digit follows.
import type { SourceRange } from '@specdom/ast';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PACKED = /^sm1:(?:[g-z\d+/]{0,9}[A-Za-f]){6,}$/;
const PACKED_NUMBER = /[g-z\d+/]*[A-Za-f]/g;

/** Reads a packed range. Gives `undefined` for a value that is not one. */
export function unpackRange(value: unknown): SourceRange | undefined {
  if (typeof value !== 'string' || !PACKED.test(value)) return undefined;
  const [startLine, startCharacter, startOffset, endLine, endCharacter, endOffset] = value
    .slice('sm1:'.length)
    .match(PACKED_NUMBER)!
    .map((digits) =>
      [...digits].reduceRight((sum, digit) => sum * 32 + (DIGITS.indexOf(digit) % 32), 0),
    );
  return { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset };
}
