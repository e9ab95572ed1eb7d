import type { Command } from 'commander';
import { type ChangeFlags, editsDescription, withDescription, writeChanges } from '../changes.js';

export function addRename(program: Command): void {
  const command = program
    .command('rename')
    .summary('rename a component, with all its uses')
    .description(
      "Renames a component, a shared file's entry, an operation id, a tag, a workflow or a step, with its uses in every file. It prints a diff.",
    );
  editsDescription(command)
    .argument(
      '<component>',
      'a name such as Bike or schemas/Bike, or a reference such as shared.yaml#/Bike',
    )
    .argument('<name>', 'its new name')
    .action((file: string, component: string, name: string) => {
      const flags = command.optsWithGlobals<ChangeFlags>();
      return withDescription(file, flags, (description) => {
        description.rename(component, name);
        return writeChanges(description, flags);
      });
    });
}
