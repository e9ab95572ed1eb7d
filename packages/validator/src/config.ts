// Reads config files, for the command and the language server. This is for Node only, so it has its own subpath.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkChoice, invalidArgument } from '@specdom/ast/internal';
import {
  type Element,
  isArrayElement,
  isObjectElement,
  sourceRangeOf,
  SpecdomError,
  toValue,
} from '@specdom/core';
import { toRange } from '@specdom/description/internal/reading';
import { parse } from '@specdom/parser';
import { matchesAnywhere } from '@specdom/reference/internal';
import { ignoreTest } from './ignore.js';
import { knownCodesWith, Settings } from './settings.js';
import type { Diagnostic, Ignored, Rule, ValidateOptions } from './types.js';

type Keys = readonly (string | number)[];

/** Of several in a folder, the first counts. */
export const CONFIG_NAMES = ['yaml', 'yml', 'json', 'js', 'mjs', 'cjs'].map(
  (extension) => `specdom.config.${extension}`,
);

export const isModule = (file: string): boolean => /\.[cm]?js$/i.test(file);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** For each file, its modification time when it was first imported. */
const firstVersions = new Map<string, number | undefined>();

/**
 * Imports a module's default export. Node loads a URL only once, so a file that has changed is
 * imported under a new URL.
 */
async function defaultExport(file: string): Promise<unknown> {
  const url = pathToFileURL(file);
  const version = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!firstVersions.has(file)) firstVersions.set(file, version);
  if (version !== undefined && version !== firstVersions.get(file)) {
    url.search = String(version);
    delete process.getBuiltinModule('node:module').createRequire(file).cache[fs.realpathSync(file)];
  }
  return ((await import(url.href)) as { default?: unknown }).default;
}

/** Stands for a rule that is not loaded, so that `rules` and `ignore` may still name its code. */
export const idleRule: Rule = () => undefined;

export interface Mistake {
  readonly error: Error;
  readonly range: Diagnostic['range'];
}

/** Takes a setting's value into the config, or throws. */
type Setting = (value: unknown, config: Config) => void | Promise<void>;

/** They are read in this order, since `rules` and `ignore` may name a custom rule. */
const SETTINGS: Readonly<Record<string, Setting>> = {
  ruleset: (ruleset, config) => config.add({ ruleset } as ValidateOptions),

  async customRules(given, config) {
    for (const [code, written] of entriesByCode(given)) {
      const add = (rule: unknown) =>
        config.add({ customRules: { ...config.options.customRules, [code]: rule as Rule } });
      add(idleRule);
      await config.attempt(['customRules', code], async () => {
        if (typeof written !== 'string') add(written);
        else if (config.mayRunCode) add(await defaultExport(config.use(written)));
      });
    }
  },

  async rules(given, config) {
    for (const [code, severity] of entriesByCode(given)) {
      const isKnown = await config.attempt(
        ['rules', code],
        () => config.check({ rules: { [code]: 'off' } }),
        'key',
      );
      if (isKnown)
        await config.attempt(['rules', code], () =>
          config.add({ rules: { ...config.options.rules, [code]: severity as 'off' } }),
        );
    }
  },

  async ignore(given, config) {
    if (!Array.isArray(given)) return config.check({ ignore: given as Ignored[] });
    const ignore: Ignored[] = [];
    for (const [at, written] of (given as unknown[]).entries()) {
      const entry = (
        isObject(written) && typeof written.file === 'string' && written.file !== ''
          ? { ...written, file: config.beside(written.file) }
          : written
      ) as Ignored;
      await config.attempt(['ignore', at], () => {
        config.checkIgnored(entry, at);
        ignore.push(entry);
      });
    }
    config.add({ ignore });
  },

  designSystem: (given, config) =>
    config.add({
      designSystem: typeof given === 'string' ? config.use(given) : given,
    } as ValidateOptions),

  lenient(lenient, config) {
    if (typeof lenient !== 'boolean') throw invalidArgument('"lenient" must be true or false');
    config.add({ lenient });
  },

  async allow(given, config) {
    for (const [at, pattern] of [given ?? []].flat().entries())
      await config.attempt(['allow', at], () => {
        if (pattern instanceof RegExp) return void config.allow.push(pattern);
        if (typeof pattern !== 'string' || pattern === '')
          throw invalidArgument('"allow" must be a list of folders, files or globs');
        config.allow.push(
          matchesAnywhere(pattern) || pattern.startsWith('file:')
            ? pattern
            : path.resolve(path.dirname(config.file), pattern),
        );
      });
  },

  // This setting is called `lint` because `ruleset` already names one of our own rule sets.
  lint(given, config) {
    if (typeof given !== 'string' || given === '')
      throw invalidArgument('"lint" must be the path or URL of a Spectral ruleset');
    config.lintRuleset = config.beside(given);
  },

  // The codes belong to a package that builds on this one, so `specdom changes` checks them.
  async changes(given, config) {
    const { levels = {}, ...others } = isObject(given) ? given : { levels: null };
    for (const name of Object.keys(others))
      await config.attempt(
        ['changes', name],
        () => checkChoice('setting of "changes"', name, ['levels']),
        'key',
      );
    if (!isObject(levels))
      throw invalidArgument('"changes" must be an object whose "levels" are an object, by code');
    for (const [code, level] of Object.entries(levels))
      await config.attempt(['changes', 'levels', code], () => {
        checkChoice('level', level as string, ['breaking', 'risky', 'safe', 'off']);
        config.changeLevels.set(code, level as string);
      });
  },
};

function entriesByCode(given: unknown): [string, unknown][] {
  if (!isObject(given)) throw invalidArgument('"rules" and "customRules" must be objects, by code');
  return Object.entries(given);
}

/** The valid settings of a config file, and the mistakes in the invalid ones. */
export class Config {
  options: ValidateOptions = {};
  /** The further files, folders and globs that documents may refer to. */
  readonly allow: (string | RegExp)[] = [];
  /** The levels for `specdom changes`, by code. */
  readonly changeLevels = new Map<string, string>();
  /** The path or URL of a Spectral ruleset, for `specdom lint` and the language server. */
  lintRuleset: string | undefined;
  readonly mistakes: Mistake[] = [];
  /** The paths and URLs that the settings load. */
  readonly usedFiles: string[] = [];
  #root: Element | undefined;

  /** @param mayRunCode Whether custom rules are loaded. */
  constructor(
    readonly file: string,
    readonly mayRunCode: boolean,
  ) {}

  /**
   * Reads the file, and runs it if it is a module.
   * @param only The settings whose values are wanted. Of the others, just the names are checked.
   */
  async read(
    content: () => string | Uint8Array | Promise<Uint8Array>,
    only?: readonly string[],
  ): Promise<this> {
    await this.attempt([], async () => {
      const input = await content();
      if (isModule(this.file)) return this.take(await defaultExport(this.file), only);
      this.#root = (await parse(input, { strict: true, sourceMap: true })).result;
      return this.take(toValue(this.#root) ?? {}, only);
    });
    return this;
  }

  /** Applies settings over the present ones. */
  async take(given: unknown, only?: readonly string[]): Promise<void> {
    const names = Object.keys(SETTINGS);
    if (!isObject(given))
      throw invalidArgument(`Expected an object with the settings ${names.join(', ')}`);
    for (const name of Object.keys(given))
      await this.attempt([name], () => checkChoice('setting', name, names), 'key');
    for (const name of only ?? names)
      if (given[name] !== undefined)
        await this.attempt([name], () => SETTINGS[name](given[name], this));
  }

  /**
   * Runs a step, and records what it throws as a mistake at these keys. Returns whether it
   * succeeded.
   */
  async attempt(keys: Keys, step: () => unknown, part?: 'key'): Promise<boolean> {
    try {
      await step();
      return true;
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      const own = keys.length === 0 && error instanceof SpecdomError ? error.position : undefined;
      const element = this.#elementAt(keys, part);
      this.mistakes.push({ error, range: toRange(own ?? (element && sourceRangeOf(element))) });
      return false;
    }
  }

  /** Throws if the validator would refuse these options. */
  check(options: ValidateOptions): void {
    new Settings({ customRules: this.options.customRules, ...options });
  }

  checkIgnored(entry: Ignored, at: number): void {
    ignoreTest(entry, at, knownCodesWith(this.options.customRules));
  }

  add(options: ValidateOptions): void {
    this.check(options);
    this.options = { ...this.options, ...options };
  }

  /** Resolves a path against the config file's folder. A URL is returned as it is. */
  beside(name: string): string {
    return /^https?:/.test(name) ? name : path.resolve(path.dirname(this.file), name);
  }

  /** Like `beside`, and also records the file in `usedFiles`. */
  use(name: string): string {
    this.usedFiles.push(this.beside(name));
    return this.beside(name);
  }

  /** The range of a setting's value. For a JavaScript config file, it is the start of the file. */
  rangeOf(keys: Keys): Diagnostic['range'] {
    const element = this.#elementAt(keys);
    return toRange(element && sourceRangeOf(element));
  }

  /** The element at these keys or, if there is none, the last one on the way there. */
  #elementAt(keys: Keys, part?: 'key'): Element | undefined {
    let element = this.#root;
    for (const [at, key] of keys.entries()) {
      if (isArrayElement(element)) element = element.get(Number(key)) ?? element;
      else if (isObjectElement(element)) {
        const member = element.getMember(String(key));
        element = (part && at === keys.length - 1 ? member?.key : member?.value) ?? element;
      }
    }
    return element;
  }
}
