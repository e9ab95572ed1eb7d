import { validate } from '@specdom/validator';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const found = async (code, document) =>
  (await validate(document, { ruleset: 'recommended' })).diagnostics.filter((one) =>
    code.test(one.code),
  );

describe('a query string or fragment in a path', () => {
  const paths = { '/a?b=1': {}, '/a#b': {}, '/a/{b?}': {}, '/a%3Fb': {}, 'x-a?': {} };
  const swagger = { swagger: '2.0', info: { title: 'Test', version: '1' }, paths };
  const said = async (document) =>
    (await found(/path/, document)).map((one) => `${one.severity} ${one.code} ${one.pointer}`);

  it('is a warning before OpenAPI 3.2', async () => {
    for (const document of [swagger, openApi('3.0.4', { paths }), openApi('3.1.0', { paths })])
      expect(await said(document)).to.eql([
        'warning query-in-path /paths/~1a?b=1',
        'warning query-in-path /paths/~1a#b',
      ]);
  });

  it("breaks OpenAPI 3.2's grammar", async () => {
    expect(await said(openApi('3.2.0', { paths }))).to.eql([
      'error invalid-path-template /paths/~1a?b=1',
      'error invalid-path-template /paths/~1a#b',
    ]);
  });
});

describe('nullable', () => {
  const advice = async (version, A) =>
    (await found(/nullable/, openApi(version, { components: { schemas: { A, B: {} } } }))).map(
      ({ message }) => message.split(': ').slice(1).join(': '),
    );

  it('is reported from OpenAPI 3.1, with what to write instead', async () => {
    const allOf = [
      { type: 'string', nullable: true },
      { $ref: '#/components/schemas/B', nullable: true },
      { type: ['string', 'null'], nullable: true },
      { $schema: 'http://json-schema.org/draft-07/schema#', nullable: false },
    ];
    for (const version of ['3.1.0', '3.2.0'])
      expect(await advice(version, { allOf })).to.eql([
        'to allow null, add "null" to "type"',
        'to allow null, use "anyOf" with {"type": "null"}',
        'remove it',
        'remove it',
      ]);
  });

  it('is left alone in OpenAPI 3.0, as the name of a property, and in data', async () => {
    expect(await advice('3.0.4', { type: 'string', nullable: true })).to.eql([]);
    const schema = { properties: { nullable: {} }, examples: [{ nullable: true }] };
    expect(await advice('3.1.0', schema)).to.eql([]);
  });
});
