import type { Command } from 'commander';
import { loadConfig } from '../config.js';
import { lenientFlag } from '../options.js';

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .summary('run the language server')
    .description('Runs the language server for an editor, over standard input and output.')
    .option('--stdio', 'the transport; there is no other')
    .option(
      '--config <file>',
      'the settings of validation, whose code may then run (default: specdom.config.yaml, without its custom rules)',
    )
    .addOption(lenientFlag())
    // Editors add flags of their own, such as --clientProcessId.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async ({ config, lenient }: { config?: string; lenient?: boolean }) => {
      const { startServer } = await import('@specdom/language-server/node');
      // Opening a folder must not run its code.
      const settings = await loadConfig(config, config !== undefined);
      startServer({ ...settings, lenient: lenient ?? settings.lenient });
    });
}
