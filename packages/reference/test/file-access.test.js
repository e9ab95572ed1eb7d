import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { from } from '@specdom/core';
import { dereference, dereferenceApiDOM, resolve } from '@specdom/reference';
import { expect } from 'chai';
import {
  failure,
  inTemporaryFolder,
  openApi,
  withVariables,
} from '../../../config/test-support.js';
import { fakeFetch, ref, schemas, valueAt } from './support.js';

describe('access to files', () => {
  const save = inTemporaryFolder();
  const setVariables = withVariables('SPECDOM_ALLOW');

  it('takes in Avro schemas', async () => {
    save({ 'bike.avsc': '{ "type": "record" }' });
    const result = await dereference(save({ 'main.json': { a: ref('bike.avsc') } }));
    expect(valueAt(result, '/a/type')).to.equal('record');
  });

  it("ends at the entry's folder, also where a neighbour's name starts like it", async () => {
    save({ 'api/parts/a.json': {}, 'api-private/a.json': {} });
    const reading = (target) => dereference(save({ 'api/main.json': { a: ref(target) } }));
    await reading('parts/a.json');
    expect(await failure(reading('../api-private/a.json'))).to.include({ code: 'access-denied' });
  });

  it('ends at a base URI that is a folder, and not at the one above it', async () => {
    save({ 'api/a.json': {}, 'above.json': {} });
    const reading = (target) =>
      dereferenceApiDOM(from({ a: ref(target) }), {
        resolve: { baseURI: `${save.pathOf('api')}/` },
      });
    await reading('a.json');
    expect(await failure(reading('../above.json'))).to.include({ code: 'access-denied' });
  });

  it('ends at the folder again once that is in no git work tree', async () => {
    const entry = save({ 'api/main.json': { a: ref('../a.json') }, 'a.json': {}, '.git': '' });
    await dereference(entry);
    fs.rmSync(save.pathOf('.git'));
    await new Promise(setImmediate);
    expect(await failure(dereference(entry))).to.include({ code: 'access-denied' });
  });

  it('is widened by SPECDOM_ALLOW, whose empty items allow nothing', async () => {
    save({ 'shared/a.json': { ok: true } });
    const entry = save({ 'api/main.json': { a: ref('../shared/a.json') } });
    const list = (...items) => setVariables({ SPECDOM_ALLOW: items.join(path.delimiter) });
    list('', save.pathOf('other'), '');
    expect((await failure(dereference(entry))).message).to.include('SPECDOM_ALLOW');
    list(save.pathOf('other'), save.pathOf('shared'));
    expect(valueAt(await dereference(entry), '/a/ok')).to.equal(true);
  });

  for (const [pattern, allowed, refused] of [
    [
      'docs/**/notes.md',
      ['docs/notes.md', 'docs/a/.b/notes.md'],
      ['docs/private-notes.md', 'docs-old/notes.md', 'docs/notes.mdx'],
    ],
    ['docs', ['docs/a.md', 'docs/a/.b'], ['docs-old/a.md', 'docs.md']],
    ['docs/', ['docs/a.md'], ['docs-old/a.md']],
    ['docs/a.md', ['docs/a.md'], ['docs/a.mdx', 'docs/aXmd']],
    ['docs/*.md', ['docs/a.md', 'docs/.a.md'], ['docs/a/b.md', 'docs/b.md/key.pem']],
    ['docs/**.md', ['docs/a.md', 'docs/a/b.md'], ['docs/a.txt']],
    ['docs/*.{md,txt}', ['docs/a.md', 'docs/a.txt'], ['docs/a.pem']],
    ['docs/v?/[ab].md', ['docs/v1/a.md'], ['docs/v10/a.md', 'docs/v1/c.md']],
    ['apps/*/docs', ['apps/a/docs/b/c.md'], ['apps/a/b/docs/c.md', 'apps/a/docs2/c.md']],
    ['[id]/(shop)/*.md', ['[id]/(shop)/a.md'], ['i/(shop)/a.md', '[id]/shop/a.md']],
    ['apps/*/(shop)/*.md', ['apps/a/(shop)/a.md'], ['apps/a/shop/a.md']],
    ['!docs/*.md', ['!docs/a.md'], ['other/a.md']],
    ['*.md', ['a.md', '.a/b/c.md'], ['a.mdx', 'b.md/key.pem']],
    ['note*', ['a/notes.txt'], ['a/my-notes.txt', 'notes/key.pem']],
    ['**/docs/parts', ['a/docs/parts/b.md'], ['a/docs/b.md']],
    ['**/notes.md', ['notes.md', 'a/notes.md'], ['private-notes.md']],
    ['**/docs/**', ['a/docs/b/c.md'], ['a/my-docs/c.md']],
    ['*', ['a', '.a/b.pem'], []],
  ]) {
    it(`is widened by ${pattern} as far as it says`, async () => {
      const isAnywhere = /^\*|^[^/]*\*$/.test(pattern);
      const fileAllowList = [isAnywhere ? pattern : `${save.pathOf('')}/${pattern}`];
      for (const name of [...allowed, ...refused]) save({ [name]: 'a: 1' });
      const reading = (name) =>
        dereference(save({ 'main.json': { a: ref(name) } }), {
          resolve: { resolverOpts: { fileAllowList } },
        });
      for (const name of allowed) await reading(name);
      for (const name of refused)
        expect(await failure(reading(name)), name).to.include({ code: 'access-denied' });
    });
  }

  it('follows a symbolic link at the start of a glob, and none out of it', async () => {
    save({ 'real/a.md': 'A', 'private/key.md': 'Key' });
    fs.symlinkSync(save.pathOf('real'), save.pathOf('docs'));
    fs.symlinkSync(save.pathOf('private/key.md'), save.pathOf('real/b.md'));
    const reading = (name) =>
      dereference(save({ 'main.json': { a: ref(name) } }), {
        resolve: { resolverOpts: { fileAllowList: [save.pathOf('docs/*.md')] } },
      });
    await reading('docs/a.md');
    expect(await failure(reading('docs/b.md'))).to.include({ code: 'access-denied' });
  });

  it('is looked for where a linked folder leads now, and not where it led before', async () => {
    save({ 'p/one/a.json': { at: 1 }, 'p/two/a.json': { at: 2 }, 'outside/a.json': { at: 3 } });
    const entry = save({ 'p/main.json': { a: ref('linked/a.json') } });
    const through = (folder) => {
      fs.rmSync(save.pathOf('p/linked'), { force: true });
      fs.symlinkSync(save.pathOf(folder), save.pathOf('p/linked'));
      return dereference(entry);
    };
    expect(valueAt(await through('p/one'), '/a/at')).to.equal(1);
    expect(valueAt(await through('p/two'), '/a/at')).to.equal(2);
    expect(await failure(through('outside'))).to.include({ code: 'access-denied' });
  });

  it('is not taken over by a remote schema whose $id names the file', async () => {
    const local = save({ 'bike.json': { title: 'Local' } });
    const $id = pathToFileURL(local).href;
    const fetch = fakeFetch({
      'https://example.com/a': { title: 'Remote', $defs: { bike: { $id, title: 'Claimed' } } },
    });
    const description = openApi(
      '3.1.0',
      schemas({ A: ref('https://example.com/a'), B: ref('bike.json') }),
    );
    const entry = save({ 'main.json': description });
    // With all documents at hand, the remote schema is met before the reference to the file.
    const refSet = await resolve(entry, { resolve: { resolverOpts: { fetch } } });
    const result = await dereference(entry, {
      resolve: { resolverOpts: { fetch } },
      dereference: { refSet },
    });
    expect(valueAt(result, '/components/schemas/B/title')).to.equal('Local');
  });

  it('is not opened to a remote schema by an $id that names a folder', async () => {
    const $id = pathToFileURL(save({ 'bike.json': { title: 'Local' } })).href.replace('bike', 'a');
    const fetch = fakeFetch({ 'https://example.com/a': { $id, items: ref('bike.json') } });
    const entry = save({
      'main.json': openApi('3.1.0', schemas({ A: ref('https://example.com/a') })),
    });
    const error = await failure(dereference(entry, { resolve: { resolverOpts: { fetch } } }));
    expect(error.message).to.include('A remote document may not refer to a local file');
  });
});
