import fs from 'node:fs';
import { openDescription } from '@specdom/description';
import { writeDraft } from '@specdom/description/internal/draft';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { replaceFiles } from '../dist/edits/no-disk.js';
import { at, withStandIns } from './support.js';

const ENTRY = `openapi: 3.1.1
components:
  schemas:
    A: { $ref: a.yaml }
    B: { $ref: b.yaml }
`;

describe('saving a description', () => {
  const save = inTemporaryFolder();
  const standIn = withStandIns();
  const read = (name, encoding = 'utf8') => fs.readFileSync(save.pathOf(name), encoding);
  const write = (files) =>
    save({ 'api.yaml': ENTRY, 'a.yaml': 'title: A\n', 'b.yaml': 'title: B\n', ...files });
  const entitle = (description, name, title) =>
    description.find(name).follow().element.set('title', title);

  it('writes nothing without an edit', async () => {
    expect(await (await openDescription(write())).save()).to.eql([]);
    expect(await (await openDescription(ENTRY)).save()).to.eql([]);
  });

  it('gives the edits of a first change as they are, each by itself', async () => {
    const description = await openDescription('openapi: 3.1.1\nx-a: 1\nx-b: 2\nx-c: 3\n');
    description.root.element.set('x-a', 7).set('x-c', 9);
    const [{ file, before, edits }] = description.changes();
    expect([file, before.length, edits.map(({ newText }) => newText)]).to.eql(['', 36, ['7', '9']]);
  });

  it('writes the text as it was read, if an edit is taken back after a save', async () => {
    const description = await openDescription(write());
    entitle(description, 'A', 'New');
    await description.save();
    entitle(description, 'A', 'A');
    expect(description.changes()[0]).to.include({ before: 'title: New\n', text: 'title: A\n' });
    expect([await description.save(), read('a.yaml')]).to.eql([
      [save.pathOf('a.yaml')],
      'title: A\n',
    ]);
  });

  it('writes an edited file that nothing refers to any longer', async () => {
    const description = await openDescription(write());
    entitle(description, 'A', 'New');
    description.root.at('components', 'schemas').element.remove('A');
    description.noteEdits();
    expect(description.documents).to.have.lengthOf(2);
    await description.save();
    expect(read('a.yaml')).to.equal('title: New\n');
  });

  it('passes over a document that was given as an object', async () => {
    const documents = { [save.pathOf('a.yaml')]: {} };
    const description = await openDescription(write(), { documents });
    for (const name of 'AB') entitle(description, name, 'New');
    expect(description.changes().map(({ file }) => file)).to.eql([save.pathOf('b.yaml')]);
    expect(await description.save()).to.eql([save.pathOf('b.yaml')]);
  });

  it('refuses an object, and a text that is no file', async () => {
    expect(await failure((await openDescription(openApi('3.1.1'))).save())).to.include({
      code: 'invalid-argument',
      message: 'The description was opened from an object, so it has no text to save',
    });
    const description = await openDescription(ENTRY);
    description.root.element.set('x-a', 1);
    expect(await failure(description.save())).to.include({
      code: 'file-access',
      message: 'The text has changed, but is no local file. No file was saved',
    });
  });

  for (const [name, disturb, code] of [
    ['is gone', (file) => fs.rmSync(file), 'file-changed'],
    [
      'is no text',
      (file) => fs.writeFileSync(file, Buffer.from([0x61, 0xe9, 0x20])),
      'file-changed',
    ],
    ['is a folder', (file) => (fs.rmSync(file), fs.mkdirSync(file)), 'file-access'],
  ])
    it(`writes no file if one ${name} by now`, async () => {
      const description = await openDescription(write());
      for (const name of 'AB') entitle(description, name, 'New');
      disturb(save.pathOf('b.yaml'));
      const error = await failure(description.save());
      expect(error.code).to.equal(code);
      expect(error.message).to.include(save.pathOf('b.yaml')).and.include('No file was saved');
      expect(read('a.yaml')).to.equal('title: A\n');
      expect(fs.readdirSync(save.pathOf('.')).filter((one) => one.endsWith('.tmp'))).to.eql([]);
    });

  it('takes back the files that it has replaced if a later one cannot be', async () => {
    const description = await openDescription(write());
    for (const name of 'AB') entitle(description, name, 'New');
    const { renameSync } = fs;
    fs.renameSync = (draft, target) => {
      if (target.endsWith('b.yaml')) throw new Error('The disk is busy');
      renameSync(draft, target);
    };
    const error = await failure(description.save()).finally(() => (fs.renameSync = renameSync));
    expect(error.message).to.include(`Cannot write ${save.pathOf('b.yaml')}: The disk is busy`);
    expect([read('a.yaml'), read('b.yaml')]).to.eql(['title: A\n', 'title: B\n']);
    expect(fs.readdirSync(save.pathOf('.'))).to.have.lengthOf(3);
  });

  it('gives a file its owner and group, or only the group if no more is permitted', async () => {
    const description = await openDescription(write());
    entitle(description, 'A', 'New');
    const { uid, gid } = fs.statSync(save.pathOf('a.yaml'));
    const [{ fchownSync }, asked] = [fs, []];
    fs.fchownSync = (_, ...ids) => {
      asked.push(ids);
      throw new Error('Not permitted');
    };
    await description.save().finally(() => (fs.fchownSync = fchownSync));
    expect([asked, read('a.yaml')]).to.eql([
      [
        [uid, gid],
        [-1, gid],
      ],
      'title: New\n',
    ]);
  });

  it('refuses a file that may not be written', async () => {
    const description = await openDescription(write());
    entitle(description, 'A', 'New');
    // The superuser may write any file, so a mode would not do.
    standIn(fs, 'accessSync', () => {
      throw new Error('Permission denied');
    });
    expect(await failure(description.save())).to.include({
      code: 'file-access',
      message: `Cannot write ${save.pathOf('a.yaml')}: Permission denied. No file was saved`,
    });
    expect(read('a.yaml')).to.equal('title: A\n');
  });

  it('is refused on a platform without files', () =>
    expect(() => replaceFiles([])).to.throw('There are no files to save to here: use changes()'));

  it('refuses a file that has been edited under two names', async () => {
    const entry = write();
    fs.rmSync(save.pathOf('b.yaml'));
    fs.symlinkSync('a.yaml', save.pathOf('b.yaml'));
    const description = await openDescription(entry);
    for (const name of 'AB') entitle(description, name, `New ${name}`);
    expect((await failure(description.save())).message).to.include('edited under two names');
    expect(read('a.yaml')).to.equal('title: A\n');
  });

  describe('after an update', () => {
    const updated = async (files, ...texts) => {
      const description = await openDescription(write(files));
      for (const text of texts) await description.update(save.pathOf('a.yaml'), text);
      return description;
    };

    it('has no change, but writes the last text in the encoding of the file', async () => {
      const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
      const description = await updated({ 'a.yaml': wide('title: A\n') }, 'a: 1\n', 'a: 2\n');
      expect(description.changes()).to.eql([]);
      await description.save();
      expect(read('a.yaml', 'utf16le')).to.match(/^\ufeff?a: 2\n$/);
    });

    it('lets the editor have saved that text itself, but only before its own save', async () => {
      const description = await updated({}, 'title: Typed\n');
      save({ 'a.yaml': 'title: Typed\n' });
      entitle(description, 'A', 'New');
      await description.save();
      expect(read('a.yaml')).to.equal('title: New\n');
      save({ 'a.yaml': 'title: Typed\n' });
      entitle(description, 'A', 'Newer');
      expect((await failure(description.save())).code).to.equal('file-changed');
    });

    it('remembers what it has saved before', async () => {
      const description = await updated({});
      entitle(description, 'A', 'New');
      await description.save();
      await description.update(save.pathOf('a.yaml'), 'title: Typed\n');
      await description.save();
      expect(read('a.yaml')).to.equal('title: Typed\n');
    });

    it("forgets the edits of the file's earlier text", async () => {
      const description = await updated({});
      entitle(description, 'A', 'New');
      await description.refresh();
      await description.update(save.pathOf('a.yaml'), 'title: Typed\n');
      expect(description.changes()).to.eql([]);
    });

    it('has the new entry, also of a text without a location', async () => {
      const description = await openDescription(ENTRY);
      await description.update('', 'openapi: 3.0.3\npaths: { /a: { get: {} } }\n');
      expect([description.version, at(description.operations()[0].place)]).to.eql([
        '3.0.3',
        '#/paths/~1a/get',
      ]);
    });

    it('has a file that could not be read before', async () => {
      const description = await openDescription(save({ 'api.yaml': ENTRY, 'b.yaml': '{}' }));
      await description.update(save.pathOf('a.yaml'), 'title: Typed\n');
      expect([description.diagnostics, description.find('A').at('title').text]).to.eql([
        [],
        'Typed',
      ]);
    });
  });
});

describe('the draft of a file', () => {
  const save = inTemporaryFolder();
  const standIn = withStandIns();
  const modeOf = (name) => fs.statSync(save.pathOf(name)).mode & 0o777;
  const draftFor = (name) => writeDraft(save.pathOf('draft'), 'New', save.pathOf(name));

  it('has the mode of any new file if its target is new', () => {
    save({ plain: '' });
    draftFor('new');
    expect([modeOf('draft'), fs.readFileSync(save.pathOf('draft'), 'utf8')]).to.eql([
      modeOf('plain'),
      'New',
    ]);
  });

  it('is private until it has the mode of its target, and is then closed', () => {
    fs.chmodSync(save({ old: '' }), 0o664);
    const [{ closeSync }, modes] = [fs, []];
    standIn(fs, 'fchownSync', () => void modes.push(modeOf('draft')));
    standIn(fs, 'closeSync', (descriptor) => (modes.push(modeOf('draft')), closeSync(descriptor)));
    draftFor('old');
    expect(modes).to.eql([0o600, 0o664]);
  });
});
