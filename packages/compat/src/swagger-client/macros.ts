// A macro gives each parameter, or each property of a schema, its `default`.
import { type Data, isRecord, keysTo } from '../plain/data.js';
import { type Path, ResolutionError } from './errors.js';
import type { Files } from './files.js';
import { nearest, once, type Typed } from './walk.js';

export interface Macros {
  /** The operation is `null` for a parameter of a Path Item or of the components. */
  readonly parameterMacro?: ((operation: Data | null, parameter: Data) => unknown) | null;
  readonly modelPropertyMacro?: ((property: Data) => unknown) | null;
}

/** One `default`, and the objects (its _holders_) that all get that value. */
interface SharedDefault {
  value: unknown;
  readonly holders: Data[];
}

/**
 * The client calls the macros in the document's order. A reference whose target has a `default` by
 * then, written or from a macro, shares it with the target, and the last call decides for them all.
 */
export class MacroApplier {
  readonly #isNew = once();
  /** For each holder, the default that it shares. */
  readonly #defaults = new Map<Data, SharedDefault>();

  constructor(
    private readonly files: Files,
    private readonly macros: Macros,
    private readonly defaultSources: ReadonlyMap<Data, Data>,
    private readonly errors: ResolutionError[],
  ) {}

  leave({ value, name, path, parent }: Typed): void {
    const { parameterMacro, modelPropertyMacro } = this.macros;
    if (name === 'parameter' && parameterMacro) {
      const operation = nearest(parent, 'operation')?.value ?? null;
      this.#apply(value, (parameter) => parameterMacro(operation, parameter), path.parent ?? path);
    }
    if (name !== 'schema' || !modelPropertyMacro || !isRecord(value.properties)) return;
    const properties = this.files.ownChild(value, 'properties') as Data;
    for (const key of Object.keys(properties)) {
      const property = this.files.ownChild(properties, key);
      if (isRecord(property) && this.#isNew(property))
        this.#apply(property, modelPropertyMacro, { parent: path, key: 'properties' });
    }
  }

  /** Gives the earlier holders of each default its last value. */
  finish(): void {
    for (const { value, holders } of new Set(this.#defaults.values()))
      for (const holder of holders) holder.default = value;
  }

  #apply(holder: Data, macro: (copy: Data) => unknown, path: Path): void {
    let shared = this.#sharedBy(holder);
    if (shared) holder.default = shared.value;
    try {
      holder.default = macro({ ...holder }) ?? null;
      shared ??= { value: undefined, holders: [] };
      shared.value = holder.default;
    } catch (cause) {
      this.errors.push(
        new ResolutionError(String(cause), { fullPath: keysTo(path), cause }, 'plugin-failed'),
      );
    }
    if (shared === undefined) return;
    shared.holders.push(holder);
    this.#defaults.set(holder, shared);
  }

  /**
   * The default that a holder shares with the targets that it was copied from. `undefined` if none
   * of them has a default yet.
   */
  #sharedBy(holder: Data): SharedDefault | undefined {
    let source = holder;
    while (!this.#defaults.has(source) && this.defaultSources.has(source))
      source = this.defaultSources.get(source)!;
    if (!this.#defaults.has(source) && Object.hasOwn(source, 'default'))
      this.#defaults.set(source, { value: source.default, holders: [source] });
    return this.#defaults.get(source);
  }
}
