import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect } from 'chai';
import { StreamMessageReader } from 'vscode-languageserver-protocol/node';
import { inTemporaryFolder } from '../../../config/test-support.js';
import { bin } from '../../cli/test/support.js';
import { uriOf } from './client.js';

const TYPO = "openapi: 3.1.0\ninfo: {title: a, version: '1', sumary: b}\npaths: {}\n";
const RULE = (message) =>
  `export default (context) => ({ InfoElement: (info) => { console.log('Hello'); context.report(info, '${message}'); } });`;

describe('the server process', () => {
  const save = inTemporaryFolder();
  const uri = (name) => uriOf(save.pathOf(name));
  const folder = (name) => ({ uri: uri(name), name });
  const opening = (name, text = TYPO) => ({
    method: 'textDocument/didOpen',
    params: { textDocument: { uri: uri(name), languageId: 'yaml', version: 1, text } },
  });
  const initializing = (params) => [
    { id: 'start', method: 'initialize', params: { processId: null, capabilities: {}, ...params } },
    { method: 'initialized', params: {} },
  ];
  let server;
  afterEach(() => server.kill());

  /** A client that, unlike the protocol's library, sends whatever it is told to. */
  function start(...flags) {
    server = spawn(process.execPath, [bin, 'lsp', '--stdio', ...flags], { cwd: save.pathOf('.') });
    const received = [];
    const sleepers = [];
    new StreamMessageReader(server.stdout).listen((message) => {
      received.push(message);
      for (const wake of sleepers.splice(0)) wake();
    });
    async function until(find) {
      while (!find()) await new Promise((resolve) => sleepers.push(resolve));
      return find();
    }
    const diagnosticsOf = (name) =>
      received.findLast(({ params }) => params?.uri === uri(name))?.params.diagnostics;
    const summaryOf = (name) =>
      diagnosticsOf(name)?.map(({ code, severity }) => `${code} ${severity}`);
    return {
      until,
      received,
      diagnosticsOf,
      send(...messages) {
        const bodies = messages.map((message) => JSON.stringify({ jsonrpc: '2.0', ...message }));
        server.stdin.write(
          bodies
            .map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
            .join(''),
        );
      },
      answerTo: (id) => until(() => received.find((message) => message.id === id)),
      /** Waits until a file has these diagnostics, each as its code and severity. */
      shows: (name, ...wanted) => until(() => summaryOf(name)?.sort().join() === wanted.join()),
    };
  }

  it('follows the life cycle, cancels, and gives only the kinds of actions that are asked for', async () => {
    const { send, answerTo, received } = start();
    const range = { start: { line: 0, character: 0 }, end: { line: 3, character: 0 } };
    const actions = (id, only) => ({
      id,
      method: 'textDocument/codeAction',
      params: { textDocument: { uri: uri('api.yaml') }, range, context: { diagnostics: [], only } },
    });
    send(
      actions('early'),
      ...initializing(),
      { ...initializing()[0], id: 'again' },
      opening('api.yaml'),
      actions('cancelled'),
      { method: '$/cancelRequest', params: { id: 'cancelled' } },
      actions('fixes', ['source', 'quickfix']),
      actions('others', ['refactor', 'quickfix.all']),
      { id: 'end', method: 'shutdown' },
      actions('late'),
    );
    const errors = await Promise.all(['early', 'again', 'cancelled', 'late'].map(answerTo));
    expect(errors.map(({ error }) => error.code)).to.eql([-32002, -32600, -32800, -32600]);
    expect((await answerTo('fixes')).result).to.have.length(1);
    expect((await answerTo('others')).result).to.eql([]);
    send({ method: 'exit' });
    expect(await once(server, 'close')).to.eql([0, null]);
    expect(received.filter(({ id }) => id === 'cancelled')).to.have.length(1);
  });

  it("shows a Spectral ruleset's findings after its own, and follows the ruleset", async () => {
    const rules = (severity) =>
      `extends: [[spectral:oas, 'off']]\nrules:\n  oas3-schema: error\n  titled: {severity: ${severity}, given: $.components.schemas.*, then: {field: title, function: truthy}}\n`;
    const api = `${TYPO}components: {schemas: {A: {$ref: 'part.yaml'}, B: {title: b, not: {$ref: '#/nope'}}}}\n`;
    save({
      'specdom.config.yaml': 'lint: style.yaml',
      'style.yaml': rules('hint'),
      'part.yaml': 'title: a',
    });
    const { send, shows, received, diagnosticsOf } = start();
    send(
      ...initializing({ rootUri: uri('.') }),
      opening('api.yaml', api),
      opening('part.yaml', 'type: string'),
    );
    await shows('part.yaml', 'titled 4');
    expect(
      received.find(({ params }) => params?.uri === uri('part.yaml')).params.diagnostics,
    ).to.eql([]);
    expect(diagnosticsOf('api.yaml').map(({ source }) => source)).to.eql(['specdom', 'specdom']);

    save({ 'style.yaml': rules('warn') });
    await shows('part.yaml', 'titled 2');
    send(opening('style.yaml', rules('loud')));
    await shows('part.yaml');
    await shows('style.yaml', 'invalid-ruleset 1');
    expect(diagnosticsOf('style.yaml')[0].range.start.line).to.equal(3);
  });

  for (const trusted of [true, false])
    it(`${trusted ? 'runs' : 'does not run'} a ruleset's code if trusted is ${trusted}`, async () => {
      save({
        'specdom.config.yaml': 'lint: style.yaml',
        'style.yaml': 'functions: [no]\nrules: {own: {given: $, then: {function: no}}}',
        'functions/no.js':
          "require('node:fs').writeFileSync('ran', ''); module.exports = () => [{ message: 'No' }];",
      });
      const { send, shows } = start();
      send(
        ...initializing({ rootUri: uri('.'), initializationOptions: { trusted } }),
        opening('api.yaml'),
      );
      await (trusted
        ? shows('api.yaml', 'own 2', 'unknown-field 1')
        : shows('style.yaml', 'invalid-ruleset 1'));
      expect(fs.existsSync(save.pathOf('ran'))).to.equal(trusted);
    });

  it('exits with 1 unless it was shut down', async () => {
    start().send({ method: 'exit' });
    expect(await once(server, 'exit')).to.eql([1, null]);
  });

  it('follows the nearest config file of each file, and shows its mistakes', async () => {
    const severity = (name) => `rules: {unknown-field: ${name}}\n`;
    save({
      'a/specdom.config.yaml': severity('warning'),
      'a/near/specdom.config.json': '{"rules": {"unknown-field": "info"}}',
      'outside/specdom.config.yml': severity('info'),
      'b/api.yaml': TYPO,
    });
    const { send, shows, diagnosticsOf } = start();
    send(
      ...initializing({ workspaceFolders: [folder('a'), folder('b')] }),
      ...['a/deep', 'a/near', 'b', 'outside'].map((name) => opening(`${name}/api.yaml`)),
      opening('a/application.yaml', 'swagger: {enabled: true}'),
    );
    await shows('a/deep/api.yaml', 'unknown-field 2');
    await shows('a/near/api.yaml', 'unknown-field 3');
    await shows('b/api.yaml', 'unknown-field 1');
    await shows('outside/api.yaml', 'unknown-field 3');
    await shows('a/application.yaml');

    save({
      'b/specdom.config.yaml': [
        'rulset: spec',
        'rules: {nope: info, unknown-field: warning, wrong-type: loud}',
        'ignore: [{code: nope}]',
        'designSystem: missing.yaml',
      ].join('\n'),
    });
    fs.rmSync(save.pathOf('a/near/specdom.config.json'));
    await shows('b/api.yaml', 'unknown-field 2');
    await shows('a/near/api.yaml', 'unknown-field 2');
    await shows('b/specdom.config.yaml', ...Array(5).fill('invalid-argument 1'));
    expect(
      diagnosticsOf('b/specdom.config.yaml').map(({ range }) =>
        Object.values(range.start).join(':'),
      ),
    ).to.eql(['0:0', '1:8', '1:56', '2:9', '3:14']);

    send(opening('b/specdom.config.yaml', 'lenient: true\nrules: "'));
    await shows('b/api.yaml', 'unknown-field 1');
    await shows('b/specdom.config.yaml', 'invalid-argument 1');
    expect(diagnosticsOf('b/specdom.config.yaml')[0].range.start.line).to.equal(1);
  });

  describe('with a custom rule', () => {
    beforeEach(() =>
      save({
        'a/specdom.config.yaml': 'customRules: {house: ./rule.mjs}\nrules: {house: warning}\n',
        'a/rule.mjs': RULE('Old'),
        'b/specdom.config.mjs': "export default { rules: { 'unknown-field': 'info' } };",
      }),
    );

    it("runs no code of a workspace that is not trusted, and survives the editor's mistakes", async () => {
      const { send, shows, until, received } = start();
      send(
        ...initializing({
          workspaceFolders: [folder('a'), folder('b')],
          initializationOptions: { ruleset: 'all' },
        }),
        opening('a/api.yaml'),
        opening('b/api.yaml'),
      );
      await shows('a/api.yaml', 'unknown-field 1');
      await shows('b/api.yaml', 'unknown-field 1');
      const { params } = await until(() =>
        received.find((one) => one.method === 'window/showMessage'),
      );
      expect(params.message).to.include('Unknown rule set "all"');
    });

    it('runs that of trusted folders, as they come and go and as it changes', async () => {
      const { send, shows, until, diagnosticsOf } = start();
      send(
        ...initializing({ rootUri: uri('a'), initializationOptions: { trusted: true } }),
        opening('a/api.yaml'),
        opening('b/api.yaml'),
      );
      await shows('a/api.yaml', 'house 2', 'unknown-field 1');
      await shows('b/api.yaml', 'unknown-field 1');
      save({ 'a/rule.mjs': RULE('New') });
      await until(() => diagnosticsOf('a/api.yaml').some(({ message }) => message === 'New'));
      send({
        method: 'workspace/didChangeWorkspaceFolders',
        params: { event: { added: [folder('b')], removed: [folder('a')] } },
      });
      await shows('a/api.yaml', 'unknown-field 1');
      await shows('b/api.yaml', 'unknown-field 3');
    });

    it('goes on with the other rules if it throws', async () => {
      save({
        'a/rule.mjs': "export default () => ({ InfoElement() { throw new Error('Oh'); } });",
      });
      const { send, shows, received } = start('--config', 'a/specdom.config.yaml');
      send(...initializing(), opening('b/api.yaml'));
      await shows('b/api.yaml', 'unknown-field 1');
      expect(received.map(({ params }) => params?.message)).to.include(
        'The custom rule "house" failed: Error: Oh',
      );
    });

    it('runs that of --config, for every file', async () => {
      const { send, shows } = start('--config', 'a/specdom.config.yaml');
      send(...initializing(), opening('b/api.yaml'));
      await shows('b/api.yaml', 'house 2', 'unknown-field 1');
    });
  });
});
