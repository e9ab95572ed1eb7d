// Runs the Spectral ruleset that a config file names, on the descriptions that are open.
import { SpecdomError } from '@specdom/core';
import { toRange } from '@specdom/description/internal';
import type { Finding, Ruleset } from '@specdom/lint';
import { INLINE, toLocation, toURI } from '@specdom/reference/internal';
import type { Config } from '@specdom/validator/internal/config';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver-types';
import { type Analysis, uriOf, uriOfFile } from '../analysis.js';
import { MOST_DIAGNOSTICS } from '../service.js';
import { asInput, type Workspace } from '../workspace.js';
import type { Configs } from './configs.js';
import { Stamps } from './stamps.js';

/** A diagnostic, with the URI by which the analyses know its file. */
type Placed = readonly [uri: string, diagnostic: Diagnostic];

const SOURCE = 'specdom lint';

const ofFinding = ({
  source = '',
  severity,
  documentationUrl: href,
  ...finding
}: Finding): Placed => [
  uriOfFile(source),
  {
    range: finding.range,
    severity: (severity + 1) as DiagnosticSeverity,
    code: finding.code,
    ...(href && { codeDescription: { href } }),
    source: SOURCE,
    message: finding.message,
  },
];

/**
 * The diagnostic for a mistake in a ruleset. If it has no position in a local file, it is shown at
 * the config file's `lint` setting.
 */
function ofMistake(error: unknown, config: Config): Placed {
  const known = error instanceof SpecdomError ? error : undefined;
  const isPlaced = known?.uri && known.position && toURI(known.uri).startsWith('file:');
  const message = isPlaced ? known.reason : error instanceof Error ? error.message : String(error);
  return [
    toURI(isPlaced ? known.uri : config.file),
    {
      range: isPlaced ? toRange(known.position) : config.rangeOf(['lint']),
      severity: DiagnosticSeverity.Error,
      code: known?.code ?? 'invalid-argument',
      source: SOURCE,
      message: message.replace('(mayRunCode is false)', 'until the workspace is trusted'),
    },
  ];
}

export class Linter {
  readonly #workspace: Workspace;
  readonly #configs: Configs;
  /** Of the rulesets' files. */
  readonly #stamps: Stamps;
  #rulesets = new WeakMap<Config, Promise<Ruleset>>();
  /** An analysis is replaced when its settings or one of its files change. */
  #results = new WeakMap<Analysis, Promise<Placed[]>>();

  /** @param textOf Gives the text of an open buffer, by its path. */
  constructor(
    workspace: Workspace,
    configs: Configs,
    textOf: (file: string) => string | undefined,
  ) {
    this.#workspace = workspace;
    this.#configs = configs;
    this.#stamps = new Stamps(textOf);
  }

  /** Looks at the rulesets' files again, and tells whether any has changed. */
  refresh(): boolean {
    if (!this.#stamps.hasChanged()) return false;
    this.#stamps.clear();
    this.#rulesets = new WeakMap();
    this.#results = new WeakMap();
    return true;
  }

  /** By the editor's URI, the findings and the rulesets' mistakes. It stops early once it is overtaken. */
  async diagnostics(isOvertaken: () => boolean): Promise<Map<string, Diagnostic[]>> {
    this.refresh();
    const byUri = new Map<string, Map<string, Diagnostic>>();
    for (const asker of this.#workspace.openUris) {
      if (isOvertaken()) break;
      for (const [file, diagnostic] of await this.#foundFor(asker)) {
        const uri = this.#workspace.editorUri(file, asker);
        const found = byUri.get(uri) ?? byUri.set(uri, new Map()).get(uri)!;
        if (found.size < MOST_DIAGNOSTICS) found.set(JSON.stringify(diagnostic), diagnostic);
      }
    }
    return new Map(Array.from(byUri, ([uri, found]) => [uri, [...found.values()]]));
  }

  /** For a buffer that is no part of a description, such as the ruleset itself, only the ruleset's mistakes. */
  async #foundFor(asker: string): Promise<Placed[]> {
    const analysis = await this.#workspace.analysisOf(asker);
    const root = analysis.isDescription ? uriOf(analysis.root!) : INLINE;
    const entry = root === INLINE ? asker : root;
    const config = await this.#configs.configFor(entry);
    if (config.lintRuleset === undefined) return [];
    try {
      if (!this.#rulesets.has(config)) this.#rulesets.set(config, this.#load(config));
      const results = this.#results;
      const ruleset = await this.#rulesets.get(config)!;
      if (!analysis.isDescription) return [];
      if (!results.has(analysis)) results.set(analysis, this.#run(ruleset, entry));
      return await results.get(analysis)!;
    } catch (error) {
      return [ofMistake(error, config)];
    }
  }

  async #load({ file, lintRuleset, mayRunCode }: Config): Promise<Ruleset> {
    const { loadRuleset } = await import('@specdom/lint');
    const { resolve } = await this.#workspace.optionsFor(toURI(file));
    return loadRuleset(lintRuleset!, {
      resolve,
      mayRunCode,
      onFile: (one) => void this.#stamps.watch(one),
    });
  }

  async #run(ruleset: Ruleset, entry: string): Promise<Placed[]> {
    const { lint } = await import('@specdom/lint');
    const { resolve, parse, lenient } = await this.#workspace.optionsFor(entry);
    const own = this.#workspace.documentUri(entry);
    const baseURI = own === INLINE ? '' : toLocation(own);
    const input = asInput(this.#workspace.textOf(entry)) ?? baseURI;
    const findings = await lint(input, {
      ruleset,
      parse,
      lenient,
      resolve: { ...resolve, baseURI },
    });
    return findings.map(ofFinding);
  }
}
