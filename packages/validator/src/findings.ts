// Collects what the rules report, and makes sure that one mistake gives one diagnostic.
import type { SourceText } from '@specdom/ast';
import { hidePasswords } from '@specdom/ast/internal';
import type { SourceRange } from '@specdom/core';
import { idsAround, rangeOf, toRange } from '@specdom/description/internal/reading';
import ascend from 'ramda/es/ascend';
import sortWith from 'ramda/es/sortWith';
import type { Place } from '@specdom/description';
import type { Constraint } from './constraints.js';
import type { Diagnostic, Related, Report, Severity } from './types.js';

export interface Finding extends Report {
  readonly code: string;
  readonly severity: Severity;
  readonly place: Place;
  readonly message: string;
  /** A range to use instead of the place's own. */
  readonly range?: SourceRange;
  readonly source?: SourceText;
  /**
   * Whether it is itself a structural fault. Such a finding is not dropped because of another one.
   */
  readonly isStructural?: boolean;
  readonly constraints?: readonly Constraint[];
}

/**
 * The key or the part of a string that a diagnostic's suggestion replaces, if that is not the whole
 * string. For some styles of string, the diagnostic's range cannot show this.
 */
export const suggestedParts = new WeakMap<Diagnostic, 'key' | Report['span']>();

/** A finding, or the id of a place where the structure is at fault. */
export type Note = Finding | string;

export class Findings {
  /** If it is set, it is called with each note. */
  listener: ((note: Note) => void) | undefined;
  readonly sources = new Map<string, SourceText | undefined>();
  /**
   * The constraints of each diagnostic. They are kept separately, because a diagnostic's fields are
   * an output format.
   */
  readonly constraints = new Map<Diagnostic, readonly Constraint[]>();
  readonly #findings: Finding[] = [];
  /** The ids of the places where the structure is at fault. */
  readonly #flaws = new Set<string>();

  /** By document, the ids of the places at and above its syntax errors. */
  readonly #damages = new Map<object, Set<string>>();
  readonly #guesses = new Set<string>();

  add(note: Note): void {
    if (typeof note === 'string') this.#flaws.add(note);
    else this.#findings.push(note);
    this.listener?.(note);
  }

  /**
   * Records that a structural fault has been reported at a place, so that findings which rely on it
   * are dropped.
   */
  flaw(place: Place): void {
    this.add(place.id);
  }

  /**
   * Records a syntax error. The tree at that place is a guess, and any part of the text may be
   * missing from it.
   */
  damage(place: Place): void {
    const { document } = place._origin;
    if (!this.#damages.has(document)) this.#damages.set(document, new Set());
    for (let at: Place | undefined = place; at; at = at.parent)
      this.#damages.get(document)!.add(at.id);
    if (place.parent) this.#guesses.add(place.id);
  }

  /**
   * Whether a finding may only be the result of a syntax error. In a broken file, only structural
   * faults are reported, and only those away from its syntax errors.
   */
  #isGuess({ place, range, isStructural, reliesOn = [] }: Finding): boolean {
    if (this.#damages.size === 0 || range) return false;
    if (!isStructural)
      return [place, ...reliesOn].some(({ _origin }) => this.#damages.has(_origin.document));
    const { id, parent } = place;
    return (
      this.#damages.get(place._origin.document)?.has(id) === true ||
      this.#guesses.has(parent?.id ?? '')
    );
  }

  isFlawed(place: Place): boolean {
    return this.#flaws.size > 0 && idsAround(place.id).some((id) => this.#flaws.has(id));
  }

  toDiagnostics(entryFile: string): Diagnostic[] {
    const unique = new Map<string, Diagnostic>();
    for (const finding of this.#findings) {
      const { place, code, severity, suggestion, related, reliesOn = [] } = finding;
      if (!finding.isStructural && [place, ...reliesOn].some((needed) => this.isFlawed(needed)))
        continue;
      if (this.#isGuess(finding)) continue;
      const range = finding.range ?? rangeOf(place, finding);
      const message =
        finding.message +
        (suggestion === undefined ? '' : `: did you mean ${JSON.stringify(suggestion)}?`);
      // What several references or aliases lead to is reported once.
      const identity = `${place.file} ${range?.startOffset ?? place.pointer} ${code} ${message}`;
      if (unique.has(identity)) continue;
      this.sources.set(
        place.file,
        finding.source ?? place._origin.document.root?._textTree?.source,
      );
      const other = (one: Place, text: string): Related => ({
        file: one.file,
        message: text,
        pointer: one.pointer,
        range: toRange(rangeOf(one)),
      });
      unique.set(identity, {
        file: place.file,
        code,
        severity,
        message: hidePasswords(message),
        pointer: place.pointer,
        range: toRange(range),
        ...(related && { related: [other(related.place, related.message)] }),
        ...(suggestion !== undefined && { suggestion }),
      });
      if (suggestion !== undefined)
        suggestedParts.set(unique.get(identity)!, finding.onKey ? 'key' : finding.span);
      if (finding.constraints) this.constraints.set(unique.get(identity)!, finding.constraints);
    }
    return sortWith<Diagnostic>(
      [
        ascend(({ file }) => file !== entryFile),
        ascend(({ file }) => file),
        ascend(({ range }) => range.start.line),
        ascend(({ range }) => range.start.character),
      ],
      [...unique.values()],
    );
  }
}
