// Two kinds of edit depend on the text that ends up after them, which is not known while writing.
// They are marked with control characters, which no YAML text may hold, and are resolved once all
// edits are known.
/* eslint-disable no-control-regex */
import type { Entry } from './entry.js';
import type { Layout } from './layout.js';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The next entry moves up to here, beside its parent's dash. */
export const JOIN = '\x02';

/**
 * A mark for the end of a block scalar. A deeply indented comment after it, or with `+` a blank
 * line, would otherwise become a part of the scalar.
 */
export const afterBlockScalar = (column: number, keepsBlankLines: boolean): string =>
  `${' '.repeat(column)}\x01${keepsBlankLines ? '+' : ''}\n`;

/** The mark that an entry's lines need if something else is to follow them. */
export function afterEntry({ layout, lastBlockScalar: scalar }: Entry): string {
  return scalar === undefined
    ? ''
    : afterBlockScalar(
        layout.entryOf(scalar)!.column,
        /^.\d?\+/.test(layout.matchAt(/.{1,3}/y, layout.tree.start(scalar))!),
      );
}

const MARK = /[\x01\x02]/;
const ENDS_IN_MARK = /(?:\x01\+?|\x02)\s*$/;

function settleMarks(text: string): string {
  return text
    .replace(/\x02\s*/g, '')
    .replace(
      /^((?: *\x01\+?\n(?:[ \t]*\n)*)+)([ \t]*#)?/gm,
      (_, marks: string, comment: string = '') => {
        const column = Math.min(...marks.match(/^ *\x01/gm)!.map(({ length }) => length - 1));
        const blankLines = marks.includes('+') ? '' : marks.replace(/^ *\x01\n|[ \t]/gm, '');
        return (
          blankLines +
          (comment.length > column + 1 || comment.includes('\t')
            ? `${' '.repeat(column)}#`
            : comment)
        );
      },
    );
}

export const inTextOrder = (edits: readonly Edit[]): Edit[] =>
  edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

export function applyEdits(
  text: string,
  edits: readonly Edit[],
  from = 0,
  to = text.length,
): string {
  const pieces = edits.map(
    ({ start, text: inserted }, at) => text.slice(edits[at - 1]?.end ?? from, start) + inserted,
  );
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? from, to);
}

/** Joins the edits that touch, and has each that ends in a mark reach to the next content. */
function joined(edits: readonly Edit[], layout: Layout): Edit[] {
  const result: Edit[] = [];
  let isOpen = false;
  inTextOrder(edits).forEach((edit, at, all) => {
    if (result.at(-1)?.end !== edit.start)
      [result[result.length], isOpen] = [{ start: edit.start, end: edit.start, text: '' }, false];
    const last = result[result.length - 1];
    last.text += edit.text;
    last.end = edit.end;
    isOpen = edit.text.trim() === '' ? isOpen : ENDS_IN_MARK.test(edit.text.trimEnd().slice(-2));
    if (!isOpen) return;
    last.end = Math.min(
      edit.end + layout.matchAt(/[ \t\r\n]*#?/y, edit.end)!.length,
      all[at + 1]?.start ?? Infinity,
    );
    last.text += layout.text.slice(edit.end, last.end);
  });
  return result;
}

/** The edits as they apply to the source: in order, without marks, and with its line ends. */
export function settle(edits: readonly Edit[], layout: Layout): Edit[] {
  const { text: source, format } = layout.tree;
  const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
  const settled = joined(edits, layout);
  const last = settled.at(-1);
  // The layout has added a line end that the source lacks. A block scalar keeps it.
  if (last && last.end > source.length) {
    const lineBefore = layout.text.slice(last.start - 2, last.start).match(/\r?\n$/)?.[0] ?? '';
    const start = Math.max(last.start - lineBefore.length, settled.at(-2)?.end ?? 0);
    const text = layout.text.slice(start, last.start) + last.text;
    Object.assign(last, {
      start,
      end: source.length,
      text: ENDS_IN_MARK.test(text) ? text : text.replace(/\r?\n$/, ''),
    });
  }
  for (const edit of settled) {
    const text = edit.text.replaceAll('\r\n', '\n');
    edit.text = (format === 'yaml' && MARK.test(text) ? settleMarks(text) : text).replaceAll(
      '\n',
      lineEnd,
    );
  }
  return settled.filter(
    ({ start, end, text }) => end - start !== text.length || !source.startsWith(text, start),
  );
}
