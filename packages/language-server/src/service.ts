import type { ParseResultElement } from '@specdom/core';
import type { Place } from '@specdom/description';
import type { Diagnostic as Finding } from '@specdom/validator';
import {
  type CodeAction,
  type CompletionItem,
  type Diagnostic,
  type DocumentLink,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type Location,
  type Position,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver-types';
import { type Analysis, uriOf, uriOfFile } from './analysis.js';
import { cursorAt, elementOfLink, rangeOfElement, rangeOfName, sourceOf } from './cursor.js';
import { completion } from './features/completion.js';
import { documentLinks } from './features/document-links.js';
import { hover } from './features/hover.js';
import { foldingRanges, symbols } from './features/outline.js';
import { quickFix } from './features/quick-fix.js';
import { prepareRename, rename } from './features/rename.js';
import { linksInto } from './features/uses.js';
import { subjectAt, usedAt } from './subject.js';
import { type ServiceOptions, Workspace } from './workspace.js';

export const MOST_DIAGNOSTICS = 1000;
const SEVERITIES = { error: 1, warning: 2, info: 3 } as const;

const isBefore = (a: Position, b: Position) =>
  a.line < b.line || (a.line === b.line && a.character < b.character);

/** A file that names no specification may be any YAML or JSON, so only its syntax is judged. */
function findingsOf(diagnostics: readonly Finding[]): Finding[] {
  return diagnostics.filter(
    ({ code, pointer }) =>
      code !== 'empty-document' && (code !== 'unknown-specification' || pointer !== ''),
  );
}

/** The features of the language server, without a transport. Arguments and results are those of the Language Server Protocol. */
export class LanguageService {
  readonly #workspace: Workspace;
  readonly #listFolder: ServiceOptions['listFolder'];

  constructor(options: ServiceOptions = {}) {
    this.#workspace = new Workspace(options);
    this.#listFolder = options.listFolder;
  }

  /** @internal */
  get _workspace(): Workspace {
    return this.#workspace;
  }

  /** Opens a buffer, or gives it a new text. The buffer is then used in place of the file. */
  update(uri: string, text: string): void {
    this.#workspace.set(uri, text);
  }

  close(uri: string): void {
    this.#workspace.set(uri, undefined);
  }

  /** A file has changed on the disk. */
  invalidate(uri: string): void {
    this.#workspace.forget(uri);
  }

  /** What the option `optionsFor` gives has changed. */
  reconfigure(): void {
    this.#workspace.forgetAll();
  }

  /** A document as it was parsed for the other features. Do not change it. */
  async parseResult(uri: string): Promise<ParseResultElement | undefined> {
    return (await this.#open(uri)).document?.value as ParseResultElement | undefined;
  }

  async diagnostics(uri: string): Promise<Diagnostic[]> {
    return (await this.#findingsIn(uri)).map((finding) => this.#toDiagnostic(finding, uri));
  }

  /** By URI, for the open buffers and every file of their descriptions. */
  async allDiagnostics(): Promise<Map<string, Diagnostic[]>> {
    const workspace = this.#workspace;
    const byUri = new Map(workspace.openUris.map((uri) => [uri, new Map<string, Diagnostic>()]));
    const askers = new Map<Analysis, string>();
    for (const uri of workspace.openUris) askers.set(await workspace.analysisOf(uri), uri);
    for (const asker of askers.values()) {
      for (const finding of findingsOf(await workspace.diagnosticsOf(asker))) {
        const uri = workspace.editorUri(uriOfFile(finding.file), asker);
        if (!byUri.has(uri)) byUri.set(uri, new Map());
        if (byUri.get(uri)!.size < MOST_DIAGNOSTICS)
          byUri
            .get(uri)!
            .set(
              JSON.stringify([finding.range, finding.message]),
              this.#toDiagnostic(finding, asker),
            );
      }
    }
    return new Map(Array.from(byUri, ([uri, found]) => [uri, [...found.values()]]));
  }

  /** @param snippets Whether the client expands snippets. */
  async completion(uri: string, position: Position, snippets = false): Promise<CompletionItem[]> {
    const { analysis, document } = await this.#open(uri);
    const text = this.#workspace.textOf(uri);
    if (document === undefined || text === undefined) return [];
    return completion(analysis, document, text, position, {
      snippets,
      listFolder: this.#listFolder,
    });
  }

  async hover(uri: string, position: Position): Promise<Hover | null> {
    const { analysis, cursor } = await this.#at(uri, position);
    return cursor ? hover(analysis, cursor) : null;
  }

  async definition(uri: string, position: Position): Promise<Location | null> {
    const link = (await subjectAt(this.#workspace, uri, position))?.link;
    return link ? this.#locate(link.to, rangeOfName(link.to), uri) : null;
  }

  async references(
    uri: string,
    position: Position,
    includeDeclaration = false,
  ): Promise<Location[]> {
    const subject = await subjectAt(this.#workspace, uri, position);
    const named = subject && usedAt(subject);
    if (named === undefined) return [];
    const uses = (await linksInto(this.#workspace, subject!.view, named, uri)).map((link) =>
      this.#locate(link.from, rangeOfElement(elementOfLink(link)), uri),
    );
    const { target, field } = named;
    const own = field ? rangeOfElement(field.element) : rangeOfName(target);
    return includeDeclaration ? [this.#locate(target, own, uri), ...uses] : uses;
  }

  /** `null` unless the position is on a name that can be changed, or on a use of one. */
  async prepareRename(
    uri: string,
    position: Position,
  ): Promise<{ range: Range; placeholder: string } | null> {
    const subject = await subjectAt(this.#workspace, uri, position);
    return subject ? prepareRename(subject) : null;
  }

  /** It throws, with the reason, unless it can reach every use. */
  async rename(uri: string, position: Position, name: string): Promise<WorkspaceEdit> {
    return rename(this.#workspace, await subjectAt(this.#workspace, uri, position), name, uri);
  }

  /** A link for each reference to another file, and for each source of an Arazzo document. */
  async documentLinks(uri: string): Promise<DocumentLink[]> {
    const { analysis, document } = await this.#open(uri);
    return document?.root ? documentLinks(analysis, document) : [];
  }

  async symbols(uri: string): Promise<DocumentSymbol[]> {
    return symbols((await this.#open(uri)).document?.root);
  }

  async foldingRanges(uri: string, limit?: number): Promise<FoldingRange[]> {
    const tree = (await this.#open(uri)).document?.root?._tree;
    return tree ? foldingRanges(tree, limit) : [];
  }

  /** A quick fix for each diagnostic in the range that proposes a text. */
  async codeActions(uri: string, { start, end }: Range): Promise<CodeAction[]> {
    const source = sourceOf((await this.#open(uri)).document);
    const findings = (await this.#findingsIn(uri)).filter(
      ({ suggestion, range }) =>
        suggestion !== undefined && !isBefore(end, range.start) && !isBefore(range.end, start),
    );
    const actions: CodeAction[] = [];
    for (const finding of findings) {
      const edits = await quickFix(source!.text, finding);
      if (edits.length === 0) continue;
      actions.push({
        title: `Change to ${JSON.stringify(finding.suggestion)}`,
        kind: 'quickfix',
        isPreferred: true,
        diagnostics: [this.#toDiagnostic(finding, uri)],
        edit: { changes: { [uri]: edits } },
      });
    }
    return actions;
  }

  async #open(uri: string) {
    const analysis = await this.#workspace.analysisOf(uri);
    return { analysis, document: analysis.documentAt(this.#workspace.documentUri(uri)) };
  }

  async #at(uri: string, position: Position) {
    const { analysis, document } = await this.#open(uri);
    const cursor =
      document?.root &&
      cursorAt(analysis, document, document.root, sourceOf(document)!.offsetAt(position));
    return { analysis, cursor };
  }

  async #findingsIn(uri: string): Promise<Finding[]> {
    const own = this.#workspace.documentUri(uri);
    return findingsOf(await this.#workspace.diagnosticsOf(uri))
      .filter(({ file }) => uriOfFile(file) === own)
      .slice(0, MOST_DIAGNOSTICS);
  }

  #locate(place: Place, range: Range, asked: string): Location {
    return { uri: this.#workspace.editorUri(uriOf(place), asked), range };
  }

  #toDiagnostic({ range, severity, code, message, related }: Finding, asked: string): Diagnostic {
    const relatedInformation = related?.map((other) => ({
      message: other.message,
      location: {
        uri: this.#workspace.editorUri(uriOfFile(other.file), asked),
        range: other.range,
      },
    }));
    return {
      range,
      severity: SEVERITIES[severity],
      code,
      source: 'specdom',
      message,
      ...(relatedInformation && { relatedInformation }),
    };
  }
}
