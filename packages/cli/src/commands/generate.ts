import type { Command } from 'commander';
import { type AccessFlags, descriptionAt, followsReferences } from '../access.js';
import { reportingErrors } from '../document.js';
import { finishBeforeSignals } from '../files.js';
import { hasReadingFlags } from '../options.js';

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .summary('write TypeScript models and decoders')
    .description(
      "Writes a TypeScript model and a precompiled decoder for each of a description's named schemas, and the types of its operations.",
    )
    .argument('<file>', 'a description, or a JavaScript module that exports "types"')
    .requiredOption('-o, --output <folder>', 'where to write')
    .option('--decoders <names...>', 'write decoders for these schemas alone')
    .option('--skip-decoders', 'write only the types')
    .option('--open-unions', "take a discriminator's unknown values, and narrow no union");
  followsReferences(hasReadingFlags(command)).action(async (file: string) => {
    const flags = command.optsWithGlobals<
      AccessFlags & {
        output: string;
        decoders?: string[];
        skipDecoders?: boolean;
        openUnions?: boolean;
      }
    >();
    const { render, writeAll } = await import('@specdom/codegen/internal');
    const { output: directory, decoders, skipDecoders, openUnions } = flags;
    await reportingErrors(
      () => ({ name: file, source: undefined }),
      flags,
      async () => {
        const isModule = /\.[cm]?js$/i.test(file);
        const { input, options } = isModule ? { input: file } : await descriptionAt(file, flags);
        const files = await render({
          schemaFile: input,
          schemaType: isModule ? 'custom' : undefined,
          decoders,
          skipDecoders,
          openUnions,
          ...options,
        });
        finishBeforeSignals();
        writeAll(directory, files);
      },
    );
  });
}
