import { pathToFileURL } from 'node:url';
import { openDescription, openDescriptionSync } from '@specdom/description';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi, withServers } from '../../../config/test-support.js';
import { answering, at, on, opened, ref, schemaRef, valueOf } from './support.js';

const filesOf = ({ documents }) => documents.map(({ root }) => at(root).slice(0, -1));
const withSchemas = (schemas, more) => openApi('3.1.1', { components: { schemas }, ...more });

describe('opening a description', () => {
  const save = inTemporaryFolder();
  const entry = withSchemas({ A: ref('a.json') });
  const text = JSON.stringify(entry);

  for (const [name, inputOf, hasLocation] of [
    ['a path', (file) => file, true],
    ['a URL', pathToFileURL, true],
    ['text', () => text],
    ['bytes', () => new TextEncoder().encode(text)],
    ['an object', () => entry],
    ['a parse result', () => parse(text)],
    ['a root', async () => (await parse(text)).api],
  ])
    it(`takes ${name}, whatever the file's extension`, async () => {
      const file = save({ 'api.bin': text, 'a.json': {} });
      const options = hasLocation ? {} : { resolve: { baseURI: file } };
      const description = await openDescription(await inputOf(file), options);
      expect(filesOf(description)).to.eql(['api.bin', 'a.json']);
      expect(description).to.include({ specification: 'openapi-3-1', version: '3.1.1' });
    });

  it('takes the location of an element from the file that it was read from', async () => {
    const { root } = await openDescription(save({ 'api.json': entry, 'a.json': {} }));
    expect(filesOf(await openDescription(root.element))).to.eql(['api.json', 'a.json']);
  });

  it('has a document with an empty file for a text', async () =>
    expect((await openDescription('openapi: 3.1.1\n')).documents[0].file).to.equal(''));

  it('uses a document that is at hand as far as it could be read', async () => {
    const broken = await parse('{"title": "A" "not": {}}');
    const description = opened(entry, { 'a.json': broken });
    expect(description.find('A').at('title').text).to.equal('A');
  });

  it('refuses anything else', async () => {
    for (const input of [null, undefined, 7])
      expect(await failure(openDescription(input))).to.include({
        code: 'invalid-argument',
        message: 'Expected a path, a URL, text, bytes, an object or an element',
      });
  });

  it('refuses to read without waiting', () => {
    for (const input of [text, new URL('file:///api.json'), new Uint8Array(1)])
      expect(() => openDescriptionSync(input)).to.throw('takes openDescription');
  });

  it('knows no specification and no version of other data', () => {
    const description = openDescriptionSync({ version: '1', paths: { '/': { get: {} } } });
    expect(description).to.include({ specification: undefined, version: undefined });
    expect(description.operations()).to.eql([]);
  });

  it('has no original of an empty text', async () => {
    const { documents, root } = await openDescription(save({ 'api.yaml': '' }));
    expect([documents[0].original(), root.exists]).to.eql([undefined, false]);
  });

  it('forgives too little indentation if it is lenient', async () => {
    const severitiesWith = async (options) =>
      (await openDescription('openapi: 3.1.1\ninfo:\n  title: "a\nb"\n', options)).diagnostics.map(
        ({ severity }) => severity,
      );
    expect(await severitiesWith({})).to.include('error');
    expect(await severitiesWith({ lenient: true })).to.eql(['warning']);
    const strict = { lenient: true, parse: { parserOpts: { lenient: false } } };
    expect(await severitiesWith(strict)).to.include('error');
  });

  it('follows a $ref in an example only with followsData', async () => {
    const files = { 'api.json': withSchemas({ A: { example: ref('a.json') } }), 'a.json': {} };
    for (const [followsData, expected] of [
      [undefined, ['api.json']],
      [true, ['api.json', 'a.json']],
    ]) {
      expect(filesOf(await openDescription(save(files), { followsData }))).to.eql(expected);
      expect(filesOf(opened(files['api.json'], { 'a.json': {} }, { followsData }))).to.eql(
        expected,
      );
    }
  });

  it('reads no other file, and misses none, if external references are off', async () => {
    const description = await openDescription(save({ 'api.json': entry, 'a.json': {} }), {
      resolve: { external: false },
    });
    expect([filesOf(description), description.diagnostics]).to.eql([['api.json'], []]);
    expect(description.references()[0].failure.message).to.include('a.json is not loaded');
  });

  it('counts a file that a pointer only passes through', () => {
    const description = opened(withSchemas({ A: ref('alias.json#/not/items') }), {
      'alias.json': { not: ref('real.json') },
      'real.json': { items: {} },
    });
    expect(filesOf(description)).to.have.members(['api.json', 'alias.json', 'real.json']);
    const [{ to, through }] = description.followed();
    expect([at(to), through.map(at)]).to.eql(['real.json#/items', ['alias.json#/not']]);
    expect(description.references()[0].through.map(at)).to.eql(['alias.json#/not']);
  });

  it('does not count a sound file that lacks the target', () => {
    const description = opened(withSchemas({ A: ref('a.json#/nowhere') }), { 'a.json': {} });
    expect(filesOf(description)).to.eql(['api.json']);
  });

  it("does not count the file of a Link's operation, and fetches none of another API", () => {
    const links = {
      Near: { operationRef: 'other.json#/get' },
      Far: { operationRef: 'https://example.com/api.json#/paths/~1/get' },
    };
    const description = opened(openApi('3.1.1', { components: { links } }), {
      'other.json': { get: answering(ref('gone.json')) },
    });
    expect([filesOf(description), description.diagnostics]).to.eql([['api.json'], []]);
    expect(description.references().map(({ to }) => to.element.element)).to.eql(['operation']);
  });

  it('counts a document that is at hand as one step from the entry, for maxDepth', async () => {
    const file = save({ 'api.json': entry, 'b.json': {} });
    const documents = { [save.pathOf('a.json')]: { not: ref('b.json') } };
    const countWith = async (maxDepth) =>
      (await openDescription(file, { documents, resolve: { maxDepth } })).documents.length;
    expect([await countWith(1), await countWith(2)]).to.eql([2, 3]);
  });

  it('loads the file of a reference that was added, when it is refreshed', async () => {
    const description = await openDescription(save({ 'api.json': withSchemas({}), 'a.json': {} }));
    description.root.at('components', 'schemas').element.set('A', ref('a.json'));
    await description.refresh();
    expect(filesOf(description)).to.eql(['api.json', 'a.json']);
  });

  it('tries a missing file again when it is refreshed', async () => {
    const description = await openDescription(save({ 'api.json': entry }));
    expect(description.diagnostics).to.have.lengthOf(1);
    save({ 'a.json': {} });
    await description.refresh();
    expect([filesOf(description), description.diagnostics]).to.eql([['api.json', 'a.json'], []]);
  });
});

describe('an entry whose URL has credentials', () => {
  const serve = withServers();
  const BASIC = `Basic ${btoa('ann:secret')}`;
  const serving = (seen) =>
    serve(({ url, headers }, response) => {
      seen[url] = headers.authorization;
      const [, location] = url.split('?to=');
      if (location) return response.writeHead(302, { location }).end();
      response.end(JSON.stringify(url === '/a.json' ? {} : withSchemas({ A: ref('a.json') })));
    });

  it('passes them on to its relative references, after a redirect too', async () => {
    const seen = {};
    const { host } = await serving(seen);
    await openDescription(`http://ann:secret@${host}/start?to=/api.json`);
    expect(seen['/a.json']).to.equal(BASIC);
  });

  it('keeps them from another origin that it was redirected to', async () => {
    const seen = {};
    const [first, second] = [await serving({}), await serving(seen)];
    await openDescription(`http://ann:secret@${first.host}/?to=http://${second.host}/api.json`);
    expect(seen).to.eql({ '/api.json': undefined, '/a.json': undefined });
  });
});

describe('the diagnostics of a description', () => {
  const save = inTemporaryFolder();
  const briefsOf = ({ diagnostics }) =>
    diagnostics.map(({ severity, code, pointer }) => `${severity} ${code} ${pointer}`);

  it('give a failed reference its string, its range and the reason', async () => {
    const { diagnostics } = await openDescription(
      "openapi: 3.1.1\npaths:\n  /a: { $ref: '#/gone' }\n",
    );
    expect(diagnostics).to.have.lengthOf(1);
    expect(diagnostics[0]).to.deep.include({
      file: '',
      code: 'unresolved-reference',
      severity: 'error',
      pointer: '/paths/~1a/$ref',
      range: on(2, 14, 22),
    });
    expect(diagnostics[0].message).to.match(/^Cannot resolve "#\/gone": /);
    expect(diagnostics[0].message).not.to.match(/, at "|line \d/);
  });

  it('give a pointer to a repeated key, but not to bad syntax', async () => {
    const repeated = 'openapi: 3.1.1\ntags:\n  - {}\n  - name: a\n    name: b\n';
    expect(briefsOf(await openDescription(repeated))).to.eql([
      'warning duplicate-key /tags/1/name',
    ]);
    expect(briefsOf(await openDescription('{"openapi": "3.1.1", "tags": [1 2]}'))).to.eql([
      'error json-syntax ',
    ]);
  });

  it('have one for each circle, and none for a way into it or a chain that ends', () => {
    const description = opened(
      withSchemas({
        Into: schemaRef('A'),
        A: schemaRef('B'),
        B: schemaRef('A'),
        Self: schemaRef('Self'),
        Alias: schemaRef('Near'),
        Near: schemaRef('End'),
        End: {},
      }),
    );
    expect(briefsOf(description)).to.eql([
      'error circular-reference /components/schemas/A/$ref',
      'error circular-reference /components/schemas/Self/$ref',
    ]);
  });

  it('only warn of a mapping or a Link that leads nowhere', () => {
    const components = {
      schemas: { A: { discriminator: { mapping: { b: 'B', c: 7 } } } },
      links: { L: { operationRef: '#/gone' } },
    };
    expect(briefsOf(opened(openApi('3.1.1', { components })))).to.eql([
      'warning unresolved-reference /components/schemas/A/discriminator/mapping/b',
      'warning unresolved-reference /components/links/L/operationRef',
    ]);
  });

  it('have a failure once, though two fragments hold it', () => {
    const description = opened(withSchemas({ A: ref('a.json#/A/not'), B: ref('a.json#/A') }), {
      'a.json': { A: { not: { not: ref('#/gone') } } },
    });
    expect(briefsOf(description)).to.eql(['error unresolved-reference /A/not/not/$ref']);
  });

  it('take a $ref at the root of a JSON Schema for a real one', () => {
    const $schema = 'http://json-schema.org/draft-04/schema#';
    expect(briefsOf(opened({ $schema, ...ref('#/gone') }))).to.eql([
      'error unresolved-reference /$ref',
    ]);
  });

  it('only warn of a $ref at the root of an API, and know no operationRef outside a Link', () => {
    const root = { ...ref('#/gone'), 'x-a': { operationRef: '#/gone' } };
    expect(briefsOf(opened(openApi('3.1.1', root)))).to.eql(['warning unresolved-reference /$ref']);
  });

  it('name the place in another file that cannot be decoded', async () => {
    const { diagnostics } = await openDescription(
      save({
        'api.json': withSchemas({ A: ref('a.yaml') }),
        'a.yaml': Buffer.from('a: 1\ntitle: caf\xe9 au lait\n', 'latin1'),
      }),
    );
    expect(diagnostics[0].message).to.match(/^Cannot resolve "a.yaml": .*a\.yaml, line 2/);
  });
});

describe('the type of a fragment', () => {
  const typeAt = ({ element }) => element.element;
  const using = (components, shared) =>
    opened(openApi('3.1.1', { components }), { 'shared.json': shared });

  it('is that of its first referrer, and a second that expects another gets a copy', () => {
    const description = using(
      { responses: { R: ref('shared.json#/A') }, headers: { H: ref('shared.json#/A') } },
      { A: { description: 'Both' } },
    );
    const [response, header] = ['R', 'H'].map((name) => description.find(name).follow());
    const written = description.documents[1].root.child('A');
    expect([response, header, written].map(typeAt)).to.eql(['response', 'header', 'response']);
    expect(valueOf(header)).to.eql({ description: 'Both' });
    expect(description.placeOf(header.element)).to.equal(undefined);
  });

  it('is kept when a reference expects another type of a part of it', () => {
    const description = using(
      { schemas: { S: ref('shared.json#/A') }, headers: { H: ref('shared.json#/A/not') } },
      { A: { not: {} } },
    );
    const places = [description.find('H').follow(), description.find('S').at('not')];
    expect(places.map(typeAt)).to.eql(['header', 'schema']);
  });

  it('is the one that its own document gives it, if that has a version', () => {
    const description = using({ headers: { H: ref('shared.json#/info') } }, openApi('3.1.1'));
    expect(typeAt(description.find('H').follow())).to.equal('info');
  });

  it('is the one that the entry gives it, also after the entry has got a fragment', () => {
    const components = { schemas: { S: ref('#/x-a') }, headers: { H: ref('#/info') } };
    const description = opened(openApi('3.1.1', { components, 'x-a': {} }));
    expect(typeAt(description.find('H').follow())).to.equal('info');
  });

  it('is that of its referrer, though an edit has brought it there with another', () => {
    const description = using(
      { schemas: { S: ref('shared.json#/A'), Moved: {} }, headers: {} },
      { A: {} },
    );
    const { element, parent } = description.find('Moved');
    parent.element.remove('Moved');
    description.documents[1].root.element.set('B', element);
    description.root.at('components', 'headers').element.set('H', ref('shared.json#/B'));
    description.noteEdits();
    expect(typeAt(description.find('H').follow())).to.equal('header');
  });

  it('follows an edit of the version deep in an extension of the entry too', () => {
    const components = { schemas: { A: ref('#/x-all/A') } };
    const description = opened(openApi('3.0.3', { components, 'x-all': { A: { if: {} } } }));
    description.root.element.set('openapi', '3.1.1');
    description.retype();
    expect(typeAt(description.find('A').at('if'))).to.equal('schema');
  });

  it("follows an edit of its own document's version", () => {
    const description = using(
      { schemas: { A: ref('shared.json#/components/schemas/A') } },
      openApi('3.0.3', { components: { schemas: { A: { if: {} } } } }),
    );
    description.documents[1].root.element.set('openapi', '3.1.1');
    description.retype();
    expect(typeAt(description.documents[1].root)).to.equal('openApi3_1');
    expect(typeAt(description.find('A').at('if'))).to.equal('schema');
  });

  it('is no concern of an empty entry that is retyped', async () => {
    const description = await openDescription('# Nothing\n');
    description.retype();
    expect(description.root.exists).to.equal(false);
  });

  it('changes with the reference, and so do the references that are found in it', () => {
    const description = using(
      { examples: { E: ref('shared.json#/A') } },
      { A: { value: ref('#/gone') } },
    );
    expect(description.references()).to.have.lengthOf(1);
    description.root.at('components').element.remove('examples');
    description.root.at('components').element.set('headers', { H: ref('shared.json#/A') });
    description.noteEdits();
    expect(typeAt(description.find('H').follow())).to.equal('header');
    expect(description.references()).to.have.lengthOf(2);
  });

  it('comes with the meta that the key of its first referrer gives', () => {
    const get = { responses: { 404: ref('shared.json') } };
    const description = opened(openApi('3.1.1', { paths: { '/a': { get } } }), {
      'shared.json': {},
    });
    const [{ element }] = description.operations()[0].responses;
    expect(element.meta.getValue('http-status-code')).to.equal('404');
  });

  it('is not taken for that of its document, though it stands in an extension of the entry', () => {
    const components = { schemas: { S: ref('#/x-a') }, headers: { H: ref('#/x-a/not') } };
    const description = opened(openApi('3.1.1', { components, 'x-a': { not: {} } }));
    expect(typeAt(description.find('H').follow())).to.equal('header');
  });

  it('follows an edit of the version, after retype', () => {
    const description = opened(
      openApi('3.0.3', { components: { schemas: { A: ref('a.json'), B: ref('b.json#/B') } } }),
      { 'a.json': { if: {} }, 'b.json': { B: { if: {} } } },
    );
    const conditions = () => ['A', 'B'].map((name) => typeAt(description.find(name).at('if')));
    expect(conditions()).to.eql(['object', 'object']);
    description.root.element.set('openapi', '3.1.1');
    description.retype();
    expect(conditions()).to.eql(['schema', 'schema']);
    expect(description.specification).to.equal('openapi-3-1');
    expect(description.documents[0].result.result).to.equal(description.root.element);
  });
});

describe('a visit', () => {
  const entry = openApi('3.1.1', {
    paths: { '/a': { get: ref('get.json') } },
    'x-data': { list: [1, true, null] },
  });
  const metBy = async (type) => {
    const met = [];
    const description = await openDescription(JSON.stringify(entry), {
      documents: { 'get.json': { deprecated: false } },
      resolve: { baseURI: '/api/api.json' },
    });
    description.visit({ [type]: (_, place) => void met.push(at(place)) });
    return met;
  };

  for (const [type, ...places] of [
    ['NumberElement', 'api.json#/x-data/list/0'],
    ['BooleanElement', 'api.json#/x-data/list/1', 'get.json#/deprecated'],
    ['NullElement', 'api.json#/x-data/list/2'],
    ['InfoElement', 'api.json#/info'],
    ['OperationElement', 'get.json#'],
  ])
    it(`meets each ${type}, and nothing else`, async () =>
      expect(await metBy(type)).to.eql(places));

  it('meets an unread object by its second type name', async () => {
    const description = await openDescription(
      'arazzo: 1.0.1\ncomponents: { inputs: { A: { title: Order } } }\n',
    );
    const met = [];
    description.visit({ JSONSchemaElement: (_, { key }) => void met.push(key) });
    expect(met).to.eql(['A']);
  });

  it('takes a $ref where none is allowed for a generic object', async () =>
    expect(await metBy('ObjectElement')).to.include('api.json#/paths/~1a/get'));

  it('leaves a value after all that is in it', () => {
    const steps = [];
    opened({ a: [1] }).visit({
      enter: (_, { pointer }) => void steps.push(`enter ${pointer}`),
      leave: (_, { pointer }) => void steps.push(`leave ${pointer}`),
    });
    expect(steps.join()).to.equal('enter ,enter /a,enter /a/0,leave /a/0,leave /a,leave ');
  });

  it('meets an object that stands at two places once, at the first', () => {
    const description = opened(withSchemas({ A: { title: 'Shared' } }));
    const { element } = description.find('A');
    description.root.at('components', 'schemas').element.set('B', element);
    const met = [];
    description.visit({ SchemaElement: (_, { key }) => void met.push(key) });
    expect([met, description.placeOf(element).key]).to.eql([['A'], 'A']);
  });

  it('meets what an edit has put where the tables expect no such thing', () => {
    const description = opened(withSchemas({ A: {} }));
    const { element } = description.find('A');
    description.root.at('components', 'schemas').element.remove('A');
    description.root.at('info').element.set('x-moved', element);
    const met = [];
    description.visit({ SchemaElement: (_, { pointer }) => void met.push(pointer) });
    expect(met).to.eql(['/info/x-moved']);
  });

  it('counts its edits, even if a handler throws', () => {
    const description = opened(withSchemas({ A: {}, B: {} }));
    expect(description.references()).to.eql([]);
    const visit = () =>
      description.visit({
        SchemaElement(schema) {
          schema.set('$ref', schemaRef('B').$ref);
          throw new Error('Enough');
        },
      });
    expect(visit).to.throw('Enough');
    expect(description.references().map(({ to }) => to.key)).to.eql(['B']);
  });
});
