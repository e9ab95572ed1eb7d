// The documents of one job as plain values. A part is copied when it is first to be changed, so the
// caller's description stays as it is, and what the job does not reach costs nothing.
import { SpecdomError } from '@specdom/ast';
import { setOwn } from '@specdom/ast/internal';
import { type Element, ParseResultElement, toValue } from '@specdom/core';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { File, mergeOptions, options as usual } from '@specdom/reference';
import {
  baseUnderId,
  decodeLeniently,
  type Document,
  Documents,
  isRemote,
  Locator,
  Missing,
  schemaSlotOf,
} from '@specdom/reference/internal';
import { specificationFor } from '@specdom/parser/internal';
import { type Data, isData, ownValue } from '../plain/data.js';
import { Source } from '../plain/source.js';
import type { Task } from './task.js';
import type { Slot } from './types.js';

/** The document that a value stands in, and the base URI around it. */
export interface Scope {
  readonly uri: string;
  readonly base: string;
}

export interface Target {
  readonly value: unknown;
  readonly scope: Scope;
}

/** The scope inside a schema. */
export function scopeInside(schema: unknown, outer: Scope): Scope {
  const base = baseUnderId(ownValue(schema, '$id'), outer.base);
  return base === outer.base ? outer : { uri: outer.uri, base };
}

const hasId = (value: Data) => typeof value.$id === 'string';

/** To tell whether a file is YAML is to parse it, so the result is kept for `parse`. */
const parsed = new WeakMap<File, ParseResultElement>();

function elementsOf(file: File): ParseResultElement {
  if (!parsed.has(file)) parsed.set(file, Source.parse(file.data ?? '').elements);
  return parsed.get(file)!;
}

/**
 * A parser for any text that is valid YAML, even a word or a sentence, as swagger-client has it.
 * Anything else is left to the last parser, which reads bytes.
 */
const anyYaml = {
  name: 'any-yaml',
  canParse(file: File) {
    try {
      return !elementsOf(file).isEmpty;
    } catch {
      return false;
    }
  },
  parse: elementsOf,
};

export class Files {
  readonly entry: Scope;
  /** By URI: an object whose `root` is the document. */
  readonly #holders = new Map<string, Data>();
  /** The copy of each of the caller's objects. An object that the job has made maps to itself. */
  readonly #copies = new Map<Data, Data>();
  #engine: { documents: Documents; locator: Locator } | undefined;

  constructor(
    private readonly spec: unknown,
    uri: string,
    private readonly read?: (url: string) => Promise<string | Uint8Array>,
  ) {
    this.entry = { uri, base: uri };
    this.#holders.set(uri, { root: spec });
  }

  /** The description, with the changes made so far. */
  get root(): unknown {
    return this.ownChild(this.#holders.get(this.entry.uri)!, 'root');
  }

  /** Marks an object that the job has made, and so may change. */
  made<Value extends object>(value: Value): Value {
    this.#copies.set(value as Data, value as Data);
    return value;
  }

  /**
   * The child under a key of an object that the job owns. If the child is still the caller's, it is
   * first replaced by a copy, so that it may be changed.
   */
  ownChild(holder: Data, key: string): unknown {
    const child = ownValue(holder, key);
    if (!isData(child)) return child;
    let copy = this.#copies.get(child);
    if (copy === undefined) {
      copy = this.made((Array.isArray(child) ? [...(child as unknown[])] : { ...child }) as Data);
      this.#copies.set(child, copy);
    }
    if (copy !== child) setOwn(holder, key, copy);
    return copy;
  }

  /**
   * The value at some keys of a document. `undefined` if nothing is there, or if the way there
   * leads through a value for which `blocks` is true.
   */
  at(uri: string, keys: readonly string[], blocks?: (value: Data) => boolean): unknown {
    let value = this.ownChild(this.#holders.get(uri)!, 'root');
    for (const key of keys)
      value = isData(value) && !blocks?.(value) ? this.ownChild(value, key) : undefined;
    return value;
  }

  /** Where a reference leads, or why it fails. */
  *locate(reference: string, { uri, base }: Scope, slot?: Slot): Task<Target | SpecdomError> {
    try {
      // Nearly all references are pointers within a document, which need no index of its ids. If
      // there is an `$id` on the way, the reference engine's locator decides whether it counts.
      if (base === uri && reference.startsWith('#/')) {
        const value = this.at(uri, parsePointer(decodeLeniently(reference.slice(1))), hasId);
        if (value !== undefined) return { value, scope: { uri, base } };
      }
    } catch (error) {
      if (!(error instanceof SpecdomError)) throw error;
    }
    const { documents, locator } = (this.#engine ??= this.#startEngine());
    const from = documents.get(uri) as Document;
    for (;;) {
      let found;
      try {
        found = locator.locate(
          reference,
          base === uri ? from.base : base,
          from,
          schemaSlotOf(slot),
        );
      } catch (error) {
        if (error instanceof SpecdomError) return error;
        throw error;
      }
      if (found instanceof Missing) {
        yield documents.load(new Map([[found.uri, found.referrer]]));
        continue;
      }
      const { document, keys, element, outerBase } = found;
      if (!this.#holders.has(document.uri))
        this.#holders.set(document.uri, { root: toValue(document.root) });
      const scope = {
        uri: document.uri,
        base: outerBase === document.base ? document.uri : outerBase,
      };
      // The keys may lead nowhere by now, as for a sibling of a reference that has been replaced.
      // The value is then taken from the element.
      return { value: this.at(document.uri, keys) ?? this.made(toValue(element) as object), scope };
    }
  }

  #startEngine() {
    const resolver = {
      name: 'swagger-client',
      canRead: ({ uri }: File) => this.read !== undefined && isRemote(uri),
      read: ({ uri }: File) => this.read!(uri),
    };
    const options = mergeOptions(usual, {
      parse: { parsers: usual.parse.parsers.toSpliced(-1, 0, anyYaml) },
      resolve: { resolvers: [resolver] },
    });
    const generic = new Source(this.spec).elements.result!;
    const root: Element = specificationFor(generic)?.rootClass.refract(generic) ?? generic;
    root.classes.push('result');
    const file = new File({ uri: this.entry.uri, parseResult: new ParseResultElement([root]) });
    const documents = new Documents(file, options, null);
    const locator = new Locator(documents, options.resolve.maxHops);
    locator.rootOf(documents.entry);
    return { documents, locator };
  }
}
