/** Lines of an old text, from `start`, and the lines that take their place. */
export interface ChangedLines {
  readonly start: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** Each with its line feed, so that they join to the text again. */
export const linesOf = (text: string): string[] => (text === '' ? [] : text.split(/(?<=\n)/));

/** What is left of two texts without the lines that they share at the start and at the end. */
export function withoutCommonEnds(old: readonly string[], fresh: readonly string[]): ChangedLines {
  let [head, tail] = [0, 0];
  const shortest = Math.min(old.length, fresh.length);
  while (head < shortest && old[head] === fresh[head]) head++;
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return {
    start: head,
    removed: old.slice(head, old.length - tail),
    added: fresh.slice(head, fresh.length - tail),
  };
}
