// Works out the indentation that a line was meant to have. That differs from the real one only
// where no valid YAML could continue with the real one.
import type { Continuations } from '../full/continuations.js';
import { hasKey, isEntry, type Line, lineFrom, lineLeftOf, Shape } from './lines.js';

export interface Level {
  readonly indent: number;
  readonly isSequence: boolean;
}

export class Indentation {
  /** The open block collections. */
  readonly levels: Level[] = [];
  /** How far the document indents a mapping below its key. */
  #step: number | undefined;

  constructor(
    private readonly text: string,
    private readonly continuations: Continuations,
  ) {}

  /** @param isAwaited The line before has left its value to this one. */
  of(line: Line, isAwaited: boolean): number {
    const { levels } = this;
    const { indent, hasTab } = line;
    const inner = levels.length > 0 ? levels[levels.length - 1].indent : -1;
    if (hasTab && (hasKey(line) || indent <= inner || (isAwaited && isEntry(line))))
      return this.#nearest(line, isAwaited);
    if (indent > inner)
      return isAwaited
        ? this.#ofFirstEntry(line, inner)
        : hasKey(line) && inner >= 0
          ? this.#nearest(line, false)
          : indent;
    if (indent === inner && !isAwaited) return indent;
    const isOpen =
      indent === inner ||
      levels.some(
        (level) => level.indent === indent && (level.isSequence || line.shape !== Shape.Dash),
      );
    return isOpen && !this.#isContradicted(line, inner, isAwaited)
      ? indent
      : this.#nearest(line, isAwaited);
  }

  #next({ end }: Line): Line | undefined {
    return lineFrom(this.text, end + 1);
  }

  #usualBelow(indent: number): number {
    return indent < 0 ? 0 : indent + (this.#step ?? 2);
  }

  /** The first entry sets the indentation, unless it is unusual and the next one has the usual. */
  #ofFirstEntry(line: Line, outer: number): number {
    const usual = this.#usualBelow(outer);
    if (line.indent !== usual && hasKey(line)) {
      const next = this.#next(line);
      const holdsNext =
        next !== undefined && line.shape !== Shape.Complete && next.indent > line.indent;
      const second =
        line.shape === Shape.Complete && next?.indent === usual
          ? next
          : lineLeftOf(
              this.text,
              line,
              holdsNext && line.shape === Shape.Opens && isEntry(next) ? next.indent : line.indent,
            );
      if (
        hasKey(second) &&
        second.indent === usual &&
        !second.hasTab &&
        !this.#isInValue(second, line)
      )
        return usual;
    }
    if (outer >= 0 && hasKey(line)) this.#step ??= line.indent - outer;
    return line.indent;
  }

  /**
   * Whether the following lines show that a line does not end the collections that its indentation
   * seems to end.
   */
  #isContradicted(line: Line, inner: number, isAwaited: boolean): boolean {
    const next = this.#next(line);
    if (next === undefined || next.indent <= line.indent || next.hasTab) return false;
    if (line.shape === Shape.Words)
      return (
        !isEntry(next) ||
        (isAwaited && next.indent > inner) ||
        this.levels.some(
          ({ indent, isSequence }) =>
            indent === next.indent && isSequence === (next.shape === Shape.Dash),
        )
      );
    const isLevel = (indent: number) =>
      this.levels.some((level) => level.indent === indent) || (isAwaited && indent > inner);
    if (line.shape === Shape.Complete) return hasKey(next) && isLevel(next.indent);
    if (
      line.shape !== Shape.Opens ||
      !isEntry(next) ||
      next.indent <= this.#usualBelow(line.indent)
    )
      return false;
    const later = lineLeftOf(this.text, line, next.indent);
    return (
      later !== undefined &&
      later.indent > line.indent &&
      isLevel(later.indent) &&
      !this.#isInValue(later, line)
    );
  }

  /** Whether a line goes on with a quoted string or flow collection that opens on `first` or below. If so, it tells nothing of the blocks. */
  #isInValue(line: Line, first: Line): boolean {
    for (let above = first; above.at < line.at; above = this.#next(above)!) {
      const continuation = this.continuations.openedOn(above, above.indent - 1);
      if (continuation && continuation.end > line.at) return true;
    }
    return false;
  }

  /** Among the places where an entry may stand, the nearest that fits the line after it. */
  #nearest(line: Line, isAwaited: boolean): number {
    const inner = this.levels.at(-1)?.indent ?? -1;
    const next = this.#next(line);
    const widthOf = ({ start, at, hasTab, indent }: Line) =>
      hasTab
        ? this.text.slice(start, at).replaceAll('\t', ' '.repeat(this.#step ?? 2)).length
        : indent;
    const [own, following] = [widthOf(line), next ? widthOf(next) : 0];
    const isSibling =
      isAwaited &&
      following > inner &&
      (line.shape === Shape.Complete || line.shape === Shape.Words);
    const fresh = isAwaited ? [isSibling ? following : this.#usualBelow(inner)] : [];
    const alike = this.levels.filter(
      ({ isSequence }) => isSequence === (line.shape === Shape.Dash),
    );
    const candidates = [
      ...(alike.length > 0 ? alike : this.levels).map(({ indent }) => indent),
      ...fresh,
    ];

    const holdsNext =
      line.shape === Shape.Opens ||
      line.shape === Shape.Begun ||
      (line.shape === Shape.Words && following > Math.max(inner, ...fresh));
    const fitting = candidates.filter((indent) =>
      holdsNext
        ? indent < following + Number(next?.shape === Shape.Dash)
        : line.shape === Shape.Dash || indent >= following,
    );
    if (fitting.length === 0 || holdsNext || fitting.includes(fresh[0]))
      return Math.max(0, ...(fitting.length > 0 ? fitting : candidates));
    return fitting.reduce((best, indent) =>
      Math.abs(indent - own) <= Math.abs(best - own) ? indent : best,
    );
  }
}
