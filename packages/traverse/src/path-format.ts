export type PathKey = string | number;

/** RFC 6901 §3 */
export function escapeToken(token: PathKey): string {
  const text = String(token);
  return /[~/]/.test(text) ? text.replaceAll('~', '~0').replaceAll('/', '~1') : text;
}

export function toJsonPointer(keys: readonly PathKey[]): string {
  return keys.map((key) => `/${escapeToken(key)}`).join('');
}

/** RFC 9535 §2.7 */
export function toNormalizedPath(keys: readonly PathKey[]): string {
  const escape = (character: string) =>
    character === "'" ? "\\'" : JSON.stringify(character).slice(1, -1);
  const select = (key: PathKey) =>
    typeof key === 'number' ? key : `'${key.replace(/['\\]|[^ -\uffff]/g, escape)}'`;
  return `$${keys.map((key) => `[${select(key)}]`).join('')}`;
}
