// Finds and loads the ruleset of `lint`, and shows its mistakes.
import fs from 'node:fs';
import path from 'node:path';
import { decode, SpecdomError, type SourceText } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { loadRuleset, type Ruleset } from '@specdom/lint';
import { accessOptions } from '../access.js';
import { readConfig } from '../config.js';
import { Exit, Reported } from '../exit.js';
import { pathIfFileURL } from '../files.js';
import { inFlagTerms } from '../problems.js';
import { displayName, report } from '../report.js';
import { printStack } from '../streams.js';
import type { LintFlags } from './flags.js';

/** In the order in which Spectral finds them. */
const USUAL_NAMES = ['.spectral', 'spectral'].flatMap((name) =>
  ['js', 'json', 'mjs', 'yaml', 'yml'].map((extension) => `${name}.${extension}`),
);

export async function rulesetOf(flags: LintFlags): Promise<Ruleset> {
  const name =
    flags.ruleset ??
    (await readConfig(flags.config, ['lint']))?.lintRuleset ??
    USUAL_NAMES.find((one) => fs.existsSync(one));
  if (name === undefined)
    throw invalidArgument(
      'No ruleset was found: name one with --ruleset, or write "extends: spectral:oas" into .spectral.yaml',
    );
  return loadRuleset(pathIfFileURL(name), accessOptions(flags));
}

function sourceAt(location: string): SourceText | undefined {
  try {
    return decode(fs.readFileSync(path.resolve(location)));
  } catch {
    return undefined;
  }
}

/** Ends the command with a code frame, if the error has a place. */
export function stopAt(error: unknown, { debug }: LintFlags): never {
  if (!(error instanceof SpecdomError)) throw error;
  const { code, reason, uri, position: range } = error;
  if (uri === undefined || range === undefined) {
    error.message = inFlagTerms(error.message);
    throw error;
  }
  const [file, source] = [displayName(uri), sourceAt(uri)];
  report([{ severity: 'error', code, message: inFlagTerms(reason), file, source, range }]);
  if (debug) printStack(error);
  throw new Reported(Exit.Usage);
}
