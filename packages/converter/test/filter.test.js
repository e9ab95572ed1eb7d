import { filter, sanitize } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';

const isPublic = (value) => !value['x-internal'];
const internal = { 'x-internal': true };
const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const schemasAfter = (schemas, paths = {}, options) =>
  toValue(
    filter(openApi('3.1.0', { paths, components: { schemas } }), isPublic, options).api.components
      .schemas,
  );

describe('filter', () => {
  it('removes entries with their comments', async () => {
    const parsed = await parse(
      'openapi: 3.1.0\ntags:\n  # Ours\n  - {name: a, x-internal: true}\n  - name: b # Theirs\n',
    );
    expect(print(filter(parsed, isPublic))).to.equal(
      'openapi: 3.1.0\ntags:\n  - name: b # Theirs\n',
    );
  });

  it('leaves examples, and properties of that name, alone', () => {
    const A = { properties: { 'x-internal': { type: 'boolean' } }, examples: [internal] };
    expect(schemasAfter({ A })).to.eql({ A });
  });

  it('leaves no reference dangling or astray', () => {
    const schemas = {
      Secret: internal,
      Alias: to('Secret'),
      A: { required: ['a', 'b'], properties: { a: to('Alias'), b: to('B/anyOf/1') } },
      B: { anyOf: [internal, {}] },
    };
    expect(schemasAfter(schemas)).to.eql({
      A: { required: ['b'], properties: { b: to('B/anyOf/0') } },
      B: { anyOf: [{}] },
    });
  });

  it('leaves no empty list of schemas', () => {
    const schemas = { Secret: internal, A: { title: 'A', allOf: [to('Secret')] } };
    expect(schemasAfter(schemas)).to.eql({ A: { title: 'A' } });
  });

  it('drops what has become unused, and nothing else', () => {
    const paths = {
      '/a': { get: { ...internal, parameters: [{ schema: to('A') }, { schema: to('Shared') }] } },
    };
    const schemas = {
      A: { items: to('B') },
      B: { items: to('A') },
      Shared: {},
      Spare: { items: to('Shared') },
    };
    expect(Object.keys(schemasAfter(schemas, paths, { dropUnused: true }))).to.eql([
      'Shared',
      'Spare',
    ]);
  });
});

describe('sanitize', () => {
  it('completes a document', () => {
    const securitySchemes = { a: { type: 'OAUTH2', flows: { implicit: { scopes: ['ride'] } } } };
    expect(
      toValue(sanitize({ info: { title: 'Bikes' }, components: { securitySchemes } }).api),
    ).to.eql({
      openapi: '3.1.1',
      info: { title: 'Bikes', version: '1.0' },
      components: {
        securitySchemes: { a: { type: 'oauth2', flows: { implicit: { scopes: { ride: '' } } } } },
      },
    });
  });

  it('refuses OpenAPI 2', async () =>
    expect((await failure(() => sanitize({ swagger: '2.0' }))).code).to.equal('unknown-version'));
});
