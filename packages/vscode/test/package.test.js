import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { unzipSync } from 'fflate';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver-protocol/node';
import { readJson, write } from '../../../scripts/lib/repository.js';
import { files, packInto, TRACE, writeWorkspace } from './workspace.js';

describe('the packed extension, with no node_modules near it', () => {
  let home, server, connection;
  const inExtension = (name) => path.join(home, 'extension', name);

  before(() => {
    home = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-vsix-'));
    for (const [name, bytes] of Object.entries(unzipSync(fs.readFileSync(packInto(home)))))
      write(path.join(home, name), bytes);
  });
  afterEach(async () => {
    connection?.dispose();
    if (server?.kill()) await once(server, 'exit');
  });
  after(() => fs.rmSync(home, { recursive: true, force: true }));

  /** Starts the bundled server in a new workspace, as the extension does. */
  async function start(initializationOptions) {
    const folder = writeWorkspace(fs.mkdtempSync(path.join(home, 'workspace-')));
    server = spawn(process.execPath, [inExtension('server.cjs'), '--stdio'], { cwd: folder });
    connection = createProtocolConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    connection.listen();
    await connection.sendRequest('initialize', {
      processId: null,
      capabilities: {},
      workspaceFolders: [{ uri: pathToFileURL(folder).href, name: 'test' }],
      initializationOptions,
    });
    await connection.sendNotification('initialized', {});
    const uriOf = (name) => pathToFileURL(path.join(folder, name)).href;
    const messagesOf = (name) =>
      new Promise((resolve) => {
        connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
          if (uri === uriOf(name)) resolve(diagnostics.map(({ message }) => message).join('\n'));
        });
        void connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri: uriOf(name), languageId: 'yaml', version: 1, text: files[name] },
        });
      });
    return { uriOf, messagesOf, hasRunCode: () => fs.existsSync(path.join(folder, TRACE)) };
  }

  it('has its entry point, and the licences of what is bundled', () => {
    const { main } = readJson(inExtension('package.json'));
    expect(fs.readFileSync(inExtension(main), 'utf8')).to.include('require("vscode")');
    expect(fs.readdirSync(inExtension('licences'))).to.include.members([
      'ajv.txt',
      'brace-expansion.txt',
      'vscode-languageclient.txt',
      'yaml.txt',
    ]);
  });

  it('serves an untrusted workspace, also with the parts that load lazily', async () => {
    const { uriOf, messagesOf, hasRunCode } = await start({ trusted: false });
    expect(await messagesOf('openapi.yaml'))
      .to.include('did you mean "summary"')
      .and.include('integer');
    expect(await messagesOf('broken.json')).to.include('did you mean "paths"');
    const { contents } = await connection.sendRequest('textDocument/hover', {
      textDocument: { uri: uriOf('openapi.yaml') },
      position: { line: 2, character: 3 },
    });
    expect(contents.value).to.include('title');
    expect(hasRunCode()).to.equal(false);
  });

  it('imports the custom rules of a trusted workspace, which may log', async () => {
    const { messagesOf, hasRunCode } = await start({ trusted: true });
    expect(await messagesOf('openapi.yaml')).to.include('Our operations have ids');
    expect(hasRunCode()).to.equal(true);
  });
});
