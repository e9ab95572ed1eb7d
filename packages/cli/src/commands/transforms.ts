import { upgrade, type UpgradeOptions } from '@specdom/converter';
import type { ParseResultElement } from '@specdom/core';
import { applyOverlay } from '@specdom/edit';
import { type Command, Option } from 'commander';
import { type Document, type ReadOptions, withDocument } from '../document.js';
import { readsDocument, rewritesDocument, type WriteOptions } from '../options.js';
import { reportAnnotations } from '../problems.js';
import { writeResult } from '../write.js';

type Flags = ReadOptions & WriteOptions;

function finish(document: Document, result: ParseResultElement, flags: Flags): void {
  reportAnnotations(
    document,
    result.annotations.elements.slice(document.result.annotations.length),
  );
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
  readsDocument(rewritesDocument(command)).action((file: string) => {
    const flags = command.optsWithGlobals<Flags & UpgradeOptions>();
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
    );
  readsDocument(rewritesDocument(command))
    .argument('<overlay>', 'an Overlay 1.0 or 1.1 document')
    .action((file: string, overlayFile: string) => {
      const flags = command.optsWithGlobals<Flags>();
      return withDocument(file, flags, (document) =>
        withDocument(overlayFile, flags, (overlay) =>
          finish(document, applyOverlay(document.result, overlay.result), flags),
        ),
      );
    });
}
