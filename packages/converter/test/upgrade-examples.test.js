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

describe('upgrade of examples that could be read in two ways', () => {
  const string = { type: 'string' };
  const list = { allOf: [{ type: 'array', items: {} }] };
  const valued = { properties: { value: string } };
  const under = (examples) => ({
    examples: Object.fromEntries(
      Object.entries(examples).map(([name, value]) => [name, { value }]),
    ),
  });
  const text = '{"id": 1}';

  /** A response's content, its other fields, and the warnings. They need not be valid. */
  function answered(response, produces) {
    const get = { produces, responses: { 200: response } };
    const { api, warnings } = upgrade(openApi('2.0', { paths: { '/a': { get } }, 'x-one': one }), {
      to: '3.0',
    });
    const { content, ...others } = toValue(api).paths['/a'].get.responses[200];
    return { content, others, messages: warnings.map(toValue) };
  }

  for (const [title, schema, given, expected] of [
    ['a list for a list is one value', list, { 'x-examples': [1, 2] }, { example: [1, 2] }],
    [
      'lists in a list for a list are several',
      list,
      { 'x-examples': [[1], 2] },
      under({ 'example-1': [1], 'example-2': 2 }),
    ],
    ['a number is one value', {}, { 'x-examples': 1 }, { example: 1 }],
    ['an empty map has no examples', valued, { 'x-examples': {} }, {}],
    [
      'a map with other keys than properties has names',
      valued,
      { 'x-examples': { value: 1, a: 2 } },
      under({ value: 1, a: 2 }),
    ],
    [
      'x-example is always one value',
      {},
      { 'x-example': { a: 1, [XML]: 2 } },
      { example: { a: 1, [XML]: 2 } },
    ],
    [
      'a value of the schema is no Example Object',
      valued,
      { 'x-examples': { a: { value: 'x' } } },
      under({ a: { value: 'x' } }),
    ],
    [
      'an object with other keys is no Example Object',
      {},
      { 'x-examples': { a: { value: 1, 'my-summary': 2 } } },
      under({ a: { value: 1, 'my-summary': 2 } }),
    ],
    [
      'an object without a value is no Example Object',
      {},
      { 'x-examples': { a: { summary: 'A' } } },
      under({ a: { summary: 'A' } }),
    ],
    [
      'a lone Example Object gets a name',
      {},
      { 'x-examples': [{ value: 1 }] },
      under({ 'example-1': 1 }),
    ],
    [
      'one Example Object under a media type has its name',
      {},
      { 'x-examples': { [JSON_TYPE]: { a: { value: 1 } } } },
      under({ a: 1 }),
    ],
    [
      'a map that holds more than Example Objects is a value',
      {},
      { 'x-examples': { [JSON_TYPE]: { a: { value: 1 }, b: 2 } } },
      { example: { a: { value: 1 }, b: 2 } },
    ],
    [
      'the examples of 2.0 are always values',
      {},
      { examples: { [JSON_TYPE]: { a: { value: 1 } } } },
      { example: { a: { value: 1 } } },
    ],
    [
      'a name that comes twice gets a number',
      {},
      { examples: { a: 1 }, 'x-examples': { a: 2 } },
      under({ a: 1, 'a-1': 2 }),
    ],
    ['JSON text may start with spaces', {}, { 'x-example': ' [1]' }, { example: [1] }],
    [
      'the text of a number or a string stays',
      {},
      { 'x-examples': { a: '1', b: '"[1]"' } },
      under({ a: '1', b: '"[1]"' }),
    ],
    [
      'JSON text with a long number stays',
      {},
      { 'x-example': '[12345678901234567]' },
      { example: '[12345678901234567]' },
    ],
    [
      "JSON text stays for a string's schema",
      { allOf: [string] },
      { 'x-example': text },
      { example: text },
    ],
    [
      'JSON text stays in the examples of 2.0',
      {},
      { examples: { [JSON_TYPE]: text } },
      { example: text },
    ],
    [
      'a $ref in the examples of 2.0 is data',
      {},
      { examples: { [JSON_TYPE]: ref('#/x-one') } },
      { example: ref('#/x-one') },
    ],
    ['a $ref in an example is data', {}, { example: ref('#/x-one') }, { example: ref('#/x-one') }],
  ])
    it(title, () =>
      expect(answered({ schema, ...given })).to.eql({
        content: { [JSON_TYPE]: { schema, ...expected } },
        others: {},
        messages: [],
      }),
    );

  it('reads JSON text only for a JSON media type', () =>
    expect(
      answered({ 'x-example': text }, ['application/hal+json', 'application/json-seq']).content,
    ).to.eql({
      'application/hal+json': { example: one },
      'application/json-seq': { example: text },
    }));

  it('gives an example to the media type that is spelt as its key', () => {
    const [v1, v2] = [`${JSON_TYPE}; v=1`, `${JSON_TYPE}; v=2`];
    expect(answered({ schema, examples: { [v1]: 1, csv: 3 } }, [v1, v2, 'csv']).content).to.eql({
      [v1]: { schema, example: 1 },
      [v2]: { schema },
      csv: { schema, example: 3 },
    });
  });

  it('gives a response only the media types of its examples, if it has no schema', () =>
    expect(answered({ examples: { [XML]: '<a/>' } }, [JSON_TYPE]).content).to.eql({
      [XML]: { example: '<a/>' },
    }));

  it('takes a key for a name if it only ends in a media type', () =>
    expect(answered({ examples: { 'my-text/csv': 1, 'text/csv file': 2 } }).content).to.eql({
      [JSON_TYPE]: under({ 'my-text/csv': 1, 'text/csv file': 2 }),
    }));

  for (const [given, kept = given] of [
    [{ 'x-examples': { a: ref('#/x-one'), b: two } }],
    [{ 'x-examples': ref('#/x-one') }],
    [
      { description: 'OK', examples: ref('#/x-one') },
      { description: 'OK', 'x-examples': ref('#/x-one') },
    ],
    [{ examples: ref('#/x-one'), 'x-examples': ref('#/x-one') }],
  ])
    it(`keeps ${JSON.stringify(given)}, which refers to its value`, () => {
      const { content, others, messages } = answered({ schema, ...given });
      expect([content, others]).to.eql([{ [JSON_TYPE]: { schema } }, kept]);
      expect(messages[0]).to.match(
        /is kept as an extension: an example cannot have its value from a "\$ref"$/,
      );
    });

  it('gives an example without a media type to what a request consumes', async () => {
    const { requestBody, messages } = await upgraded({
      consumes: [XML],
      parameters: [{ name: 'b', in: 'body', schema, 'x-example': one }],
    });
    expect([requestBody, messages]).to.eql([{ content: { [XML]: { schema, example: one } } }, []]);
  });

  for (const [given, expected, ...warned] of [
    [{ 'x-example': ['a', 'b'] }, { example: ['a', 'b'] }],
    [{ 'x-example': { a: 'x' } }, under({ a: 'x' })],
    [
      { 'x-examples': { 'text/plain': 'x', 'text/csv': 'y' } },
      under({ 'text/plain': 'x', 'text/csv': 'y' }),
    ],
    [{ 'x-examples': [] }, {}],
    [
      { example: 'x', 'x-example': 'y' },
      { example: 'x', 'x-example': 'y' },
      '"x-example" is kept as an extension: there is an "example"',
    ],
  ])
    it(`takes ${JSON.stringify(given)} from a parameter`, () => {
      const parameters = { q: { name: 'q', in: 'query', ...string, ...given } };
      const { api, warnings } = upgrade(openApi('2.0', { parameters }), { to: '3.0' });
      expect(toValue(api).components.parameters.q).to.eql({
        name: 'q',
        in: 'query',
        schema: string,
        ...expected,
      });
      expect(warnings.map(toValue)).to.eql(warned);
    });

  const external = { 'x-examples': [{ externalValue: 'a.json' }] };
  for (const [given, to, expected, warning = /^$/] of [
    [{ 'x-example': { a: 1 } }, '3.0', { example: { a: 1 } }],
    [{ 'x-examples': [] }, '3.0', {}],
    [{ 'x-examples': { a: 1 } }, '3.0', { example: 1 }, /only the values of "a" are kept$/],
    [
      { 'x-examples': [{ summary: 'A', value: 1 }, 2] },
      '3.1',
      { examples: [1, 2] },
      /only the values of "x-examples" are kept$/,
    ],
    [external, '3.1', external, /has no "externalValue"$/],
    [
      { example: 1, 'x-example': 2 },
      '3.0',
      { example: 1, 'x-example': 2 },
      /has one example in OpenAPI 3.0$/,
    ],
    [{ example: 1, 'x-example': 2 }, '3.1', { examples: [1, 2] }],
    [{ 'x-examples': [2, 3], examples: [1] }, '3.1', { examples: [1, 2, 3] }],
    [{ examples: [1], 'x-examples': [2, 3] }, '3.1', { examples: [1, 2, 3] }],
    [
      { examples: { a: 1 }, 'x-example': 2 },
      '3.1',
      { examples: { a: 1 }, 'x-example': 2 },
      /there is an "examples"$/,
    ],
  ])
    it(`takes ${JSON.stringify(given)} from a schema to ${to}`, () => {
      const { api, warnings } = upgrade(openApi('2.0', { definitions: { A: given } }), { to });
      const upgradedSchema = api.components.schemas.get('A');
      expect([toValue(upgradedSchema), upgradedSchema.length]).to.eql([
        expected,
        Object.keys(expected).length,
      ]);
      expect(warnings.map(toValue).join()).to.match(warning);
    });
});
