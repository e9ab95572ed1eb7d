import { compare, InvalidDescriptionError } from '@specdom/changes';
import { SpecdomError } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import {
  api,
  briefs,
  integer,
  json,
  object,
  operation,
  query,
  ref,
  response,
  sending,
  string,
  verdict,
} from './support.js';

/** `GET /bikes` and `PUT /bikes` have the same fields. */
const twice = (fields, root, { version = '3.1.1', item } = {}) =>
  openApi(version, {
    paths: { '/bikes': { get: operation(fields), put: operation(fields), ...item } },
    ...root,
  });

async function onlyChange(old, now) {
  const { changes } = await compare(old, now);
  expect(changes.map(({ message }) => message)).to.have.length(1);
  return changes[0];
}

describe('one edit', () => {
  const required = (isNew) => ({ required: isNew });
  const rate = (isNew) => ({ schema: integer, required: !isNew });
  const key = { type: 'apiKey', in: 'header', name: 'Key' };
  const body = { name: 'body', in: 'body', schema: string };
  const field = (isNew) => ({ name: 'a', in: 'formData', type: 'string', required: isNew });
  const v2 = { version: '2.0' };
  // Name, the description before and after, and the pointers on both sides.
  const EDITS = [
    [
      'a schema',
      (isNew) =>
        twice(
          { requestBody: json(object({ a: ref('Name') })) },
          { components: { schemas: { Name: { ...string, maxLength: isNew ? 3 : 9 } } } },
        ),
      '/components/schemas/Name/maxLength',
    ],
    [
      'a parameter',
      (isNew) =>
        twice(
          { parameters: [ref('Q', 'parameters')] },
          { components: { parameters: { Q: query(required(isNew)) } } },
        ),
      '/components/parameters/Q/required',
    ],
    [
      "a Path Item's parameter",
      (isNew) => twice({}, {}, { item: { parameters: [query(required(isNew))] } }),
      '/paths/~1bikes/parameters/0/required',
    ],
    [
      "a Path Item's parameters",
      (isNew) => twice({}, {}, { item: { parameters: isNew ? [] : [query()] } }),
      '/paths/~1bikes/parameters/0',
      '/paths/~1bikes/parameters',
    ],
    [
      'a body',
      (isNew) =>
        twice(
          { requestBody: ref('B', 'requestBodies') },
          { components: { requestBodies: { B: { ...json(string), ...required(isNew) } } } },
        ),
      '/components/requestBodies/B/required',
    ],
    [
      'a header',
      (isNew) =>
        twice(
          { responses: { 200: response({ headers: { Rate: ref('Rate', 'headers') } }) } },
          { components: { headers: { Rate: rate(isNew) } } },
        ),
      '/components/headers/Rate/required',
    ],
    [
      "a response's headers",
      (isNew) =>
        twice(
          { responses: { 200: ref('R', 'responses') } },
          {
            components: { responses: { R: response({ headers: isNew ? {} : { Rate: rate() } }) } },
          },
        ),
      '/components/responses/R/headers/Rate',
      '/components/responses/R/headers',
    ],
    [
      "a response's content",
      (isNew) =>
        twice(
          { responses: { 200: ref('R', 'responses'), 404: ref('R', 'responses') } },
          { components: { responses: { R: response(isNew ? {} : json(string)) } } },
        ),
      '/components/responses/R/content/application~1json',
      '/components/responses/R',
    ],
    [
      "the root's security",
      (isNew) =>
        twice(
          {},
          { security: isNew ? [{ key: [] }] : [], components: { securitySchemes: { key } } },
        ),
      '/security',
    ],
    [
      "the root's consumes",
      (isNew) =>
        twice(
          { parameters: [body] },
          { consumes: ['text/plain', ...(isNew ? [] : ['text/csv'])] },
          v2,
        ),
      '/consumes/1',
      '/consumes',
    ],
    [
      "the root's produces",
      (isNew) =>
        twice(
          { responses: { 200: response({ schema: string }) } },
          { produces: ['text/plain', ...(isNew ? [] : ['text/csv'])] },
          v2,
        ),
      '/produces/1',
      '/produces',
    ],
    [
      "a form's field",
      (isNew) =>
        twice(
          { parameters: [{ $ref: '#/parameters/A' }] },
          { parameters: { A: field(isNew) } },
          v2,
        ),
      '/parameters/A/required',
    ],
  ];
  for (const [name, make, old, now = old] of EDITS)
    it(`of ${name} is one change for all operations`, async () => {
      const change = await onlyChange(make(false), make(true));
      expect(change.level).to.equal('breaking');
      expect(change.operations).to.eql(['GET /bikes', 'PUT /bikes']);
      expect([change.old.pointer, change.new.pointer]).to.eql([old, now]);
    });

  it('in a cycle is one change, with a whole body as its example', async () => {
    const make = (name) =>
      sending(ref('Bike'), {
        components: {
          schemas: {
            Bike: object({ rider: ref('Rider') }),
            Rider: object({ bikes: { type: 'array', items: ref('Bike') }, name }),
          },
        },
      });
    const change = await onlyChange(make(string), make({ ...string, minLength: 1 }));
    expect(change.message).to.equal('"rider.name" in the request body now has minLength 1');
    expect(change.example).to.eql({ rider: { name: '' } });
  });

  it('of a subtype reaches the operations that name only its base', async () => {
    const make = (lives) =>
      sending(ref('Pet'), {
        components: {
          schemas: {
            Pet: object(
              { kind: string },
              { required: ['kind'], discriminator: { propertyName: 'kind' } },
            ),
            Cat: { allOf: [ref('Pet'), object({ lives })] },
          },
        },
      });
    const change = await onlyChange(make(integer), make({ ...integer, maximum: 9 }));
    expect(change.new.pointer).to.equal('/components/schemas/Cat/allOf/1/properties/lives/maximum');
    expect(change.example).to.include({ kind: 'Cat' });
  });

  it('of an $id reaches the references below it', async () => {
    const make = (folder) =>
      sending(ref('Bike'), {
        components: {
          schemas: {
            Bike: object({ size: { $ref: 'size' } }, { $id: `https://example.com/${folder}/bike` }),
            Word: { $id: 'https://example.com/a/size', ...string },
            Count: { $id: 'https://example.com/b/size', ...integer },
          },
        },
      });
    expect(await verdict(make('a'), make('b'))).to.equal('breaking type-changed');
  });

  it('beyond 2^53 is exact', async () => {
    const make = (maximum) =>
      JSON.stringify(sending({ ...integer, maximum: 0 })).replace(
        '"maximum":0',
        `"maximum":${maximum}`,
      );
    const change = await onlyChange(make('9007199254740995'), make('9007199254740994'));
    expect(change.example).to.equal(9007199254740995n);
  });

  it('of an open description counts, though its text is the same', async () => {
    const text = JSON.stringify(api({ operationId: 'add' }));
    const description = await openDescription(text);
    description.operations()[0].element.set('operationId', 'create');
    expect(await verdict(text, description)).to.equal('risky operation-id-changed');
  });

  describe('in another file', () => {
    const save = inTemporaryFolder();
    it('has its file and line on each side', async () => {
      const make = (folder, text) =>
        save({
          [`${folder}/api.json`]: sending({ $ref: 'name.yaml' }),
          [`${folder}/name.yaml`]: text,
        });
      const change = await onlyChange(
        make('a', 'type: string\n'),
        make('b', '# A name\ntype: integer\n'),
      );
      expect([change.old.file, change.old.range.start.line]).to.eql([
        save.pathOf('a/name.yaml'),
        0,
      ]);
      expect([change.new.file, change.new.range.start.line]).to.eql([
        save.pathOf('b/name.yaml'),
        1,
      ]);
    });
  });
});

describe('levels by code', () => {
  const [old, now] = [api({ operationId: 'a', parameters: [query()] }), api({ operationId: 'b' })];

  it('decide the verdict', async () => {
    const levels = { 'parameter-removed': 'off', 'operation-id-changed': 'safe' };
    const comparison = await compare(old, now, { levels });
    expect([comparison.breaking, briefs(comparison)]).to.eql([
      false,
      ['safe operation-id-changed'],
    ]);
  });

  it('must be known', async () => {
    for (const levels of [{ typo: 'safe' }, { 'body-added': 'fine' }])
      expect((await failure(compare(old, now, { levels }))).code).to.equal('invalid-argument');
  });
});

describe('a description with errors', () => {
  const FAULTY = {
    'bad syntax': '{"openapi": "3.1.1", "paths": {',
    'a reference that fails': sending(ref('Missing')),
    'a value of a wrong type': sending({ ...string, maxLength: 'three' }),
    'a parameter without a location': api({ parameters: [{ name: 'q', schema: string }] }),
    'another specification': { asyncapi: '3.0.0', info: { title: 'Test', version: '1' } },
  };
  for (const [name, faulty] of Object.entries(FAULTY))
    it(`gives no verdict for ${name}, on either side`, async () => {
      for (const [side, other, inputs] of [
        ['old', 'new', [faulty, sending(string)]],
        ['new', 'old', [sending(string), faulty]],
      ]) {
        const error = await failure(compare(...inputs));
        expect(error).to.be.instanceOf(InvalidDescriptionError);
        expect(error.message).to.include(`The ${side} description has errors`);
        expect(error.diagnostics[other]).to.eql([]);
      }
    });

  it('is told from an argument that is no description at all', async () =>
    expect(await failure(compare(null, api()))).to.be.instanceOf(SpecdomError));

  it('gives a verdict if both sides have the fault, away from the edit', async () => {
    const make = (more) => api({ requestBody: json({ ...string, maxLength: 'three' }), ...more });
    expect(await verdict(make(), make({ deprecated: true }))).to.equal('safe operation-deprecated');
  });
});
