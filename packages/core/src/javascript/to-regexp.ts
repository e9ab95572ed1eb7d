/**
 * Compiles a pattern, with the `u` flag if it allows that. Many real patterns have escapes, such as
 * `\-`, that the flag forbids. Gives `undefined` for an invalid pattern.
 */
export function toRegExp(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}
