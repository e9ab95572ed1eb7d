import { upgrade } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { ref } from './support.js';

const [JSON_TYPE, XML] = ['application/json', 'application/xml'];
const schema = { type: 'object', properties: { id: { type: 'integer' } } };
const [one, two] = [{ id: 1 }, { id: 2 }];
const named = { examples: { a: { value: one }, b: { value: two } } };

/** The upgraded document, which must be valid, with its operation and the warnings. */
async function upgraded(operation, root, to = '3.0') {
  const post = { responses: { 200: { description: 'OK' } }, ...operation };
  const { api, warnings } = upgrade(openApi('2.0', { paths: { '/a': { post } }, ...root }), { to });
  expect((await validate(api)).diagnostics).to.eql([]);
  const document = toValue(api);
  return { ...document, ...document.paths['/a'].post, messages: warnings.map(toValue) };
}

describe('upgrade of examples', () => {
  const contents = [
    [{ 'x-example': one }, { example: one }],
    [{ 'x-example': { [JSON_TYPE]: one } }, { example: one }],
    [{ 'x-examples': { [JSON_TYPE]: '{"id": 1}' } }, { example: one }],
    [{ 'x-examples': { [JSON_TYPE]: '{"id": 1' } }, { example: '{"id": 1' }],
    [{ 'x-examples': { default: '{"id": 1}' } }, { examples: { default: { value: one } } }],
    [{ 'x-examples': one }, { example: one }],
    [{ 'x-examples': { a: one, b: { value: two } } }, named],
    [{ 'x-examples': { [JSON_TYPE]: named.examples } }, named],
    [
      { 'x-examples': [one, two] },
      { examples: { 'example-1': { value: one }, 'example-2': { value: two } } },
    ],
    [{ examples: { a: one, b: two } }, named],
    [{ examples: { 'lent/lost': one } }, { examples: { 'lent/lost': { value: one } } }],
    [
      { examples: { [JSON_TYPE]: one, 'example-1': two } },
      { examples: { 'example-2': { value: one }, 'example-1': { value: two } } },
    ],
    [{ examples: { a: one }, 'x-examples': { b: two } }, named],
  ];
  for (const [given, expected] of contents)
    it(`takes ${JSON.stringify(given)} from a body and a response`, async () => {
      const { requestBody, responses, messages } = await upgraded({
        parameters: [{ name: 'b', in: 'body', schema, ...given }],
        responses: { 200: { description: 'OK', schema, ...given } },
      });
      const content = { [JSON_TYPE]: { schema, ...expected } };
      expect(requestBody).to.eql({ content });
      expect(responses[200]).to.eql({ description: 'OK', content });
      expect(messages).to.eql([]);
    });

  it('gives named examples the media types of each operation', async () => {
    const { responses } = await upgraded(
      { produces: [JSON_TYPE, XML], responses: { 200: ref('#/responses/r') } },
      { responses: { r: { description: 'R', examples: { a: one, b: two } } } },
    );
    expect(responses[200].content).to.eql({ [JSON_TYPE]: named, [XML]: named });
  });

  it('lets no example add to what a request may be', async () => {
    const extension = { 'x-examples': { [JSON_TYPE]: one, [XML]: '<a/>' } };
    const type = `${JSON_TYPE}; charset=utf-8`;
    const { requestBody, messages } = await upgraded({
      consumes: [type],
      parameters: [{ name: 'b', in: 'body', schema, ...extension }],
    });
    expect(requestBody).to.eql({ content: { [type]: { schema, example: one } }, ...extension });
    expect(messages).to.eql([
      '"x-examples" is kept as an extension: the request is never "application/xml"',
    ]);
  });

  const simple = [
    [{ 'x-example': 'a' }, { example: 'a' }],
    [{ 'x-example': null }, { example: null }],
    [{ 'x-example': { 'text/plain': 'a' } }, { example: 'a' }],
    [
      { 'x-examples': { a: 'x', b: { summary: 'B', value: 'y' } } },
      { examples: { a: { value: 'x' }, b: { summary: 'B', value: 'y' } } },
    ],
    [
      { 'x-example': 'x', 'x-examples': ['y'] },
      { examples: { 'example-1': { value: 'x' }, 'example-2': { value: 'y' } } },
    ],
  ];
  for (const [given, expected] of simple)
    it(`takes ${JSON.stringify(given)} from a parameter and a header`, async () => {
      const { parameters, responses } = await upgraded({
        parameters: [{ name: 'q', in: 'query', type: 'string', ...given }],
        responses: { 200: { description: 'OK', headers: { H: { type: 'string', ...given } } } },
      });
      const header = { schema: { type: 'string' }, ...expected };
      expect(parameters).to.eql([{ name: 'q', in: 'query', ...header }]);
      expect(responses[200].headers.H).to.eql(header);
    });

  const several = { 'x-examples': { a: 'x', b: 'y' } };
  const schemas = [
    [{ 'x-example': 'x' }, '3.0', { example: 'x' }],
    [{ 'x-example': 'x' }, '3.1', { examples: ['x'] }],
    [{ 'x-example': 'x', 'x-examples': ['y', 'z'] }, '3.1', { examples: ['x', 'y', 'z'] }],
    [several, '3.0', { ...several, example: 'x' }, /"x-examples" is kept.*one example/],
    [several, '3.1', { examples: ['x', 'y'] }, /no names.*"a", "b"/],
  ];
  for (const [given, to, expected, warning = /^$/] of schemas)
    it(`takes ${JSON.stringify(given)} from a schema and a form's field to ${to}`, async () => {
      const { components, requestBody, messages } = await upgraded(
        { parameters: [{ name: 'f', in: 'formData', type: 'string', ...given }] },
        { definitions: { A: { type: 'string', ...given } } },
        to,
      );
      const [form] = Object.values(requestBody.content);
      for (const found of [components.schemas.A, form.schema.properties.f])
        expect(found).to.eql({ type: 'string', ...expected });
      expect(messages.join()).to.match(warning);
    });

  it('keeps an extension that refers to its value', async () => {
    const extension = { 'x-example': ref('#/x-one') };
    const { requestBody, messages } = await upgraded(
      { parameters: [{ name: 'b', in: 'body', schema, ...extension }] },
      { 'x-one': one },
    );
    expect(requestBody).to.eql({ content: { [JSON_TYPE]: { schema } }, ...extension });
    expect(messages.join()).to.match(/"x-example" is kept.*\$ref/);
  });
});
