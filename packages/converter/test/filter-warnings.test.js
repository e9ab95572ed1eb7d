import { filter, filterDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { answering, editingFiles, ref } from './support.js';

const isPublic = (value) => !value['x-internal'];
const internal = { 'x-internal': true };
const to = (name) => ref(`#/components/schemas/${name}`);
const withSchemas = (schemas) => ({ components: { schemas } });
const withPath = (pathItem) => ({ paths: { '/a': pathItem } });
const removed = (name) => `The reference to "${name}" is removed with its target`;

describe('filter, with all of its warnings', () => {
  const schemes = (more) => ({ components: { securitySchemes: { key: {}, ...more } } });
  const parameter = (more) => ({ name: 'id', ...more, ...internal });
  const mapped = (mapping) => ({ discriminator: { propertyName: 'kind', mapping } });
  const items = (pathItems) => ({ components: { pathItems } });

  for (const [title, given, expected, ...warned] of [
    [
      'keeps what was unused before',
      withSchemas({ A: { not: { ...internal, not: to('B') } }, B: {} }),
      withSchemas({ A: {}, B: {} }),
    ],
    [
      'removes a $ref',
      withSchemas({ A: { not: to('B') }, B: internal }),
      withSchemas({ A: {} }),
      removed('#/components/schemas/B'),
    ],
    [
      'removes only one entry of a mapping',
      withSchemas({ A: mapped({ b: 'B', c: 'C' }), B: internal, C: {} }),
      withSchemas({ A: mapped({ c: 'C' }), C: {} }),
      removed('B'),
    ],
    [
      'removes one of several requirements',
      { security: [{ staff: [] }, { key: [] }], ...schemes({ staff: internal }) },
      { security: [{ key: [] }], ...schemes() },
      removed('staff'),
    ],
    [
      'says that no requirement is left',
      { security: [{ staff: [] }], ...schemes({ staff: internal }) },
      { security: [], ...schemes() },
      `${removed('staff')}. The empty "security" now says that no credentials are needed`,
    ],
    [
      'does not ask about a requirement, whose keys are names',
      { security: [{ 'x-internal': [] }] },
      { security: [{ 'x-internal': [] }] },
    ],
    [
      'asks about the responses as a whole',
      withPath({ get: { responses: internal } }),
      withPath({ get: {} }),
    ],
    [
      'leaves an operation the name of a removed tag',
      { tags: [{ name: 'staff', ...internal }], ...withPath({ get: { tags: ['staff'] } }) },
      { tags: [], ...withPath({ get: { tags: ['staff'] } }) },
    ],
    [
      'keeps a path that never had operations',
      { paths: { '/a': {}, '/b': internal } },
      withPath({}),
    ],
    [
      'keeps the own operations of a path whose reference goes',
      {
        ...withPath({ ...ref('#/components/pathItems/A'), get: {} }),
        ...items({ A: { put: internal } }),
      },
      { ...withPath({ get: {} }), ...items({}) },
      removed('#/components/pathItems/A'),
    ],
    [
      'removes a path whose own and referenced operations all go',
      {
        ...withPath({ ...ref('#/components/pathItems/A'), get: internal }),
        ...items({ A: { put: internal } }),
      },
      items({}),
    ],
    [
      'removes a path that has only a reference, with a warning',
      { ...withPath(ref('#/components/pathItems/A')), ...items({ A: { put: internal } }) },
      items({}),
      removed('#/components/pathItems/A'),
    ],
    [
      'keeps a path that still has a referenced operation',
      {
        ...withPath({ ...ref('#/components/pathItems/A'), get: internal }),
        ...items({ A: { put: {} } }),
      },
      { ...withPath(ref('#/components/pathItems/A')), ...items({ A: { put: {} } }) },
    ],
    [
      'removes a required list that is then empty',
      withSchemas({ A: { required: ['a'], properties: { a: internal } } }),
      withSchemas({ A: { properties: {} } }),
    ],
    [
      'leaves required alone for a definition of the same name',
      withSchemas({ A: { required: ['a'], $defs: { a: internal } } }),
      withSchemas({ A: { required: ['a'], $defs: {} } }),
    ],
    [
      'keeps a schema that is named allOf',
      withSchemas({ allOf: { not: internal } }),
      withSchemas({ allOf: {} }),
    ],
    [
      'names a list that may not be empty',
      withSchemas({ A: { prefixItems: [internal] }, B: { prefixItems: [internal, {}] } }),
      withSchemas({ A: { prefixItems: [] }, B: { prefixItems: [{}] } }),
      '"/components/schemas/A/prefixItems" is not valid without 0, which is removed',
    ],
    [
      'says nothing of an allOf that it removes too',
      withSchemas({ A: { allOf: [internal] } }),
      withSchemas({ A: {} }),
    ],
    [
      'names responses that have only an extension left',
      withPath({ get: { responses: { 200: internal, 'x-note': 1 } } }),
      withPath({ get: { responses: { 'x-note': 1 } } }),
      '"/paths/~1a/get/responses" is not valid without "200", which is removed',
    ],
    [
      'names the parameter of a path, and no other',
      withPath({
        parameters: [
          parameter({ in: 'path', required: true }),
          parameter({ in: 'query', required: true }),
        ],
      }),
      withPath({ parameters: [] }),
      'The parameter "id" is removed, but its path still has it',
    ],
    [
      'says nothing of a shared parameter that no path has',
      { components: { parameters: { id: parameter({ in: 'path', required: true }) } } },
      { components: { parameters: {} } },
    ],
    [
      'does not blame a removal for what was missing before',
      { components: { parameters: { id: { name: 'id', in: 'query', 'x-note': internal } } } },
      { components: { parameters: { id: { name: 'id', in: 'query' } } } },
    ],
    [
      'says nothing of an extension',
      { 'x-notes': { a: internal, b: [internal] } },
      { 'x-notes': { b: [] } },
    ],
    [
      'says nothing of a part whose owner goes too',
      withSchemas({ A: { ...to('B'), prefixItems: [internal] }, B: internal }),
      withSchemas({}),
      removed('#/components/schemas/B'),
    ],
    ...[
      [['a.yaml#/A', '#/gone', '#gone'], '"a.yaml"'],
      [['a.yaml#/A', 'a.yaml#/B', 'b.yaml'], '"a.yaml" and 1 more'],
    ].map(([targets, files]) => [
      `names the unread files ${files}`,
      withSchemas({ A: { allOf: targets.map(ref) } }),
      withSchemas({ A: { allOf: targets.map(ref) } }),
      `Not read, and so not filtered: ${files}. A reference from there may lead to what is removed`,
    ]),
  ])
    it(title, () => {
      const { api, warnings } = filter(openApi('3.1.0', given), isPublic);
      expect([toValue(api), toValue(warnings)]).to.eql([openApi('3.1.0', expected), warned]);
    });
});

describe("filter's predicate", () => {
  it('is asked about each object once, but not about the root or below what it has refused', () => {
    const asked = [];
    filter(
      openApi(
        '3.1.0',
        withSchemas({
          A: { title: 'A', not: { title: 'Below' } },
          B: to('C'),
          C: { title: 'C' },
          D: ref('d.yaml'),
        }),
      ),
      ({ title, $ref }) => asked.push(title ?? $ref) && title !== 'A',
    );
    expect(asked.filter(Boolean)).to.eql(['Test', 'A', '#/components/schemas/C', 'C', 'd.yaml']);
  });

  it('cannot remove the root, not even through its reference', () => {
    const { result } = filter({ $ref: '#/a', a: internal, b: 1 }, isPublic);
    expect(toValue(result)).to.eql({ $ref: '#/a', b: 1 });
  });

  it('is not asked about a document that is no object', () =>
    expect(toValue(filter([{}, internal], isPublic).result)).to.eql([{}, internal]));
});

describe('filterDescription, with shared files', () => {
  const edited = editingFiles();
  const all = (...targets) => answering({ anyOf: targets.map(ref) });
  const afterDropping = async (dropped, kept, others, more) => {
    const entry = openApi('3.1.0', {
      ...withPath({ get: { ...internal, ...all(...dropped) }, put: all(...kept) }),
      ...more,
    });
    const { files } = await edited({ 'api.json': entry, ...others }, (description) =>
      filterDescription(description, isPublic, { dropUnused: true }),
    );
    return files;
  };

  it('asks about a reference to another file that has more than its $ref', async () => {
    const { files } = await edited(
      {
        'api.json': openApi('3.1.0', withSchemas({ A: { ...ref('a.json'), ...internal } })),
        'a.json': {},
      },
      (description) => filterDescription(description, isPublic),
    );
    expect(files['api.json'].components.schemas).to.eql({});
  });

  it('drops the only entry that the removed parts used', async () => {
    const files = await afterDropping(['shared.json#/A'], ['shared.json#/B/not'], {
      'shared.json': { A: {}, B: { not: {} } },
    });
    expect(files['shared.json']).to.eql({ B: { not: {} } });
  });

  it('keeps an entry that holds a target, or lies in one', async () => {
    const shared = { A: { not: {} }, B: { 'x-more': { C: { D: {} } } } };
    const files = await afterDropping(
      ['shared.json#/A', 'shared.json#/B/x-more/C/D'],
      ['shared.json#/A/not', 'shared.json#/B'],
      { 'shared.json': shared },
    );
    expect(files['shared.json']).to.eql(shared);
  });

  it('drops the components of another document, and no other part of it', async () => {
    const other = (schemas) => openApi('3.1.0', { ...withSchemas(schemas), 'x-own': { C: {} } });
    const files = await afterDropping(
      [
        'other.json#/components/schemas/A',
        'other.json#/components/schemas/Spare/not',
        'other.json#/x-own/C',
        '#/x-own/a/D',
      ],
      ['other.json#/components/schemas/B'],
      { 'other.json': other({ A: {}, B: {}, Spare: { not: {} } }) },
      { 'x-own': { a: { D: {} } } },
    );
    expect(files['other.json']).to.eql(other({ B: {}, Spare: { not: {} } }));
    expect(files['api.json']['x-own']).to.eql({ a: { D: {} } });
  });

  it('leaves a file whole if nothing refers to it any more', async () => {
    const files = await afterDropping(
      ['shared.json#/A', 'whole.json'],
      ['#/components/schemas/B'],
      { 'shared.json': { A: {} }, 'whole.json': {} },
      withSchemas({ B: {} }),
    );
    expect(files['shared.json']).to.eql({ A: {} });
  });

  it('sees earlier edits, and lets the description see its own', async () => {
    const description = await openDescription(openApi('3.1.0', withSchemas({ A: internal })));
    description.references();
    description.root.element.components.schemas.set('B', { not: to('A') });
    filterDescription(description, isPublic);
    expect(toValue(description.root.element).components.schemas).to.eql({ B: {} });
    expect([description.references(), description.components().length]).to.eql([[], 1]);
  });
});
