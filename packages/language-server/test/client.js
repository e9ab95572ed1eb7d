// The real command, behind the protocol's own client library.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver-protocol/node';
import { bin } from '../../cli/test/support.js';

const HEAP_PROBE =
  "process.on('message', () => (gc(), process.send(process.memoryUsage().heapUsed))); process.channel.unref();";

export const uriOf = (file) => pathToFileURL(file).href;

export async function startClient(folder) {
  const args = [
    '--expose-gc',
    '--import',
    `data:text/javascript,${encodeURIComponent(HEAP_PROBE)}`,
    bin,
    'lsp',
    '--stdio',
  ];
  const server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit', 'ipc'] });
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const waiting = new Map();
  const versions = new Map();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    capabilities: {},
    workspaceFolders: [{ uri: uriOf(folder), name: 'test' }],
  });
  await connection.sendNotification('initialized', {});
  const nextDiagnostics = (uri) => new Promise((resolve) => waiting.set(uri, resolve));

  return {
    nextDiagnostics,
    notify: (method, params) => connection.sendNotification(method, params),
    ask: (feature, uri, params) =>
      connection.sendRequest(`textDocument/${feature}`, { textDocument: { uri }, ...params }),
    /** Opens or changes a buffer. With a range, the text replaces that. */
    write(uri, text, range) {
      const version = (versions.get(uri) ?? 0) + 1;
      versions.set(uri, version);
      return version === 1
        ? connection.sendNotification('textDocument/didOpen', {
            textDocument: { uri, languageId: 'yaml', version, text },
          })
        : connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version },
            contentChanges: [{ range, text }],
          });
    },
    async heapBytes() {
      server.send('measure');
      return (await once(server, 'message'))[0];
    },
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const [status] = await once(server, 'exit');
      connection.dispose();
      return status;
    },
  };
}
