import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { loadRuleset } from '@specdom/lint';
import { expect } from 'chai';
import { errorIn, findingsIn, inProject, rule, verdictsIn } from './projects.js';

const USING_OWN =
  'functions: [own]\nrules: { a: { given: $.info.title, then: { function: own } } }';
const messageOf = async (code, others) =>
  (await findingsIn({ 'own.yaml': USING_OWN, 'functions/own.js': code, ...others }))[0]?.message;

describe("a ruleset's code", () => {
  for (const type of ['module', 'commonjs'])
    for (const code of [
      'export default async (text) => [{ message: text }]',
      'export default function own(text) { return [{ message: text }] }',
      'const own = (text) => [{ message: text }]; export { own as default }',
      'export default (function (text) { return [{ message: text }] })',
      'module.exports = (text) => [{ message: text }]',
      'exports.default = (text) => [{ message: text }]',
    ])
      it(`may be "${code}" in a package of type ${type}`, async () =>
        expect(await messageOf(code, { 'package.json': JSON.stringify({ type }) })).to.equal(
          'Bikes',
        ));

  it('imports files, packages and modules of Node, also in a circle', async () => {
    const code = `
import { basename } from 'node:path';
import * as all from './all';
import old, { b } from 'old';
import modern from 'modern';
export const late = 'e';
const require = 'f';
export default async () => {
  const { default: data } = await import('./data.json');
  return [{ message: [all.a, b, old.c, modern, all.early(), require, data.g, basename(import.meta.url)].join() }];
};`;
    const message = await messageOf(code, {
      'functions/all.mjs': `export * from './a.js'; import { late } from './own.js'; export const early = () => late`,
      'functions/a.js': `export const { a } = { a: 'a' }`,
      'functions/data.json': '{ "g": "g" }',
      'node_modules/old/index.js': `module.exports = { b: 'b', c: 'c' }`,
      'node_modules/modern/package.json': '{ "exports": { "import": "./m.js" } }',
      'node_modules/modern/m.js': `export default 'd'`,
    });
    expect(message).to.equal('a,b,c,d,e,f,g,own.js');
  });

  it("gets our modules in place of Spectral's, and may change the built-in rules for itself", async () => {
    const verdicts = await verdictsIn({
      'own.yaml': 'extends: style/rules',
      'node_modules/@stoplight/spectral-functions/index.js': 'throw new Error()',
      'node_modules/style/rules.js': `
const { falsy } = require('@stoplight/spectral-functions');
const { oas3 } = require('@stoplight/spectral-formats');
const { oas } = require('@stoplight/spectral-rulesets');
const severity = require('@stoplight/types').DiagnosticSeverity.Hint;
oas.rules['info-contact'].severity = 'error';
const a = { formats: [oas3], severity, given: '$', then: { function: falsy } };
module.exports = { extends: [[oas, 'off']], rules: { a, 'info-contact': true } };`,
    });
    expect(verdicts).to.equal('a:3 info-contact:0');
    const text = 'extends: [[spectral:oas, off]]\nrules: { info-contact: true }';
    expect(await verdictsIn({ 'own.yaml': text })).to.equal('info-contact:1');
  });

  it('gets nothing from a core function that is content', async () => {
    const code = `import { casing } from '@stoplight/spectral-functions';
export default (text) => [{ message: typeof casing(text, { type: 'pascal' }) }]`;
    expect(await messageOf(code)).to.equal('undefined');
  });

  it('finds the document in parserResult', async () => {
    const code =
      'export default (_, __, { document }) => [{ message: document.parserResult.data.openapi }]';
    expect(await messageOf(code)).to.equal('3.0.0');
  });

  it('has its input and options checked by createRulesetFunction', async () => {
    const made = (schemas) => `import { createRulesetFunction } from '@stoplight/spectral-core';
export default createRulesetFunction(${schemas}, () => [{ message: 'called' }]);`;
    expect(await messageOf(made(`{ input: { type: 'string' }, options: null }`))).to.equal(
      'called',
    );
    expect(await messageOf(made(`{ input: { type: 'array' }, options: null }`))).to.equal(
      undefined,
    );
    expect(
      await messageOf(made(`{ input: { type: 'array' }, errorOnInvalidInput: true }`)),
    ).to.equal('The value must be array');
    const files = {
      'own.yaml': USING_OWN,
      'functions/own.js': made(`{ options: { type: 'object' } }`),
    };
    expect((await errorIn(files)).reason).to.equal('The options of the function must be object');
  });

  it('is listed in files, and is read again by each load', () =>
    inProject(
      { 'own.yaml': USING_OWN, 'functions/own.js': 'export default () => {}' },
      async ({ files }, folder) => {
        expect(files).to.deep.equal(
          ['own.yaml', 'functions/own.js'].map((name) => path.join(folder, name)),
        );
        fs.writeFileSync(files[1], 'export default\n  => {}');
        const { uri, position } = await loadRuleset(files[0]).catch((error) => error);
        expect([uri, position.startLine, position.startCharacter]).to.deep.equal([files[1], 1, 2]);
      },
    ));

  for (const [code, reason] of [
    [
      `import { Spectral } from '@stoplight/spectral-core'`,
      '"Spectral" of @stoplight/spectral-core is not supported',
    ],
    [`import 'gone'`, 'imports "gone", which cannot be found'],
    ['export default await 1', 'await'],
  ])
    it(`is refused for ${code}`, async () =>
      expect((await errorIn({ 'own.mjs': code })).reason).to.include(reason));

  it('does not run if it may not', async () => {
    const code = 'throw new Error("It ran")';
    for (const files of [
      { 'own.js': code },
      { 'own.yaml': 'extends: ./b.cjs', 'b.cjs': code },
      { 'own.yaml': USING_OWN, 'functions/own.js': code },
    ])
      expect((await errorIn(files, { mayRunCode: false })).reason).to.include('may not run here');
  });

  it('leaves a ruleset that may run none only the files of its project', async () => {
    const files = { 'team/own.yaml': 'extends: ../b.yaml', 'b.yaml': `rules: { a: ${rule()} }` };
    expect(await verdictsIn(files)).to.equal('a:1');
    expect((await errorIn(files, { mayRunCode: false })).cause.code).to.equal('access-denied');
  });
});

describe('a remote ruleset', () => {
  const pages = {
    '/new/own.yaml': 'extends: base.yaml',
    '/new/base.yaml': `rules: { a: ${rule()} }`,
    '/local.yaml': 'extends: file:///base.yaml',
    '/functions.yaml': USING_OWN,
    '/code.yaml': 'extends: ./own.mjs?v=1',
  };
  const server = http.createServer(({ url }, response) =>
    url in pages
      ? response.end(pages[url])
      : response.writeHead(302, { location: '/new/own.yaml' }).end(),
  );
  const at = (name) => `http://127.0.0.1:${server.address().port}/${name}`;
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close().closeAllConnections());

  it('extends from where a redirect has led', async () => {
    expect((await loadRuleset(at('old.yaml'))).files).to.deep.equal([
      at('old.yaml'),
      at('new/base.yaml'),
    ]);
  });

  it('is extended on a private address only if that is allowed', async () => {
    const files = { 'own.yaml': `extends: ${at('new/own.yaml')}` };
    expect((await errorIn(files)).cause.code).to.equal('access-denied');
    expect(
      await verdictsIn(files, { resolve: { resolverOpts: { allowedHosts: ['127.0.0.1'] } } }),
    ).to.equal('a:1');
  });

  for (const [name, reason] of [
    ['local.yaml', 'may not extend the local'],
    ['functions.yaml', 'The function "own" is remote'],
    ['code.yaml', 'remote JavaScript ruleset'],
  ])
    it(`is refused in ${name}`, async () =>
      expect((await loadRuleset(at(name)).catch((error) => error)).reason).to.include(reason));
});
