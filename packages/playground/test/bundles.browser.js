// The libraries, as a user's bundler makes them: minified, and with no polyfill.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { build } from 'esbuild';
import { launch } from './browser.js';

const ORIGIN = 'https://bundle.invalid';

async function bundle(contents) {
  const options = {
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'silent',
  };
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    ...options,
  });
  const atStart = new Set(['out/stdin.js']);
  for (const name of atStart)
    for (const { kind, path: file } of metafile.outputs[name].imports)
      if (kind === 'import-statement') atStart.add(file);
  const files = new Map(outputFiles.map((file) => [path.basename(file.path), file.text]));
  return {
    files,
    gzipped: [...atStart].reduce(
      (sum, name) => sum + gzipSync(files.get(path.basename(name))).length,
      0,
    ),
  };
}

describe('a bundle for browsers', () => {
  let browser;
  before(async () => (browser = await launch()));
  after(() => browser.close());

  /** The page answers its own requests, so nothing reaches a network. */
  async function resultOf({ files }) {
    const page = await browser.newPage();
    await page.route('**', (route) => {
      const body = files.get(path.basename(route.request().url()));
      return route.fulfill({
        body: body ?? '',
        contentType: body ? 'text/javascript' : 'text/html',
      });
    });
    await page.goto(ORIGIN);
    return page.evaluate(`import('${ORIGIN}/stdin.js').then((module) => module.default)`);
  }

  it('parses one specification in at most 50 kB, and loads recovery on demand', async () => {
    const made = await bundle(`import { Parser } from '@specdom/parser';
      import { openApiJson3_1, openApiYaml3_1 } from '@specdom/parser/adapters';
      const parser = new Parser().use(openApiJson3_1).use(openApiYaml3_1);
      export default Promise.all(['{"openapi": "3.1.0", "info": {},}', 'openapi: 3.1.0\\nx: "\\ninfo: {}'].map(async (text) => (await parser.parse(text)).api.info.constructor.name));`);
    console.log(`    ${(made.gzipped / 1000).toFixed(1)} kB gzipped`);
    expect(await resultOf(made)).to.eql(['InfoElement', 'InfoElement']);
    expect(made.gzipped).to.be.at.most(50_000);
  });

  it('dereferences and validates', async () => {
    const made = await bundle(`import { parse } from '@specdom/parser';
      import { dereferenceApiDOM } from '@specdom/reference';
      import { validate } from '@specdom/validator';
      const text = "openapi: 3.1.0\\ninfo: {title: a, version: '1', description: b}\\ncomponents: {schemas: {A: {type: string, default: 1}, B: {$ref: '#/components/schemas/A'}}}";
      const { api } = await dereferenceApiDOM(await parse(text));
      export default [api.components.schemas.get('B').type.content, (await validate(text, { ruleset: 'recommended' })).diagnostics.map(({ code }) => code)];`);
    expect(await resultOf(made)).to.eql(['string', ['invalid-default']]);
  });
});
