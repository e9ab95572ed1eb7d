import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { refract } from '@specdom/core';
import { dereference, dereferenceApiDOM, readFile } from '@specdom/reference';
import { isAllowed, readableFrom } from '@specdom/reference/internal';
import { expect } from 'chai';
import { failure, inTemporaryFolder } from '../../../config/test-support.js';
import { ref } from './support.js';

describe('a local file', () => {
  const save = inTemporaryFolder();
  const { pathOf } = save;

  it('is known to be readable or not, without reading it', async () => {
    const entry = save({ 'api/main.json': {} });
    const mayRead = await readableFrom(entry, [pathOf('shared')]);
    for (const name of ['api/a.json', 'api/a.YML', 'shared/a.txt'])
      expect(mayRead(pathOf(name)), name).to.equal(true);
    for (const name of ['a.json', 'api/a.txt', 'api/a.json.bak'])
      expect(mayRead(pathOf(name)), name).to.equal(false);
  });

  it('is allowed by a regular expression anywhere in its path, and by the root folder', async () => {
    const file = save({ 'shared/a.txt': '' });
    for (const pattern of [/^./, /shared/g, '/'])
      expect(await isAllowed(file, ['other', pattern]), String(pattern)).to.equal(true);
    expect(await isAllowed(file, [/^shared/])).to.equal(false);
  });

  it('is allowed by a glob of folders that ends in a slash, or has a dot in the middle', async () => {
    const file = save({ 'apps/a.b/docs/c.md': '' });
    for (const glob of ['apps/*/docs/', 'apps/*.b/docs', 'apps/?.b/docs'])
      expect(await isAllowed(file, [`${pathOf('')}/${glob}`]), glob).to.equal(true);
  });

  it('is refused with the reason, which does not tell whether it exists', async () => {
    save({ 'there.json': {} });
    const reasonFor = async (target) =>
      (await failure(dereference(save({ 'api/main.json': [ref(target)] })))).message;
    for (const target of ['../there.json', '../missing.json'])
      expect(await reasonFor(target))
        .to.include('it is outside')
        .and.include(pathOf('api'));
    expect(await reasonFor('a.txt')).to.include('it is not a .json, .yaml, .yml or .avsc file');
  });

  it('says why it cannot be read', async () => {
    save({ 'folder/a.json': '[1, 2]' });
    fs.symlinkSync(pathOf('loop'), pathOf('loop'));
    for (const [name, reason] of Object.entries({
      folder: 'it is a folder',
      'folder/a.json/b': 'no such file',
      loop: 'its symbolic links form a loop',
    })) {
      const { message } = await failure(readFile(pathOf(name)));
      expect(message).to.equal(`Cannot read ${pathOf(name)}: ${reason}`);
    }
  });

  it('is closed after reading', async () => {
    const file = save({ 'a.json': {} });
    // The system gives out the lowest descriptor that is free.
    const nextDescriptor = () => {
      const descriptor = fs.openSync(file);
      fs.closeSync(descriptor);
      return descriptor;
    };
    const before = nextDescriptor();
    for (let count = 0; count < 20; count++) await readFile(file);
    expect(nextDescriptor()).to.be.below(before + 20);
  });

  it('is out of reach for a document without a location, which is told how to get one', async () => {
    const { href } = pathToFileURL(save({ 'a.json': {} }));
    const { message } = await failure(dereferenceApiDOM(refract([ref(href)])));
    expect(message).to.include('resolve.baseURI');
  });

  it('may be as large as maxSize, and no larger', async () => {
    const file = save({ 'a.json': '[1, 2]' });
    const reading = (maxSize) => readFile(file, { parse: { parserOpts: { maxSize } } });
    expect(String(await reading(6))).to.equal('[1, 2]');
    expect((await failure(reading(5))).message).to.include('maxSize');
  });
});
