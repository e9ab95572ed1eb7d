import { Command, Option } from 'commander';
import { examplesOf } from './examples.js';
import { pathIfFileURL, writeOutput } from './files.js';
import { ownVersion } from './own-version.cjs';
import { printAside } from './streams.js';

const references = async () => (await import('./commands/references.js')).addReferenceCommands;

/** Each command is loaded on demand, since loading them all would take longer than a small job. */
const COMMANDS: Readonly<Record<string, () => Promise<(program: Command) => void>>> = {
  validate: async () => (await import('./commands/validate.js')).addValidate,
  lint: async () => (await import('./commands/lint.js')).addLint,
  bundle: references,
  dereference: references,
  upgrade: async () => (await import('./commands/transforms.js')).addUpgrade,
  overlay: async () => (await import('./commands/transforms.js')).addOverlay,
  rename: async () => (await import('./commands/rename.js')).addRename,
  filter: async () => (await import('./commands/filter.js')).addFilter,
  diff: async () => (await import('./commands/diff.js')).addDiff,
  changes: async () => (await import('./commands/changes.js')).addChanges,
  convert: async () => (await import('./commands/convert.js')).addConvert,
  tree: async () => (await import('./commands/tree.js')).addTree,
  query: async () => (await import('./commands/query.js')).addQuery,
  diagram: async () => (await import('./commands/diagram.js')).addDiagram,
  generate: async () => (await import('./commands/generate.js')).addGenerate,
  mock: async () => (await import('./commands/mock.js')).addMock,
  lsp: async () => (await import('./commands/lsp.js')).addLsp,
};

/** Each command takes a `file:` URL for a path. No other argument, such as a name or a query, starts like one. */
function takeFileURLs(command: Command): void {
  command.processedArgs = (command.processedArgs as (string | string[] | undefined)[]).map(
    (given) => (Array.isArray(given) ? given.map(pathIfFileURL) : given && pathIfFileURL(given)),
  );
}

/** The command line's grammar, with the commands that these arguments may need. */
export async function programFor(args: readonly string[]): Promise<Command> {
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
  for (const command of program.commands)
    command.addHelpText('after', () => examplesOf(command.name()));
  return program;
}
