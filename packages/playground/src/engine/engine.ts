// All the work on documents. It runs in a worker, so that typing never waits for it.
import { SourceText } from '@specdom/ast';
import { upgrade } from '@specdom/converter';
import { type ParseResultElement, SpecdomError, toJSON, toYAML } from '@specdom/core';
import { specificationOf } from '@specdom/core/internal';
import { print } from '@specdom/edit';
import { LanguageService } from '@specdom/language-server';
import { dereferenceApiDOM, type ResolverPlugin } from '@specdom/reference';
import { type Expansion, idAt, rowsOf } from './rows.js';

export type View = 'dereferenced' | 'upgraded' | 'json' | 'yaml';

/** One edit of a text. Its offsets are those of the text after the earlier changes of its list. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** Documents need a URL for their references to each other. This host can never exist (RFC 2606). */
const BASE = 'https://playground.invalid/';
const limits = { maxSize: 40_000_000 };

const uriOf = (name: string) => BASE + encodeURIComponent(name);

export class Engine {
  readonly #texts = new Map<string, string>();
  readonly #resolvers: ResolverPlugin[] = [
    { name: 'open-documents', canRead: () => true, read: ({ uri }) => this.#read(uri) },
  ];
  readonly #service = new LanguageService({ resolve: { resolvers: this.#resolvers } });
  #name = '';

  /** Makes a document known to those that refer to it. */
  add(name: string, text: string): void {
    this.#texts.set(name, text);
    this.#service.invalidate(uriOf(name));
  }

  remove(name: string): void {
    this.#texts.delete(name);
    this.#service.invalidate(uriOf(name));
  }

  show(name: string): void {
    this.#service.close(uriOf(this.#name));
    this.#service.update(uriOf((this.#name = name)), this.#text);
  }

  edit(changes: readonly Change[]): void {
    this.#texts.set(
      this.#name,
      changes.reduce(
        (text, change) => text.slice(0, change.from) + change.text + text.slice(change.to),
        this.#text,
      ),
    );
    this.#service.update(uriOf(this.#name), this.#text);
  }

  async check() {
    const start = performance.now();
    const diagnostics = await this.#service.diagnostics(uriOf(this.#name));
    const milliseconds = performance.now() - start;
    return {
      diagnostics,
      milliseconds,
      title: specificationOf((await this.#result())?.api)?.definition.title,
    };
  }

  async rows(expansion: Expansion) {
    const root = (await this.#result())?.result;
    return root ? rowsOf(root, expansion) : [];
  }

  async idAt(offset: number): Promise<string> {
    const root = (await this.#result())?.result;
    return root ? idAt(root, offset) : '';
  }

  completion(offset: number) {
    return this.#service.completion(
      uriOf(this.#name),
      new SourceText(this.#text).positionAt(offset),
    );
  }

  async output(view: View): Promise<{ text: string; notes: string[] }> {
    const result = await this.#result();
    if (result?.result === undefined || !result.errors.isEmpty)
      return { text: '', notes: ['The text must be free of syntax errors for this.'] };
    try {
      if (view === 'json' || view === 'yaml')
        return {
          text:
            view === 'json'
              ? toJSON(result.result, null, 2, limits)
              : toYAML(result.result, limits),
          notes: [],
        };
      const resolve = { resolvers: this.#resolvers, baseURI: uriOf(this.#name) };
      const changed =
        view === 'upgraded'
          ? upgrade(result, { to: '3.2' })
          : await dereferenceApiDOM(result, { resolve, dereference: { circular: 'reference' } });
      return {
        text: print(changed, limits),
        notes: changed.annotations
          .slice(0, 50)
          .map(({ startLine = 0, content }) => `Line ${startLine + 1}: ${content}`),
      };
    } catch (error) {
      if (!(error instanceof SpecdomError)) throw error;
      return {
        text: '',
        notes: [
          error.code === 'size-limit'
            ? 'The result is too large to show here: use the specdom command.'
            : error.reason,
        ],
      };
    }
  }

  get #text(): string {
    return this.#texts.get(this.#name) ?? '';
  }

  #result(): Promise<ParseResultElement | undefined> {
    return this.#service.parseResult(uriOf(this.#name));
  }

  /** Finds an open file by its name alone, since a browser does not reveal a file's folder. */
  #read(uri: string): string {
    const name = decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1));
    if (uri.startsWith(BASE) && this.#texts.has(name)) return this.#texts.get(name)!;
    throw new SpecdomError(
      uri.startsWith(BASE)
        ? `Open ${name} together with this file`
        : 'The playground fetches nothing',
      { code: 'file-access' },
    );
  }
}
