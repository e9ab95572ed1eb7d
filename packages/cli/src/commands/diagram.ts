import { invalidArgument } from '@specdom/ast/internal';
import { isObjectElement } from '@specdom/core';
import { toMermaid } from '@specdom/ns-arazzo-1';
import type { Command } from 'commander';
import { type ReadOptions, withDocument } from '../document.js';
import { writeOutput } from '../files.js';
import { readsDocument } from '../options.js';

export function addDiagram(program: Command): void {
  const command = program
    .command('diagram')
    .summary('draw Arazzo workflows as a Mermaid flowchart')
    .description("Draws an Arazzo document's workflows as a Mermaid flowchart.")
    .option('-w, --workflow <id>', 'draw this workflow alone')
    .option('-o, --output <file>', 'write to a file instead of standard output');

  readsDocument(command).action((file: string) => {
    const options = command.optsWithGlobals<ReadOptions & { workflow?: string; output?: string }>();
    return withDocument(file, options, ({ name, root }) => {
      // The predicate would make every run of the bundled command build Arazzo's tables.
      if (!isObjectElement(root) || root.element !== 'arazzoSpecification1')
        throw invalidArgument(`${name} is not an Arazzo document: it has no "arazzo" field`);
      writeOutput(toMermaid(root, { workflowId: options.workflow }), options.output);
    });
  });
}
