import path from 'node:path';
import { defaultLimits } from '@specdom/ast';
import type { Command } from 'commander';
import { readBytes } from '../files.js';
import { lenientFlag } from '../options.js';

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .summary('run the language server')
    .description('Runs the language server for an editor, over standard input and output.')
    .option('--stdio', 'the transport; there is no other')
    .option(
      '--config <file>',
      'the settings of validation, whose code may then run (default: the nearest specdom.config.yaml, without its custom rules)',
    )
    .addOption(lenientFlag())
    // Editors add flags of their own, such as --clientProcessId.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async ({ config, lenient }: { config?: string; lenient?: boolean }) => {
      const { startServer } = await import('@specdom/language-server/node');
      // A mistake in the file is shown in the editor, but a wrong name is wrong usage.
      if (config !== undefined) await readBytes(path.resolve(config), defaultLimits.maxSize);
      startServer({ configFile: config, ...(lenient && { lenient }) });
    });
}
