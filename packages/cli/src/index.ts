import { Command, CommanderError, Option } from 'commander';
import { addConvert } from './commands/convert.js';
import { addDiagram } from './commands/diagram.js';
import { addDiff } from './commands/diff.js';
import { addGenerate } from './commands/generate.js';
import { addLsp } from './commands/lsp.js';
import { addMock } from './commands/mock.js';
import { addQuery } from './commands/query.js';
import { addReferenceCommands } from './commands/references.js';
import { addOverlay, addUpgrade } from './commands/transforms.js';
import { addTree } from './commands/tree.js';
import { addValidate } from './commands/validate.js';
import { Exit, Reported } from './exit.js';
import { accessError } from './files.js';
import { painterFor, printable } from './terminal.js';
import { version } from './version.js';

function printError(error: unknown, debug: boolean): void {
  process.stderr.write(
    `${painterFor(process.stderr)('red', 'error')}: ${printable(error instanceof Error ? error.message : String(error))}\n`,
  );
  if (debug) console.error(error);
}

/** A reader that leaves early, such as `head`, is no failure. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  printError(accessError('write', 'the output', error), false);
  process.exit(Exit.Usage);
}

/** Where errors cannot be printed, the exit status still tells. */
const ignore = () => {};

/** Runs the `specdom` command with these arguments, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const program = new Command('specdom')
    .description('Works with OpenAPI, AsyncAPI, Arazzo and JSON Schema documents.')
    .version(version)
    .option('--debug', 'print stack traces')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  addValidate(program);
  addReferenceCommands(program);
  addUpgrade(program);
  addOverlay(program);
  addDiff(program);
  addConvert(program);
  addTree(program);
  addQuery(program);
  addDiagram(program);
  addGenerate(program);
  addMock(program);
  addLsp(program);
  // swagger-cli's short flag. In `tree` it means something else.
  for (const command of program.commands.filter((one) => /^(?:validate|bundle)$/.test(one.name())))
    command.addOption(new Option('-d').implies({ debug: true }).hideHelp());
  process.stdout.off('error', onOutputError).on('error', onOutputError);

  process.stderr.off('error', ignore).on('error', ignore);
  try {
    await program.parseAsync(args, { from: 'user' });
    return Exit.Done;
  } catch (error) {
    if (error instanceof Reported) return error.status;
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Done : Exit.Usage;
    printError(error, program.opts().debug === true);
    return Exit.Usage;
  }
}
