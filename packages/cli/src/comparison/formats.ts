import {
  type Change,
  changeCodes,
  type ChangePlace,
  type InvalidDescriptionError,
} from '@specdom/changes';
import { toJsonText } from '@specdom/core/internal';
import { codeFrame } from '../code-frame.js';
import { formats as ofDiagnostics, type Located } from '../diagnostics/formats.js';
import { linesOf } from '../diagnostics/region.js';
import { inFlagTerms } from '../problems.js';
import { displayName } from '../report.js';
import { type Painter, printable, printableJson } from '../terminal.js';
import { errorsInMarkdown, markdown } from './markdown.js';
import type { Sides } from './side.js';
import { examplesOf, placeIn, reachOf, summaryOf } from './wording.js';

const SIDES = ['old', 'new'] as const;
const SEVERITIES = { breaking: 'error', risky: 'warning', safe: 'info' } as const;
const COLOURS = { breaking: 'red', risky: 'yellow', safe: 'cyan' } as const;

function pretty(changes: readonly Change[], sides: Sides, paint: Painter): string {
  const blocks = changes.map((change) => {
    const colour = COLOURS[change.level];
    const frames = SIDES.flatMap((name) => {
      const source = sides[name].sourceOf(change[name].file);
      return [
        `  ${name}: ${printable(placeIn(sides[name], change[name]))}`,
        ...(source ? [codeFrame(source, linesOf(change[name].range), colour, paint)] : []),
      ];
    });
    return [
      `${paint(colour, change.level)}: ${paint('bold', printable(change.message))} ${paint('dim', `[${change.code}]`)}`,
      ...frames,
      ...reachOf(change).map((line) => `  ${printable(line)}`),
      ...examplesOf(change, 2).flatMap(({ caption, json }) => [
        `  ${printable(caption)}`,
        json.replace(/^/gm, '    '),
      ]),
    ].join('\n');
  });
  return `${[...blocks, summaryOf(changes)].join('\n\n')}\n`;
}

function json(changes: readonly Change[], sides: Sides): string {
  const named = <Places extends Record<'old' | 'new', ChangePlace>>(places: Places) => ({
    ...places,
    old: { ...places.old, file: sides.old.nameOf(places.old.file) },
    new: { ...places.new, file: sides.new.nameOf(places.new.file) },
  });
  const comparison = {
    breaking: changes.some(({ level }) => level === 'breaking'),
    changes: changes.map((change) => ({
      ...named(change),
      exampleOf: change.exampleOf && named(change.exampleOf),
    })),
  };
  return `${printableJson(toJsonText(comparison, 2))}\n`;
}

/** A change as a finding on the new side. The file has no revision in its name, so that GitHub and a baseline know it. */
export function toLocated(change: Change, sides: Sides): Located {
  const examples = examplesOf(change).map(({ caption, json: text }) => `${caption} ${text}`);
  return {
    diagnostic: {
      ...change.new,
      file: displayName(change.new.file),
      code: change.code,
      severity: SEVERITIES[change.level],
      message: [change.message, ...reachOf(change), ...examples].join('. '),
      related: [
        { ...change.old, file: sides.old.nameOf(change.old.file), message: 'The old description' },
      ],
    },
    source: sides.new.sourceOf(change.new.file),
    // The message is kept, because everything that is removed from one object has the same place on
    // the new side.
    detail: change.message,
  };
}

const asFindings = (format: 'github' | 'sarif') => (changes: readonly Change[], sides: Sides) => {
  const all = changes.map((change) => toLocated(change, sides));
  const help = changeCodes.map((code) => {
    const description = `The API has changed: ${code.replaceAll('-', ' ')}. A request may only accept more, and a response may only promise more. Any other change may break a client.`;
    return [code, { description }] as const;
  });
  return ofDiagnostics[format]({ shown: all, all, validFiles: [], help: Object.fromEntries(help) });
};

export const formats = {
  pretty,
  json,
  github: asFindings('github'),
  sarif: asFindings('sarif'),
  markdown,
};

export type Format = keyof typeof formats;

/** Formats the errors that prevent a comparison, as `validate` prints them. */
export async function formatErrors(
  { diagnostics }: InvalidDescriptionError,
  sides: Sides,
  format: Format,
  paint: Painter,
): Promise<string> {
  const located = SIDES.flatMap((name) => {
    const isAnnotated = name === 'new' && (format === 'github' || format === 'sarif');
    const nameOf = (file: string) => (isAnnotated ? displayName(file) : sides[name].nameOf(file));
    return diagnostics[name].map((one) => ({
      diagnostic: {
        ...one,
        file: nameOf(one.file),
        message: inFlagTerms(one.message),
        related: one.related?.map((other) => ({ ...other, file: nameOf(other.file) })),
      },
      source: sides[name].sourceOf(one.file),
    }));
  });
  // The two may share a file.
  const all = [...new Map(located.map((one) => [JSON.stringify(one.diagnostic), one])).values()];
  return format === 'markdown'
    ? errorsInMarkdown(all)
    : ofDiagnostics[format]({ shown: all, all, validFiles: [], paint });
}
