import { upgrade, upgradeDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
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
