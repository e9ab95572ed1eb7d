import { overlayDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { applyOverlay } from '@specdom/edit';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { answering, editingFiles, ref } from './support.js';

const given = {
  'api.json': openApi('3.1.0', {
    paths: {
      '/a': { ...ref('paths/a.json'), summary: 'Beside' },
      '/b': { get: answering(ref('bike.json')) },
    },
    components: { responses: { Gone: { description: 'Gone' } } },
  }),
  'paths/a.json': { get: answering(ref('../bike.json')), put: answering({}) },
  'bike.json': { required: ['id'], properties: { id: { type: 'string' }, next: ref('#') } },
  'extra.json': { type: 'integer' },
};
const overlayOf = (...actions) => ({ overlay: '1.1.0', actions });

describe('overlayDescription', () => {
  const edited = editingFiles();
  const applied = (...actions) =>
    edited(given, (description) => overlayDescription(description, overlayOf(...actions)));

  it('edits each element where it is written', async () => {
    const { files, messages } = await applied(
      { target: "$.paths['/a']", update: { summary: 'New', get: { operationId: 'a' } } },
      { target: "$.paths['/a'].put", remove: true },
      { target: '$.servers', remove: true },
    );
    expect(files['api.json'].paths['/a']).to.eql({ ...ref('paths/a.json'), summary: 'New' });
    expect(files['paths/a.json']).to.eql({
      get: { ...answering(ref('../bike.json')), operationId: 'a' },
    });
    expect(messages).to.eql(['"$.servers" matches nothing']);
  });

  it('changes a shared element once, and ends on a cycle', async () => {
    const { files } = await applied(
      { target: '$.paths.*.get..schema', update: { required: ['next'] } },
      { target: '$..required', update: 'frame' },
      { target: "$..[?@.type == 'string'].type", update: 'number' },
    );
    expect(files['bike.json'].required).to.eql(['id', 'next', 'frame']);
    expect(files['bike.json'].properties.id).to.eql({ type: 'number' });
  });

  it('writes new references for the file that they land in, and follows them', async () => {
    const { files } = await applied(
      { target: '$.paths.*.get.responses', update: { 410: ref('#/components/responses/Gone') } },
      { target: "$.paths['/a'].put..schema", update: { items: ref('extra.json') } },
      { target: "$.paths['/a'].put..items", update: { minimum: 1 } },
      { target: "$.paths['/b']", update: { post: {} } },
      { target: "$.paths['/b'].post", copy: "$.paths['/a'].put" },
    );
    expect(files['paths/a.json'].get.responses[410]).to.eql(
      ref('../api.json#/components/responses/Gone'),
    );
    expect(files['api.json'].paths['/b'].get.responses[410]).to.eql(
      ref('#/components/responses/Gone'),
    );
    expect(files['paths/a.json'].put).to.eql(answering({ items: ref('../extra.json') }));
    expect(files['api.json'].paths['/b'].post).to.eql(answering({ items: ref('extra.json') }));
    expect(files['extra.json']).to.eql({ type: 'integer', minimum: 1 });
  });
});

describe('overlayDescription, with references', () => {
  const edited = editingFiles();

  for (const [title, schema, expected] of [
    ['in a list', { allOf: [ref('extra.json')] }, { allOf: [ref('../extra.json')] }],
    [
      'in a mapping',
      { discriminator: { propertyName: 'a', mapping: { a: 'extra.json' } } },
      { discriminator: { propertyName: 'a', mapping: { a: '../extra.json' } } },
    ],
  ])
    it(`rewrites one ${title} for the file that it lands in`, async () => {
      const overlay = overlayOf({ target: "$.paths['/a'].put..schema", update: schema });
      const { files } = await edited(given, (description) =>
        overlayDescription(description, overlay),
      );
      expect(files['paths/a.json'].put).to.eql(answering(expected));
    });

  const schemas = { A: { items: ref('#/components/schemas/B') }, B: {}, Broken: ref('#/nowhere') };
  const opened = () => openDescription(openApi('3.1.0', { components: { schemas } }));
  const messagesOf = async (description, ...actions) =>
    (await overlayDescription(description, overlayOf(...actions))).map(({ message }) => message);

  it('warns of each $ref that it leaves dangling, and of no other', async () => {
    const description = await opened();
    expect(
      await messagesOf(
        description,
        { target: '$.components', update: { links: { next: { operationId: 'gone' } } } },
        { target: '$.components.schemas.B', remove: true },
      ),
    ).to.eql(['"#/components/schemas/B" has no target after the overlay']);
  });

  it('does not take the blame for an earlier edit', async () => {
    const description = await opened();
    description.references();
    description.root.element.components.schemas.remove('B');
    expect(await messagesOf(description, { target: '$.info', update: { title: 'Bikes' } })).to.eql(
      [],
    );
  });

  it('passes a reference that fails, and goes through no mapping', async () => {
    const Pet = { discriminator: { propertyName: 'a', mapping: { b: '#/components/schemas/B' } } };
    const description = await openDescription(
      openApi('3.1.0', { components: { schemas: { ...schemas, Pet } } }),
    );
    await messagesOf(
      description,
      { target: '$.components.schemas.Broken', update: { title: 'Broken' } },
      { target: '$.components.schemas.Pet.discriminator.mapping', update: { c: 'A' } },
    );
    expect(toValue(description.root.element).components.schemas).to.deep.include({
      B: {},
      Broken: { ...schemas.Broken, title: 'Broken' },
    });
  });
});

describe('an overlay on one file of several', () => {
  const codesFor = (action) =>
    applyOverlay(given['api.json'], overlayOf(action)).warnings.map(({ code }) => toValue(code));

  it('warns only where a target would go on in another file', () => {
    expect(codesFor({ target: '$.paths.*.get', update: { deprecated: true } })).to.eql([
      'files-left-out',
    ]);
    expect(codesFor({ target: '$.info', update: { title: 'Bikes' } })).to.eql([]);
    expect(codesFor({ target: "$.paths['/a']", remove: true })).to.eql([]);
  });
});
