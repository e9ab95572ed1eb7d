import { applyEdits, type Edit } from '../print/marks.js';

/**
 * Two rounds of edits as one. Each round is in order.
 * @param between The text after the first round, which the second edits.
 */
export function composed(first: Edit[], second: readonly Edit[], between: string): Edit[] {
  if (second.length === 0) return first;
  let shift = 0;
  const written = first.map(({ start, end, text }) => {
    const growth = text.length - (end - start);
    shift += growth;
    return { start: end + shift - text.length, end: end + shift, growth, edits: [] as Edit[] };
  });
  const spans = [...written, ...second.map((edit) => ({ ...edit, growth: 0, edits: [edit] }))];

  const joined: typeof written = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last === undefined || last.end < span.start) {
      joined.push(span);
      continue;
    }
    last.end = Math.max(last.end, span.end);
    last.growth += span.growth;
    last.edits.push(...span.edits);
  }
  shift = 0;
  return joined.map(({ start, end, growth, edits }) => ({
    start: start - shift,
    end: end - (shift += growth),
    text: applyEdits(between, edits, start, end),
  }));
}
