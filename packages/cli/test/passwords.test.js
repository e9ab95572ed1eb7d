import { execFile } from 'node:child_process';
import { expect } from 'chai';
import {
  inTemporaryFolder,
  openApi,
  PROXY_VARIABLES,
  withServers,
  withVariables,
} from '../../../config/test-support.js';
import { bin } from './support.js';

const api = (schemas, fields) =>
  JSON.stringify(openApi('3.1.0', { components: { schemas }, ...fields }), null, 1);

describe("a URL's password", () => {
  withVariables(...PROXY_VARIABLES);
  const listen = withServers();
  const save = inTemporaryFolder();
  let base;

  beforeEach(async () => {
    const documents = {
      '/api.json': api(
        { A: { items: { $ref: 'schema.json' } } },
        { externalDocs: { url: 'guide' } },
      ),
      '/schema.json': '{ "type": "string" }',
      '/ids.json': api({ A: { $ref: 'tree.json' } }),
      '/tree.json': '{ "$dynamicAnchor": "node", "items": { "$dynamicRef": "#node" } }',
      '/lost.json': api({ A: { $ref: 'onward.json' } }),
      '/onward.json': '{ "$ref": "missing.json" }',
      '/broken.json': '{ "a": ',
    };
    const redirects = { '/to-nowhere': 'http://[', '/to-ftp': 'ftp://ci:sesame@127.0.0.1/' };
    const { host } = await listen(({ url, headers }, response) => {
      if (headers.authorization !== `Basic ${btoa('ci:sesame')}`) response.writeHead(401).end();
      else if (url in redirects) response.writeHead(302, { location: redirects[url] }).end();
      else response.writeHead(url in documents ? 200 : 404).end(documents[url]);
    });
    base = `http://ci:sesame@${host}`;
  });

  /** Runs the command, checks that it shows no password, and gives its status and output. */
  async function specdom(...args) {
    const result = await new Promise((resolve) =>
      execFile(process.execPath, [bin, ...args], { cwd: save.pathOf('') }, (error, out, aside) =>
        resolve({ status: error?.code ?? 0, output: out + aside }),
      ),
    );
    expect(result.output, args.join(' ')).not.to.match(/sesame|Y2k6c2VzYW1l/);
    return result;
  }

  it('of the entry serves its references, and is in no result', async () => {
    for (const args of [['validate'], ['bundle'], ['bundle', '--depth', '0'], ['dereference']])
      expect(await specdom(...args, `${base}/api.json`)).to.include({ status: 0 });
    expect((await specdom('bundle', `${base}/ids.json`)).output).to.include('$id');
  });

  it('of the entry is in no report of a failure', async () => {
    const names = ['missing', 'lost.json', 'broken.json', 'to-nowhere', 'to-ftp'];
    const urls = names.map((name) => `${base}/${name}`);
    for (const format of ['pretty', 'json', 'sarif', 'github'])
      expect((await specdom('validate', ...urls, '--format', format)).output).to.include('404');
    await specdom('validate', '--debug', ...urls);
    for (const url of urls) expect((await specdom('bundle', url)).status).not.to.equal(0);
  });

  it('is in no complaint about the arguments', async () => {
    const invalid = base.replace('sesame', 'se/sesame');
    for (const args of [
      ['validate', invalid, '--debug'],
      ['bundle', invalid, '--debug'],
      ['convert', base, '-t', 'json', '--debug'],
      ['validate', '-', '--config', base],
      ['validate', '-', '--timeout', base],
      ['validate', base.replace('http', 'ftp')],
      [base],
    ])
      expect(await specdom(...args)).to.include({ status: 2 });
  });

  it('in a reference is in no message, code frame or cause', async () => {
    save({
      'a.json': api({
        A: { $ref: `${base}/lost.json#/components/schemas/A` },
        B: { $ref: `${base}/missing` },
      }),
    });
    for (const args of [
      ['validate'],
      ['validate', '--format', 'json'],
      ['bundle', '--debug'],
      ['rename', '--allow-host', '127.0.0.1'],
    ]) {
      const names = args[0] === 'rename' ? ['A', 'C'] : ['--allow-host', '127.0.0.1'];
      const { output } = await specdom(
        ...args,
        'a.json',
        ...names,
        ...(args[0] === 'rename' ? ['--write'] : []),
      );
      expect(output).to.include('404');
    }
  });

  it('in a reference that stays is dropped from a bundle, with a warning', async () => {
    save({ 'a.json': api({ A: { $ref: `${base}/schema.json` } }) });
    const { output } = await specdom('bundle', 'a.json', '--depth', '0');
    expect(output).to.include(`"$ref": "${base.replace('ci:sesame@', '')}/schema.json"`);
    expect(output).to.include('without the credentials');
  });
});
