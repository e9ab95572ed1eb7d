import { toJsonNumber } from '@specdom/ast/internal';

/** What some reader of YAML 1.1 or 1.2 takes for something other than a string. */
const NOT_A_STRING = new RegExp(
  `^(?:${[
    /~|null|true|false|y|n|yes|no|on|off|=|<</,
    /[-+]?\.(?:inf|nan)/,
    /[-+]?0(?:b[01_]+|o[0-7_]+|x[\da-f_]+)/,
    // Decimal and base-60 numbers, with underscores.
    /[-+]?(?:\d[\d_]*(?::[0-5]?\d)*|_[\d_]+)?(?:\.[\d_]*)?(?:e[-+]?\d+)?/,
    /\d{4}-\d\d?-\d\d?(?:(?:t| +)\d\d?:\d\d?:\d\d?.*)?/,
  ]
    .map(({ source }) => source)
    .join('|')})$`,
  'i',
);

/** YAML 1.2.2 §7.3.3: indicators, and the pairs that start a comment or a value. */
const NOT_PLAIN = /^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?: |$)|^(?:---|\.\.\.)|: | #|[\s:]$/;

/** Not printable (§5.1), or a line break to YAML 1.1. With the `u` flag, only lone surrogates match. */
const NEEDS_ESCAPE = /[^\t\n -~\xa0-\u{10ffff}]|[\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]/u;

export function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A string on one line, with the lightest quoting that every reader gets right. */
export function inlineString(text: string): string {
  if (NEEDS_ESCAPE.test(text) || /[\t\n]/.test(text)) return doubleQuoted(text);
  if (!NOT_PLAIN.test(text) && !NOT_A_STRING.test(text)) return text;
  return text.includes("'") && !/["\\]/.test(text)
    ? `"${text}"`
    : `'${text.replaceAll("'", "''")}'`;
}

/**
 * A literal block scalar whose lines are indented by `indent`, two more than its parent.
 * `undefined` if the text has one line, or cannot be written so.
 */
export function blockString(text: string, indent: string): string | undefined {
  if (!text.includes('\n') || NEEDS_ESCAPE.test(text)) return undefined;
  const lines = text.split('\n');
  const first = lines.find((line) => line !== '');
  const lastIndex = lines.findLastIndex((line) => line !== '');
  // Readers disagree on lines of only white space at either end.
  if (first === undefined || first.trim() === '' || lines[lastIndex].trim() === '')
    return undefined;

  const finalBreaks = lines.length - 1 - lastIndex;
  const header = `|${/^[ \t]/.test(first) ? '2' : ''}${['-', ''][finalBreaks] ?? '+'}`;
  if (finalBreaks > 0) lines.pop();
  return [header, ...lines.map((line) => line && indent + line)].join('\n');
}

/** @param literal As `NumberElement` gives it. */
export function yamlNumber(literal: string, isAsWritten: boolean): string {
  if (literal === 'NaN') return '.nan';
  if (literal.endsWith('Infinity')) return literal.replace('Infinity', '.inf');
  // YAML 1.1 reads a leading zero as octal, and has no 0o.
  if (/^[-+]?0[\do]/.test(literal)) return toJsonNumber(literal)!;
  // YAML 1.1 wants a dot before an exponent.
  return isAsWritten ? literal : literal.replace(/^(-?\d+)e/, '$1.0e');
}
