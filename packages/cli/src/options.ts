import { defaultLimits } from '@specdom/ast';
import { type Command, InvalidArgumentError, Option } from 'commander';

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

/** Adds the FILE argument, and the flags that say how to read it. */
export function readsDocument(
  command: Command,
  help = 'a JSON or YAML document, or - for standard input',
): Command {
  return hasReadingFlags(command.argument('<file>', help));
}

export const lenientFlag = () =>
  new Option(
    '--lenient',
    'only warn of YAML strings and brackets that go on with too little indentation',
  );

export function hasReadingFlags(command: Command): Command {
  return command
    .addOption(lenientFlag())
    .option(
      '--max-size <bytes>',
      'the largest document to read or write',
      wholeNumber,
      defaultLimits.maxSize,
    )
    .option(
      '--max-depth <levels>',
      'the deepest nesting to read',
      wholeNumber,
      defaultLimits.maxDepth,
    )
    .option(
      '--max-alias-expansion <nodes>',
      'the most that YAML aliases may add',
      wholeNumber,
      defaultLimits.maxAliasExpansion,
    );
}

export interface WriteOptions {
  readonly type?: 'json' | 'yaml';
  readonly output?: string;
  readonly write?: boolean;
  /** Writes YAML anew, with aliases for what is shared. */
  readonly anchors?: boolean;
  /** Makes the output's folder if it is missing, as swagger-cli does. */
  readonly makesFolder?: boolean;
}

export function writesDocument(command: Command): Command {
  return command
    .addOption(new Option('-t, --type <type>', 'the format to write').choices(['json', 'yaml']))
    .option('-o, --output <file>', 'write to a file instead of standard output');
}

export function rewritesDocument(command: Command): Command {
  return writesDocument(command).addOption(
    new Option('--write', 'replace the file, in its own encoding').conflicts(['output', 'type']),
  );
}
