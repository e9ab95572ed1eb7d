import { platform } from '#platform';
import { LimitError, SpecdomError } from '@specdom/ast';
import {
  cloneDeep,
  type Element,
  isObjectElement,
  isParseResultElement,
  ParseResultElement,
  sourceRangeOf,
} from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import { MaximumResolveDepthError, ParseError, ResolverError } from '../errors.js';
import { File } from '../file.js';
import { checkSignal, loadFile } from '../load.js';
import type { Options } from '../options.js';
import { LoadedDocument, type Reference, ReferenceSet } from '../reference-set.js';
import { INLINE, isFile, isRemote, resolveURI, splitFragment, toLocation, toURI } from '../uri.js';
import { rulesOf } from './rules.js';

/** Throws a parse result's first error: references cannot be trusted in a broken document. */
export function checkSyntax(result: ParseResultElement, uri: string | undefined): void {
  const error = result.errors.first;
  if (error === undefined) return;
  const code = (error.code?.toValue() ?? 'plugin-failed') as SpecdomError['code'];
  throw new ParseError(error.content, {
    code,
    uri,
    position: sourceRangeOf(error),
    element: error,
  });
}

export class Document {
  root: Element | undefined;
  /** What its references resolve against: its `$self`, or where it came from. */
  readonly base: string;
  /** For users: a path or URL. */
  readonly location: string | undefined;

  constructor(
    readonly uri: string,
    readonly value: Element,
    readonly depth: number,
  ) {
    this.root = isParseResultElement(value)
      ? (value.result ?? value.api ?? value.content.find(isObjectElement))
      : value;
    const self = textAt(this.root, rulesOf(this.root).selfField);
    this.base = (self && resolveURI(uri, splitFragment(self)[0])) ?? uri;
    this.location = uri === INLINE ? undefined : toLocation(uri);
  }
}

/** A text that changes when a document's file does. `undefined` if it has no file. */
export const stampOf = ({ uri, location }: Document): string | undefined =>
  isFile(uri) ? platform.stampOf?.(location!) : undefined;

/** A document that must be loaded before the answer is known. */
export class Missing {
  constructor(
    readonly uri: string,
    readonly referrer: Document,
  ) {}
}

/** A job that yields the documents that it lacks, and continues once they have been loaded. */
export type Loading<Result = void> = Generator<readonly Missing[], Result, void>;

/** Runs such a job without loading anything. Gives `undefined` if it lacks a document. */
export function withoutLoading<Result>(work: Loading<Result>): Result | undefined {
  const step = work.next();
  return step.done ? step.value : undefined;
}

const deny = (reason: string) => new ResolverError(reason, { code: 'access-denied' });

/**
 * The error for a URL that a document may not refer to, whichever resolver would read it.
 * `undefined` if there is no such objection.
 */
export function refusal(from: Document, uri: string): SpecdomError | undefined {
  if (uri === from.uri || isRemote(uri)) return undefined;
  if (from.uri === INLINE && (isFile(uri) || uri.startsWith('inline:'))) {
    return deny(
      'The document has no location, so it may not refer to files. Give it one with the option resolve.baseURI',
    );
  }
  return isFile(uri) && !isFile(from.uri)
    ? deny('A remote document may not refer to a local file')
    : undefined;
}

const notAtHand = (uri: string) =>
  new ResolverError(`${toLocation(uri)} is not loaded`, {
    code: 'unresolved-reference',
  });

/** The documents of one job. Each is loaded once. */
export class Documents {
  #entry: Document;
  readonly #known = new Map<string, Document | SpecdomError>();
  readonly #given = new Map<string, Reference>();
  readonly #refSet: ReferenceSet;
  #requested = 1;
  #isClosed = false;

  constructor(
    file: File,
    private readonly options: Options,
    refSet: ReferenceSet | null,
    /**
     * Whether a document with syntax errors is used as far as it could be read, instead of being a
     * failure.
     */
    private readonly isTolerant = false,
    /** Documents of an earlier job, by URI. They are used instead of reading their files again. */
    private readonly kept?: ReadonlyMap<string, Document>,
  ) {
    const uri = file.uri === '' ? INLINE : toURI(file.uri);
    this.#entry =
      kept?.get(uri) ?? new Document(uri, file.parseResult ?? new ParseResultElement(), 0);
    this.#known.set(this.entry.uri, this.entry);
    this.#refSet = refSet ?? new ReferenceSet();
    for (const reference of this.#refSet)
      if (reference.uri !== '') this.#given.set(toURI(reference.uri), reference);
  }

  get entry(): Document {
    return this.#entry;
  }

  /** The documents that were given or loaded. Only the entry is ever changed, and the caller adds that. */
  get refSet(): ReferenceSet {
    return this.#refSet;
  }

  /** The documents that the caller supplied, which need no loading. */
  given(): Document[] {
    return [...this.#given.keys()].map((uri) => this.get(uri) as Document);
  }

  /** The document or the error for each URI that has been asked for, the entry first. */
  get answers(): ReadonlyMap<string, Document | SpecdomError> {
    return this.#known;
  }

  /** `undefined` if it has to be loaded. */
  get(uri: string): Document | SpecdomError | undefined {
    const given = this.#known.has(uri) ? undefined : this.#given.get(uri);
    if (given) this.#known.set(uri, new Document(uri, given.value, given.depth));
    return this.#known.get(uri) ?? (this.#isClosed ? notAtHand(uri) : undefined);
  }

  /**
   * The internal URL of the document at a location. Users see locations without credentials, but
   * the internal URL may have them.
   */
  uriAt(location: string): string {
    const uri = toURI(location);
    if (!isRemote(uri) || this.#known.get(uri) instanceof Document) return uri;
    for (const known of this.#known.values())
      if (known instanceof Document && known.location === uri) return known.uri;
    return uri;
  }

  /**
   * Runs some work without loading: while it runs, a document that is not yet loaded counts as a
   * failure.
   */
  closedFor<Result>(work: () => Result): Result {
    const wasClosed = this.#isClosed;
    this.#isClosed = true;
    try {
      return work();
    } finally {
      this.#isClosed = wasClosed;
    }
  }

  /** The documents at hand, with a copy of the entry for a job to change. */
  closedCopy(): Documents {
    const { uri, value } = this.#entry;
    const file = new File({
      uri: uri === INLINE ? '' : uri,
      parseResult: cloneDeep(value) as ParseResultElement,
    });
    const copy = new Documents(file, this.options, null);
    copy.#isClosed = true;
    this.given();
    for (const [name, known] of this.#known)
      copy.#known.set(name, known === this.#entry ? copy.#entry : known);
    return copy;
  }

  /** Puts a new document at a URL, in place of the document or the failure that was there. */
  replace(uri: string, value: Element): Document {
    const earlier = this.get(uri);
    const known = earlier instanceof Document ? earlier : undefined;
    const document = new Document(known?.uri ?? uri, value, known?.depth ?? 1);
    for (const [name, other] of this.#known) if (other === known) this.#known.set(name, document);
    this.#known.set(uri, document);
    if (known === this.#entry) this.#entry = document;
    return document;
  }

  /** Forgets the failures, so that their documents are asked for again. */
  retry(): void {
    for (const [uri, known] of this.#known)
      if (!(known instanceof Document) && this.#known.delete(uri)) this.#requested--;
  }

  /**
   * Does some work to its end, and loads what it lacks a round at a time.
   * @param pause Awaited after each round.
   */
  async supply<Result>(work: Loading<Result>, pause?: () => Promise<void>): Promise<Result> {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      // Local files are loaded first, since one of them may declare a remote URL as its id, which
      // saves the request.
      const local = step.value.filter(({ uri }) => !isRemote(uri));
      const wanted = new Map<string, Document>();
      for (const { uri, referrer } of local.length > 0 ? local : step.value)
        if (!wanted.has(uri)) wanted.set(uri, referrer);
      await this.load(wanted);
      await pause?.();
    }
  }

  /**
   * Loads documents in parallel. A failure is stored as the answer for its URL, but a broken limit
   * or an abort ends the job.
   */
  async load(wanted: ReadonlyMap<string, Document>): Promise<void> {
    const { maxDepth, maxFiles } = this.options.resolve;
    if ((this.#requested += wanted.size) > maxFiles) {
      throw new LimitError(
        `The references lead to more than the limit of ${maxFiles} files (option maxFiles)`,
        { code: 'file-limit' },
      );
    }
    const results = await Promise.all(
      Array.from(wanted, ([uri, referrer]) => {
        if (referrer.depth < maxDepth)
          return Promise.resolve(this.kept?.get(uri) ?? this.#fetch(uri, referrer.depth + 1));
        const reason = `${toLocation(uri)} is more than ${maxDepth} files away from the entry (option resolve.maxDepth)`;
        return Promise.resolve(new MaximumResolveDepthError(reason, { code: 'hop-limit' }));
      }),
    );
    checkSignal(this.options);
    [...wanted.keys()].forEach((uri, at) => this.#add(uri, results[at]));
  }

  #add(uri: string, result: Document | SpecdomError): void {
    if (result instanceof SpecdomError) return void this.#known.set(uri, result);
    // Two URLs may redirect to one document.
    const earlier = this.#known.get(result.uri);
    const document = earlier instanceof Document ? earlier : result;
    this.#known.set(uri, document).set(document.uri, document);
    this.#refSet.add(
      new LoadedDocument({ uri: document.location!, value: document.value, depth: document.depth }),
    );
  }

  async #fetch(uri: string, depth: number): Promise<Document | SpecdomError> {
    const location = isFile(uri) ? toLocation(uri) : uri;
    const file = new File({
      uri: location,
      entry: isFile(this.entry.uri) ? this.entry.location : this.entry.uri,
    });
    try {
      const result = await loadFile(file, this.options);
      if (!this.isTolerant || result.result === undefined) checkSyntax(result, toLocation(uri));
      return new Document(file.uri === location ? uri : toURI(file.uri), result, depth);
    } catch (error) {
      if (error instanceof SpecdomError) return error;
      throw error;
    }
  }
}

export const copyOf = <T extends Element>(element: T, isImmutable: boolean): T =>
  isImmutable ? cloneDeep(element) : element;
