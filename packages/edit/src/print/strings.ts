// YAML's strings, in a given style where that can hold them.
import { Style } from '@specdom/ast/internal';
import { blockString, doubleQuoted, inlineString } from '@specdom/core/internal';
import { isQuoted } from './conventions.js';
import { afterBlockScalar } from './marks.js';

/** Whether only double quotes can hold a text of one line. */
export function needsEscapes(text: string): boolean {
  const lightest = inlineString(text);
  return lightest.startsWith('"') && lightest !== `"${text}"`;
}

/** @param quote The style if `wanted` is plain, and the text needs quotes. */
export function spellString(text: string, wanted: Style, quote: Style, inFlow: boolean): string {
  const lightest = inlineString(text);
  const isPlain = lightest === text && !(inFlow && /[,[\]{}]|^[?:]/.test(text));
  if (isPlain && !isQuoted(wanted)) return text;
  if (needsEscapes(text) || (isQuoted(wanted) ? wanted : quote) === Style.DoubleQuoted)
    return doubleQuoted(text);
  return lightest.startsWith('"') && !isQuoted(wanted)
    ? lightest
    : `'${text.replaceAll("'", "''")}'`;
}

/** A block scalar's header and lines, for an entry at `column`. A text of one line takes this form only if `wanted` does. */
export function spellBlock(
  text: string,
  wanted: Style,
  column: number,
  indent: number,
): { head: string; body: string } | undefined {
  const hasOneLine = !text.includes('\n');
  if (hasOneLine && wanted !== Style.Literal && wanted !== Style.Folded) return undefined;
  const block = blockString(hasOneLine ? `${text}\n` : text, ' '.repeat(column + indent));
  if (block === undefined) return undefined;
  const [header, ...lines] = block.split('\n');
  const head = header.replace('2', String(indent)) + (hasOneLine ? '-' : '');
  return {
    head: wanted === Style.Folded && lines.length === 1 ? head.replace('|', '>') : head,
    body: `${lines.join('\n')}\n${afterBlockScalar(column, header.includes('+'))}`,
  };
}
