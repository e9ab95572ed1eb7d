import type { Element } from '@specdom/core';
import { callable } from '@specdom/core/internal';

export interface ReferenceOptions {
  readonly uri: string;
  /** The parse result, or the document's root. */
  readonly value: Element;
  readonly depth?: number;
  readonly refSet?: ReferenceSet;
}

/** One document of a description. */
export class LoadedDocument {
  readonly uri: string;
  readonly value: Element;
  /** How many files lie between it and the entry. */
  readonly depth: number;
  refSet: ReferenceSet | undefined;
  readonly errors: Error[] = [];

  constructor({ uri, value, depth = 0, refSet }: ReferenceOptions) {
    this.uri = uri;
    this.value = value;
    this.depth = depth;
    this.refSet = refSet;
  }
}

/** The documents of a description. */
export class DocumentSet {
  /** Set by dereferencing, if it meets a cycle. */
  circular: boolean;
  /** The entry. While it is undefined, the next document that is added becomes the entry. */
  rootRef: Reference | undefined;
  readonly #byURI = new Map<string, Reference>();

  constructor({
    refs = [],
    circular = false,
  }: { readonly refs?: readonly Reference[]; readonly circular?: boolean } = {}) {
    this.circular = circular;
    for (const reference of refs) this.add(reference);
  }

  get refs(): Reference[] {
    return [...this];
  }

  get size(): number {
    return this.#byURI.size;
  }

  add(reference: Reference): this {
    if (this.has(reference)) return this;
    this.#byURI.set(reference.uri, Object.assign(reference, { refSet: this }));
    this.rootRef ??= reference;
    return this;
  }

  merge(other: ReferenceSet): this {
    for (const reference of other) this.add(reference);
    return this;
  }

  has(thing: string | Reference): boolean {
    return this.#byURI.has(typeof thing === 'string' ? thing : thing.uri);
  }

  find(predicate: (reference: Reference) => unknown): Reference | undefined {
    return this.refs.find(predicate);
  }

  values(): IterableIterator<Reference> {
    return this.#byURI.values();
  }

  [Symbol.iterator](): IterableIterator<Reference> {
    return this.values();
  }

  clean(): void {
    for (const reference of this) reference.refSet = undefined;
    this.#byURI.clear();
    this.rootRef = undefined;
  }
}

/** A document that has been loaded, with its URI. It is not a `$ref`. */
export type Reference = LoadedDocument;
/** A document that has been loaded, with its URI. It is not a `$ref`. */
export const Reference = callable(LoadedDocument);
/** The documents of one description, as `resolve` gives them: the entry and all that it refers to. */
export type ReferenceSet = DocumentSet;
/** The documents of one description, as `resolve` gives them: the entry and all that it refers to. */
export const ReferenceSet = callable(DocumentSet);
