import { type Command, CommanderError } from 'commander';
import { Exit, Reported } from './exit.js';
import { programFor } from './program.js';
import { startProgress, stopProgress } from './progress.js';
import { isTerminal, printAside, printStack } from './streams.js';
import { painterFor, printable } from './terminal.js';

function printError(error: unknown, debug: boolean): void {
  printAside(
    `${painterFor('stderr')('red', 'error')}: ${printable(error instanceof Error ? error.message : String(error))}\n`,
  );
  if (debug) printStack(error);
}

function showProgressOf(command: Command): void {
  if (command.name() !== 'lsp' && process.env.TERM !== 'dumb' && isTerminal('stderr'))
    startProgress(`specdom ${command.name()}`);
}

/** Runs the `specdom` command with these arguments, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const program = await programFor(args);
  program.hook('preAction', (_, command) => showProgressOf(command));
  try {
    await program.parseAsync(args, { from: 'user' });
    return Exit.Done;
  } catch (error) {
    if (error instanceof Reported) return error.status;
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Done : Exit.Usage;
    printError(error, program.opts().debug === true);
    return Exit.Usage;
  } finally {
    stopProgress();
  }
}
