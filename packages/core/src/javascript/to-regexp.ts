/** With the `u` flag if the pattern allows it. Many real ones have escapes, such as `\-`, that it forbids. */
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
