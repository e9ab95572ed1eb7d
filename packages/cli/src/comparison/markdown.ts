// A comment for a pull request. Its author wrote the description, so nothing from there may become markup.
import type { Change } from '@specdom/changes';
import type { Located } from '../diagnostics/formats.js';
import { regionOf } from '../diagnostics/region.js';
import { printable } from '../terminal.js';
import type { Sides } from './side.js';
import { clipped, examplesOf, placeIn, reachOf, summaryOf } from './wording.js';

/** GitHub refuses a comment of more than 65,536 characters. */
const MOST_BYTES = 60_000;
const LONGEST_TEXT = 500;

/**
 * Escapes text for Markdown. GitHub finds mentions, issues, emoji and URLs even in escaped text, so
 * an invisible word joiner breaks them up.
 */
const plain = (text: string) =>
  clipped(printable(text), LONGEST_TEXT)
    .replace(/[\\`*_[\]<>&|~$]/g, '\\$&')
    .replace(/[@#:](?=\S)|\bwww(?=\.)|\bGH-/gi, '$&&#8288;');

/** CommonMark §6.1: only as long a run of backticks ends the code. */
function fenceFor(text: string, least: number): string {
  const runs = (text.match(/`+/g) ?? []).map(({ length }) => length + 1);
  return '`'.repeat(Math.max(least, ...runs));
}

function code(given: string): string {
  const text = clipped(printable(given), LONGEST_TEXT);
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

/** As many items as fit, and how many are left. */
function comment<Item>(
  title: string,
  items: readonly Item[],
  blocksOf: (item: Item) => string[],
): string {
  let text = `### ${title}\n`;
  for (const [at, item] of items.entries()) {
    const more = `\n- ${blocksOf(item)
      .join('\n\n')
      .replace(/\n(?=.)/g, '\n  ')}\n`;
    if (Buffer.byteLength(text + more) > MOST_BYTES)
      return `${text}\n… and ${items.length - at} more.\n`;
    text += more;
  }
  return text;
}

export const markdown = (changes: readonly Change[], sides: Sides): string =>
  comment(summaryOf(changes), changes, (change) => [
    `**${change.level}**: ${plain(change.message)} (${code(change.code)})`,
    [
      `At ${code(placeIn(sides.new, change.new))}, before at ${code(placeIn(sides.old, change.old))}`,
      ...reachOf(change, code),
    ].join('. ') + '.',
    ...examplesOf(change, 2).flatMap(({ caption, json }) => {
      const fence = fenceFor(json, 3);
      return [plain(caption), `${fence}json\n${json}\n${fence}`];
    }),
  ]);

export const errorsInMarkdown = (errors: readonly Located[]): string =>
  comment('No verdict: a description has errors', errors, ({ diagnostic, source }) => {
    const { startLine, startColumn } = regionOf(diagnostic.range, source);
    const place = code(`${diagnostic.file}:${startLine}:${startColumn}`);
    return [`${place}: ${plain(diagnostic.message)} (${code(diagnostic.code)})`];
  });
