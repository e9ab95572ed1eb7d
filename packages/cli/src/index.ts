import { Command, CommanderError, Option } from 'commander';
import { Exit, Reported } from './exit.js';
import { pathIfFileURL, writeOutput } from './files.js';
import { painterFor, printable } from './terminal.js';
import { ownVersion } from './own-version.cjs';
import { printAside, printStack } from './streams.js';

const references = async () => (await import('./commands/references.js')).addReferenceCommands;

/** Loading them all would take longer than a small job. */
const COMMANDS: Readonly<Record<string, () => Promise<(program: Command) => void>>> = {
  validate: async () => (await import('./commands/validate.js')).addValidate,
  bundle: references,
  dereference: references,
  upgrade: async () => (await import('./commands/transforms.js')).addUpgrade,
  overlay: async () => (await import('./commands/transforms.js')).addOverlay,
  rename: async () => (await import('./commands/rename.js')).addRename,
  filter: async () => (await import('./commands/filter.js')).addFilter,
  diff: async () => (await import('./commands/diff.js')).addDiff,
  convert: async () => (await import('./commands/convert.js')).addConvert,
  tree: async () => (await import('./commands/tree.js')).addTree,
  query: async () => (await import('./commands/query.js')).addQuery,
  diagram: async () => (await import('./commands/diagram.js')).addDiagram,
  generate: async () => (await import('./commands/generate.js')).addGenerate,
  mock: async () => (await import('./commands/mock.js')).addMock,
  lsp: async () => (await import('./commands/lsp.js')).addLsp,
};

function printError(error: unknown, debug: boolean): void {
  printAside(
    `${painterFor('stderr')('red', 'error')}: ${printable(error instanceof Error ? error.message : String(error))}\n`,
  );
  if (debug) printStack(error);
}

/** Each command takes a `file:` URL for a path. No other argument, such as a name or a query, starts like one. */
function takeFileURLs(command: Command): void {
  command.processedArgs = (command.processedArgs as (string | string[] | undefined)[]).map(
    (given) => (Array.isArray(given) ? given.map(pathIfFileURL) : given && pathIfFileURL(given)),
  );
}

/** Runs the `specdom` command with these arguments, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const named = Object.keys(COMMANDS).find((name) => name === args[0]);
  const program = new Command('specdom')
    .description('Works with OpenAPI, AsyncAPI, Arazzo and JSON Schema documents.')
    .option('--debug', 'print stack traces')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => writeOutput(text, undefined), writeErr: printAside })
    .hook('preAction', (_, command) => takeFileURLs(command))
    .exitOverride();
  if (!named || args.some((arg) => /^(?:-[Vh]|--version|--help)$/.test(arg)))
    program.version(ownVersion());
  for (const load of new Set(named ? [COMMANDS[named]] : Object.values(COMMANDS)))
    (await load())(program);
  // swagger-cli's short flag. In `tree` it means something else.
  for (const command of program.commands.filter((one) => /^(?:validate|bundle)$/.test(one.name())))
    command.addOption(new Option('-d').implies({ debug: true }).hideHelp());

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
