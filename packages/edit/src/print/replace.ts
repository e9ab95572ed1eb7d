// The edits that put a new key or value in the place of a written one.
import { Field, Kind, Style } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { afterIndicator } from './block-value.js';
import { isQuoted, type Look, lookAround } from './conventions.js';
import type { Entry } from './entry.js';
import { LONGEST_IMPLICIT_KEY, type PatchingWithWriter, type Precedent } from './writer.js';

export function replaceKey(patcher: PatchingWithWriter, entry: Entry, name: string): void {
  const { layout, writer, conventions } = patcher;
  const { tree, text } = layout;
  const key = entry.key!;
  const end = tree.end(key);
  // Only after quotes may a value follow its colon at once.
  const style = isQuoted(tree.style(key))
    ? tree.style(key)
    : !entry.isBlock && tree.kind(key) >= Kind.Sequence
      ? conventions.quote
      : Style.Plain;
  const spelt = writer.key(name, { ...lookAround(entry), key: style }, !entry.isBlock);
  if (layout.matchAt(/\?\s/y, entry.start) && entry.start < end)
    return patcher.edit(entry.start + 1, end, ` ${spelt}${text[end - 1] === '\n' ? '\n' : ''}`);
  const isLong = entry.isBlock && spelt.length > LONGEST_IMPLICIT_KEY;
  patcher.edit(
    entry.start,
    isLong ? entry.afterIndicator! - 1 : end,
    isLong ? `? ${spelt}\n${' '.repeat(entry.column)}` : spelt,
  );
}

/** A new value is written in the style of the one that it replaces. */
function precedentAt(
  patcher: PatchingWithWriter,
  node: number,
  entry: Entry | undefined,
): Precedent {
  const { layout } = patcher;
  const { tree } = layout;
  const around = lookAround(entry);
  const isInline = tree.style(node) === Style.Flow && layout.isOnOneLine(node);
  const isFilled = tree.next(node) > node + Field.Size;
  const look: Look = isFilled
    ? { ...around, inline: isInline ? [Kind.Sequence, Kind.Mapping] : [] }
    : around;
  return {
    look,
    replaced: tree.kind(node) === Kind.String ? tree.style(node) : undefined,
    node,
  };
}

function replaceInFlow(
  patcher: PatchingWithWriter,
  node: number,
  element: Element,
  entry: Entry | undefined,
): void {
  const { layout, writer, conventions } = patcher;
  const [start, end] = [
    entry && entry.key === undefined ? entry.start : layout.outerStart(node),
    layout.tree.end(node),
  ];
  const isBroken = entry ? entry.gapBefore.indent !== undefined : conventions.unit !== undefined;
  const text = writer.flowValue(
    element,
    isBroken ? layout.indentAt(entry?.start ?? start) : undefined,
    precedentAt(patcher, node, entry),
  );
  const lacksColon = entry?.key !== undefined && entry.afterIndicator === undefined;
  patcher.edit(
    start,
    end,
    (lacksColon
      ? layout.tree.kind(entry.key) === Kind.Alias || layout.tree.style(entry.key) === Style.Empty
        ? ' : '
        : ': '
      : start === end && entry?.key !== undefined
        ? ' '
        : '') + text,
  );
}

function replaceRoot(patcher: PatchingWithWriter, node: number, element: Element): void {
  const { layout, writer } = patcher;
  const { tree } = layout;
  const isBlock = tree.style(node) === Style.Block;
  const start = Math.min(
    layout.outerStart(node),
    isBlock ? layout.entryAt(node, 0)!.top : Infinity,
  );
  const end = layout.takesLines(node) ? layout.lineEnd(tree.end(node)) : tree.end(node);
  const { head, body } = writer.rootValue(element, precedentAt(patcher, node, undefined));
  const sharesLine = /\S/.test(layout.text.slice(layout.lineStart(start), start));
  const space = start === end && sharesLine ? ' ' : '';
  if (body === '')
    return patcher.edit(start, end, space + head + (layout.takesLines(node) ? '\n' : ''));
  const rest = layout.text.slice(end, layout.lineEnd(end)).trimEnd();
  const firstLine = (head && space + head) + rest;
  patcher.edit(
    sharesLine ? start : layout.lineStart(start),
    layout.lineEnd(end),
    (sharesLine || firstLine ? `${firstLine}\n` : '') + body,
  );
}

export function replaceValue(patcher: PatchingWithWriter, node: number, element: Element): void {
  const { layout, writer } = patcher;
  const { tree } = layout;
  const entry = layout.entryOf(node);
  if (entry ? !entry.isBlock : tree.format === 'json')
    return replaceInFlow(patcher, node, element, entry);
  if (entry === undefined) return replaceRoot(patcher, node, element);

  const { column, afterIndicator: from } = entry;
  const value = writer.blockValue(
    element,
    column,
    entry.key === undefined,
    precedentAt(patcher, node, entry),
  );
  if (from === undefined)
    return patcher.edit(
      entry.bottom,
      entry.bottom,
      `${' '.repeat(column)}:${afterIndicator(value, '')}`,
    );
  const [start, end] = [layout.outerStart(node), tree.end(node)];
  const keepsHead =
    value.lines !== undefined &&
    layout.isBlockScalar(node) &&
    layout.text.slice(start, tree.start(node)) + layout.matchAt(/\S+/y, tree.start(node)) ===
      value.head;
  if (keepsHead) {
    const last = layout.lineEnd(end);
    const lineBreak = layout.text[last - 2] === '\r' ? 2 : 1;
    return patcher.edit(layout.nextLine(tree.start(node)), last - lineBreak, value.lines);
  }
  if (value.body === '' && !layout.takesLines(node))
    return patcher.edit(start, end, (start === end ? ' ' : '') + value.head);
  patcher.edit(
    from,
    tree.style(node) === Style.Block ? entry.bottom : layout.lineEnd(end),
    afterIndicator(value, entry.comment),
  );
}
