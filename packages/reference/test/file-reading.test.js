// Which file a reference leads to, and what the allow list makes of a pattern.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { dereference, File, readFile } from '@specdom/reference';
import {
  INLINE,
  isAllowed,
  matchesAnywhere,
  readableFrom,
  refusal,
} from '@specdom/reference/internal';
import { expect } from 'chai';
import { failure, inTemporaryFolder } from '../../../config/test-support.js';
import { platform } from '../dist/platform/node.js';
import { FileResolver } from '../dist/resolvers/file.js';
import { ref, valueAt, withReplacements } from './support.js';

describe('a reference to a file', () => {
  const save = inTemporaryFolder();
  const { pathOf } = save;
  const replace = withReplacements();
  /** The value, or the error's code. */
  const outcomeOf = (target) =>
    dereference(save({ 'api/main.json': [ref(target)] })).then(
      (result) => valueAt(result, '/0'),
      ({ code }) => code,
    );

  it('leads into its folder, whatever that and its neighbours are called', async () => {
    save({ 'api/parts/a.json': [1], 'api/partsa.json': [2], 'api/v1.json/a.json': [3] });
    expect(await outcomeOf('parts/a.json')).to.eql([1]);
    expect(await outcomeOf('v1.json/a.json')).to.eql([3]);
  });

  for (const [link, target, expected] of [
    ['api/link.json', 'api/a.json', [1]],
    ['api/link', 'api/a.json', [1]],
    ['outside/link.json', 'api/a.json', [1]],
    ['api/link.json', 'api/a.txt', 'access-denied'],
    ['api/link.json', 'outside/a.json', 'access-denied'],
  ])
    it(`through ${link} is judged as one to ${target}`, async () => {
      save({ 'api/a.json': [1], 'api/a.txt': '[2]', 'outside/a.json': [3] });
      fs.symlinkSync(pathOf(target), pathOf(link));
      expect(await outcomeOf(`../${link}`)).to.eql(expected);
    });

  it('does not tell what a linked folder outside lacks', async () => {
    save({ 'api/a.json': [], 'outside/a.json': [] });
    fs.symlinkSync(pathOf('outside'), pathOf('api/linked'));
    expect(await outcomeOf('linked/missing.json')).to.equal('access-denied');
  });

  it('says that there is no such file, also if its folder is missing', async () => {
    for (const target of ['a.json', 'missing/a.json']) {
      const { message } = await failure(dereference(save({ 'main.json': [ref(target)] })));
      expect(message).to.include(`Cannot read ${pathOf(target)}: no such file`);
    }
  });

  it('may lead anywhere from an entry in the root folder', async () => {
    expect((await readableFrom('/main.json'))(pathOf('a.json'))).to.equal(true);
  });

  it('may lead into the working directory of the moment', async () => {
    const mayRead = await readableFrom(save({ 'api/main.json': [], 'work/a.json': [] }));
    expect(mayRead(pathOf('work/a.json'))).to.equal(false);
    replace(process, { cwd: () => pathOf('work') });
    expect(mayRead(pathOf('work/a.json'))).to.equal(true);
  });

  it('is not ruled out in advance where there are no files', async () => {
    replace(platform, { permits: undefined });
    expect((await readableFrom(pathOf('main.json')))(pathOf('a.txt'))).to.equal(true);
  });

  const [lacksLocation, isRemote] = [/^The document has no location/, /^A remote document may not/];
  for (const [from, to, reason] of [
    ['file:///a.json', 'file:///b.json'],
    ['file:///a.json', 'urn:b'],
    ['https://a.example/', 'https://b.example/'],
    ['https://a.example/', 'urn:b'],
    ['https://a.example/', 'inline:/b'],
    ['https://a.example/', 'file:///b.json', isRemote],
    ['urn:a', 'file:///b.json', isRemote],
    [INLINE, INLINE],
    [INLINE, 'https://b.example/'],
    [INLINE, 'urn:b'],
    [INLINE, 'inline:/b.json', lacksLocation],
    [INLINE, 'file:///b.json', lacksLocation],
  ])
    it(`from ${from} to ${to} meets ${reason ? 'an' : 'no'} objection`, () => {
      const error = refusal({ uri: from }, to);
      if (reason) expect(error.message).to.match(reason);
      else expect(error).to.equal(undefined);
    });
});

describe('reading a file', () => {
  const save = inTemporaryFolder();
  const { pathOf } = save;
  const replace = withReplacements();

  it('needs no options', async () => {
    const file = new File({ uri: save({ 'a.txt': 'text' }) });
    expect(String(await FileResolver().read(file))).to.equal('text');
  });

  it('gives all bytes, however few there are or come at a time', async () => {
    const { readSync } = fs;
    replace(fs, {
      readSync: (descriptor, bytes, at, length, position) =>
        readSync(descriptor, bytes, at, Math.min(length, 1), position),
    });
    for (const text of ['', 'a', 'abcde'])
      expect(String(await readFile(save({ 'a.txt': text })))).to.equal(text);
  });

  it('gives what is left of a file that shrinks meanwhile', async () => {
    const file = save({ 'a.txt': 'abcde' });
    const { fstatSync } = fs;
    replace(fs, {
      fstatSync(descriptor) {
        fs.fstatSync = fstatSync;
        const stats = fstatSync(descriptor);
        fs.truncateSync(file, 2);
        return stats;
      },
    });
    expect(String(platform.readFile(file, { maxSize: Infinity }))).to.equal('ab');
  });

  it('refuses a named pipe, without waiting for its writer', async function () {
    if (process.platform === 'win32') this.skip();
    execFileSync('mkfifo', [pathOf('pipe.json')]);
    const { message } = await failure(dereference(save({ 'main.json': [ref('pipe.json')] })));
    expect(message).to.include(`Cannot read ${pathOf('pipe.json')}: it is not a regular file`);
  });

  it("passes on the system's words for a rare failure", async () => {
    const error = await failure(readFile(pathOf('a'.repeat(300))));
    expect(error.code).to.equal('file-access');
    expect(error.message).to.include('ENAMETOOLONG');
  });

  it('is needed again only when its stamp has changed', () => {
    const file = save({ 'a.txt': 'a' });
    const stamp = platform.stampOf(file);
    expect(platform.stampOf(file)).to.be.a('string').and.equal(stamp);
    expect(platform.stampOf(save({ 'a.txt': 'ab' }))).not.to.equal(stamp);
    expect(platform.stampOf(pathOf('missing'))).to.equal(undefined);
  });
});

describe('a pattern of the allow list', () => {
  const save = inTemporaryFolder();
  const { pathOf } = save;

  it('matches in any folder if it starts with a star, or is a name with one', () => {
    const patterns = ['*.md', '**/docs', 'note*', 'docs/*.md', 'docs\\*.md', 'docs', 'a.md'];
    expect(patterns.filter(matchesAnywhere)).to.eql(['*.md', '**/docs', 'note*']);
  });

  for (const [pattern, allowed, refused] of [
    ['!*.md', '!a.md', 'a.txt'],
    ['[id]/*.md', '[id]/a.md', 'i/a.md'],
    ['[id]', '[id]/a.md', 'd/a.md'],
    ['{docs,notes}', 'notes/a.md', 'other/a.md'],
    ['not-yet.d', 'not-yet.d/a.md', 'not-yet.md'],
    ['*/.hidden', 'a/.hidden/b.md', 'a/b.md'],
    ['*/v1.2', 'a/v1.2/b.md', 'a/v1.3/b.md'],
    ['*/a.MD', 'a/a.MD', 'a/a.MD/b.md'],
    ['@(a|b)/*.md', 'b/c.md', 'c/c.md'],
  ])
    it(`${pattern} allows ${allowed}, and not ${refused}`, async () => {
      save({ '[id]/a.md': '' });
      const list = [`${pathOf('')}/${pattern}`];
      expect(await isAllowed(pathOf(allowed), list)).to.equal(true);
      expect(await isAllowed(pathOf(refused), list)).to.equal(false);
    });

  it('may have a glob as its first folder', async () => {
    expect(await isAllowed('/no-such-folder/a.md', ['/*/a.md'])).to.equal(true);
    expect(await isAllowed('/no-such-folder/b/a.md', ['/*/a.md'])).to.equal(false);
  });

  it('matches a path that starts with a drive', async () => {
    for (const pattern of ['*.md', '**/docs/a.md', '**\\docs\\*.md', 'C:\\docs'])
      expect(await isAllowed('C:\\docs\\a.md', [pattern]), pattern).to.equal(true);
    expect(await isAllowed('C:\\docs\\a.md', ['D:\\docs'])).to.equal(false);
  });
});
