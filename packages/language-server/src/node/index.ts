import { fileURLToPath } from 'node:url';
import { Entries } from '@specdom/description/internal/entries';
import { SpecdomError } from '@specdom/core';
import type { ValidateOptions } from '@specdom/validator';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  createConnection,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { LanguageService } from '../service.js';
import { listFolder } from './list-folder.js';

/** Keystrokes that come this close together are validated once. */
const PAUSE_MS = 10;

const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['$', '#', '/', '.', '"', "'"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentLinkProvider: {},
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  codeActionProvider: { codeActionKinds: ['quickfix'] },
};

/** Serves the Language Server Protocol on standard input and output, until the editor ends it. */
export function startServer(options: ValidateOptions = {}): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const entries = new Entries();
  let service = new LanguageService();
  let client: ClientCapabilities = {};

  /** By URI, what was sent last. */
  const published = new Map<string, string>();
  let timer: NodeJS.Timeout | undefined;
  let round = 0;
  async function publish(ownRound: number): Promise<void> {
    const all = await service.allDiagnostics();
    if (ownRound !== round) return;
    for (const uri of new Set([...all.keys(), ...published.keys()])) {
      const message = {
        uri,
        version: documents.get(uri)?.version,
        diagnostics: all.get(uri) ?? [],
      };
      if (published.get(uri) !== JSON.stringify(message)) void connection.sendDiagnostics(message);
      if (all.has(uri)) published.set(uri, JSON.stringify(message));
      else published.delete(uri);
    }
  }
  function changed(): void {
    clearTimeout(timer);
    const ownRound = ++round;
    timer = setTimeout(
      () =>
        void publish(ownRound).catch((error: unknown) =>
          connection.console.error(String((error as Error).stack)),
        ),
      PAUSE_MS,
    );
  }
  function changedOnDisk(uris: readonly string[]): void {
    entries.forget();
    for (const uri of uris) service.invalidate(uri);
    changed();
  }

  connection.onInitialize((params) => {
    const {
      ruleset = options.ruleset,
      lenient = options.lenient,
      rules,
    } = (params.initializationOptions ?? {}) as ValidateOptions;
    const folders = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ''];
    entries.folders = folders
      .filter((uri) => uri.startsWith('file:'))
      .map((uri) => fileURLToPath(uri));
    const { resolverOpts } = options.resolve ?? {};
    const fileAllowList = [
      ...entries.folders.flatMap((folder) =>
        ['json', 'yaml', 'yml', 'avsc'].map((extension) => `${folder}/**/*.${extension}`),
      ),
      ...(resolverOpts?.fileAllowList ?? []),
    ];
    service = new LanguageService({
      ...options,
      resolve: { ...options.resolve, resolverOpts: { ...resolverOpts, fileAllowList } },
      ruleset,
      lenient,
      rules: { ...options.rules, ...rules },
      findEntries: entries.near,
      listFolder,
      findFiles: entries.matching,
    });
    client = params.capabilities;
    return { capabilities, serverInfo: { name: 'specdom' } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, {
        watchers: [{ globPattern: '**/*.{json,yaml,yml}' }],
      })
      .catch(() => undefined);
  });
  documents.onDidChangeContent(({ document }) => {
    service.update(document.uri, document.getText());
    changed();
  });
  documents.onDidClose(({ document }) => {
    service.close(document.uri);
    changed();
  });
  documents.onDidSave(({ document }) => changedOnDisk([document.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => changedOnDisk(changes.map(({ uri }) => uri)));

  connection.onCompletion(({ textDocument, position }) =>
    service.completion(
      textDocument.uri,
      position,
      client.textDocument?.completion?.completionItem?.snippetSupport,
    ),
  );
  connection.onHover(({ textDocument, position }) => service.hover(textDocument.uri, position));
  connection.onDefinition(({ textDocument, position }) =>
    service.definition(textDocument.uri, position),
  );
  connection.onReferences(({ textDocument, position, context }) =>
    service.references(textDocument.uri, position, context?.includeDeclaration),
  );
  connection.onPrepareRename(({ textDocument, position }) =>
    service.prepareRename(textDocument.uri, position),
  );
  connection.onRenameRequest(({ textDocument, position, newName }) =>
    service.rename(textDocument.uri, position, newName).catch((error: unknown) => {
      throw error instanceof SpecdomError
        ? new ResponseError(LSPErrorCodes.RequestFailed, error.reason)
        : error;
    }),
  );
  connection.onDocumentLinks(({ textDocument }) => service.documentLinks(textDocument.uri));
  connection.onDocumentSymbol(({ textDocument }) => service.symbols(textDocument.uri));
  connection.onFoldingRanges(({ textDocument }) =>
    service.foldingRanges(textDocument.uri, client.textDocument?.foldingRange?.rangeLimit),
  );
  connection.onCodeAction(({ textDocument, range }) =>
    service.codeActions(textDocument.uri, range),
  );
  documents.listen(connection);
  connection.listen();
}
