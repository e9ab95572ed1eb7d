import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { defaultLimits } from '@specdom/ast';
import { isDescription } from '@specdom/description/internal';
import {
  documentFilesIn,
  Entries,
  isEntryFile,
  isInside,
} from '@specdom/description/internal/entries';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import { inTemporaryFolder } from '../../../config/test-support.js';
import { withStandIns } from './support.js';

const INFO = 'info: { title: Bikes }\n';

describe('an entry file', () => {
  const save = inTemporaryFolder();
  const isEntry = (text) => isEntryFile(save({ 'file.yaml': text }));

  for (const [name, expected, ...texts] of [
    [
      'a known version',
      true,
      'openapi: 3.1.0\na: 1\n',
      '{"asyncapi" : "3.0.0", "a": 1}',
      'workflowsSpec: 1.0.0\ninfo: 1\n',
    ],
    [
      'a broken version field, if the rest looks like a description',
      true,
      ...['openapi: three', 'openapi:', 'opnapi: 3.1.0', 'openapi: "3.1.0'].map(
        (line) => `${line}\n${INFO}`,
      ),
      'openapi: three\ninfo: { version: a }\n',
      `openapi: [3]\n${INFO}paths: {}\n`,
    ],
    [
      'an unknown version beside an info or a section, or alone',
      true,
      'openapi: 9\ninfo: 1\n',
      'openapi: V9\npaths: {}\n',
      'swagger: 9.9.9\n',
    ],
    [
      'bad syntax that hides its version',
      true,
      '```yaml\nopenapi: 3.1.0\n```\n',
      '["a\n"openapi": "3.1.0"',
    ],
    ['UTF-16', true, Buffer.from('\ufeffopenapi: 3.1.0\n', 'utf16le')],
    ['a list of versions', false, 'swagger: 2.9.2\nkafka: 3.4.0\n'],
    ['a JSON Schema', false, '$schema: http://json-schema.org/draft-07/schema#\ninfo: 1\n'],
    [
      'a setting of that name',
      false,
      'swagger: true\n',
      `swagger: true\n${INFO}`,
      'openapi: api3.yaml\npaths: {}\n',
      'openapi: a.yaml\ninfo: { name: a }\n',
      'openapi: a.yaml\ninfo: a\n',
    ],
    [
      'another key',
      false,
      `release: 3.1.0\n${INFO}`,
      `opnapi: three\n${INFO}`,
      'opnapi: 3.1.0\ninfo: {}\n',
    ],
    [
      'a version that is not at the root',
      false,
      '- openapi: 3.1.0\n',
      'a: |\n  openapi: 3.1.0\nb: [\n',
    ],
    ['a version that is only text', false, '|\nopenapi: 3.1.0\n'],
  ])
    it(`${expected ? 'may have' : 'is not one with'} ${name}`, async () => {
      for (const text of texts) expect(await isEntry(text), String(text)).to.equal(expected);
    });

  it('is no folder, and no file that is missing', async () => {
    for (const name of ['.', 'gone.yaml'])
      expect(await isEntryFile(save.pathOf(name))).to.equal(false);
  });
});

describe('a document that can be judged on its own', () => {
  for (const [text, expected] of [
    ['openapi: 3.1.0\n', true],
    ['version: "2021-05-07"\nscenarios: []\n', true],
    ['$schema: http://json-schema.org/draft-07/schema#\n', true],
    ['$schema: json-schema.org/draft-99\n', true],
    ['```\n$schema: https://json-schema.org/draft/2020-12/schema\n```\n', true],
    ['|\n$schema: https://json-schema.org/draft/2020-12/schema\n', false],
    ['$schema: https://example.com/json-schema.org/config\n', false],
    ['$schema: [json-schema.org/]\n', false],
    ['type: [object\n', false],
  ])
    it(`is ${expected ? '' : 'not '}${JSON.stringify(text)}`, async () =>
      expect(isDescription(await parse(text), text)).to.equal(expected));

  it('is told by its text if it could not be parsed', () =>
    expect(['openapi: 3.1.0', 'a: 1'].map((text) => isDescription(undefined, text))).to.eql([
      true,
      false,
    ]));
});

describe('the search for entries', () => {
  const save = inTemporaryFolder();
  const standIn = withStandIns();
  const ENTRY = 'openapi: 3.1.0\n';
  const write = (text, ...names) => save(Object.fromEntries(names.map((name) => [name, text])));
  const namesOf = (files) => files.map((file) => path.relative(save.pathOf('.'), file));
  const near = async (entries, name) => namesOf(await entries.nearFile(save.pathOf(name)));
  const uriOf = (name) => pathToFileURL(save.pathOf(name)).href;

  it('lists the JSON and YAML files of a folder, but none that is hidden or installed', () => {
    write(
      '',
      'z.json',
      'a/b/c.YML',
      'a.yaml',
      'a.json.bak',
      '.a.json',
      '.git/a.json',
      'node_modules/a.json',
    );
    fs.symlinkSync('a', save.pathOf('link'));
    expect(namesOf(documentFilesIn(save.pathOf('.')))).to.eql(['a.yaml', 'a/b/c.YML', 'z.json']);
    expect(namesOf(documentFilesIn(save.pathOf('.'), false))).to.eql(['a.yaml', 'z.json']);
    expect(documentFilesIn(save.pathOf('gone'))).to.eql([]);
  });

  it('knows what lies inside a folder', () => {
    const files = ['/a', '/a/b/c', '/a/..b', '/', '/ab', '/b/a'];
    expect(files.filter((file) => isInside('/a', file))).to.eql(['/a', '/a/b/c', '/a/..b']);
  });

  it("gives all those of a file's project, the nearest first", async () => {
    write(ENTRY, 'p/a.yaml', 'p/b/c/z.yaml', 'p/a/a/a.yaml', 'outside.yaml');
    write('a: 1\n', 'p/b/c/part.yaml');
    expect(await near(new Entries([save.pathOf('p')]), 'p/b/c/part.yaml')).to.eql([
      'p/b/c/z.yaml',
      'p/a.yaml',
      'p/a/a/a.yaml',
    ]);
  });

  it('gives those of the four folders above a file that is in no project', async () => {
    write(ENTRY, 'far.yaml', 'a/top.yaml', 'a/b/c/d/own.yaml', 'a/b/beside/other.yaml');
    expect(await near(new Entries([save.pathOf('a/b/beside')]), 'a/b/c/d/part.yaml')).to.eql([
      'a/b/c/d/own.yaml',
      'a/top.yaml',
    ]);
  });

  it('gives no more than 200', async () => {
    write(ENTRY, ...Array.from({ length: 201 }, (_, index) => `${index}.yaml`));
    expect(await near(new Entries([save.pathOf('.')]), 'part.yaml')).to.have.lengthOf(200);
  });

  for (const [excess, count] of [
    [0, 1],
    [1, 0],
  ])
    it(`${count ? 'reads a' : 'reads no'} file of ${excess} bytes over the parser's limit`, async () => {
      write(ENTRY, 'api.yaml');
      standIn(fs, 'statSync', () => ({ isFile: () => true, size: defaultLimits.maxSize + excess }));
      const entries = new Entries([save.pathOf('.')]);
      expect(await near(entries, 'part.yaml')).to.have.lengthOf(count);
      expect(await entries.matching(uriOf('part.yaml'), () => true)).to.have.lengthOf(count);
    });

  it('remembers what it has found until it is told to forget', async () => {
    const entries = new Entries([save.pathOf('.')]);
    expect(await entries.near(uriOf('part.yaml'))).to.eql([]);
    write(ENTRY, 'api.yaml');
    expect(await entries.near(uriOf('part.yaml'))).to.eql([]);
    entries.forget();
    expect(await entries.near(uriOf('part.yaml'))).to.eql([uriOf('api.yaml')]);
  });

  it('finds a text in the projects and beside a file, and counts what it cannot read', async () => {
    write('Bike', 'p/a/has.yaml', 'own/has.yaml', 'own/below/has.yaml');
    write('Pier', 'p/lacks.yaml');
    for (const [target, name] of [
      ['gone', 'broken'],
      ['a', 'folder'],
      ['loop.yaml', 'loop'],
    ])
      fs.symlinkSync(target, save.pathOf(`p/${name}.yaml`));
    const entries = new Entries([save.pathOf('p')]);
    expect(await entries.matching(uriOf('own/part.yaml'), (text) => text === 'Bike')).to.eql(
      ['p/a/has.yaml', 'p/loop.yaml', 'own/has.yaml'].map(uriOf),
    );
  });
});
