import { invalidArgument } from '@specdom/ast/internal';
import { type Element, isNumberElement, sourceRangeOf, toJSON, toYAML } from '@specdom/core';
import { compile } from '@specdom/core/json-pointer';
import { toRange } from '@specdom/description/internal/reading';
import { diff, type Difference, overlayOf } from '@specdom/edit';
import { type Command, Option } from 'commander';
import { type Document, type ReadOptions, withDocument } from '../document.js';
import { Exit, Reported } from '../exit.js';
import { writeOutput } from '../files.js';
import { hasReadingFlags, type WriteOptions, writesDocument } from '../options.js';
import { lineAndColumn } from '../report.js';
import { asJson, printable } from '../terminal.js';
import { printAside } from '../streams.js';
import { typeByExtension } from '../write.js';

interface Flags extends ReadOptions, WriteOptions {
  readonly format: 'pretty' | 'json' | 'overlay';
  readonly exitCode?: boolean;
}

const LONGEST_VALUE = 100;

function brief(element: Element): string {
  let text = isNumberElement(element) ? element.literal : undefined;
  try {
    text ??= toJSON(element);
  } catch {
    // It holds a number that JSON cannot.
    text = JSON.stringify(element);
  }
  return text.length > LONGEST_VALUE
    ? `${text.slice(0, LONGEST_VALUE).replace(/\p{Surrogate}$/u, '')}…`
    : text;
}

function pretty(
  { type, path, before, after }: Difference,
  older: Document,
  newer: Document,
): string {
  const side = (sign: string, element: Element | undefined, { name, source }: Document) =>
    element
      ? [`  ${sign} ${name}:${lineAndColumn(sourceRangeOf(element)!, source)} ${brief(element)}`]
      : [];
  const verb = { add: 'added', update: 'changed', delete: 'removed' }[type];
  return [
    `${verb} ${compile(path) || 'the root'}`,
    ...side('-', before, older),
    ...side('+', after, newer),
  ]
    .map((line) => `${printable(line)}\n`)
    .join('');
}

function toRecord(
  { type, path, before, after }: Difference,
  older: Document,
  newer: Document,
): object {
  const side = (element: Element | undefined, { name }: Document) =>
    element && { file: name, range: toRange(sourceRangeOf(element)), value: element };
  return { type, pointer: compile(path), before: side(before, older), after: side(after, newer) };
}

/** In the format of the new document, whose values it holds, unless the flags ask for another. */
function overlayText(older: Document, newer: Document, { type, output, maxSize }: Flags): string {
  const overlay = overlayOf(older.result, newer.result);
  return (type ?? typeByExtension(output) ?? newer.format) === 'json'
    ? `${toJSON(overlay, null, 2, { maxSize })}\n`
    : toYAML(overlay, { maxSize });
}

export function addDiff(program: Command): void {
  const command = program
    .command('diff')
    .summary('list the changes between two documents')
    .description(
      'Lists what differs in value, with its position in each file. Format, comments, key order and the order of parameters do not count.',
    )
    .argument('<old>')
    .argument('<new>')
    .addOption(
      new Option(
        '--format <format>',
        'how to print; an overlay turns the old document into the new',
      )
        .choices(['pretty', 'json', 'overlay'])
        .default('pretty'),
    )
    .option('--exit-code', 'give exit status 1 if they differ');
  hasReadingFlags(writesDocument(command)).action((oldFile: string, newFile: string) => {
    const flags = command.optsWithGlobals<Flags>();
    const isOverlay = flags.format === 'overlay';
    if (flags.type && !isOverlay) throw invalidArgument('--type needs --format overlay');
    return withDocument(oldFile, flags, (older) =>
      withDocument(newFile, flags, (newer) => {
        const differences = diff(older.root, newer.root, { ignoreParameterOrder: !isOverlay });
        writeOutput(
          isOverlay
            ? overlayText(older, newer, flags)
            : flags.format === 'json'
              ? asJson(differences.map((one) => toRecord(one, older, newer)))
              : differences.map((one) => pretty(one, older, newer)).join(''),
          flags.output,
        );
        if (differences.length === 0) printAside('No differences.\n');
        else if (flags.exitCode) throw new Reported(Exit.DocumentHasErrors);
      }),
    );
  });
}
