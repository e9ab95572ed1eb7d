// A file's change in the form that `patch` and `git apply` read.
import { SourceText } from '@specdom/ast';
import type { FileChange } from '@specdom/description';
import { type ChangedLines, linesOf, withoutCommonEnds } from '@specdom/edit/internal';

const CONTEXT = 3;

/** The edits, widened to whole lines. Those that touch one line make one block. */
function blocksOf({ before, edits }: FileChange): ChangedLines[] {
  const source = new SourceText(before);
  const endOfLine = (offset: number) => before.indexOf('\n', offset) + 1 || before.length;
  const pending = edits
    .map(({ range, newText }) => ({
      from: source.offsetAt(range.start),
      to: source.offsetAt(range.end),
      newText,
    }))
    .reverse();
  const blocks: ChangedLines[] = [];
  let [line, counted] = [0, 0];
  while (pending.length > 0) {
    const { from } = pending[pending.length - 1];
    const top = from === 0 ? 0 : before.lastIndexOf('\n', from - 1) + 1;
    let [text, at] = ['', top];
    // The last line may lack a line feed, so an edit at the very end belongs to it.
    const isOnLine = (offset: number) => offset < endOfLine(at) || endOfLine(at) === before.length;
    while (pending.length > 0 && isOnLine(pending[pending.length - 1].from)) {
      const edit = pending.pop()!;
      text += before.slice(at, edit.from) + edit.newText;
      at = edit.to;
    }
    line += linesOf(before.slice(counted, top)).length;
    counted = top;
    const bottom = endOfLine(at);
    const block = withoutCommonEnds(
      linesOf(before.slice(top, bottom)),
      linesOf(text + before.slice(at, bottom)),
    );
    blocks.push({ ...block, start: line + block.start });
  }
  return blocks.filter(({ removed, added }) => removed.length + added.length > 0);
}

const marked = (mark: string, lines: readonly string[]) =>
  lines
    .map((line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`))
    .join('');

/** An empty range is named by the line before it. */
const rangeOf = (start: number, count: number) => `${count === 0 ? start : start + 1},${count}`;

export function unifiedDiff(change: FileChange, name: string): string {
  const lines = linesOf(change.before);
  const blocks = blocksOf(change).reverse();
  let output = `--- a/${name}\n+++ b/${name}\n`;
  let shift = 0;
  while (blocks.length > 0) {
    const top = Math.max(0, blocks[blocks.length - 1].start - CONTEXT);
    let [body, at, growth] = ['', top, 0];
    do {
      const { start, removed, added } = blocks.pop()!;
      body += marked(' ', lines.slice(at, start)) + marked('-', removed) + marked('+', added);
      at = start + removed.length;
      growth += added.length - removed.length;
    } while (blocks.length > 0 && blocks[blocks.length - 1].start <= at + 2 * CONTEXT);
    const after = lines.slice(at, at + CONTEXT);
    const count = at + after.length - top;
    output += `@@ -${rangeOf(top, count)} +${rangeOf(top + shift, count + growth)} @@\n${body}${marked(' ', after)}`;
    shift += growth;
  }
  return output;
}
