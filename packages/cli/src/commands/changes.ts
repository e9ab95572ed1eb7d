import { type Command, Option } from 'commander';
import { followsReferences } from '../access.js';
import { hasReadingFlags } from '../options.js';
import { takesBaseline } from '../validation/baseline-flags.js';

export function addChanges(program: Command): void {
  const command = program
    .command('changes')
    .summary('find the changes that break clients')
    .description('Tells what a new OpenAPI description changes for the clients of an old one.')
    .argument('<old>', 'a file, a URL, REVISION:PATH in git, or - for standard input')
    .argument('<new>', 'likewise')
    .addOption(
      new Option('--format <format>', 'how to print')
        .choices(['pretty', 'json', 'github', 'sarif', 'markdown'])
        .default('pretty'),
    )
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .addOption(
      new Option('--fail-on <level>', 'the least level that gives exit status 1')
        .choices(['breaking', 'risky', 'safe', 'never'])
        .default('breaking'),
    );
  followsReferences(hasReadingFlags(takesBaseline(command))).action(
    async (older: string, newer: string) => {
      const { runChanges } = await import('../comparison/run.js');
      await runChanges(older, newer, command.optsWithGlobals());
    },
  );
}
