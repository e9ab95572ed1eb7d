// The edits that add, remove and move the entries of one collection.
import { inOrder } from '../sequences.js';
import type { Child } from './children.js';
import { lookAround } from './conventions.js';
import { type Entry, type Gap, readGap } from './entry.js';
import { afterEntry, JOIN } from './marks.js';
import type { PatchingWithWriter } from './writer.js';

const BLANK_LINES = /(?:[ \t]*\r?\n)*/y;

function blankLinesBefore({ layout, previous, top }: Entry): number {
  let start = top;
  while (
    previous &&
    start > previous.bottom &&
    layout.matchAt(BLANK_LINES, layout.lineStart(start - 1))
  )
    start = layout.lineStart(start - 1);
  return top - start;
}

/**
 * Removes entries from a block. Each takes the blank lines on one of its sides along, so that the
 * rest stay as far apart as they were.
 */
function removeFromBlock(
  patcher: PatchingWithWriter,
  entries: readonly Entry[],
  kept: ReadonlySet<Entry | undefined>,
  replaced: ReadonlySet<Entry>,
): void {
  const firstKept = entries.findIndex((entry) => kept.has(entry));
  for (const entry of entries.filter((one) => !kept.has(one))) {
    const { top, bottom, next, layout } = entry;
    const blanksAfter = next ? layout.matchAt(BLANK_LINES, bottom)!.length : 0;
    if (replaced.has(entry)) patcher.edit(top, bottom, '');
    else if (firstKept < 0 || entry.index < firstKept) patcher.edit(top, bottom + blanksAfter, '');
    else
      patcher.edit(
        top - (blanksAfter > 0 || !next || !kept.has(next) ? blankLinesBefore(entry) : 0),
        bottom,
        '',
      );
  }
}

export function rearrangeBlock(
  patcher: PatchingWithWriter,
  entries: readonly Entry[],
  children: readonly Child[],
): void {
  const staying = inOrder(children, ({ entry }) => entry?.index);
  const kept = new Set([...staying].map(({ entry }) => entry));
  const [first] = entries;
  const { column, top } = first;
  const sample = entries.slice(1, 20);
  const isSpaced = sample.filter(blankLinesBefore).length > sample.length / 2;
  const movesDown = first.isCompact && !(staying.has(children[0]) && children[0].entry === first);

  if (movesDown) patcher.edit(top, top, JOIN);
  const replaced = new Set<Entry>();
  let previous: Entry | undefined;
  children.forEach((child, at) => {
    const following = children.at(at + 1);
    if (staying.has(child)) {
      previous = child.entry!;
      if (previous === first && movesDown) patcher.edit(top, top, ' '.repeat(column));
      patcher.patchEntry(previous, child);
      const keepsSuccessor = following
        ? staying.has(following) && following.entry === previous.next
        : !previous.next;
      if (!keepsSuccessor) patcher.edit(previous.bottom, previous.bottom, afterEntry(previous));
    } else {
      const lines = patcher.writer.blockEntry(child, column, lookAround(previous ?? first));
      const isTight = patcher.isTight && !child.entry && !lines.trimEnd().includes('\n');
      const spacing = isSpaced && !isTight ? '\n' : '';
      const gone = previous && !kept.has(previous.next) ? previous.next : undefined;
      // In the place of a removed entry, it has that one's spacing.
      if (gone)
        patcher.edit(
          gone.top,
          gone.top,
          (replaced.size === replaced.add(gone).size ? spacing : '') + lines,
        );
      else if (previous) patcher.edit(previous.bottom, previous.bottom, spacing + lines);
      else patcher.edit(top, top, lines + (following ? spacing : ''));
    }
  });
  removeFromBlock(patcher, entries, kept, replaced);
}

export function rearrangeFlow(
  patcher: PatchingWithWriter,
  entries: readonly Entry[],
  children: readonly Child[],
): void {
  const staying = inOrder(children, ({ entry }) => entry?.index);
  const [first, last] = [entries[0], entries[entries.length - 1]];
  const { layout, collection } = first;
  const [opening, closing] = [first.gapBefore, last.gapAfter];
  const usual =
    first.next?.gapBefore ??
    (opening.indent === undefined ? readGap(patcher.conventions.comma) : opening);
  const indent = usual.indent ?? opening.indent;
  const originOf = (child: Child) =>
    child.entry ?? (layout.tree.format === 'yaml' ? patcher.writer.originOf(child) : undefined);

  /**
   * The text between two entries of a flow collection. It imitates an existing gap, and has the
   * comments of the entries on both sides.
   */
  function gap(
    like: Gap,
    comma: string,
    before: Child | undefined,
    after: Child | undefined,
  ): string {
    const comment = before
      ? (before.entry?.gapAfter.comment ?? originOf(before)?.comment ?? '')
      : opening.comment;
    if (like.indent === undefined && comment === '' && !(after && originOf(after)?.comments.length))
      return comma + /[ \t]*$/.exec(like.text)![0];
    const lead = like.indent ?? ' '.repeat(first.column);
    const lines = after
      ? (after.entry?.gapBefore.lines ??
        originOf(after)
          ?.comments.map((line) => `${lead}${line}\n`)
          .join('') ??
        '')
      : closing.lines;
    return `${comma}${comment}\n${lines}${lead}`;
  }

  let previous: Entry | undefined;
  let pending = '';
  const flush = (to: number) => {
    patcher.edit(previous?.end ?? layout.tree.start(collection) + 1, to, pending);
    pending = '';
  };
  children.forEach((child, at) => {
    const before = children[at - 1] as Child | undefined;
    const { entry } = child;
    const keepsGap =
      staying.has(child) &&
      (before ? staying.has(before) && previous === entry!.previous : entry === first);
    if (!keepsGap)
      pending += before
        ? gap(entry?.previous ? entry.gapBefore : usual, ',', before, child)
        : gap(opening, '', undefined, child);
    if (!staying.has(child))
      return void (pending += patcher.writer.flowEntry(
        child,
        indent,
        lookAround(previous ?? first),
      ));
    if (!keepsGap) flush(entry!.start);
    patcher.patchEntry((previous = entry!), child);
  });
  if (previous === last && pending === '') return;
  pending += gap(closing, closing.hasComma ? ',' : '', children[children.length - 1], undefined);
  flush(layout.tree.end(collection) - 1);
}
