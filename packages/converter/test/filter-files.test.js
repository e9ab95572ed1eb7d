import { filter, filterDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { answering, editingFiles, ref } from './support.js';

const isPublic = (value) => !value['x-internal'];
const internal = { 'x-internal': true };
const to = (name) => ref(`#/components/schemas/${name}`);

describe('filter, with all that names something', () => {
  const filtered = (fields, options) =>
    toValue(filter(openApi('3.2.0', fields), isPublic, options).api);
  const keptWith = (schema, schemas) => {
    const paths = { '/a': { get: answering(schema), put: { ...internal, ...answering(to('B')) } } };
    return Object.keys(
      filtered({ paths, components: { schemas } }, { dropUnused: true }).components.schemas,
    );
  };

  it('keeps an emptied path on request, and so the references to it', () => {
    const paths = { '/a': { summary: 'A', get: internal }, '/b': ref('#/paths/~1a') };
    expect(filtered({ paths }).paths).to.eql({});
    expect(filtered({ paths }, { keepEmptyPaths: true }).paths).to.eql({
      ...paths,
      '/a': { summary: 'A' },
    });
  });

  it('keeps what an anchor, an id or a discriminator uses', () => {
    expect(keptWith(ref('#b'), { B: { $anchor: 'b' } })).to.eql(['B']);
    expect(keptWith(ref('urn:example:b'), { B: { $id: 'urn:example:b' } })).to.eql(['B']);
    expect(keptWith({ $dynamicRef: '#b' }, { B: { $dynamicAnchor: 'b' } })).to.eql(['B']);
    const A = { discriminator: { propertyName: 'kind' } };
    expect(keptWith(to('A'), { A, B: { allOf: [to('A')] } })).to.eql(['A', 'B']);
    expect(keptWith({}, { B: {} })).to.eql([]);
  });

  it('mends a pointer from an id, and removes a reference to a removed anchor', () => {
    const schemas = {
      A: { $id: 'urn:example:a', anyOf: [internal, { type: 'string' }], items: ref('#/anyOf/1') },
      B: { items: ref('#c') },
      C: { ...internal, $anchor: 'c' },
    };
    expect(filtered({ components: { schemas } }).components.schemas).to.eql({
      A: { $id: 'urn:example:a', anyOf: [{ type: 'string' }], items: ref('#/anyOf/0') },
      B: {},
    });
  });

  it('counts additional operations', () => {
    const paths = {
      '/a': { get: internal, additionalOperations: { COPY: {} } },
      '/b': { additionalOperations: { COPY: internal } },
    };
    expect(filtered({ paths }).paths).to.eql({ '/a': { additionalOperations: { COPY: {} } } });
  });

  it('removes the links, requirements and parents that name what is removed', () => {
    const responses = { 200: { links: { next: { operationId: 'audit' } } } };
    const result = filtered({
      tags: [
        { name: 'staff', ...internal },
        { name: 'a', parent: 'staff' },
      ],
      security: [{ staff: [], key: [] }, { key: [] }],
      paths: { '/a': { get: { responses }, put: { ...internal, operationId: 'audit' } } },
      components: { securitySchemes: { staff: internal, key: {} } },
    });
    expect(result.paths['/a'].get.responses[200].links).to.eql({});
    expect(result.security).to.eql([{ key: [] }]);
    expect(result.tags).to.eql([{ name: 'a' }]);
  });

  it('only warns of a runtime expression that names what is removed', () => {
    const steps = [{ stepId: 'a', requestBody: { payload: { key: '$inputs.key' } } }];
    const workflow = { workflowId: 'w', inputs: { properties: { key: internal } }, steps };
    const { api, warnings } = filter({ arazzo: '1.0.1', workflows: [workflow] }, isPublic);
    expect(toValue(api).workflows[0].steps).to.eql(steps);
    expect(warnings.first.content).to.match(/^"\$inputs.key" names what is removed/);
  });

  it('drops every unused component on request', () => {
    const fields = {
      paths: { '/a': { get: answering(to('A')) } },
      components: { schemas: { A: {}, B: {} } },
    };
    expect(filtered(fields, { dropUnused: 'all' }).components.schemas).to.eql({ A: {} });
  });

  it('warns of the files that it has not read, unless they go', () => {
    const codesFor = (pathItem) =>
      filter(openApi('3.1.0', { paths: { '/a': pathItem } }), isPublic).warnings.map(({ code }) =>
        toValue(code),
      );
    expect(codesFor(ref('a.yaml'))).to.eql(['files-left-out']);
    expect(codesFor({ ...ref('a.yaml'), ...internal })).to.eql([]);
  });
});

describe('filterDescription', () => {
  const edited = editingFiles();
  const filtered = (files, options) =>
    edited(files, (description) => filterDescription(description, isPublic, options));

  it('removes the references to a file that is refused, and a path that is then empty', async () => {
    const audit = { ...internal, ...answering({}) };
    const { files, messages } = await filtered({
      'api.json': openApi('3.1.0', {
        paths: { '/a': ref('a.json'), '/b': { get: ref('b.json') } },
      }),
      'a.json': { get: ref('audit.json') },
      'audit.json': audit,
      'b.json': answering({ required: ['a', 'b'], properties: { a: internal, b: {} } }),
    });
    expect(files['api.json'].paths).to.eql({ '/b': { get: ref('b.json') } });
    expect(files['b.json']).to.eql(answering({ required: ['b'], properties: { b: {} } }));
    expect(files['audit.json']).to.eql(audit);
    expect(messages[0]).to.equal(
      'The reference to "audit.json" is removed. That file is filtered out, but is not deleted',
    );
  });

  it('asks about an object in its own file, and not about the reference to it', async () => {
    const given = {
      'api.json': openApi('3.1.0', {
        paths: { '/a': { get: ref('get.json'), put: ref('put.json') } },
      }),
      'get.json': { tags: ['public'] },
      'put.json': { tags: ['staff'] },
    };
    const keeps = ({ tags }, { element }) => element !== 'operation' || tags?.includes('public');
    const { files } = await edited(given, (description) => filterDescription(description, keeps));
    expect(files['api.json'].paths).to.eql({ '/a': { get: ref('get.json') } });
  });

  it('drops what only the removed parts used, in any file', async () => {
    const all = (...names) => answering({ anyOf: names.map(ref) });
    const { files } = await filtered(
      {
        'api.json': openApi('3.1.0', {
          paths: {
            '/a': {
              get: {
                ...internal,
                ...all(
                  '#/components/schemas/A',
                  '#/components/schemas/B',
                  'shared.json#/C',
                  'shared.json#/D',
                ),
              },
            },
            '/b': ref('b.json'),
          },
          components: { schemas: { A: {}, B: {} } },
        }),
        'b.json': { get: all('api.json#/components/schemas/B', 'shared.json#/E') },
        'shared.json': { C: {}, D: {}, E: {}, Spare: ref('#/D') },
      },
      { dropUnused: true },
    );
    expect(files['api.json'].components.schemas).to.have.keys('B');
    expect(files['shared.json']).to.have.keys('D', 'E', 'Spare');
  });
});
