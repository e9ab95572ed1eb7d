// Runs the code of a ruleset. Node's own loaders would not do: Spectral takes both kinds of module whatever
// a package's "type" says, imports of Spectral must lead to our modules without a hook on the whole
// process, and an editor must be able to load a changed file again.
import { isContainer } from '../data.js';
import { messageOf, RulesetError } from '../rulesets/mistakes.js';
import { asFunctionBody, HOST, type Host } from './esm.js';
import { absolute, findFile, findPackage, requireFrom, textOf } from './resolve.js';

interface Module {
  exports: unknown;
}

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', HOST];

function syntaxError(file: string, cause: unknown): RulesetError {
  const { pos, loc } = cause as { pos?: number; loc?: { line: number; column: number } };
  const position = loc && {
    startLine: loc.line - 1,
    endLine: loc.line - 1,
    startCharacter: loc.column,
    endCharacter: loc.column + 1,
    startOffset: pos!,
    endOffset: pos! + 1,
  };
  const reason = messageOf(cause).replace(/ \(\d+:\d+\)$/, '');
  return new RulesetError(`Cannot read the JavaScript of ${file}: ${reason}`, {
    uri: file,
    position,
    cause,
  });
}

function compile(filename: string) {
  const code = textOf(filename).replace(/^#!/, '//');
  const compiled = (body: string) =>
    process.getBuiltinModule('node:vm').compileFunction(body, PARAMETERS, { filename });
  try {
    const run = compiled(/\bimport\s*\(/.test(code) ? asFunctionBody(code, 'script') : code);
    return { run, isEsm: false };
  } catch {
    try {
      return { run: compiled(asFunctionBody(code, 'module')), isEsm: true };
    } catch (cause) {
      throw syntaxError(filename, cause);
    }
  }
}

/** What `import` sees of a module. Of CommonJS, the whole is the default export. */
function namespaceOf(exports: unknown): Record<string, unknown> {
  if (isContainer(exports) && '__esModule' in exports && 'default' in exports) return exports;
  const owner = Object(exports) as Record<string, unknown>;
  const namespace = {};
  for (const name of Object.getOwnPropertyNames(owner))
    if (name !== 'default')
      Object.defineProperty(namespace, name, {
        enumerable: Object.prototype.propertyIsEnumerable.call(owner, name),
        get: () => owner[name],
      });
  return Object.defineProperty(namespace, 'default', { value: exports });
}

export class Modules {
  readonly #loaded = new Map<string, Module>();
  /** In a circle of imports, a name has its value only when all its modules have run. */
  readonly #links: (() => void)[] = [];
  #depth = 0;

  constructor(
    private readonly provided: ReadonlyMap<string, object>,
    private readonly onFile: (file: string) => void,
  ) {}

  defaultExportOf(file: string): unknown {
    try {
      const exports = this.#load(file);
      return (isContainer(exports) && exports.default) || exports;
    } catch (cause) {
      if (cause instanceof RulesetError) throw cause;
      throw new RulesetError(`Cannot load ${file}: ${messageOf(cause)}`, { uri: file, cause });
    }
  }

  #require(specifier: string, from: string): unknown {
    const provided = this.provided.get(specifier.replace(/(?:\/dist)?(?:\/index)?(?:\.js)?$/, ''));
    if (provided) return provided;
    if (/^https?:/i.test(specifier))
      throw new Error(`${from} imports ${specifier}, and remote code is never run`);
    if (process.getBuiltinModule('node:module').isBuiltin(specifier))
      return requireFrom(from)(specifier);
    const isPath = /^(?:\.{0,2}\/|\.{1,2}$|file:)/.test(specifier);
    const file =
      findPackage(specifier, from) ?? (isPath ? findFile(absolute(specifier, from)) : undefined);
    if (file === undefined)
      throw Object.assign(new Error(`${from} imports "${specifier}", which cannot be found`), {
        code: 'MODULE_NOT_FOUND',
      });
    // A process has one copy of specdom's classes.
    const isForNode = file.endsWith('.node') || /^@?specdom(?:\/|$)/.test(specifier);
    return isForNode ? requireFrom(from)(file) : this.#load(file);
  }

  #load(file: string): unknown {
    const known = this.#loaded.get(file);
    if (known) return known.exports;
    this.onFile(file);
    const require = Object.assign((name: string) => this.#require(name, file), requireFrom(file));
    const module = { exports: {} as unknown, id: file, filename: file, require };
    this.#loaded.set(file, module);
    this.#depth++;
    try {
      if (file.endsWith('.json')) return (module.exports = JSON.parse(textOf(file)) as unknown);
      const { run, isEsm } = compile(file);
      const exports = module.exports as object;
      if (isEsm) Object.defineProperty(exports, '__esModule', { value: true });
      run.call(
        exports,
        exports,
        require,
        module,
        file,
        absolute('.', file),
        this.#hostFor(file, exports),
      );
    } catch (error) {
      this.#loaded.delete(file);
      throw error;
    } finally {
      this.#depth--;
    }
    if (this.#depth === 0) for (const assign of this.#links.splice(0)) assign();
    return module.exports;
  }

  #hostFor(file: string, exports: object): Host {
    const load = (specifier: string) => namespaceOf(this.#require(specifier, file));
    const add = (name: string, get: () => unknown) =>
      void Object.defineProperty(exports, name, { get, enumerable: true });
    const { href: url } = process.getBuiltinModule('node:url').pathToFileURL(file);
    return {
      meta: { url, filename: file, dirname: absolute('.', file) },
      load,
      import: (specifier) => Promise.resolve(String(specifier)).then(load),
      link: (assign) => {
        this.#links.push(assign);
        try {
          assign();
        } catch (error) {
          if ((error as Error).name !== 'ReferenceError') throw error;
        }
      },
      export: add,
      exportAll(specifier) {
        const others = load(specifier);
        for (const name of Object.keys(others))
          if (name !== 'default' && !Object.hasOwn(exports, name)) add(name, () => others[name]);
      },
    };
  }
}
