// RFC 3986 §3.2.1: a URL's password is not to be shown as clear text.

/** A URL parser takes `https:` with any number of slashes, and JSON may escape them. */
const START = String.raw`(?:\b(?:https?|wss?|ftp):(?![\\/]{2})[\\/]?|(?:\\?/){2,3}|:\\{2,4})`;
const USER = String.raw`[^\s\\/:?#"<>[\]]{0,256}:`;
/**
 * A password ends at the last `@` before the path. It may have spaces only where the text cannot be
 * a port or a sentence.
 */
const PASSWORD = String.raw`[^\s/?#"]{1,4096}|(?!\d*[\s,;)'])[^\r\n/?#"@]{1,256}`;
/**
 * A password with an unescaped `/`, `?` or `#`. It makes the URL invalid, so an error is likely to
 * quote it.
 */
const UNESCAPED = String.raw`(?!\d*[\\/?#,;)']|[{$])[^\s"]{1,4096}?`;

let pattern: RegExp | undefined;

/** A text for people, with the password of each URL in it replaced. */
export function hidePasswords(
  text: string,
  mask: (password: string) => string = () => '***',
): string {
  if (typeof text !== 'string' || !text.includes('@')) return text;
  pattern ??= new RegExp(`(${START}${USER})(${PASSWORD}|${UNESCAPED})(?=@)`, 'gi');
  return text.replace(pattern, (_, start: string, password: string) => start + mask(password));
}
