import {
  overlayDescription,
  upgrade,
  upgradeDescription,
  type UpgradeOptions,
} from '@specdom/converter';
import type { ParseResultElement } from '@specdom/core';
import { applyOverlay, type OverlayOptions, print } from '@specdom/edit';
import { type Command, Option } from 'commander';
import { followsReferences } from '../access.js';
import {
  type ChangeFlags,
  reportWarnings,
  textsOf,
  withDescription,
  writeChanges,
} from '../changes.js';
import { type Document, withDocument } from '../document.js';
import { warnOfNewErrors, watchingErrors } from '../new-errors.js';
import { readsDocument, rewritesDocument, type WriteOptions } from '../options.js';
import { reportAnnotations } from '../problems.js';
import { relocateResult, writeResult } from '../write.js';

type Flags = ChangeFlags & WriteOptions & { readonly allFiles?: boolean };

function transformsDocument(command: Command): Command {
  const allFiles = new Option(
    '--all-files',
    'change every file of the description, and print a diff; --write saves them, all or none',
  ).conflicts(['output', 'type']);
  return followsReferences(readsDocument(rewritesDocument(command)).addOption(allFiles));
}

function finish(document: Document, result: ParseResultElement, flags: Flags): void {
  reportAnnotations(
    document,
    result.annotations.elements.slice(document.result.annotations.length),
  );
  relocateResult(document, result, flags);
  writeResult(document, result, flags);
}

export function addUpgrade(program: Command): void {
  const command = program
    .command('upgrade')
    .summary('bring a description to a later version')
    .description(
      'Brings OpenAPI to a later version, or a Workflows draft to Arazzo 1.0. What did not change keeps its text.',
    )
    .addOption(
      new Option('--to <version>', 'the version of OpenAPI (default: 3.1)').choices([
        '3.0',
        '3.1',
        '3.2',
        '1.0',
      ]),
    );
  transformsDocument(command).action((file: string) => {
    const flags = command.optsWithGlobals<Flags & UpgradeOptions>();
    if (flags.allFiles)
      return withDescription(file, flags, (description) => {
        const texts = textsOf(description);
        reportWarnings(upgradeDescription(description, flags), texts);
        return writeChanges(description, flags);
      });
    return withDocument(file, flags, (document) =>
      finish(document, upgrade(document.result, flags), flags),
    );
  });
}

export function addOverlay(program: Command): void {
  const command = program
    .command('overlay')
    .summary('apply an overlay to a document')
    .description(
      "Applies an Overlay's actions to a document. What they do not change keeps its text.",
    )
    .option('--strict', 'fail, and write nothing, if an action matches nothing');
  transformsDocument(command)
    .argument('<overlay>', 'an Overlay 1.0 or 1.1 document')
    .action((file: string, overlayFile: string) => {
      const flags = command.optsWithGlobals<Flags & OverlayOptions>();
      if (flags.allFiles)
        return withDescription(file, flags, (description) =>
          withDocument(overlayFile, flags, async ({ result, source }) => {
            const texts = [source, ...textsOf(description)];
            await watchingErrors(description, flags, async () =>
              reportWarnings(await overlayDescription(description, result, flags), texts),
            );
            await writeChanges(description, flags);
          }),
        );
      return withDocument(file, flags, (document) =>
        withDocument(overlayFile, flags, async (overlay) => {
          const result = applyOverlay(document.result, overlay.result, flags);
          const alone = (text: string) => new Map([[document.name, text]]);
          await warnOfNewErrors(alone(document.source.text), alone(print(result, flags)), flags);
          finish(document, result, flags);
        }),
      );
    });
}
