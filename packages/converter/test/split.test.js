import { filter, filterDescription, upgrade, upgradeDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import fc from 'fast-check';
import { openApi, runs } from '../../../config/test-support.js';
import { ref } from './support.js';

const to = (pointer) => ref(`#/${pointer}`);
const internal = { 'x-internal': true };
const listOf = (items) => ({ type: 'array', items });

const whole = openApi('2.0', {
  consumes: ['application/json'],
  produces: ['application/json'],
  paths: {
    '/bikes': {
      parameters: [to('parameters/sizes')],
      get: { responses: { 200: { description: 'All', schema: listOf(to('definitions/Bike')) } } },
      post: { parameters: [to('parameters/bike')], responses: { 400: to('responses/Wrong') } },
      put: {
        consumes: ['text/csv'],
        produces: ['text/plain'],
        parameters: [to('parameters/bike')],
        responses: { 400: to('responses/Wrong') },
      },
    },
    '/photos': {
      parameters: [{ name: 'photo', in: 'formData', type: 'file', required: true }],
      post: {
        responses: { 204: { description: 'Done', headers: { Left: { type: 'integer' } } } },
      },
    },
    '/audit': {
      parameters: [{ name: 'entry', in: 'body', schema: to('definitions/Audit') }],
      put: { ...internal, responses: { 400: to('responses/Wrong') } },
    },
  },
  parameters: {
    sizes: { name: 'sizes', in: 'query', ...listOf({ type: 'integer' }) },
    bike: { name: 'bike', in: 'body', schema: to('definitions/Bike') },
  },
  responses: { Wrong: { description: 'Wrong', schema: listOf(to('definitions/Name')) } },
  definitions: {
    Name: { type: 'string', 'x-nullable': true, example: 'Ada' },
    Audit: { properties: { by: to('definitions/Name') } },
    Cost: { ...internal, type: 'number' },
    Bike: {
      required: ['name', 'cost'],
      properties: {
        name: to('definitions/Name'),
        cost: to('definitions/Cost'),
        gears: { type: 'integer', minimum: 0, exclusiveMinimum: true },
      },
    },
  },
});

const PARTS =
  'PathItemElement|OperationElement|ParameterElement|ResponseElement|HeaderElement|SchemaElement';

/** Moves some parts into files of their own, or into one shared file. */
function split(choices) {
  const paths = [];
  openDescriptionSync(whole).visit({ [PARTS]: { leave: (_, { keys }) => void paths.push(keys) } });
  const text = JSON.stringify(whole).replaceAll('"#/', '"/api/api.json#/');
  const [entry, documents] = [JSON.parse(text), { 'lib/shared.json': {} }];
  paths.forEach((keys, at) => {
    if (choices[at] === 'stays') return;
    const owner = keys.slice(0, -1).reduce((parent, key) => parent[key], entry);
    const [isShared, name] = [choices[at] === 'shared', `part${at}`];
    if (isShared) documents['lib/shared.json'][name] = owner[keys.at(-1)];
    else documents[`lib/${name}.json`] = owner[keys.at(-1)];
    owner[keys.at(-1)] = ref(`/api/lib/${isShared ? `shared.json#/${name}` : `${name}.json`}`);
  });
  const relative = (value, start, replacement) =>
    JSON.parse(JSON.stringify(value).replaceAll(start, replacement));
  return openDescriptionSync(relative(entry, '"/api/', '"'), {
    resolve: { baseURI: '/api/api.json' },
    documents: relative(documents, '"/api/', '"../'),
  });
}

/** The value at a place, with each reference replaced by its target. */
function resolved(start) {
  const place = start.followOrThrow();
  const value = toValue(place.element);
  if (Array.isArray(value)) return value.map((_, index) => resolved(place.child(index)));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.keys(value).map((key) => [key, resolved(place.child(key))]));
}

describe('a description that is split into files at random', () => {
  const choices = fc.array(fc.constantFrom('stays', 'file', 'shared'), {
    minLength: 40,
    maxLength: 40,
  });

  function expectSame(result, convert) {
    const expected = resolved(openDescriptionSync(result).root);
    const property = fc.property(choices, (chosen) => {
      const description = split(chosen);
      convert(description);
      expect(resolved(description.root)).to.eql(expected);
    });
    fc.assert(property, runs(40));
  }

  for (const version of ['3.0', '3.2'])
    it(`is upgraded to ${version} as the whole one is`, () =>
      expectSame(upgrade(whole, { to: version }), (description) =>
        upgradeDescription(description, { to: version }),
      ));

  it('is filtered as the whole one is', () => {
    const settings = [(value) => !value['x-internal'], { dropUnused: true }];
    expectSame(filter(whole, ...settings), (description) =>
      filterDescription(description, ...settings),
    );
  });
});
