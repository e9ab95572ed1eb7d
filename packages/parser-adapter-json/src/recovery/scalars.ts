import { codePointName, hidePasswords, Kind } from '@specdom/ast/internal';

export interface Fault {
  readonly message: string;
  /** Within the token. */
  readonly start: number;
  readonly end: number;
}

export interface ReadScalar {
  readonly kind: Kind;
  readonly text: string;
  readonly fault?: Fault;
}

/** A short, printable quotation of a token. */
export function quote(token: string): string {
  if (/^[\p{C}\p{Z}]$/u.test(token)) return `the character ${codePointName(token.codePointAt(0)!)}`;
  const text = hidePasswords(token);
  const shown = text.length > 30 ? `${text.slice(0, 30)}…` : text;
  return /^["']/.test(shown) ? shown : JSON.stringify(shown);
}

/** The best reading of a string token, and its first fault. */
export function readString(token: string): ReadScalar {
  const whole = { start: 0, end: token.length };
  if (token.startsWith("'")) {
    return {
      kind: Kind.String,
      text: token.slice(1, -1),
      fault: { message: 'JSON strings take double quotes', ...whole },
    };
  }
  let fault: Fault | undefined;
  let isClosed = false;
  const special = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|\\.?|"|[^ -\uffff]/gs;
  const text = token.slice(1).replace(special, (match, offset: number) => {
    const place = { start: offset + 1, end: offset + 1 + match.length };
    if (match === '"') {
      isClosed = true;
      return '';
    }
    if (/^\\(?:["\\/bfnrt]|u....)$/.test(match)) return JSON.parse(`"${match}"`) as string;
    const message = match.startsWith('\\')
      ? `${match} is not an escape in JSON; a backslash is written \\\\`
      : `The control character ${codePointName(match.charCodeAt(0))} must be escaped in a string`;
    fault ??= { message, ...place };
    return match;
  });
  if (!isClosed) fault = { message: 'The string has no closing quote on its line', ...whole };
  return { kind: Kind.String, text, fault };
}

/** A word that is no JSON value is kept as a string. */
export function readWord(token: string): ReadScalar {
  if (token === 'null') return { kind: Kind.Null, text: token };
  if (token === 'true' || token === 'false') return { kind: Kind.Boolean, text: token };
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(token))
    return { kind: Kind.Number, text: token };
  const message = /^[-+.\d]/.test(token)
    ? `${quote(token)} is not a number as JSON writes them`
    : `Expected a value, but found ${quote(token)}`;
  return { kind: Kind.String, text: token, fault: { message, start: 0, end: token.length } };
}
