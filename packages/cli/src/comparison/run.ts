import { checkChoice, invalidArgument } from '@specdom/ast/internal';
import {
  type Change,
  changeCodes,
  compare,
  type CompareOptions,
  InvalidDescriptionError,
  type Level,
} from '@specdom/changes';
import { SpecdomError } from '@specdom/core';
import type { AccessFlags } from '../access.js';
import { readConfig } from '../config.js';
import { Exit, Reported } from '../exit.js';
import { writeOutput } from '../files.js';
import { reportError } from '../problems.js';
import { printAside, printStack } from '../streams.js';
import { type Painter, painterFor } from '../terminal.js';
import { type BaselineFlags, sieveFrom } from '../validation/baseline-flags.js';
import { type Format, formatErrors, formats, toLocated } from './formats.js';
import { Side, type Sides } from './side.js';
import { LEVELS } from './wording.js';

export interface ChangesFlags extends AccessFlags, BaselineFlags {
  readonly format: Format;
  readonly failOn: Level | 'never';
  readonly output?: string;
  readonly config?: string;
}

async function optionsFrom(flags: ChangesFlags): Promise<CompareOptions> {
  const config = await readConfig(flags.config);
  if (config === undefined) return {};
  for (const code of config.changeLevels.keys())
    checkChoice("code in the config file's levels", code, changeCodes);
  const { rules, ignore, customRules, lenient } = config.options;
  return { rules, ignore, customRules, lenient, levels: Object.fromEntries(config.changeLevels) };
}

const painterOf = ({ output = '-' }: ChangesFlags): Painter =>
  output === '-' ? painterFor('stdout') : (_, text) => text;

/** Gives the changes that the baseline lacks. */
async function changesBetween(
  older: string,
  newer: string,
  sides: Sides,
  flags: ChangesFlags,
): Promise<Change[]> {
  const options = await optionsFrom(flags);
  const sieve = await sieveFrom(flags);
  await sides.old.open(older, flags);
  await sides.new.open(newer, flags);
  const { changes } = await compare(sides.old.input, sides.new.input, {
    ...options,
    old: sides.old.options,
    new: sides.new.options,
  });
  const byFinding = new Map(changes.map((change) => [toLocated(change, sides), change]));
  return sieve([...byFinding.keys()]).map((finding) => byFinding.get(finding)!);
}

export async function runChanges(older: string, newer: string, flags: ChangesFlags): Promise<void> {
  if (older === '-' && newer === '-')
    throw invalidArgument('Only one of the two descriptions can come from standard input');
  const { format, output, failOn } = flags;
  const sides = { old: new Side(), new: new Side() };
  let changes: Change[];
  try {
    changes = await changesBetween(older, newer, sides, flags);
  } catch (error) {
    if (error instanceof InvalidDescriptionError) {
      writeOutput(await formatErrors(error, sides, format, painterOf(flags)), output);
      printAside('There is no verdict, since a description has errors\n');
    } else if (error instanceof SpecdomError && error.code.endsWith('-limit'))
      reportError({ name: `${older} or ${newer}`, source: undefined }, error);
    else throw error;
    if (flags.debug) printStack(error);
    throw new Reported(Exit.DocumentHasErrors);
  } finally {
    sides.old.close();
    sides.new.close();
  }
  writeOutput(await formats[format](changes, sides, painterOf(flags)), output);
  const failing = failOn === 'never' ? [] : LEVELS.slice(0, LEVELS.indexOf(failOn) + 1);
  if (changes.some(({ level }) => failing.includes(level)))
    throw new Reported(Exit.DocumentHasErrors);
}
