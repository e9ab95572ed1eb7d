// Reports one edit as one change, however many operations it affects.
import type { Place } from '@specdom/description';
import type { ChangeCode } from './codes.js';
import { both, type Difference } from './law.js';
import type { Change, ChangePlace, ExampleUse, Level } from './types.js';

export const LEVELS: readonly Level[] = ['breaking', 'risky', 'safe'];

export interface Proof {
  readonly example: unknown;
  readonly exampleOf: ExampleUse;
}

/** A difference as some operations meet it. */
export interface Sighting {
  readonly difference: Difference;
  readonly level: Level;
  /** What the difference's text speaks of. */
  readonly subject: string;
  readonly operations: Iterable<string>;
  readonly prove?: () => Proof | undefined;
  /** Without an example, it is only risky. */
  readonly needsProof?: boolean;
}

/** A finding that occurs in several places tries this many of them for an example. */
const MOST_PROOFS = 3;

export function toChangePlace(place: Place): ChangePlace {
  let at = place;
  while (!at.exists && at.parent) at = at.parent;
  return { file: at.file, pointer: at.pointer, range: at.range };
}

function identityOf({ code, text, places }: Difference): string {
  const { old, new: now } = places;
  // The place that one side lacks may be looked for in several parts of an `allOf`.
  const idOf = (place: Place) => (place.exists || !(old.exists || now.exists) ? place.id : '');
  return `${code} ${idOf(old)} ${idOf(now)} ${text}`;
}

const compareTexts = (a: string, b: string) => Number(a > b) - Number(a < b);

const inOrder = (a: Change, b: Change) =>
  LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) ||
  compareTexts(a.new.file, b.new.file) ||
  a.new.range.start.line - b.new.range.start.line ||
  a.new.range.start.character - b.new.range.start.character;

function toChange(sightings: readonly Sighting[]): Change {
  const worst = LEVELS.find((level) => sightings.some((one) => one.level === level))!;
  const telling = sightings.filter(({ level }) => level === worst);
  let [shown] = telling;
  let proof: Proof | undefined;
  for (const one of worst === 'safe' ? [] : telling.slice(0, MOST_PROOFS))
    if (proof === undefined && (proof = one.prove?.())) shown = one;

  const { difference, subject, needsProof } = shown;
  return {
    level: worst === 'breaking' && needsProof && !proof ? 'risky' : worst,
    code: difference.code,
    message: `${subject[0].toUpperCase()}${subject.slice(1)} ${difference.text}`,
    ...both((side) => toChangePlace(difference.places[side])),
    operations: [...new Set(sightings.flatMap(({ operations }) => [...operations]))].sort(),
    ...proof,
  };
}

export class Findings {
  readonly #byEdit = new Map<string, Sighting[]>();

  add(sighting: Sighting): void {
    const identity = identityOf(sighting.difference);
    if (this.#byEdit.get(identity)?.push(sighting) === undefined)
      this.#byEdit.set(identity, [sighting]);
  }

  toChanges(levels: Partial<Record<ChangeCode, Level | 'off'>>): Change[] {
    return [...this.#byEdit.values()]
      .flatMap((sightings) => {
        const level = levels[sightings[0].difference.code];
        if (level === 'off') return [];
        const change = toChange(sightings);
        return level ? { ...change, level } : change;
      })
      .sort(inOrder);
  }
}
