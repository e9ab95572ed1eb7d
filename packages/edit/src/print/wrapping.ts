// Where the lines of a changed text break: as they did, wherever its words are the same.
import { inOrder } from '../sequences.js';

/** The characters of a value that one line holds. Between two lines is a space, line feeds, or nothing. */
export interface Line {
  readonly start: number;
  readonly end: number;
  /** The old line that it is. */
  readonly old?: number;
}

export interface Wrapping {
  /** The value, with a line feed for just those characters that a line break can stand for. */
  readonly gaps: string;
  /** Whether a line break can also stand for nothing. */
  readonly escapesBreaks?: boolean;
  /** The column that a line would end at. */
  reach(start: number, end: number): number;
  /** What new lines are filled to. */
  readonly width: number;
}

/** A line of a narrow text may grow to this, so that a longer word does not make a line of its own. */
const USUAL_WIDTH = 80;
/** The search for old lines reads about this many characters at most. In a huge text it looks for only some. */
const SEARCH_BUDGET = 2e8;

/**
 * The old lines that the new value still has: those that occur in it exactly once, and those next
 * to such a line or to an end of the value.
 */
export function keptLines(value: string, old: readonly string[], wrapping: Wrapping): Line[] {
  const { gaps, escapesBreaks } = wrapping;
  const mayPart = (at: number, gap: number) =>
    (gaps[gap] ?? '\n') === '\n' || (escapesBreaks && !/\w\w/.test(value.slice(at - 1, at + 1)));
  const lineAt = (index: number, start: number): Line | undefined => {
    const end = start + old[index].length;
    const isThere = start >= 0 && value.startsWith(old[index], start);
    return isThere && mayPart(start, start - 1) && mayPart(end, end)
      ? { start, end, old: index }
      : undefined;
  };
  const breakLength = (from: number, step: 1 | -1) => {
    let length = 0;
    while (gaps[from + step * length] === '\n') length++;
    return length;
  };
  const after = ({ end, old: index }: Line) =>
    lineAt(index! + 1, end) ?? lineAt(index! + 1, end + breakLength(end, 1));
  const before = ({ start, old: index }: Line) => {
    const latest = start - old[index! - 1].length;
    return lineAt(index! - 1, latest) ?? lineAt(index! - 1, latest - breakLength(start - 1, -1));
  };

  const step = Math.ceil((old.length * value.length) / SEARCH_BUDGET);
  const unique = old.flatMap((text, index) => {
    if (index % step !== 0) return [];
    const start = value.indexOf(text);
    return (text !== '' && !value.includes(text, start + 1) && lineAt(index, start)) || [];
  });
  const top: Line = { start: 0, end: 0, old: -1 };
  const bottom: Line = { start: value.length, end: value.length, old: old.length };
  const kept = [top];
  const isBetween = (line: Line | undefined, first: Line, last: Line): line is Line =>
    line !== undefined && first.end <= line.start && line.end <= last.start;
  for (const fixed of [...[...inOrder(unique, ({ start }) => start)].reverse(), bottom]) {
    if (fixed.start < kept.at(-1)!.end) continue;
    const run = [fixed];
    while (kept.at(-1)!.old! + 1 < run.at(-1)!.old!) {
      const [first, last] = [kept.at(-1)!, run.at(-1)!];
      const [next, previous] = [after(first), before(last)];
      if (isBetween(next, first, last)) kept.push(next);
      else if (isBetween(previous, first, last)) run.push(previous);
      else break;
    }
    for (const line of run.reverse()) kept.push(line);
  }
  return kept.slice(1, -1);
}

function newLines(value: string, from: number, to: number, wrapping: Wrapping): Line[] {
  const words = Array.from(wrapping.gaps.slice(from, to).matchAll(/[^\n]+/g), (word) => ({
    start: from + word.index,
    end: from + word.index + word[0].length,
  }));
  const lines: Line[] = [];
  const joins = (line: Line | undefined, next: Line, width: number): line is Line =>
    line !== undefined &&
    value[line.end] !== '\n' &&
    (width === Infinity || wrapping.reach(line.start, next.end) <= width);
  words.forEach((word, at) => {
    if (joins(lines.at(-1), word, wrapping.width))
      lines.push({ start: lines.pop()!.start, end: word.end });
    else lines.push(word);
    const endsParagraph = at === words.length - 1 || value[word.end] === '\n';
    if (endsParagraph && joins(lines.at(-2), word, USUAL_WIDTH))
      lines.push({ start: lines.splice(-2)[0].start, end: word.end });
  });
  return lines;
}

/** All lines of a value: the kept ones, and new ones between them. */
export function wrap(
  value: string,
  kept: readonly Line[],
  oldCount: number,
  wrapping: Wrapping,
): Line[] {
  const lines: Line[] = [];
  for (const line of [...kept, { start: value.length, end: value.length, old: oldCount }]) {
    const previous = lines.at(-1);
    let added = newLines(value, previous?.end ?? 0, line.start, wrapping);
    // Words that are only added go on the line before them, if all fit there.
    const continues =
      added.length === 1 &&
      previous?.old === line.old! - 1 &&
      value.slice(previous.end, added[0].start) === ' ' &&
      wrapping.reach(previous.start, added[0].end) <= Math.max(wrapping.width, USUAL_WIDTH);
    if (continues) added = [{ start: lines.pop()!.start, end: added[0].end }];
    for (const one of [...added, line]) lines.push(one);
  }
  return lines.slice(0, -1);
}
