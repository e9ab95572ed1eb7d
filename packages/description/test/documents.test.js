import { BREAK, toValue } from '@specdom/core';
import { openDescription, openDescriptionSync } from '@specdom/description';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { answering, at, ref } from './support.js';

describe('the documents of a description', () => {
  const save = inTemporaryFolder();
  const files = () => ({
    'api.json': openApi('3.0.3', {
      paths: { '/bikes': ref('bikes.json'), '/piers': { get: ref('piers.json#/list') } },
      'x-samples': [ref('sample.json')],
    }),
    'bikes.json': {
      get: answering(ref('shared.json#/Bike/properties/id')),
      put: answering(ref('shared.json#/Bike')),
    },
    'piers.json': { list: answering(ref('shared.json#/Bike')), other: { responses: {} } },
    'shared.json': { Bike: { properties: { id: { type: 'string' } } } },
    'sample.json': { lang: 'sh' },
    'unrelated.json': {},
  });

  it('are those that references reach, the entry first', async () => {
    const { documents } = await openDescription(save(files()));
    const names = documents.map(({ root }) => at(root).slice(0, -1));
    expect(names[0]).to.equal('api.json');
    expect(names).to.have.members(Object.keys(files()).slice(0, -1));
  });

  it('are visited once each, typed by what refers to them', async () => {
    const description = await openDescription(save(files()));
    const met = [];
    description.visit({ 'OperationElement|SchemaElement': (_, place) => met.push(at(place)) });
    expect(met).to.have.members([
      ...['bikes.json#/get', 'bikes.json#/put', 'piers.json#/list'],
      ...['shared.json#/Bike', 'shared.json#/Bike/properties/id'],
    ]);
  });

  it('have one element for each place, by whichever way it is reached', async () => {
    const description = await openDescription(save(files()));
    const schemaOf = ({ responses }) => responses[0].contents[0].schema.follow().element;
    const [id, bike, again] = description.operations().map(schemaOf);
    expect(again).to.equal(bike);
    expect(bike.properties.get('id')).to.equal(id);
    expect(at(description.placeOf(id))).to.equal('shared.json#/Bike/properties/id');
    description.visit({ enter: (element, place) => expect(place.element).to.equal(element) });
    expect(schemaOf(description.operations()[0])).to.equal(id);
  });

  it('can be visited until BREAK, and edited on the way', async () => {
    const description = await openDescription(save(files()));
    const met = [];
    description.visit({
      OperationElement(_, { parent, key }) {
        met.push(key);
        parent.element.remove(key);
        return key === 'put' ? BREAK : null;
      },
    });
    expect(met).to.deep.equal(['get', 'put']);
    expect(description.operations().map(({ path }) => path)).to.deep.equal(['/piers']);
  });

  it('tell of each failed reference, which stops only who needs its target', async () => {
    const paths = { '/a': { get: answering(ref('gone.json')) }, '/b': ref('#/paths/~1b') };
    const info = { description: ref('intro.md') };
    const description = await openDescription(
      save({ 'api.json': openApi('3.0.3', { info, paths }) }),
    );
    expect(
      description.diagnostics.map(({ severity, code }) => `${severity} ${code}`),
    ).to.have.members([
      'warning unresolved-reference',
      'error unresolved-reference',
      'error circular-reference',
    ]);
    const { schema } = description.operations()[0].responses[0].contents[0];
    const error = await failure(() => schema.followOrThrow());
    expect(error.message).to.match(
      /^Cannot resolve "gone.json": .*no such file.*api.json, line 1\d/,
    );
  });

  it('tell of the syntax error that hides a target', async () => {
    const paths = { '/a': { get: answering(ref('shared.yaml#/Bike')) } };
    const { diagnostics } = await openDescription(
      save({ 'api.json': openApi('3.0.3', { paths }), 'shared.yaml': '```\nBike: {}\n```\n' }),
    );
    expect(diagnostics[0]).to.include({ code: 'yaml-syntax', file: save.pathOf('shared.yaml') });
  });

  it('may be given, and are then left as they are', async () => {
    const { 'api.json': entry, ...others } = files();
    const shared = await parse(JSON.stringify(others['shared.json']));
    const documents = { ...others, 'shared.json': shared, 'sample.json': {} };
    delete documents['piers.json'];
    const description = openDescriptionSync(entry, {
      documents,
      resolve: { baseURI: '/api/api.json' },
    });
    description.visit({ SchemaElement: (schema) => schema.set('title', 'Seen') });
    expect(description.operations().map(({ method }) => method)).to.deep.equal(['GET', 'PUT']);
    expect(description.diagnostics[0].message).to.include('/api/piers.json is not loaded');
    expect([toValue(shared.result), shared.result.get('Bike').element]).to.deep.equal([
      others['shared.json'],
      'object',
    ]);
  });

  it('name their schemas as the bundle does', async () => {
    const paths = {
      '/a': { get: answering(ref('a/Bike.json')), put: answering(ref('b/Bike.json')) },
    };
    const components = { schemas: { Pier: ref('pier.json') } };
    const description = await openDescription(
      save({
        'api.json': openApi('3.1.0', { paths, components }),
        'a/Bike.json': {},
        'b/Bike.json': {},
        'pier.json': {},
      }),
    );
    expect(
      description.schemas().map(({ name, place }) => [name, at(place.follow())]),
    ).to.deep.equal([
      ['Pier', 'pier.json#'],
      ['Bike', 'Bike.json#'],
      ['b-Bike', 'Bike.json#'],
    ]);
  });

  it('gives a schema that is an item of a list its index as the key', async () => {
    const description = await openDescription(
      save({
        'api.json': openApi('3.0.3', {
          paths: { '/a': { get: answering(ref('list.json#/all/0')) } },
        }),
        'list.json': { all: [{ type: 'string' }] },
      }),
    );
    expect(description.schemas().map(({ place }) => place.key)).to.deep.equal([0]);
  });
});
