import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Sieve } from './baseline.js';

export interface BaselineFlags {
  readonly baseline?: string;
  readonly writeBaseline?: string;
}

export async function sieveFrom({ baseline, writeBaseline }: BaselineFlags): Promise<Sieve> {
  if (baseline === undefined && writeBaseline === undefined) return (found) => found;
  const { againstBaseline, writingBaseline } = await import('../validation/baseline.js');
  return baseline === undefined ? writingBaseline(writeBaseline!) : againstBaseline(baseline);
}

function baselineFile(name: string): string {
  if (name === '' || name.startsWith('-'))
    throw new InvalidArgumentError('It must be the name of a file.');
  return name;
}

export function takesBaseline(command: Command): Command {
  return command
    .option('--baseline <file>', 'report only the findings that this file lacks', baselineFile)
    .addOption(
      new Option('--write-baseline <file>', 'record the findings in this file, and accept them')
        .argParser(baselineFile)
        .conflicts('baseline'),
    );
}
