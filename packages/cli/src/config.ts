import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { defaultLimits, SpecdomError } from '@specdom/ast';
import { checkChoice, invalidArgument } from '@specdom/ast/internal';
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import type { Rule, ValidateOptions } from '@specdom/validator';
import { readBytes } from './files.js';

const EXTENSIONS = ['yaml', 'yml', 'json', 'js', 'mjs', 'cjs'];
const SETTINGS = ['ruleset', 'rules', 'customRules', 'designSystem', 'lenient'];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

async function defaultExport(file: string): Promise<unknown> {
  return ((await import(pathToFileURL(file).href)) as { default?: unknown }).default;
}

async function read(file: string, mayRunCode: boolean): Promise<ValidateOptions> {
  const bytes = await readBytes(file, defaultLimits.maxSize);
  const config = /\.[cm]?js$/i.test(file)
    ? await defaultExport(file)
    : (toValue((await parse(bytes, { strict: true })).result) ?? {});
  if (!isObject(config))
    throw invalidArgument(`Expected an object with the settings ${SETTINGS.join(', ')}`);
  for (const name of Object.keys(config)) checkChoice('setting', name, SETTINGS);
  const { customRules = {}, rules = {}, designSystem, lenient = false } = config;
  if (!isObject(customRules) || !isObject(rules))
    throw invalidArgument('"rules" and "customRules" must be objects, by code');
  if (typeof lenient !== 'boolean') throw invalidArgument('"lenient" must be true or false');

  const beside = (name: string) =>
    /^https?:/.test(name) ? name : path.resolve(path.dirname(file), name);
  const loaded: [string, Rule][] = [];
  for (const [code, rule] of Object.entries(mayRunCode ? customRules : {}))
    loaded.push([
      code,
      (typeof rule === 'string' ? await defaultExport(beside(rule)) : rule) as Rule,
    ]);
  return {
    ...config,
    customRules: Object.fromEntries(loaded),
    ...(typeof designSystem === 'string' && { designSystem: beside(designSystem) }),
  };
}

/** The settings in a file or, without one, in the working directory's `specdom.config.*`. */
export async function loadConfig(
  given: string | undefined,
  mayRunCode = true,
): Promise<ValidateOptions> {
  const file =
    given ??
    EXTENSIONS.filter((extension) => mayRunCode || !/^[cm]?js$/.test(extension))
      .map((extension) => `specdom.config.${extension}`)
      .find((name) => fs.existsSync(name));
  try {
    return file === undefined ? {} : await read(path.resolve(file), mayRunCode);
  } catch (cause) {
    throw new SpecdomError(`In the config file ${file}: ${(cause as Error).message}`, {
      code: 'invalid-argument',
      cause,
    });
  }
}
