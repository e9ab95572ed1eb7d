import { withoutCredentials } from '@specdom/reference/internal';
import type { Severity, ValidateOptions } from '@specdom/validator';
import { Settings, structureCodes } from '@specdom/validator/internal';
import { type Command, Option } from 'commander';
import sortBy from 'ramda/es/sortBy';
import { type AccessFlags, followsReferences } from '../access.js';
import { loadConfig } from '../config.js';
import { formats, type Located } from '../diagnostics/formats.js';
import { Exit, Reported } from '../exit.js';
import { STDIN, writeOutput } from '../files.js';
import { hasReadingFlags, wholeNumber } from '../options.js';
import { printable } from '../terminal.js';
import { printAside } from '../streams.js';
import { type BaselineFlags, sieveFrom, takesBaseline } from '../validation/baseline-flags.js';
import { targetsOf } from '../validation/targets.js';
import { verdictsOn } from '../validation/verdicts.js';

interface ValidateFlags extends AccessFlags, BaselineFlags {
  readonly ruleset?: ValidateOptions['ruleset'];
  readonly format: keyof typeof formats;
  readonly failOn: Severity | 'never';
  readonly maxProblems?: number;
  readonly config?: string;
  readonly schema: boolean;
  readonly spec: boolean;
  readonly external: boolean;
}

const SEVERITIES = ['error', 'warning', 'info'];

async function optionsFrom(flags: ValidateFlags): Promise<ValidateOptions> {
  const config = await loadConfig(flags.config);
  const options: ValidateOptions = {
    ...config,
    resolve: { external: flags.external },
    ruleset: flags.spec ? (flags.ruleset ?? config.ruleset) : 'structure',
    rules: {
      ...config.rules,
      ...Object.fromEntries(
        flags.schema ? [] : structureCodes.map((code) => [code, 'off' as const]),
      ),
    },
  };
  // A wrong setting is one usage error, not one for each file.
  new Settings(options);
  return options;
}

async function validate(patterns: string[], flags: ValidateFlags): Promise<void> {
  const options = await optionsFrom(flags);
  const sieve = await sieveFrom(flags);
  const targets = await Promise.all(patterns.map(targetsOf));
  const unique = new Map<string, Located>();
  const validFiles: string[] = [];
  for (const { name, found } of await verdictsOn(targets, flags, options)) {
    if (name !== undefined && found.every(({ diagnostic }) => diagnostic.severity !== 'error'))
      validFiles.push(name === '-' ? STDIN : withoutCredentials(name));
    // Several descriptions may share a file.
    for (const located of found) unique.set(JSON.stringify(located.diagnostic), located);
  }

  const all = sieve([...unique.values()]);
  const rank = ({ diagnostic }: Located) => SEVERITIES.indexOf(diagnostic.severity);
  const kept = new Set(sortBy(rank, all).slice(0, flags.maxProblems));
  writeOutput(
    await formats[flags.format]({
      shown: all.filter((located) => kept.has(located)),
      all,
      validFiles,
    }),
    undefined,
  );

  const unreadable = all.filter(({ isUnreadable }) => isUnreadable);
  // Where the output goes to a file, this is all that a person sees.
  if (flags.format !== 'pretty')
    for (const { diagnostic } of unreadable)
      printAside(`error: ${printable(diagnostic.message)}\n`);
  if (unreadable.length > 0) throw new Reported(Exit.Usage);
  if (all.some((located) => rank(located) <= SEVERITIES.indexOf(flags.failOn)))
    throw new Reported(Exit.DocumentHasErrors);
}

export function addValidate(program: Command): void {
  const command = program
    .command('validate')
    .summary('find the mistakes in descriptions')
    .description(
      'Checks descriptions, and the files that they refer to, against their specifications.',
    )
    .argument('<files...>', 'files, folders, globs, URLs, or - for standard input')
    .addOption(
      new Option('--ruleset <name>', 'the rules to run (default: spec)').choices([
        'structure',
        'spec',
        'recommended',
      ]),
    )
    .addOption(
      new Option('--format <format>', 'how to print')
        .choices(Object.keys(formats))
        .default('pretty'),
    )
    .addOption(
      new Option('--fail-on <severity>', 'the least severity that gives exit status 1')
        .choices([...SEVERITIES, 'never'])
        .default('error'),
    )
    .option(
      '--max-problems <count>',
      'print at most this many, the most severe first',
      wholeNumber,
    );
  takesBaseline(command)
    .option('--no-schema', 'do not report faults of the structure')
    .option('--no-spec', 'report only faults of the structure')
    .option('--no-external', 'do not follow references to other files');
  followsReferences(hasReadingFlags(command)).action((files: string[]) =>
    validate(files, command.optsWithGlobals()),
  );
}
