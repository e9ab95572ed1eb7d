// Which config file applies to a file, and whether it has changed.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInside } from '@specdom/description/internal/entries';
import { mergeOptions } from '@specdom/reference';
import { validate, type ValidateOptions } from '@specdom/validator';
import { Config, CONFIG_NAMES, idleRule, isModule } from '@specdom/validator/internal/config';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver-types';
import { guardedRule } from './guarded-rule.js';
import { Stamps } from './stamps.js';

/** The options of validation for the language server, and where its config comes from. */
export interface ServerOptions extends ValidateOptions {
  /** A config file for all files, in place of the nearest one. Its code runs. */
  readonly configFile?: string;
}

/** What an editor may send as its `initializationOptions`. */
export interface EditorSettings extends Pick<ValidateOptions, 'ruleset' | 'rules' | 'lenient'> {
  /** The code in the workspace's folders may run. */
  readonly trusted?: boolean;
}

interface Editor {
  readonly settings: EditorSettings;
  /** The text of an open buffer. */
  textOf(file: string): string | undefined;
  warn(message: string): void;
}

/** `undefined` for what is no local file, such as a buffer that was never saved. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export class Configs {
  readonly #options: ValidateOptions;
  readonly #givenFile: string | undefined;
  readonly #editor: Editor;
  /** By file. The key `''` has the settings for where there is none. */
  readonly #read = new Map<string, Promise<Config>>();
  readonly #stamps = new Stamps((file) => this.#editor.textOf(file));
  readonly #warnings = new Set<string>();
  #folders: readonly string[] = [];
  /**
   * The working directory, whose config applies where no other does. It is not used if it is inside
   * a workspace folder, since that folder's settings must not apply to another.
   */
  #lastResort: string | undefined = process.cwd();

  constructor({ configFile, ...options }: ServerOptions, editor: Editor) {
    this.#options = options;
    this.#givenFile = configFile === undefined ? undefined : path.resolve(configFile);
    this.#editor = editor;
  }

  setFolders(folders: readonly string[]): void {
    this.#folders = folders;
    if (this.#isInWorkspace(process.cwd())) this.#lastResort = undefined;
    this.#forget();
  }

  /** Looks at the files again, and tells whether any settings may have changed. */
  refresh(): boolean {
    const hasChanged = this.#stamps.hasChanged();
    if (hasChanged) this.#forget();
    return hasChanged;
  }

  /** The settings of the description whose entry this is. It is a new object once they may have changed. */
  configFor(uri: string): Promise<Config> {
    const file = pathOf(uri);
    const folder = file === undefined ? (this.#folders[0] ?? process.cwd()) : path.dirname(file);
    return this.#configAt(this.#fileFor(folder));
  }

  /** The options for the description whose entry this is. */
  async optionsFor(uri: string): Promise<ValidateOptions> {
    const { options, allow } = await this.configFor(uri);
    const fileAllowList = [
      ...this.#folders.flatMap((one) =>
        ['json', 'yaml', 'yml', 'avsc'].map((extension) => `${one}/**/*.${extension}`),
      ),
      ...(this.#options.resolve?.resolverOpts?.fileAllowList ?? []),
      ...allow,
    ];
    return mergeOptions<ValidateOptions>(options, { resolve: { resolverOpts: { fileAllowList } } });
  }

  /** By path, the mistakes in the config files that are open, or apply to a workspace folder or an open file. */
  async diagnostics(openFiles: readonly string[]): Promise<Map<string, Diagnostic[]>> {
    const files = new Set([
      ...[...this.#folders, ...openFiles.map((file) => path.dirname(file))].map((folder) =>
        this.#fileFor(folder),
      ),
      ...openFiles.filter((file) => CONFIG_NAMES.includes(path.basename(file))),
      ...this.#read.keys(),
    ]);
    const found = new Map<string, Diagnostic[]>();
    for (const file of files) {
      if (file === '' || !this.#isUsable(file)) continue;
      const diagnostics = (await this.#configAt(file)).mistakes.map(({ error, range }) => ({
        range,
        severity: DiagnosticSeverity.Error,
        code: 'invalid-argument',
        source: 'specdom',
        message: (error as { reason?: string }).reason ?? error.message,
      }));
      if (diagnostics.length > 0) found.set(file, diagnostics);
    }
    return found;
  }

  #forget(): void {
    this.#read.clear();
    this.#stamps.clear();
  }

  #isInWorkspace(file: string): boolean {
    return this.#folders.some((folder) => isInside(folder, file));
  }

  /** Opening a folder must not run its code, and trust in a workspace does not reach beyond it. */
  #mayRunCode(file: string): boolean {
    if (this.#givenFile !== undefined) return file === this.#givenFile;
    return this.#editor.settings.trusted === true && this.#isInWorkspace(file);
  }

  #isUsable(file: string): boolean {
    return !isModule(file) || this.#mayRunCode(file);
  }

  /** The nearest config file at or above a folder, or else `''`. */
  #fileFor(start: string): string {
    if (this.#givenFile !== undefined) return this.#givenFile;
    const folders = [start];
    for (const folder of folders)
      if (path.dirname(folder) !== folder) folders.push(path.dirname(folder));
    if (this.#lastResort !== undefined) folders.push(this.#lastResort);
    return (
      folders
        .flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name)))
        .find((file) => this.#isUsable(file) && this.#stamps.watch(file) !== undefined) ?? ''
    );
  }

  #configAt(file: string): Promise<Config> {
    if (!this.#read.has(file)) this.#read.set(file, this.#load(file));
    return this.#read.get(file)!;
  }

  /** The file's settings, then those of the server's caller, then the editor's. */
  async #load(file: string): Promise<Config> {
    const config = new Config(file, file !== '' && this.#mayRunCode(file));
    if (file !== '') {
      this.#stamps.watch(file);
      await config.read(() => this.#editor.textOf(file) ?? fs.readFileSync(file));
      for (const used of config.usedFiles) this.#stamps.watch(used);
      await this.#tryDesignSystem(config);
    }
    const { options } = config;
    config.options = {
      ...options,
      ...this.#options,
      rules: { ...options.rules, ...this.#options.rules },
      customRules: { ...options.customRules, ...this.#options.customRules },
    };
    const countInFile = config.mistakes.length;
    const { ruleset, rules, lenient } = this.#editor.settings;
    await config.take({
      ruleset: ruleset ?? undefined,
      rules: rules ?? undefined,
      lenient: lenient ?? undefined,
    });
    for (const { error } of config.mistakes.splice(countInFile))
      this.#warnOnce(`In the editor's settings for specdom: ${error.message}`);
    config.options = this.#withHarmlessRules(config.options);
    return config;
  }

  #withHarmlessRules(options: ValidateOptions): ValidateOptions {
    const [rules, customRules] = [{ ...options.rules }, { ...options.customRules }];
    for (const [code, rule] of Object.entries(customRules)) {
      // While any custom rule is on, each keystroke costs a walk of all files.
      if (rule === idleRule) rules[code] = 'off';
      customRules[code] = guardedRule(rule, (error) =>
        this.#warnOnce(`The custom rule "${code}" failed: ${String(error)}`),
      );
    }
    return { ...options, rules, customRules };
  }

  #warnOnce(message: string): void {
    if (!this.#warnings.has(message)) this.#editor.warn(message);
    this.#warnings.add(message);
  }

  /**
   * Drops a design system that cannot be used, which would otherwise stop the validation of every
   * description.
   */
  async #tryDesignSystem(config: Config): Promise<void> {
    const { designSystem, ...others } = config.options;
    if (designSystem === undefined) return;
    const isUsable = await config.attempt(['designSystem'], () =>
      validate(
        { openapi: '3.1.0' },
        { designSystem, resolve: { baseURI: pathToFileURL(config.file).href } },
      ),
    );
    if (!isUsable) config.options = others;
  }
}
