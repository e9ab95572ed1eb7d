import { type Command, InvalidArgumentError, Option } from 'commander';
import { followsReferences } from '../access.js';
import { FORMAT_NAMES, type FormatName, inOurSpelling, SEVERITY_NAMES } from '../linting/flags.js';
import { hasReadingFlags } from '../options.js';
import { takesBaseline } from '../validation/baseline-flags.js';

const ENCODINGS = ['utf8', 'utf-8', 'ascii', 'latin1', 'utf16le', 'ucs2', 'ucs-2'];

function collectFormat(name: string, earlier: FormatName[] = []): FormatName[] {
  const format = FORMAT_NAMES.find((one) => one === name);
  if (format !== undefined) return [...new Set([...earlier, format])];
  throw new InvalidArgumentError(
    `The format ${name} is not supported: choose from ${FORMAT_NAMES.join(', ')}.`,
  );
}

function refuseResolver(): never {
  throw new InvalidArgumentError(
    '--resolver is not supported: --allow, --allow-host and --header say what references may reach.',
  );
}

export function addLint(program: Command): void {
  const command = program
    .command('lint')
    .summary('run a Spectral ruleset')
    .description("Runs a Spectral ruleset, and takes Spectral's flags. A ruleset can run code.")
    .argument(
      '[documents...]',
      'files, globs, !globs to leave out, or URLs (default: standard input)',
    )
    .option(
      '-r, --ruleset <file>',
      'a path or URL (default: the setting "lint", or .spectral.yaml)',
    )
    .option(
      '-f, --format <format>',
      `${FORMAT_NAMES.join(', ')}; may be repeated (default: stylish)`,
      collectFormat,
    )
    .option('-o, --output <file>', 'write to a file; for one of several formats, -o.FORMAT <file>')
    .addOption(
      new Option('-F, --fail-severity <severity>', 'the least severity that gives exit status 1')
        .choices(SEVERITY_NAMES)
        .default('error'),
    )
    .option('-D, --display-only-failures', 'print only the findings that give exit status 1')
    .addOption(
      new Option(
        '-e, --encoding <encoding>',
        'of the documents (default: UTF-8, -16 or -32)',
      ).choices(ENCODINGS),
    )
    .option('--stdin-filepath <file>', 'the file that standard input stands for')
    .option('--ignore-unknown-format', "say nothing of a document in none of the ruleset's formats")
    .option('--fail-on-unmatched-globs', 'stop if an argument matches no file')
    .option('--show-documentation-url', "print each rule's link")
    .option('-v, --verbose', 'name each document, and print stack traces')
    .option('-q, --quiet', 'print only the findings')
    .addOption(new Option('--resolver <file>').argParser(refuseResolver).hideHelp());
  for (const format of FORMAT_NAMES)
    command.addOption(new Option(`--output.${format} <file>`).hideHelp());

  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => parseOptions(inOurSpelling(args, command));
  followsReferences(hasReadingFlags(takesBaseline(command))).action(async (patterns: string[]) => {
    if (command.opts().verbose) program.setOptionValue('debug', true);
    const { runLint } = await import('../linting/run.js');
    await runLint(patterns, command.optsWithGlobals());
  });
}
