import { SpecdomError } from '@specdom/ast';
import { invalidArgument, setOwn } from '@specdom/ast/internal';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { url } from '@specdom/reference';
import {
  decodeLeniently,
  type Document,
  isFile,
  isRemote,
  Missing,
  splitFragment,
} from '@specdom/reference/internal';
import { isData, ownValue } from '../plain/data.js';
import { type Description, sourceOf, type Target } from '../plain/description.js';
import type { Handle } from '../plain/handles.js';
import { Replacements } from '../plain/replacements.js';
import { ResolverError, translated } from './errors.js';

const typeOf = ({ uri }: Document) =>
  isFile(uri) ? 'file' : isRemote(uri) ? 'http' : url.getProtocol(uri);

/** The options of the parser that affect a lookup. */
interface LookupOptions {
  readonly continueOnError?: boolean;
  readonly dereference?: { readonly maxDepth?: number };
}

/** The documents of a schema, and the values in them. */
export class $Refs {
  /** Set by `dereference`. */
  circular = false;
  readonly #usesFileURLs: boolean;
  readonly #describe: (() => Description) | undefined;

  /** Not for users: a parser makes its own `$refs`. */
  constructor(describe?: () => unknown, usesFileURLs = false) {
    this.#usesFileURLs = usesFileURLs;
    this.#describe = describe as (() => Description) | undefined;
  }

  get #description(): Description | undefined {
    return this.#describe?.();
  }

  /**
   * The paths and URLs of the documents.
   * @param types Gives only these kinds, such as `file` or `http`.
   */
  paths(...types: (string | string[])[]): string[] {
    return Object.keys(this.values(...types));
  }

  values(...types: (string | string[])[]): Record<string, unknown> {
    const wanted = types.flat();
    const documents = [...(this.#description?.documents ?? [])].filter(
      (document) => wanted.length === 0 || wanted.includes(typeOf(document)!),
    );
    return Object.fromEntries(
      documents.map((document) => [
        this.#usesFileURLs && isFile(document.uri) ? document.uri : document.location!,
        sourceOf(document).value,
      ]),
    );
  }

  toJSON(): Record<string, unknown> {
    return this.values();
  }

  exists(reference: string, _options?: LookupOptions): boolean {
    const target = this.#description?.locate(reference);
    return target !== undefined && !(target instanceof Missing || target instanceof SpecdomError);
  }

  /** The value that a reference leads to. With `continueOnError`, a failure gives `undefined`. */
  get(reference: string, options: LookupOptions = {}): unknown {
    if (options.continueOnError && !this.exists(reference)) return undefined;
    return this.#followed(this.#locate(reference).value, options.dereference?.maxDepth);
  }

  /** Sets the value that a reference leads to, and creates any missing objects on the way to it. */
  set(reference: string, value: unknown): void {
    const [address, fragment] = splitFragment(reference);
    const { document, value: root } = this.#locate(address);
    const keys = [...parsePointer(decodeLeniently(fragment))];
    const last = keys.pop();
    if (last === undefined)
      return void (sourceOf(document).value = (document.root as Handle).plain = value);
    const holding = (owner: unknown) => {
      if (isData(owner)) return owner;
      throw invalidArgument(
        `Cannot set ${JSON.stringify(reference)}: a value on the way is no object`,
      );
    };
    let owner = holding(root);
    for (const key of keys) {
      if (ownValue(owner, key) === undefined) setOwn(owner, key, {});
      owner = holding(this.#followed(owner[key]));
    }
    setOwn(owner, last, value);
  }

  #locate(reference: string): Target {
    const target = this.#description?.locate(reference);
    if (target instanceof SpecdomError) throw translated(target);
    if (target === undefined || target instanceof Missing)
      throw new ResolverError(
        `Cannot resolve ${JSON.stringify(reference)}: its document is not loaded`,
      );
    return target;
  }

  #followed(value: unknown, maxDepth?: number): unknown {
    const onFailure = (site: Parameters<typeof translated>[1], error: SpecdomError) => {
      throw translated(error, site);
    };
    return new Replacements(this.#description!, { siblings: 'shallow', onFailure, maxDepth }).of(
      value,
    );
  }
}
