// Collects what the rules report, and makes one diagnostic of one mistake.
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
  /** Instead of the place's own. */
  readonly range?: SourceRange;
  readonly source?: SourceText;
  /** It is itself a fault of the structure, and so is not explained by one. */
  readonly isStructural?: boolean;
  readonly constraints?: readonly Constraint[];
}

/** What a diagnostic's suggestion replaces, unless that is its whole string. Not every style of string lets its range tell. */
export const suggestedParts = new WeakMap<Diagnostic, 'key' | Report['span']>();

/** A finding, or the id of a place where the structure is at fault. */
export type Note = Finding | string;

export class Findings {
  /** While it is set, it hears of each note. */
  listener: ((note: Note) => void) | undefined;
  readonly sources = new Map<string, SourceText | undefined>();
  /** Apart from the diagnostics, whose fields are an output format. */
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

  /** Notes that what stands at a place, or its absence, has been reported. */
  flaw(place: Place): void {
    this.add(place.id);
  }

  /** Notes a syntax error. What the text means there is a guess, and anything may have been lost with it. */
  damage(place: Place): void {
    const { document } = place._origin;
    if (!this.#damages.has(document)) this.#damages.set(document, new Set());
    for (let at: Place | undefined = place; at; at = at.parent)
      this.#damages.get(document)!.add(at.id);
    if (place.parent) this.#guesses.add(place.id);
  }

  /** Of a broken file, only the faults of the structure count, and only those away from its errors. */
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
