// Reads and checks a ruleset, with all that it extends.
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { isObject } from '../data.js';
import * as coreFunctions from '../functions/index.js';
import type { RuleFunction } from '../types.js';
import { checkGiven } from './aliases.js';
import { rulesOf } from './merge.js';
import { messageOf, type Part } from './mistakes.js';
import type { Aliases, Layer, Override, WholeRuleset } from './model.js';
import { entryOf, formatsOf, levelOf, type Names } from './rules.js';
import type { Sources } from './sources.js';

const LAYER_KEYS = ['extends', 'rules', 'formats', 'aliases', 'parserOptions'];
const ROOT_KEYS = ['description', 'documentationUrl', 'overrides', 'functions', 'functionsDir'];
const PARSER_OPTIONS = ['duplicateKeys', 'incompatibleValues'];
const MODES = ['recommended', 'all', 'off'] as const;

function targetsOf(alias: Part): NonNullable<ReturnType<Aliases['get']>> {
  if (!isObject(alias.value)) return [{ given: alias.items() }];
  return alias
    .required('targets')
    .items()
    .map((target) => ({
      formats: formatsOf(target.required('formats')),
      given: target.required('given').items(),
    }));
}

function aliasesOf(part: Part | undefined, inherited: readonly Aliases[]): Aliases {
  const own = (part?.members() ?? []).map((alias) => [alias.name, targetsOf(alias)] as const);
  const aliases = new Map([...inherited.flatMap((others) => [...others]), ...own]);
  for (const { given } of own.flatMap(([, targets]) => targets))
    for (const path of given) checkGiven(path, aliases);
  return aliases;
}

function parserOptionsOf(part: Part | undefined): Layer['parserOptions'] {
  part?.allowKeys(PARSER_OPTIONS);
  const written = part?.members().filter(({ name }) => PARSER_OPTIONS.includes(name)) ?? [];
  return Object.fromEntries(written.map((option) => [option.name, levelOf(option)]));
}

function filePatternOf(part: Part): Override['files'][number] {
  const [glob, fragment] = part.text().split(/#(.*)/s);
  if (fragment === undefined) return { glob };
  try {
    // A "%" that starts no escape stands for itself.
    return {
      glob,
      pointer: parsePointer(fragment.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)),
    };
  } catch (cause) {
    return part.fail(messageOf(cause), cause);
  }
}

export class Reader {
  /** By the value that each was read from. */
  readonly #done = new Map<unknown, WholeRuleset>();
  /** Those that are being read, each extended by the one before. */
  readonly #open: Part[] = [];

  constructor(private readonly sources: Sources) {}

  async read(root: Part): Promise<WholeRuleset> {
    if (!this.#done.has(root.value)) {
      this.#open.push(root);
      this.#done.set(root.value, await this.#ruleset(root));
      this.#open.pop();
    }
    return this.#done.get(root.value)!;
  }

  async #ruleset(root: Part): Promise<WholeRuleset> {
    root.optional('except')?.failAtKey('"except" is not supported: use "overrides"');
    root.allowKeys([...LAYER_KEYS, ...ROOT_KEYS]);
    if (!['rules', 'extends', 'overrides'].some((key) => root.optional(key)))
      root.fail('A ruleset needs "rules", "extends" or "overrides"');
    const functions = new Map<string, RuleFunction>(Object.entries(coreFunctions));
    for (const name of root.optional('functions')?.items() ?? [])
      functions.set(
        name.text(),
        await this.sources.functionOf(name, root.optional('functionsDir')),
      );
    const layer = {
      ...(await this.#layer(root, { functions, aliases: new Map() })),
      documentationUrl: root.optional('documentationUrl')?.text(),
    };
    // This throws for a change to a rule that does not exist.
    rulesOf([layer]);
    const overrides: Override[] = [];
    for (const part of root.optional('overrides')?.items() ?? [])
      overrides.push(await this.#override(part, layer, functions));
    return { ...layer, overrides };
  }

  async #override(part: Part, owner: Layer, functions: Names['functions']): Promise<Override> {
    part.allowKeys([...LAYER_KEYS, 'files']);
    const files = part.required('files').items().map(filePatternOf);
    const layer = await this.#layer(part, { functions, aliases: owner.aliases });
    if (files.some(({ pointer }) => pointer)) {
      const reason = 'An override for a part of a file can only set the severities of rules';
      for (const key of LAYER_KEYS) if (key !== 'rules') part.optional(key)?.failAtKey(reason);
      for (const { part: rule } of layer.entries)
        if (isObject(rule.value) || typeof rule.value === 'boolean') rule.fail(reason);
    }
    const { documentationUrl } = owner;
    return { ...layer, formats: layer.formats ?? owner.formats, documentationUrl, files };
  }

  async #layer(part: Part, outer: Names): Promise<Layer> {
    const bases: Layer['extends'][number][] = [];
    for (const item of part.optional('extends')?.oneOrMore() ?? [])
      bases.push(await this.#base(item));
    const inherited = [...bases.map(({ layer }) => layer.aliases), outer.aliases];
    const aliases = aliasesOf(part.optional('aliases'), inherited);
    const formats = part.optional('formats');
    const rules = part.optional('rules')?.members() ?? [];
    return {
      extends: bases,
      aliases,
      formats: formats && formatsOf(formats),
      parserOptions: parserOptionsOf(part.optional('parserOptions')),
      entries: rules.map((rule) => entryOf(rule, { ...outer, aliases })),
    };
  }

  async #base(item: Part): Promise<Layer['extends'][number]> {
    const [name, mode, ...others] = item.oneOrMore();
    if (Array.isArray(item.value) && (!mode || others.length > 0))
      item.expected(`a ruleset, or a pair of one and ${MODES.join(', ')}`);
    if (MODES.some((one) => one === name.value))
      name.fail(`"${name.text()}" needs a list of its own, as in [[spectral:oas, ${name.text()}]]`);
    const root = typeof name.value === 'string' ? await this.sources.extended(name) : name;
    const start = this.#open.findIndex(({ value }) => value === root.value);
    if (start >= 0) {
      const circle = [...this.#open.slice(start), root].map(
        ({ origin }) => origin.uri ?? 'an object',
      );
      name.fail(`Rulesets extend each other in a circle: ${circle.join(' → ')}`);
    }
    return { layer: await this.read(root), mode: mode?.choice('choice of rules', MODES) };
  }
}
