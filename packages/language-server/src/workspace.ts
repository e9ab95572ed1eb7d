// The open buffers, and the descriptions that they are part of.
import type { ParseResultElement } from '@specdom/core';
import { isDescription } from '@specdom/description/internal';
import {
  type File,
  mergeOptions,
  options as usual,
  type Options,
  type ResolverPlugin,
} from '@specdom/reference';
import { INLINE, isFile, isRemote, toLocation, toURI } from '@specdom/reference/internal';
import type { Diagnostic, ValidateOptions } from '@specdom/validator';
import { Revalidation } from '@specdom/validator/internal';
import { Analysis } from './analysis.js';

/** The options of validation, and the functions by which the language service learns of files that are not open. */
export interface ServiceOptions extends ValidateOptions {
  /** The URIs of the descriptions that may refer to a file, nearest first. Without it, only open ones are known. */
  readonly findEntries?: (uri: string) => Promise<readonly string[]>;
  /** The names in a folder, those of folders with a `/` at the end. Without it, completion offers no files. */
  readonly listFolder?: (uri: string) => Promise<readonly string[]>;
  /** The URIs of the workspace's files whose text passes a test, or cannot be read. Without it, a rename reaches only buffers and descriptions. */
  readonly findFiles?: (
    near: string,
    test: (text: string) => boolean,
  ) => Promise<readonly string[]>;
  /** Options for the description that has this entry, laid over these, except for `resolvers`. `reconfigure` has it asked again. */
  readonly optionsFor?: (uri: string) => ValidateOptions | Promise<ValidateOptions>;
  /** No diagnostic, not even of the syntax, in a file that is no description and no part of one. */
  readonly onlyDescriptions?: boolean;
}

/** A remote document is not fetched again for each keystroke, nor is one that has failed. */
const REMOTE_LIFETIME_MS = 5 * 60_000;

/** A buffer that was never saved has no location. */
const keyOf = (uri: string) => (isFile(uri) || isRemote(uri) ? toURI(uri) : uri);

/** The line feed keeps a first word from being taken for a path. */
export const asInput = (text: string | undefined) =>
  text === undefined || /[\r\n]/.test(text) ? text : `${text}\n`;

export class Workspace {
  readonly #buffers = new Map<string, { readonly uri: string; readonly text: string }>();
  /** By entry. `done` is there once it has ended. */
  readonly #analyses = new Map<string, { readonly running: Promise<Analysis>; done?: Analysis }>();
  /**
   * The state of validation for each entry. It outlives an analysis, so that the next one need not
   * read unchanged files again.
   */
  readonly #validations = new Map<string, Revalidation>();
  readonly #fetched = new Map<
    string,
    { readonly time: number; readonly data: Promise<string | Uint8Array> }
  >();
  readonly #options: ServiceOptions;
  /** Counts the changes of the settings. */
  #revision = 0;

  constructor(options: ServiceOptions) {
    const others = options.resolve?.resolvers ?? usual.resolve.resolvers;
    const buffers: ResolverPlugin = {
      name: 'buffers',
      canRead: ({ uri }) => this.#buffers.has(toURI(uri)),
      read: ({ uri }) => this.#buffers.get(toURI(uri))!.text,
    };
    const resolvers = [
      buffers,
      ...others.map((resolver) =>
        resolver.name.startsWith('http') ? this.#remembering(resolver) : resolver,
      ),
    ];
    this.#options = {
      ...options,
      resolve: {
        ...options.resolve,
        resolvers,
        resolverOpts: { timeout: 5000, ...options.resolve?.resolverOpts },
      },
    };
  }

  /** With a resolver that reads the buffers. */
  get options(): ServiceOptions {
    return this.#options;
  }

  /** `options`, with the settings of the description that has this entry. */
  async optionsFor(uri: string): Promise<ValidateOptions> {
    const own = mergeOptions(this.#options, await this.#options.optionsFor?.(keyOf(uri)));
    return mergeOptions(own, { resolve: { resolvers: this.#options.resolve!.resolvers } });
  }

  get openUris(): string[] {
    return Array.from(this.#buffers.values(), ({ uri }) => uri);
  }

  textOf(uri: string): string | undefined {
    return this.#buffers.get(keyOf(uri))?.text;
  }

  /** The URI by which the analyses know a buffer. */
  documentUri(uri: string): string {
    return isFile(uri) || isRemote(uri) ? keyOf(uri) : INLINE;
  }

  /** The URI by which the editor knows a document. @param asked The buffer that the question was about. */
  editorUri(documentUri: string, asked: string): string {
    return documentUri === INLINE ? asked : (this.#buffers.get(documentUri)?.uri ?? documentUri);
  }

  /** Without a text, the buffer is closed. */
  set(uri: string, text: string | undefined): void {
    if (text === undefined) this.#buffers.delete(keyOf(uri));
    else this.#buffers.set(keyOf(uri), { uri, text });
    this.forget(uri);
  }

  forget(uri: string): void {
    const key = keyOf(uri);
    for (const [entry, validation] of this.#validations) {
      validation.forget(entry === key ? this.documentUri(key) : key);
      const done = this.#analyses.get(entry)?.done;
      if (entry !== key && done?.dependsOn(key) === false) continue;
      validation.interrupt();
      this.#analyses.delete(entry);
    }
    // Nothing of a closed or deleted entry should stay in memory.
    if (!this.#buffers.has(key)) this.#validations.delete(key);
  }

  forgetAll(): void {
    this.#revision++;
    for (const validation of this.#validations.values()) validation.interrupt();
    this.#validations.clear();
    this.#analyses.clear();
  }

  /** The analysis that types a document: its own, or else that of a description that refers to it. */
  async analysisOf(uri: string): Promise<Analysis> {
    const own = await this.#analyse(keyOf(uri));
    if (!own.isDescription) for await (const other of this.#referrersOf(uri)) return other;
    return own;
  }

  /** The findings of `analysisOf`, for the newest texts. */
  async diagnosticsOf(uri: string): Promise<readonly Diagnostic[]> {
    const analysis = await this.analysisOf(uri);
    if (this.#options.onlyDescriptions) {
      // An entry that could not be parsed is the buffer itself.
      const entry = analysis.root?._origin.document;
      const text = entry?.value._extras?.tree?.source.text ?? this.textOf(uri) ?? '';
      if (!isDescription(entry?.value as ParseResultElement | undefined, text)) return [];
    }
    return (await analysis.diagnostics()) ?? this.diagnosticsOf(uri);
  }

  async analysesWith(uri: string): Promise<Analysis[]> {
    const all = [await this.#analyse(keyOf(uri))];
    for await (const other of this.#referrersOf(uri)) all.push(other);
    return all;
  }

  async *#referrersOf(uri: string): AsyncGenerator<Analysis> {
    const key = keyOf(uri);
    const tried = new Set([key]);
    for (const find of [
      () => [...this.#buffers.keys()],
      () => (isFile(uri) && this.#options.findEntries?.(key)) || [],
    ]) {
      for (const entry of (await find()).map(keyOf)) {
        const analysis =
          tried.size < tried.add(entry).size ? await this.#analyse(entry) : undefined;
        if (analysis?.isDescription && analysis.documentAt(key)) yield analysis;
      }
    }
  }

  #analyse(key: string): Promise<Analysis> {
    if (!this.#analyses.has(key)) {
      const file = this.documentUri(key) === INLINE ? '' : toLocation(key);
      const running = Analysis.of(
        async () =>
          (this.#validations.get(key) ?? (await this.#newValidation(key, file))).explore(
            () => asInput(this.textOf(key)) ?? file,
          ),
        file,
      );
      const state = { running };
      this.#analyses.set(key, state);
      running.then(
        (done) => Object.assign(state, { done }),
        () => undefined,
      );
    }
    return this.#analyses.get(key)!.running;
  }

  async #newValidation(key: string, baseURI: string): Promise<Revalidation> {
    const revision = this.#revision;
    const options = await this.optionsFor(key);
    if (revision !== this.#revision) return this.#newValidation(key, baseURI);
    if (!this.#validations.has(key))
      this.#validations.set(
        key,
        new Revalidation({ ...options, resolve: { ...options.resolve, baseURI } }),
      );
    return this.#validations.get(key)!;
  }

  #remembering(resolver: ResolverPlugin): ResolverPlugin {
    const fetched = this.#fetched;
    function read(this: ResolverPlugin, file: File, options: Options) {
      for (const [key, { time }] of fetched)
        if (Date.now() - time > REMOTE_LIFETIME_MS) fetched.delete(key);
      // What may be fetched depends on the entry.
      const key = `${file.entry} ${file.uri}`;
      if (!fetched.has(key))
        fetched.set(key, {
          time: Date.now(),
          data: Promise.resolve(resolver.read.call(this, file, options)),
        });
      return fetched.get(key)!.data;
    }
    return Object.assign(Object.create(resolver) as ResolverPlugin, { read });
  }
}
