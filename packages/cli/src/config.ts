import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { defaultLimits, SpecdomError } from '@specdom/ast';
import { checkChoice, invalidArgument } from '@specdom/ast/internal';
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { matchesAnywhere } from '@specdom/reference/internal';
import type { Ignored, Rule, ValidateOptions } from '@specdom/validator';
import { readBytes } from './files.js';

const EXTENSIONS = ['yaml', 'yml', 'json', 'js', 'mjs', 'cjs'];
const SETTINGS = ['ruleset', 'rules', 'ignore', 'customRules', 'designSystem', 'lenient', 'allow'];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

async function defaultExport(file: string): Promise<unknown> {
  return ((await import(pathToFileURL(file).href)) as { default?: unknown }).default;
}

/** The setting `allow`, whose paths start at the config file. */
function allowListOf(allow: unknown, file: string): (string | RegExp)[] {
  return [allow ?? []].flat().map((pattern: unknown) => {
    if (pattern instanceof RegExp) return pattern;
    if (typeof pattern !== 'string' || pattern === '')
      throw invalidArgument('"allow" must be a list of folders, files or globs');
    return matchesAnywhere(pattern) || pattern.startsWith('file:')
      ? pattern
      : path.resolve(path.dirname(file), pattern);
  });
}

async function settingsIn(file: string): Promise<Record<string, unknown>> {
  const bytes = await readBytes(file, defaultLimits.maxSize);
  const config = /\.[cm]?js$/i.test(file)
    ? await defaultExport(file)
    : (toValue((await parse(bytes, { strict: true })).result) ?? {});
  if (!isObject(config))
    throw invalidArgument(`Expected an object with the settings ${SETTINGS.join(', ')}`);
  for (const name of Object.keys(config)) checkChoice('setting', name, SETTINGS);
  return config;
}

async function read(file: string, mayRunCode: boolean): Promise<ValidateOptions> {
  const { allow, ...config } = await settingsIn(file);
  const { customRules = {}, rules = {}, ignore, designSystem, lenient = false } = config;
  if (!isObject(customRules) || !isObject(rules))
    throw invalidArgument('"rules" and "customRules" must be objects, by code');
  if (typeof lenient !== 'boolean') throw invalidArgument('"lenient" must be true or false');

  const beside = (name: string) =>
    /^https?:/.test(name) ? name : path.resolve(path.dirname(file), name);
  const loaded: [string, Rule][] = [];
  for (const [code, rule] of Object.entries(customRules)) {
    // A rule that may not run keeps its code, which `rules` and `ignore` may name.
    if (!mayRunCode) loaded.push([code, () => undefined]);
    else
      loaded.push([
        code,
        (typeof rule === 'string' ? await defaultExport(beside(rule)) : rule) as Rule,
      ]);
  }
  const withFileBeside = (entry: unknown) =>
    isObject(entry) && typeof entry.file === 'string' && entry.file !== ''
      ? { ...entry, file: beside(entry.file) }
      : entry;
  return {
    ...config,
    resolve: { resolverOpts: { fileAllowList: allowListOf(allow, file) } },
    customRules: Object.fromEntries(loaded),
    ...(Array.isArray(ignore) && { ignore: ignore.map(withFileBeside) as Ignored[] }),
    ...(typeof designSystem === 'string' && { designSystem: beside(designSystem) }),
  };
}

/** Reads the given file or, without one, the working directory's `specdom.config.*`. */
async function fromConfig<Result>(
  given: string | undefined,
  mayRunCode: boolean,
  take: (file: string) => Promise<Result>,
): Promise<Result | undefined> {
  const file =
    given ??
    EXTENSIONS.filter((extension) => mayRunCode || !/^[cm]?js$/.test(extension))
      .map((extension) => `specdom.config.${extension}`)
      .find((name) => fs.existsSync(name));
  try {
    return file === undefined ? undefined : await take(path.resolve(file));
  } catch (cause) {
    throw new SpecdomError(`In the config file ${file}: ${(cause as Error).message}`, {
      code: 'invalid-argument',
      cause,
    });
  }
}

/** The settings of validation. */
export async function loadConfig(
  given: string | undefined,
  mayRunCode = true,
): Promise<ValidateOptions> {
  return (await fromConfig(given, mayRunCode, (file) => read(file, mayRunCode))) ?? {};
}

/** What the config file lets documents refer to. Its custom rules are not loaded. */
export async function loadAllowList(given: string | undefined): Promise<(string | RegExp)[]> {
  const take = async (file: string) => allowListOf((await settingsIn(file)).allow, file);
  return (await fromConfig(given, true, take)) ?? [];
}
