import fs from 'node:fs';
import path from 'node:path';
import { defaultLimits, SpecdomError } from '@specdom/ast';
import type { ValidateOptions } from '@specdom/validator';
import { Config, CONFIG_NAMES } from '@specdom/validator/internal/config';
import { readBytes } from './files.js';

/** Reads the given file or, without one, the working directory's `specdom.config.*`. A mistake stops the command. */
export async function readConfig(
  given: string | undefined,
  only?: readonly string[],
): Promise<Config | undefined> {
  const name = given ?? CONFIG_NAMES.find((one) => fs.existsSync(one));
  if (name === undefined) return undefined;
  const file = path.resolve(name);
  const content = () => readBytes(file, defaultLimits.maxSize);
  const config = await new Config(file, true).read(content, only);
  const cause = config.mistakes.at(0)?.error;
  if (cause === undefined) return config;
  throw new SpecdomError(`In the config file ${name}: ${cause.message}`, {
    code: 'invalid-argument',
    cause,
  });
}

/** The settings of validation. */
export async function loadConfig(given: string | undefined): Promise<ValidateOptions> {
  return (await readConfig(given))?.options ?? {};
}

/** What the config file lets documents refer to. Its custom rules are not loaded. */
export async function loadAllowList(given: string | undefined): Promise<(string | RegExp)[]> {
  return (await readConfig(given, ['allow']))?.allow ?? [];
}
