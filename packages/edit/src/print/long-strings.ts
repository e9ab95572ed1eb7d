// Writes a changed string over one of several lines, and leaves the lines alone that have not changed.
import { decodeBlockScalar, decodeFlowScalar, Kind, Style } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { blockString, doubleQuoted } from '@specdom/core/internal';
import type { BlockValue } from './block-value.js';
import { treeOf } from './embedded.js';
import type { Layout } from './layout.js';
import { afterBlockScalar } from './marks.js';
import type { Patching } from './patching.js';
import { shifted } from './source-lines.js';
import { needsEscapes, spellString } from './strings.js';
import { keptLines, type Line, wrap, type Wrapping } from './wrapping.js';

/** A written line with content. */
interface OldLine {
  /** Its part of the value. */
  readonly text: string;
  /** As it is written, without the white space that is no content. */
  readonly spelling: string;
  /** What is written between the line before and this one's spelling. */
  readonly lead: string;
  /** The column that it ends at. */
  readonly reach: number;
}

const QUOTES: Partial<Record<Style, string>> = {
  [Style.SingleQuoted]: "'",
  [Style.DoubleQuoted]: '"',
};

const lineFeedsIn = (text: string) => text.split('\n').length - 1;
const endingOf = (text: string) => text.slice(text.trimEnd().length);
const indentIn = (lead: string) => lead.slice(lead.lastIndexOf('\n') + 1);
/** White space at the start of a line is no content, unless it is escaped. */
const guarded = (spelling: string) => spelling.replace(/^[ \t]/, '\\$&');

/** The longest line that is wrapped. One of a single word, such as a URL, had no choice. */
function widthOf(old: readonly OldLine[], isFold: (index: number) => boolean): number {
  const wrapped = old.filter((_, index) => isFold(index) || isFold(index + 1));
  const chosen = wrapped.filter(({ text }) => text.trim().includes(' '));
  if (wrapped.length === 0) return Infinity;
  return (chosen.length > 0 ? chosen : wrapped).reduce(
    (most, { reach }) => Math.max(most, reach),
    0,
  );
}

/** A text that is wholly new, and the first here to have lines of its own, reads best as a literal block. */
function isUnrelated(value: string, oldValue: string, kept: readonly Line[]): boolean {
  return kept.length === 0 && value.trimEnd().includes('\n') && !oldValue.trimEnd().includes('\n');
}

/** What was written before a kept line, and after the kept line above it. Each is empty for a new line. */
function leadsAround(previous: Line | undefined, line: Line, old: readonly OldLine[]): string[] {
  const below = previous ? previous.old !== undefined && previous.old + 1 : 0;
  return [line.old, below].map((at) => (typeof at === 'number' && old[at]?.lead) || '');
}

/** A literal or folded scalar (YAML 1.2.2 §8.1), for the entry at `column`. */
function respellBlock(
  value: string,
  layout: Layout,
  node: number,
  column: number,
): BlockValue | undefined {
  const { tree } = layout;
  const written = tree.slice(node).replace(/\r\n?/g, '\n');
  const oldHead = /^\S+/.exec(written)![0];
  const isFolded = tree.style(node) === Style.Folded;
  const rest = written.slice(written.search(/\n|$/));
  const indent = /\d/.test(oldHead)
    ? column + Number(/\d/.exec(oldHead)![0])
    : (/^ *(?=[^ \n])/m.exec(rest)?.[0].length ?? 0);
  const oldValue = tree.scalarText(node);
  // A last line of only white space is never written anew, but may stay.
  const judged = endingOf(value) === endingOf(oldValue) ? value.trimEnd() : value;
  const header = blockString(`${judged}\n`, '')?.split('\n', 1)[0];
  const statesIndent = /\d/.test(oldHead + header);
  if (header === undefined || indent <= column || (statesIndent && indent - column > 9))
    return undefined;

  const margin = ' '.repeat(indent);
  const old = Array.from(
    rest.matchAll(new RegExp(`((?:\\n {0,${indent}}(?=\\n))*\\n${margin})([^\\n]+)`, 'gy')),
    ([, lead, text]): OldLine => ({ text, spelling: text, lead, reach: indent + text.length }),
  );
  // §8.1.3: only lines that start with no white space are folded.
  const isProse = (text: string | undefined) => isFolded && /^[^ \t]/.test(text ?? '');
  const wrapping: Wrapping = {
    gaps: value.replace(/[^\n]+/g, (line) =>
      isProse(line) ? line.replace(/ (?=[^ \t])/g, '\n') : line,
    ),
    reach: (start, end) => indent + end - start,
    width: widthOf(
      old,
      (at) =>
        isProse(old[at - 1]?.text) && isProse(old[at]?.text) && lineFeedsIn(old[at].lead) === 1,
    ),
  };
  const kept = keptLines(
    value,
    old.map(({ text }) => text),
    wrapping,
  );
  if (isFolded && isUnrelated(value, oldValue, kept)) return undefined;

  const lines = wrap(value, kept, old.length, wrapping);
  const content = lines.map((line, at) => {
    const previous = lines[at - 1] as Line | undefined;
    const isFold = !previous || (isProse(value[previous.start]) && isProse(value[line.start]));
    const lineFeeds = lineFeedsIn(value.slice(previous?.end ?? 0, line.start)) + Number(isFold);
    const lead =
      leadsAround(previous, line, old).find((one) => lineFeedsIn(one) === lineFeeds) ??
      '\n'.repeat(lineFeeds) + margin;
    return lead + value.slice(line.start, line.end);
  });
  const finalBreaks = value.length - lines.at(-1)!.end;
  const chomping = finalBreaks === 0 ? '-' : finalBreaks > 1 || oldHead.includes('+') ? '+' : '';
  const head = oldHead[0] + (statesIndent ? indent - column : '') + chomping;
  const text = content.join('') + '\n'.repeat(finalBreaks || 1);
  return decodeBlockScalar(head + text, indent) === value
    ? {
        head,
        body: text.slice(1) + afterBlockScalar(column, chomping === '+'),
        lines: chomping === '+' ? undefined : text.slice(1, -1),
      }
    : undefined;
}

function flowLines(layout: Layout, node: number): OldLine[] {
  const { tree } = layout;
  const style = tree.style(node);
  const quote = QUOTES[style] ?? '';
  const written = tree.slice(node).replace(/\r\n?/g, '\n');
  const inner = written.slice(quote.length, written.length - quote.length);
  const start = tree.start(node) - layout.lineStart(tree.start(node)) + quote.length;
  // §7.3.1: a backslash keeps the white space after it, or joins two lines without a space.
  const [lineBreak, character] =
    style === Style.DoubleQuoted
      ? [/(?:\\|[ \t]*)\n[ \t\n]*/, /\\[^\n]|[^\\ \t\n]|[ \t]+(?![ \t\n])/]
      : [/[ \t]*\n[ \t\n]*/, /[^ \t\n]|[ \t]+(?![ \t\n])/];
  const pattern = new RegExp(`((?:${lineBreak.source})?)((?:${character.source})+)`, 'gy');
  return Array.from(inner.matchAll(pattern), ([, lead, spelling]) => ({
    text: decodeFlowScalar(quote + spelling + quote, style),
    spelling,
    lead,
    reach: (lead === '' ? start : indentIn(lead).length) + spelling.length,
  }));
}

/** The old style if it can hold the value, and otherwise quotes. */
function flowStyleFor(value: string, style: Style, quote: Style, inFlow: boolean): Style {
  const joined = value.replaceAll('\n', ' ');
  if (style === Style.DoubleQuoted || needsEscapes(joined.replaceAll('\t', ' ')))
    return Style.DoubleQuoted;
  if (/[ \t]\n|\n[ \t]/.test(value)) return Style.DoubleQuoted;
  if (style !== Style.Plain) return style;
  return spellString(joined, style, quote, inFlow) === joined ? style : quote;
}

/** A plain or quoted scalar (§7.3). `quote` is for a plain one that comes to need quotes. */
function respellFlow(
  value: string,
  layout: Layout,
  node: number,
  quote: Style,
  inFlow: boolean,
): string | undefined {
  const { tree } = layout;
  const old = flowLines(layout, node);
  const oldStyle = tree.style(node);
  const style = flowStyleFor(value, oldStyle, quote, inFlow);
  const mark = QUOTES[style] ?? '';
  const isDouble = style === Style.DoubleQuoted;
  const margin = indentIn(old.find(({ lead }) => lead !== '')?.lead ?? '');
  const column = tree.start(node) - layout.lineStart(tree.start(node)) + mark.length;
  // At the margin, `---` would end the document.
  if (margin === '' || value.trim() === '') return undefined;

  const escapesBreaks = old.some(({ lead }) => lead[0] === '\\');
  const escapesLineFeeds = isDouble && !old.some(({ lead }) => lineFeedsIn(lead) > 1);
  const spell = (text: string) => {
    if (isDouble) return doubleQuoted(text).slice(1, -1);
    return style === Style.Plain ? text : text.replaceAll("'", "''");
  };
  const wrapping: Wrapping = {
    gaps: (escapesLineFeeds ? value.replaceAll('\n', 'n') : value).replace(
      /(?<=[^ \t\n]) (?=[^ \t\n])/g,
      '\n',
    ),
    escapesBreaks,
    reach: (start, end) =>
      (start === 0 ? column : margin.length) + spell(value.slice(start, end)).length,
    width: widthOf(old, (at) => at > 0 && lineFeedsIn(old[at]?.lead ?? '') === 1),
  };
  const kept = keptLines(
    value,
    old.map(({ text }) => text),
    wrapping,
  );
  if (!inFlow && isUnrelated(value, tree.scalarText(node), kept)) return undefined;

  const fold = (gap: string, indent = margin) => '\n'.repeat(lineFeedsIn(gap) + 1) + indent;
  const spellEdge = (gap: string) => (isDouble || gap === '' ? spell(gap) : fold(gap));
  const lines = wrap(value, kept, old.length, wrapping);
  const content = lines.map((line, at) => {
    const previous = lines[at - 1] as Line | undefined;
    const gap = value.slice(previous?.end ?? 0, line.start);
    const spelling =
      line.old !== undefined && style === oldStyle
        ? old[line.old].spelling
        : spell(value.slice(line.start, line.end));
    if (previous === undefined) return spellEdge(gap) + spelling;
    // A kept line keeps its indentation, and what it ends with.
    const [before, after] = leadsAround(previous, line, old);
    const indent = before ? indentIn(before) : margin;
    const wasEscaped =
      after || before ? (after || before)[0] === '\\' : escapesBreaks && gap === ' ';
    if (gap !== '' && !wasEscaped && !/[ \t]/.test(value[previous.end - 1])) {
      const isSame = before === after && lineFeedsIn(before) === lineFeedsIn(gap) + 1;
      return (isSame ? before : /^[ \t]*/.exec(after)![0] + fold(gap, indent)) + guarded(spelling);
    }
    return before
      ? `${spell(gap)}\\\n${indent}${guarded(spelling)}`
      : `\\\n${indent}${guarded(spell(gap) + spelling)}`;
  });
  const text = mark + content.join('') + spellEdge(value.slice(lines.at(-1)!.end)) + mark;
  return decodeFlowScalar(text, style) === value ? text : undefined;
}

/**
 * A string in the form of the one that it replaces at `place`, or once was, if that takes several lines.
 * @param column Of its entry in a block. Between brackets it has none.
 */
export function respell(
  patcher: Patching,
  element: Element,
  place: number | undefined,
  column?: number,
): BlockValue | undefined {
  const { layout } = patcher;
  const { tree } = layout;
  const model = place ?? (treeOf(element) === tree ? element._node : undefined);
  if (tree.format === 'json' || element._kind !== Kind.String || model === undefined)
    return undefined;
  const node = tree.resolve(model);
  if (tree.kind(node) !== Kind.String || layout.isOnOneLine(node)) return undefined;
  const holder = layout.entryOf(node);
  const value = element.content as string;
  const { quote } = patcher.conventions;
  if (column === undefined) {
    const staysPut = node === place && !patcher.anchors.isCopying;
    const head = staysPut ? respellFlow(value, layout, node, quote, true) : undefined;
    return head === undefined ? undefined : { head, body: '' };
  }
  if (!holder?.isBlock || holder.value !== node) return undefined;
  const shift = column - holder.column;
  if (layout.isBlockScalar(node)) {
    const block = respellBlock(value, layout, node, holder.column);
    return block && { ...block, body: shifted(block.body, shift) };
  }
  const head = respellFlow(value, layout, node, quote, false);
  return head === undefined ? undefined : { head: shifted(head, shift).trimStart(), body: '' };
}
