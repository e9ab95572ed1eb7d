// Finds what a ruleset names, and decides whether it may be loaded.
import type { LoadOptions } from '@specdom/description';
import { Modules } from '../node/modules.js';
import { absolute, findFile, findPackage, isFile } from '../node/resolve.js';
import type { RuleFunction } from '../types.js';
import { BUILT_IN_NAMES, builtIn, type BuiltInName } from './builtins.js';
import { messageOf, Part, RulesetError, unknown } from './mistakes.js';
import { providedModules } from './provided.js';
import { readText } from './text.js';

/** What the loading of a ruleset may read, and whether it may run code. */
export interface RulesetOptions extends Pick<LoadOptions, 'resolve'> {
  /** If false, JavaScript rulesets and a ruleset's own functions are refused, and the access rules hold for local files too. Default: true. */
  readonly mayRunCode?: boolean;
  /** Called with each path or URL before it is read, even if the ruleset then fails to load. */
  readonly onFile?: (location: string) => void;
}

const isRemote = (location = '') => /^https?:\/\//i.test(location);
const extensionOf = (location: string) =>
  /\.(\w+)$/.exec(isRemote(location) ? new URL(location).pathname : location)?.[1] ?? '';

/**
 * Runs some work. If it throws an error without a position, that is reported at the name that led
 * to it.
 */
async function blaming<Value>(name: Part, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof RulesetError && cause.position) throw cause;
    return name.fail(messageOf(cause), cause);
  }
}

export class Sources {
  readonly files = new Set<string>();
  /** The ruleset that the user has named. For an object, a file in the working directory stands in. */
  readonly entry: string;
  readonly #parts = new Map<string, Part>();
  #modules: Modules | undefined;

  constructor(
    location: string | undefined,
    private readonly options: RulesetOptions,
  ) {
    const isAbsolute = isRemote(location) || location?.startsWith('spectral:');
    this.entry = isAbsolute ? location! : absolute(location ?? '.spectral.js');
  }

  async at(location: string): Promise<Part> {
    if (!this.#parts.has(location)) this.#parts.set(location, await this.#read(location));
    return this.#parts.get(location)!;
  }

  extended(name: Part): Promise<Part> {
    return blaming(name, () => this.at(this.#locate(name.text(), name.origin.uri ?? this.entry)));
  }

  functionOf(name: Part, folder: Part | undefined): Promise<RuleFunction> {
    const from = name.origin.uri ?? this.entry;
    const written = `${folder?.text() ?? 'functions'}/${name.text()}`;
    const title = `The function "${name.text()}"`;
    return blaming(name, async () => {
      if (isRemote(from) || isRemote(written) || isRemote(name.text()))
        throw new RulesetError(`${title} is remote, and remote code is never run`);
      this.#checkMayRun(title);
      const usual = `${absolute(written, from)}.js`;
      const file = isFile(usual)
        ? usual
        : (findFile(absolute(written, from)) ?? findPackage(written, from));
      if (file === undefined) {
        this.options.onFile?.(usual);
        throw new RulesetError(`${title} has no file: ${usual} does not exist`);
      }
      const value = await this.#run(file);
      if (typeof value !== 'function')
        throw new RulesetError(`${file} must have a function as its default export`);
      return value as RuleFunction;
    });
  }

  #locate(name: string, from: string): string {
    if (name.startsWith('spectral:') || isRemote(name)) return name;
    if (isRemote(from)) {
      const { href } = new URL(name, from);
      if (isRemote(href)) return href;
      throw new RulesetError(`A remote ruleset may not extend the local ${name}`);
    }
    const path = absolute(name, from);
    if (/^(?:\.{0,2}[\\/]|file:|[a-z]:[\\/])/i.test(name)) return findFile(path) ?? path;
    const found =
      findFile(path) ?? findPackage(name, from) ?? findPackage(name, absolute('.spectral.js'));
    if (found) return found;
    throw new RulesetError(`The ruleset "${name}" is neither a file nor an installed package`);
  }

  async #read(uri: string): Promise<Part> {
    if (uri.startsWith('spectral:')) {
      const names = BUILT_IN_NAMES.map((name) => `spectral:${name}`);
      if (!names.includes(uri)) throw new RulesetError(unknown('built-in ruleset', uri, names));
      return new Part(await builtIn(uri.slice('spectral:'.length) as BuiltInName), { uri });
    }
    const extension = extensionOf(uri);
    if (/^[cm]?ts$/.test(extension))
      throw new RulesetError(`TypeScript is not supported: compile ${uri} to JavaScript`);
    if (/^[cm]?js$/.test(extension)) {
      if (isRemote(uri))
        throw new RulesetError(
          `${uri} is a remote JavaScript ruleset, and remote code is never run`,
        );
      this.#checkMayRun(`The ruleset ${uri}`);
      return new Part(await this.#run(uri), { uri });
    }
    this.#note(uri);
    // A ruleset that may run code could read any file anyway.
    const isRestricted = uri !== this.entry && (isRemote(uri) || this.options.mayRunCode === false);
    return readText(uri, isRestricted ? this.entry : undefined, this.options);
  }

  #checkMayRun(title: string): void {
    if (this.options.mayRunCode === false)
      throw new RulesetError(`${title} is code, which may not run here (mayRunCode is false)`);
  }

  async #run(file: string): Promise<unknown> {
    this.#modules ??= new Modules(await providedModules(), (one) => this.#note(one));
    return this.#modules.defaultExportOf(file);
  }

  #note(location: string): void {
    this.files.add(location);
    this.options.onFile?.(location);
  }
}
