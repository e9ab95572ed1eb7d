// Finds the `$ref`s and `$id`s in plain values, at the places where the original packages heed
// them. Loading documents and locating targets is left to the reference engine.
import { SpecdomError } from '@specdom/ast';
import { File, type Options, options as usual, Reference, ReferenceSet } from '@specdom/reference';
import {
  Document,
  Documents,
  isRemote,
  Locator,
  Missing,
  uriOfId,
} from '@specdom/reference/internal';
import { type Data, isData, keysTo, type Spot } from './data.js';
import { type Handle, handleOf } from './handles.js';
import { idFieldsOf, idOf } from './ids.js';
import { workingFolder } from './loading.js';
import { type FilePosition, filePositionOf } from './file-position.js';
import { Source } from './source.js';

export interface Site {
  /** The object that has the `$ref`, with its key and its parent. */
  readonly spot: Spot;
  readonly reference: string;
  readonly document: Document;
  readonly base: string;
}

export interface Target {
  readonly value: unknown;
  readonly document: Document;
  readonly keys: readonly string[];
  /** Whether the pointer passed through another reference. */
  readonly isIndirect?: boolean;
}

export const sourceOf = ({ value }: Document): Source => Source.behind(value);

export function positionOfSite({ document, spot }: Site): FilePosition {
  const source = sourceOf(document);
  return filePositionOf({
    uri: source.location,
    position: source.positionOf([...keysTo(spot), '$ref']),
  });
}

/**
 * Whether a `$ref` is followed. One that is only an anchor, such as `#name`, is left to the caller.
 */
const counts = (reference: unknown): reference is string =>
  typeof reference === 'string' && /^(?:[^#]|#\/|#$)/.test(reference);

/** An entry and the documents that it refers to, as plain values. */
export class Description {
  readonly entry: Document;
  /** Each reference, keyed by the object that has its `$ref`. */
  readonly sites = new Map<unknown, Site>();
  /**
   * The second and later places of a reference that a YAML alias or a shared object puts at
   * several.
   */
  readonly repeats: Site[] = [];
  /** For each document that `load` has asked for, by URI, the first reference to it. */
  readonly referrers = new Map<string, Site>();
  /** The documents that have been searched for references, in order. */
  readonly documents = new Set<Document>();
  readonly #loader: Documents;
  readonly #locator: Locator;
  readonly #seen = new Set<Data>();
  readonly #targets = new Map<string, Target>();

  /**
   * @param others Documents that are at hand, by URI. They may lie inside the entry.
   * @param commonBase The URI that every reference to another document is resolved against, in place of its own base.
   */
  constructor(
    source: Source,
    readonly options: Options = usual,
    others: ReadonlyMap<string, Source> = new Map(),
    private readonly commonBase?: string,
  ) {
    const refs = Array.from(
      others,
      ([uri, other]) => new Reference({ uri, value: other.handle(), depth: 1 }),
    );
    this.#loader = new Documents(
      new File({ uri: source.location || workingFolder(), parseResult: source.handle() }),
      options,
      new ReferenceSet({ refs }),
    );
    this.#locator = new Locator(this.#loader, options.resolve.maxHops);
    this.entry = this.#loader.entry;
    for (const document of [...this.#loader.given(), this.entry]) this.#search(document);
  }

  get root(): unknown {
    return sourceOf(this.entry).value;
  }

  /** The base URI inside the entry's root. */
  get rootBase(): string {
    const { root, entry } = this;
    return (isData(root) && uriOfId(idOf(root, idFieldsOf(root)), entry.uri)) || entry.uri;
  }

  /**
   * Loads the documents that the wanted references name, then those that these name, and so on. It
   * does not throw for a document that fails: `targetOf` reports that.
   */
  async load(isWanted: (site: Site) => boolean = () => true): Promise<void> {
    const leaves = (site: Site) => !site.reference.startsWith('#') && isWanted(site);
    for (let waiting = [...this.sites.values()].filter(leaves); waiting.length > 0;) {
      const missing = new Map<string, Document>();
      waiting = waiting.filter((site) => {
        const target = this.targetOf(site);
        if (!(target instanceof Missing)) return false;
        if (!this.referrers.has(target.uri)) this.referrers.set(target.uri, site);
        return missing.set(target.uri, target.referrer);
      });
      // Local files are loaded first, since one of them may declare the id that a URL refers to.
      const local = new Map([...missing].filter(([uri]) => !isRemote(uri)));
      await this.#loader.load(local.size > 0 ? local : missing);
      for (const uri of missing.keys()) {
        const document = this.#loader.get(uri);
        for (const site of document instanceof Document ? this.#search(document) : [])
          if (leaves(site)) waiting.push(site);
      }
    }
  }

  /**
   * A reference's target. If it fails against an id's base, the document's own base is tried, which
   * many schemas rely on.
   */
  targetOf({ reference, base, document }: Site): Target | Missing | SpecdomError {
    const name = base === this.entry.uri ? reference : `${base} ${reference}`;
    const target = this.#targets.get(name) ?? this.locate(reference, document, base);
    if (target instanceof SpecdomError && base !== document.uri && base !== this.commonBase) {
      const other = this.locate(reference, document);
      return other instanceof SpecdomError ? target : other;
    }
    if (!(target instanceof Missing || target instanceof SpecdomError))
      this.#targets.set(name, target);
    return target;
  }

  /**
   * The references that have no target. If one has no `cause`, its document has not been loaded.
   */
  failures(): [site: Site, cause?: SpecdomError][] {
    return [...this.sites.values()].flatMap((site): [Site, SpecdomError?][] => {
      const target = this.targetOf(site);
      return target instanceof Missing
        ? [[site]]
        : target instanceof SpecdomError
          ? [[site, target]]
          : [];
    });
  }

  locate(reference: string, from = this.entry, base = from.uri): Target | Missing | SpecdomError {
    try {
      const found = this.#locator.locate(reference, base, from, undefined);
      return found instanceof Missing
        ? found
        : {
            value: (found.element as Handle).plain,
            document: found.document,
            keys: found.keys,
            isIndirect: found.passed !== undefined,
          };
    } catch (error) {
      if (error instanceof SpecdomError) return error;
      throw error;
    }
  }

  /** The documents beside the entry, by URI. */
  others(): Map<string, Source> {
    return new Map(
      [...this.documents]
        .filter((document) => document !== this.entry)
        .map((document) => [document.uri, sourceOf(document)]),
    );
  }

  #search(document: Document): Site[] {
    const root = sourceOf(document).value;
    const found: Site[] = [];
    if (this.documents.size === this.documents.add(document).size || !isData(root)) return found;
    // A file that names no dialect has that of the entry.
    const declared = idFieldsOf(root);
    const idFields = declared.length > 0 ? declared : idFieldsOf(this.root);
    const stack = [
      { value: root, key: '', parent: undefined as Spot | undefined, base: document.uri },
    ];
    for (let spot = stack.pop(); spot; spot = stack.pop()) {
      const { value } = spot;
      if (this.#seen.size === this.#seen.add(value).size) {
        const first = this.sites.get(value);
        if (first) this.repeats.push({ ...first, spot, document });
        continue;
      }
      const base = this.#baseInside(spot, spot.base, document, idFields);
      const reference = value.$ref;
      if (counts(reference)) {
        const against = reference.startsWith('#') ? base : (this.commonBase ?? base);
        found.push({ spot, reference, document, base: against });
        this.sites.set(value, found[found.length - 1]);
      }
      const keys = Object.keys(value);
      for (let at = keys.length - 1; at >= 0; at--) {
        const child = value[keys[at]];
        if (isData(child)) stack.push({ value: child, key: keys[at], parent: spot, base });
      }
    }
    return found;
  }

  #baseInside(
    spot: Spot,
    outerBase: string,
    document: Document,
    idFields: readonly string[],
  ): string {
    const base = uriOfId(idOf(spot.value, idFields), outerBase) ?? outerBase;
    if (base !== outerBase)
      this.#locator.identify(base, {
        element: handleOf(spot.value),
        document,
        keys: keysTo(spot),
        outerBase,
      });
    return base;
  }
}
