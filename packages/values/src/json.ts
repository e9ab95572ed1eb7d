// JSON texts whose integers may be too large for a number.
import { SourceText } from '@specdom/ast';
import { plainValue, resolveLimits } from '@specdom/ast/internal';
import { scanJson } from '@specdom/parser-adapter-json/internal';

/** Whether a text could hold an integer beyond `Number.MAX_SAFE_INTEGER`, which has 16 digits. */
export const mayHoldLargeInteger = (text: string): boolean => /\d{16}/.test(text);

/**
 * As `JSON.parse`, but an integer that a number cannot hold safely is a bigint.
 * A text with such an integer is subject to the usual limit on nesting.
 */
export function parseExactJson(text: string): unknown {
  const rounded: unknown = JSON.parse(text);
  if (!mayHoldLargeInteger(text)) return rounded;
  const tree = scanJson(new SourceText(text), resolveLimits({}))!;
  return plainValue(tree, tree.roots[0], true);
}
