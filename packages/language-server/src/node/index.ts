import { Console } from 'node:console';
import { pathToFileURL } from 'node:url';
import { Entries } from '@specdom/description/internal/entries';
import { SpecdomError } from '@specdom/core';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  type Diagnostic,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { LanguageService } from '../service.js';
import { listFolder } from './list-folder.js';
import { Configs, type EditorSettings, pathOf, type ServerOptions } from './configs.js';
import { Linter } from './linter.js';
import { withoutRepeats } from './repeats.js';
import { connect } from './connection.js';

export type { ServerOptions };

/** Keystrokes that come this close together are validated once. */
const PAUSE_MS = 10;
/** A Spectral ruleset walks the whole description, so it waits for a longer pause. */
const LINT_PAUSE_MS = 250;
/** How often the config files are looked at, since not every editor watches files. */
const CONFIG_CHECK_MS = 300;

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
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves the Language Server Protocol on standard input and output, until the editor ends it. */
export function startServer(options: ServerOptions = {}): void {
  // What a custom rule logs would garble the protocol.
  globalThis.console = new Console(process.stderr);
  const connection = connect();
  const documents = new TextDocuments(TextDocument);
  const entries = new Entries();
  let service = new LanguageService();
  let client: ClientCapabilities = {};
  let configs: Configs;
  let linter: Linter;
  let folders: readonly string[] = [];
  let configCheck: NodeJS.Timeout | undefined;
  /** By path, since editors spell URIs in their own ways. */
  const buffers = new Map<string, TextDocument>();

  /** By URI, what was sent last. */
  const published = new Map<string, string>();
  let timer: NodeJS.Timeout | undefined;
  let round = 0;
  /** The findings of Spectral rulesets stay until the next ones are there, so that they do not flicker. */
  let linted = new Map<string, Diagnostic[]>();
  function send(own: ReadonlyMap<string, Diagnostic[]>): void {
    for (const uri of new Set([...own.keys(), ...linted.keys(), ...published.keys()])) {
      const ours = own.get(uri) ?? [];
      const message = {
        uri,
        version: documents.get(uri)?.version,
        diagnostics: [...ours, ...withoutRepeats(linted.get(uri) ?? [], ours)],
      };
      if (published.get(uri) !== JSON.stringify(message)) void connection.sendDiagnostics(message);
      if (own.has(uri) || linted.has(uri)) published.set(uri, JSON.stringify(message));
      else published.delete(uri);
    }
  }
  async function publish(ownRound: number): Promise<void> {
    if (configs.refresh()) service.reconfigure();
    const own = await service.allDiagnostics();
    for (const [file, mistakes] of await configs.diagnostics([...buffers.keys()]))
      own.set(buffers.get(file)?.uri ?? pathToFileURL(file).href, mistakes);
    const isOvertaken = () => ownRound !== round;
    if (isOvertaken()) return;
    send(own);
    later(LINT_PAUSE_MS, async () => {
      const found = await linter.diagnostics(isOvertaken);
      if (isOvertaken()) return;
      linted = found;
      send(own);
    });
  }
  function later(pause: number, step: () => Promise<void>): void {
    clearTimeout(timer);
    timer = setTimeout(
      () =>
        void step().catch((error: unknown) =>
          connection.console.error(String((error as Error).stack)),
        ),
      pause,
    );
  }
  function changed(): void {
    const ownRound = ++round;
    later(PAUSE_MS, () => publish(ownRound));
  }
  function changedOnDisk(uris: readonly string[]): void {
    entries.forget();
    for (const uri of uris) service.invalidate(uri);
    changed();
  }

  function reconfigure(): void {
    service.reconfigure();
    changed();
  }
  function setFolders(uris: readonly string[]): void {
    folders = uris;
    entries.folders = uris.flatMap((uri) => pathOf(uri) ?? []);
    entries.forget();
    configs.setFolders(entries.folders);
  }

  connection.onInitialize((params) => {
    configs = new Configs(options, {
      settings: (params.initializationOptions ?? {}) as EditorSettings,
      textOf: (file) => buffers.get(file)?.getText(),
      warn: (message) =>
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        }),
    });
    setFolders(params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? '']);
    service = new LanguageService({
      resolve: options.resolve,
      findEntries: entries.near,
      listFolder,
      findFiles: entries.matching,
      optionsFor: (uri) => configs.optionsFor(uri),
      onlyDescriptions: true,
    });
    linter = new Linter(service._workspace, configs, (file) => buffers.get(file)?.getText());
    client = params.capabilities;
    return { capabilities, serverInfo: { name: 'specdom' } };
  });
  connection.onInitialized(() => {
    // The library has just set a handler of its own, which serves only some editors.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = event.removed.map(({ uri }) => uri);
      setFolders([
        ...folders.filter((uri) => !removed.includes(uri)),
        ...event.added.map(({ uri }) => uri),
      ]);
      reconfigure();
    });
    configCheck = setInterval(() => {
      if (configs.refresh()) reconfigure();
      else if (linter.refresh()) changed();
    }, CONFIG_CHECK_MS);
    changed();
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, {
        watchers: [{ globPattern: '**/*.{json,yaml,yml}' }],
      })
      .catch(() => undefined);
  });
  connection.onShutdown(() => {
    clearInterval(configCheck);
    clearTimeout(timer);
    round++;
  });
  documents.onDidChangeContent(({ document }) => {
    const file = pathOf(document.uri);
    if (file !== undefined) buffers.set(file, document);
    service.update(document.uri, document.getText());
    changed();
  });
  documents.onDidClose(({ document }) => {
    buffers.delete(pathOf(document.uri) ?? '');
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
  connection.onCodeAction(({ textDocument, range, context }) =>
    // The empty kind is the root of all kinds.
    context?.only?.some((kind) => kind === 'quickfix' || kind === '') === false
      ? []
      : service.codeActions(textDocument.uri, range),
  );
  documents.listen(connection);
  connection.listen();
}
