import { upgrade, upgradeDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { parse } from '@specdom/reference';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { answering, editingFiles, ref } from './support.js';

const fine = { 200: { description: 'Fine' } };
const json = (schema) => ({ 'application/json': { schema } });
const name = { type: 'string', 'x-nullable': true };
const nullableName = { type: ['string', 'null'] };

describe('upgrade of one file', () => {
  const save = inTemporaryFolder();

  it('mends a reference that names its own file, and warns only of the others', async () => {
    const definitions = { A: ref('./api.json#/definitions/B'), B: {}, C: ref('other.json#/C') };
    const { api, warnings } = upgrade(
      await parse(save({ 'api.json': openApi('2.0', { definitions }) })),
    );
    expect(toValue(api).components.schemas.A).to.eql(ref('./api.json#/components/schemas/B'));
    expect(warnings.map(({ content }) => content.split(':')[0])).to.eql([
      '"other.json" is not upgraded',
    ]);
  });

  it('mends a pointer that passes through a reference', () => {
    const definitions = {
      A: ref('#/definitions/Alias/properties/name'),
      Alias: ref('#/definitions/B'),
      B: { properties: { name } },
    };
    const { api } = upgrade(openApi('2.0', { definitions }));
    expect(toValue(api).components.schemas.A).to.eql(ref('#/components/schemas/B/properties/name'));
  });

  it('warns of other files on the way to 3.2 too', () => {
    const { warnings } = upgrade(openApi('3.1.0', { paths: { '/a': ref('a.json') } }), {
      to: '3.2',
    });
    expect(warnings.length).to.equal(1);
  });
});

describe('upgradeDescription', () => {
  const edited = editingFiles();
  const upgraded = (files, to) =>
    edited(files, (description) => upgradeDescription(description, { to }));

  it('converts each part where it is written, and mends the references to the entry', async () => {
    const { files, messages, description } = await upgraded({
      'api.json': openApi('2.0', {
        produces: ['text/csv'],
        paths: { '/a': ref('paths/a.json') },
        definitions: { 'A bike': ref('shared.json#/Bike'), Name: name },
      }),
      'paths/a.json': {
        get: {
          responses: {
            200: { description: 'Fine', schema: ref('../api.json#/definitions/A%20bike') },
          },
        },
      },
      'shared.json': { Bike: { properties: { a: name, b: ref('api.json#/definitions/Name') } } },
    });
    expect(files['paths/a.json'].get.responses[200].content).to.eql({
      'text/csv': { schema: ref('../api.json#/components/schemas/A_bike') },
    });
    expect(files['shared.json'].Bike.properties).to.eql({
      a: nullableName,
      b: ref('api.json#/components/schemas/Name'),
    });
    expect(messages).to.have.length(1);
    expect(description.specification).to.equal('openapi-3-1');
    expect(description.operations()[0].element.specName).to.equal('openapi-3-1');
  });

  it('shares a body or a response of another file, and copies it for other media types', async () => {
    const operation = {
      parameters: [ref('lib/parts.json#/body')],
      responses: { 200: ref('lib/parts.json#/fine') },
    };
    const { files, messages } = await upgraded({
      'api.json': openApi('2.0', {
        paths: {
          '/a': {
            put: operation,
            post: { ...operation, consumes: ['text/csv'], produces: ['text/csv'] },
          },
        },
      }),
      'lib/parts.json': {
        body: { name: 'a', in: 'body', schema: ref('#/Name') },
        fine: { description: 'Fine', schema: { type: 'array', items: ref('name.json') } },
        Name: name,
      },
      'lib/name.json': name,
    });
    const { put, post } = files['api.json'].paths['/a'];
    expect(put).to.eql({
      requestBody: ref('lib/parts.json#/body'),
      responses: operation.responses,
    });
    expect(post.requestBody.content).to.eql({
      'text/csv': { schema: ref('lib/parts.json#/Name') },
    });
    expect(post.responses[200].content['text/csv'].schema.items).to.eql(ref('lib/name.json'));
    expect(files['lib/parts.json'].body).to.eql({ content: json(ref('#/Name')) });
    expect(files['lib/name.json']).to.eql(nullableName);
    expect(messages).to.eql([]);
  });

  it('gives an operation in another file the body or the form of its Path Item', async () => {
    const { files } = await upgraded({
      'api.json': openApi('2.0', {
        paths: {
          '/a': {
            parameters: [{ name: 'a', in: 'body', schema: ref('#/definitions/A') }],
            put: ref('ops/a.json'),
          },
          '/b': { parameters: [ref('#/parameters/b')], put: ref('ops/b.json') },
          '/c': { put: { parameters: [ref('field.json')], responses: fine } },
        },
        definitions: { A: {} },
        parameters: { b: ref('body.json') },
      }),
      'ops/a.json': { responses: fine },
      'ops/b.json': { responses: fine },
      'body.json': { name: 'b', in: 'body', schema: name },
      'field.json': { name: 'c', in: 'formData', type: 'integer' },
    });
    expect(files['ops/a.json'].requestBody.content).to.eql(
      json(ref('../api.json#/components/schemas/A')),
    );
    expect(files['ops/b.json'].requestBody).to.eql(ref('../api.json#/components/requestBodies/b'));
    expect(files['body.json']).to.eql({ content: json(nullableName) });
    const { content } = files['api.json'].paths['/c'].put.requestBody;
    expect(content['application/x-www-form-urlencoded'].schema.properties).to.eql({
      c: { type: 'integer' },
    });
  });

  it('takes sections that are files', async () => {
    const { files } = await upgraded({
      'api.json': openApi('2.0', {
        paths: {
          '/a': {
            put: { parameters: [ref('#/parameters/a'), ref('#/parameters/q')], responses: fine },
          },
        },
        definitions: ref('definitions.json'),
        parameters: ref('parameters.json'),
      }),
      'definitions.json': { Name: name },
      'parameters.json': {
        a: { name: 'a', in: 'body', schema: ref('definitions.json#/Name') },
        q: { name: 'q', in: 'query', type: 'string' },
      },
    });
    expect(files['api.json'].components).to.eql({
      schemas: ref('definitions.json'),
      parameters: ref('parameters.json'),
      requestBodies: { a: { content: json(ref('definitions.json#/Name')) } },
    });
    expect(files['parameters.json']).to.eql({
      q: { name: 'q', in: 'query', schema: { type: 'string' } },
    });
  });

  it('upgrades another whole document as one, from its own version', async () => {
    const { files } = await upgraded(
      {
        'api.json': openApi('3.0.4', {
          paths: { '/a': { get: answering(ref('old.json#/definitions/Name')) } },
        }),
        'old.json': openApi('2.0', { definitions: { Name: name } }),
      },
      '3.2',
    );
    expect(files['old.json']).to.eql(
      openApi('3.2.0', { components: { schemas: { Name: nullableName } } }),
    );
    expect(files['api.json'].paths['/a'].get).to.eql(
      answering(ref('old.json#/components/schemas/Name')),
    );
  });

  it('warns of an entry that nothing refers to', async () => {
    const { warnings } = await upgraded({
      'api.json': openApi('3.0.4', { components: { schemas: { A: ref('shared.json#/A') } } }),
      'shared.json': { A: {}, B: { nullable: true } },
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0].message).to.equal('Not upgraded, since nothing refers to it: "B"');
    expect(warnings[0].file).to.match(/shared\.json$/);
    expect(warnings[0].range.start).to.eql({ line: 2, character: 2 });
  });
});

describe('a path with a query string', () => {
  it('is warned of on the way to 3.2, which forbids it', () => {
    const { warnings } = upgrade(openApi('3.1.0', { paths: { '/a?b': {}, '/{c?}': {} } }), {
      to: '3.2',
    });
    expect(warnings.map(({ content }) => content)).to.eql([
      'A path may no longer have "?" or "#": take the query or fragment out',
    ]);
  });
});

describe('upgradeDescription, with parts that several places share', () => {
  const edited = editingFiles();
  const upgraded = (files) =>
    edited(files, (description) => upgradeDescription(description, { to: '3.0' }));
  const body = { name: 'body', in: 'body', schema: { type: 'string' } };
  const bodyOf = (type) => ({ content: { [type]: { schema: body.schema } } });

  it("copies a body that stands in a list of another file's operation", async () => {
    const { files } = await upgraded({
      'api.json': openApi('2.0', { paths: { '/a': ref('a.json') } }),
      'a.json': { post: { parameters: [body], responses: fine } },
    });
    expect(files['a.json'].post).to.eql({
      requestBody: bodyOf('application/json'),
      responses: fine,
    });
  });

  it('converts an operation once, for the first path that has it', async () => {
    const { files, description } = await upgraded({
      'api.json': openApi('2.0', {
        paths: { '/a': { post: ref('post.json') }, '/b': { post: ref('post.json') } },
      }),
      'post.json': { parameters: [body], responses: fine },
    });
    expect(files['api.json'].paths['/b']).to.eql({ post: ref('post.json') });
    expect(description.operations()[1].element.keys()).to.eql(['requestBody', 'responses']);
  });

  it('gives each whole document the servers of its own host', async () => {
    const whole = (host, paths) => openApi('2.0', { host, paths });
    const get = { schemes: ['wss'], responses: fine };
    const { files } = await upgraded({
      'api.json': whole('a.example', {
        '/a': { get, put: { responses: fine } },
        '/b': { get: { responses: ref('other.json#/paths/~1b/get/responses') } },
      }),
      'other.json': whole('b.example', { '/b': { get } }),
    });
    expect([
      files['api.json'].paths['/a'].get.servers,
      files['other.json'].paths['/b'].get.servers,
    ]).to.eql([[{ url: 'wss://a.example' }], [{ url: 'wss://b.example' }]]);
  });

  it('leaves a document that is newer than the entry as it is', async () => {
    const newer = openApi('3.0.3', {
      components: { schemas: { A: { type: 'string', 'x-nullable': true } } },
    });
    const { files } = await upgraded({
      'api.json': openApi('2.0', { definitions: { A: ref('newer.json#/components/schemas/A') } }),
      'newer.json': newer,
    });
    expect(files['newer.json']).to.eql(newer);
  });

  it('counts the entries that nothing refers to, and not those that hold what is used', async () => {
    const { messages } = await upgraded({
      'api.json': openApi('2.0', {
        definitions: {
          A: ref('shared.json#/A'),
          B: ref('shared.json#/more/B'),
          C: ref('#/x-own/C'),
        },
        'x-own': { C: {}, D: {} },
      }),
      'shared.json': { A: {}, more: { B: {} }, E: {}, F: {}, note: 'No object' },
    });
    expect(messages).to.eql(['Not upgraded, since nothing refers to it: "E" and 1 more beside it']);
  });

  it('sees what was added to a description since it was opened', async () => {
    const description = await openDescription(openApi('2.0', { definitions: { A: {} } }));
    description.references();
    description.root.element.definitions.set('B', ref('#/definitions/A'));
    upgradeDescription(description);
    expect(toValue(description.root.element).components.schemas.B).to.eql(
      ref('#/components/schemas/A'),
    );
  });

  it('says of a missing file that it has not been read', async () => {
    const description = await openDescription(
      openApi('2.0', { definitions: { A: ref('a.yaml') } }),
    );
    expect(upgradeDescription(description).map(({ file, message }) => [file, message])).to.eql([
      ['', '"a.yaml" is not upgraded: it has not been read'],
    ]);
  });

  it('warns once of a shared part, although several operations get a copy', async () => {
    const post = { parameters: [ref('#/parameters/a')], responses: fine };
    const { messages } = await upgraded({
      'api.json': openApi('2.0', {
        paths: { '/a': { post }, '/b': { post } },
        parameters: { a: { name: 'a', in: 'formData', type: 'string', allowEmptyValue: true } },
      }),
    });
    expect(messages).to.eql(['A field of a form has no "allowEmptyValue" in OpenAPI 3']);
  });

  it('gives a shared response the media types of the first operation to use it', async () => {
    const using = (type, target) => ({ produces: [type], responses: { 200: ref(target) } });
    const { files } = await upgraded({
      'api.json': openApi('2.0', {
        paths: {
          '/a': {
            get: using('text/csv', 'shared.json#/full'),
            put: using('text/plain', 'shared.json#/full'),
          },
          '/b': {
            get: using('text/csv', 'shared.json#/empty'),
            put: using('text/plain', 'shared.json#/empty'),
          },
        },
      }),
      'shared.json': { full: { ...fine[200], schema: body.schema }, empty: fine[200] },
    });
    const answers = Object.values(files['api.json'].paths)
      .flatMap(Object.values)
      .map(({ responses }) => responses[200]);
    expect(files['shared.json'].full).to.eql({ ...fine[200], ...bodyOf('text/csv') });
    expect(answers).to.eql([
      ref('shared.json#/full'),
      { ...fine[200], ...bodyOf('text/plain') },
      ref('shared.json#/empty'),
      ref('shared.json#/empty'),
    ]);
  });

  it("makes a component of a reference to another file's body", async () => {
    const { files } = await upgraded({
      'api.json': openApi('2.0', {
        consumes: ['text/csv'],
        paths: { '/a': { post: { parameters: [ref('#/parameters/a')], responses: fine } } },
        parameters: { a: ref('shared.json#/body'), b: ref('#/parameters/c'), c: body },
      }),
      'shared.json': { body },
    });
    expect(files['api.json'].components).to.eql({
      requestBodies: {
        a: ref('shared.json#/body'),
        b: ref('#/components/requestBodies/c'),
        c: bodyOf('text/csv'),
      },
    });
    expect(files['api.json'].paths['/a'].post.requestBody).to.eql(
      ref('#/components/requestBodies/a'),
    );
    expect(files['shared.json']).to.eql({ body: bodyOf('text/csv') });
  });
});
