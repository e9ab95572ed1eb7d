import { includesClasses, toValue } from '@specdom/core';
import * as ads from '@specdom/ns-api-design-systems';
import { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { expect } from 'chai';

const text = `openapi: 3.1.0
paths:
  /a:
    parameters:
      - {name: Prefer, in: header, schema: {enum: [fast, slow]}}
    get:
      responses:
        '200':
          headers: {Link: {}}
          content: {application/json; charset=utf-8: {}}
        '404': {$ref: '#/components/responses/Error'}
        default: {}
    trace:
      requestBody:
        content: {text/plain: {}}
      responses:
        '404': {$ref: '#/components/responses/Error'}
components:
  responses:
    Error:
      content:
        application/json: {schema: {allOf: [{$ref: ./error.json}]}}
`;
const standards = [
  { name: 'error', iri: 'https://rules.example/error.json' },
  { name: 'problem', iri: 'urn:ietf:rfc:7807' },
];
const identifier = (words) => ['http', ...words.split(' ')];

/** Each annotation as its 1-based line, its severity and the start of its message. */
async function judge(when, subject, level, more) {
  const system = ads.refract({
    standards,
    scenarios: [
      { when: identifier(when), then: [{ subject: identifier(subject), level, ...more }] },
    ],
  });
  const annotations = ads.validateOpenAPI3_1(system, (await parse(text, { sourceMap: true })).api);
  return annotations.map(
    (note) =>
      `${note.startLine + 1} ${includesClasses(['error'], note) ? 'error' : 'warning'} ${note.content.split(' for subject')[0]}`,
  );
}

describe('API Design Systems', () => {
  it('is detected and typed', async () => {
    const { api } = await parse(
      'version: "2021-05-07"\nscenarios:\n- when: [http]\n  then: [{level: may, values: [a]}]',
    );
    const [{ when, then }] = api.scenarios;
    expect([
      api.element,
      when.element,
      then.first.level.element,
      toValue(then.first.values),
    ]).to.deep.equal(['main', 'standardIdentifier', 'requirementLevel', ['a']]);
  });

  it('decorates OpenAPI with selectors and accessors', async () => {
    const plugins = [
      ads.refractPluginOpenApi3_1StandardIdentifierSelectors(),
      ads.refractPluginOpenApi3_1StandardIdentifierAccessors(),
    ];
    const pathItem = OpenApi3_1Element.refract((await parse(text)).result, { plugins }).paths.get(
      '/a',
    );
    expect(pathItem.GET.meta.getValue('ads-s-standard-identifier')).to.deep.include.members(
      ['transaction', 'request method get', 'message header Prefer'].map(identifier),
    );
    expect(
      pathItem.GET.responses.get('200').meta.getValue('ads-s-standard-identifier'),
    ).to.deep.include.members(['response status_code success', 'response body'].map(identifier));
    expect(pathItem.parameters.first.meta.getValue('ads-a-standard-identifier')).to.deep.include({
      subject: identifier('request header'),
      value: 'Prefer',
    });
  });

  const cases = [
    ['transaction', 'request method', 'may', { values: ['GET'] }, ['13 error "trace" not allowed']],
    [
      'transaction',
      'request method',
      'should_not',
      { values: ['trace'] },
      ['13 warning "trace" not allowed'],
    ],
    ['transaction', 'request method trace', 'must_not', {}, ['13 error Nothing is allowed']],
    [
      'transaction',
      'request header',
      'may',
      { values: ['prefer'] },
      ['15 error "Content-Type" not allowed'],
    ],
    [
      'transaction',
      'request header Prefer',
      'may',
      { values: ['fast'] },
      ['5 error "slow" not allowed'],
    ],
    [
      'transaction',
      'message header Content-Type',
      'should',
      { values: ['application/json'] },
      ['15 warning "text/plain" not allowed'],
    ],
    [
      'request method get',
      'response status_code',
      'may',
      { values: ['success'] },
      ['11 error "404" not allowed'],
    ],
    ['transaction', 'response status_code success', 'must', {}, ['13 error Nothing is declared']],
    [
      'request body',
      'request header',
      'must',
      { values: ['Content-Type', 'Digest'] },
      ['13 error "Digest" is missing'],
    ],
    [
      'response status_code 200',
      'response header',
      'must_not',
      { values: ['Link'] },
      ['9 error "Link" not allowed'],
    ],
    ['response header Link', 'request body', 'should', {}, ['6 warning Nothing is declared']],
    ['message body', 'message header', 'must', { values: ['Content-Type'] }, []],
    ['response status_code client_error', 'message body', 'must', { follows: 'error' }, []],
    [
      'response status_code client_error',
      'response body',
      'must_not',
      { follows: 'error' },
      ['22 error "application/json" may not follow "error"'],
    ],
    [
      'response status_code client_error',
      'response body',
      'should',
      { follows: 'problem' },
      ['22 warning "application/json" does not follow "problem"'],
    ],
    ['response status_code redirect', 'response body', 'must', {}, []],
  ];

  for (const [when, subject, level, more, expected] of cases) {
    it(`judges: when ${when}, ${subject} ${level} ${JSON.stringify(more)}`, async () => {
      expect(await judge(when, subject, level, more)).to.deep.equal(expected);
    });
  }

  it('says when it cannot apply a rule', async () => {
    const results = [
      await judge('transaction', 'request verb', 'may'),
      await judge('transaction', 'response body', 'ought'),
      await judge('transaction', 'response body', 'must', { follows: 'x' }),
    ];
    for (const result of results)
      expect(result.join()).to.include('warning A rule of the design system is skipped');
  });
});
