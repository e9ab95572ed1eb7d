import { invalidArgument } from './errors.js';
import { hidePasswords } from './text/passwords.js';

/**
 * The number of insertions, deletions, replacements and swaps of neighbours that turn one text into
 * another. Any count above `most` is given as `Infinity`.
 */
function distance(a: string, b: string, most: number): number {
  let [twoBack, previous] = [[] as number[], Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
          ? twoBack[j - 2] + 1
          : Infinity;
      row[j] = Math.min(
        previous[j] + 1,
        row[j - 1] + 1,
        previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swap,
      );
    }
    if (Math.min(...row) > most) return Infinity;
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

const LONGEST = 200;
/** Many mistakes among many names would otherwise take quadratic time. */
const MOST_COMPARED = 2000;

/** The candidate that a word is likely a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');
  const written = plain(word.slice(0, LONGEST));
  let best: string | undefined;
  let least = Infinity;
  let count = 0;
  for (const candidate of candidates) {
    if (++count > MOST_COMPARED) break;
    const meant = plain(candidate.slice(0, LONGEST));
    const allowed = Math.min(
      3,
      Math.max(1, Math.floor(Math.max(meant.length, written.length) / 4)),
    );
    const isShortened = written.length >= 3 && meant.startsWith(written);
    const edits =
      Math.abs(meant.length - written.length) > allowed
        ? Infinity
        : distance(written, meant, allowed);
    const cost = edits <= allowed && edits < meant.length ? edits : isShortened ? 4 : Infinity;
    if (cost < least && candidate !== word) [best, least] = [candidate, cost];
  }
  return best;
}

export function quoted(value: unknown): string {
  if (typeof value !== 'string') return JSON.stringify(value);
  // Passwords are hidden before the text is shortened, since a cut-off one could not be recognised.
  const text = hidePasswords(value);
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

/** Throws for a value that is none of the choices, and names the one that was likely meant. */
export function checkChoice(what: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  const meant = nearest(String(value), choices);
  const hint = meant
    ? `: did you mean "${meant}"?`
    : choices.length < 9
      ? `: it must be one of ${choices.join(', ')}`
      : '';
  throw invalidArgument(`Unknown ${what} ${quoted(value)}${hint}`);
}
