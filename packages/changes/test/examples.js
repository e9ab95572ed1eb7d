// The law by example. Each row has an edit, and what the edit and its reverse give.
import { openApi } from '../../../config/test-support.js';
import { api, integer, json, object, operation, query, ref, response, string } from './support.js';

const number = { type: 'number' };
const list = (more) => ({ type: 'array', items: string, ...more });
const card = object({ kind: { const: 'card' }, pan: string }, { required: ['kind', 'pan'] });
const cash = object({ kind: { const: 'cash' }, coin: string }, { required: ['kind', 'coin'] });
const bank = object({ kind: { const: 'bank' }, iban: string }, { required: ['kind', 'iban'] });

/** Name, a wider schema, a narrower one, the code of narrowing, and that of widening if it is another. */
export const NARROWINGS = [
  ['fewer types', { type: ['string', 'integer'] }, string, 'type-changed'],
  ['no fractions', number, integer, 'type-changed'],
  ['no null', { type: ['string', 'null'] }, string, 'type-changed'],
  ['no null as an option', { anyOf: [string, { type: 'null' }] }, string, 'type-changed'],
  ['a type for any value', {}, string, 'type-changed'],
  ['fewer values', { enum: ['a', 'b'] }, { enum: ['a'] }, 'enum-changed'],
  ['a list of values', string, { ...string, enum: ['a'] }, 'enum-changed'],
  ['a constant', { type: 'boolean' }, { const: true }, 'enum-changed'],
  ['a lower maximum', { ...number, maximum: 9 }, { ...number, maximum: 5 }, 'bound-changed'],
  [
    'an exclusive bound',
    { ...number, minimum: 0 },
    { ...number, exclusiveMinimum: 0 },
    'bound-changed',
  ],
  ['a maxLength', string, { ...string, maxLength: 3 }, 'bound-changed'],
  ['a minItems', list(), list({ minItems: 1 }), 'bound-changed'],
  ['a minProperties', object({}), object({}, { minProperties: 1 }), 'bound-changed'],
  [
    'a bound in an allOf',
    { allOf: [string] },
    { allOf: [string, { minLength: 2 }] },
    'bound-changed',
  ],
  [
    'a wider step',
    { ...integer, multipleOf: 2 },
    { ...integer, multipleOf: 4 },
    'multiple-of-changed',
  ],
  ['a pattern', string, { ...string, pattern: '^x+$' }, 'pattern-changed'],
  ['a format', string, { ...string, format: 'uuid' }, 'format-changed'],
  [
    'fewer bits',
    { ...integer, format: 'int64' },
    { ...integer, format: 'int32' },
    'format-changed',
  ],
  ['unique items', list(), list({ uniqueItems: true }), 'unique-items-changed'],
  ['narrower items', list({ items: number }), list({ items: integer }), 'type-changed'],
  [
    'a narrower leading item',
    list({ prefixItems: [number] }),
    list({ prefixItems: [integer] }),
    'type-changed',
  ],
  [
    'a requirement',
    object({ a: string }),
    object({ a: string }, { required: ['a'] }),
    'property-required',
    'property-optional',
  ],
  [
    'a closed object',
    object({ a: string }),
    object({ a: string }, { additionalProperties: false }),
    'type-changed',
  ],
  [
    'a narrower map',
    object({}, { additionalProperties: number }),
    object({}, { additionalProperties: integer }),
    'type-changed',
  ],
  [
    'a narrower patterned property',
    object({}, { patternProperties: { '^x': number } }),
    object({}, { patternProperties: { '^x': integer } }),
    'type-changed',
  ],
  [
    'a property named __proto__',
    object({ ['__proto__']: number }),
    object({ ['__proto__']: integer }),
    'type-changed',
  ],
  [
    'fewer options',
    { oneOf: [card, cash, bank] },
    { oneOf: [bank, card] },
    'option-removed',
    'option-added',
  ],
  ['one option of two', { anyOf: [card, cash] }, card, 'option-removed', 'option-added'],
  ['a not', string, { ...string, not: { const: 'root' } }, 'condition-changed'],
  ['a contains', list(), list({ contains: { const: 'a' } }), 'condition-changed'],
  [
    'a dependency',
    object({ a: string, b: string }),
    object({ a: string, b: string }, { dependentRequired: { a: ['b'] } }),
    'condition-changed',
  ],
];

const withA = (a, more) => object({ id: string, ...(a && { a }) }, more);
const needed = { required: ['a'] };
const chosenBy = (propertyName) => ({ oneOf: [card, cash], discriminator: { propertyName } });

/** Name, the old schema, the new one, and the verdicts for a request and for a response. */
export const SCHEMA_EDITS = [
  ['another type', string, integer, 'breaking type-changed', 'breaking type-changed'],
  [
    'another format',
    { ...string, format: 'date' },
    { ...string, format: 'uuid' },
    'breaking format-changed',
    'breaking format-changed',
  ],
  [
    'an unknown format',
    string,
    { ...string, format: 'colour' },
    'risky format-changed',
    'safe format-changed',
  ],
  [
    'another pattern',
    { ...string, pattern: '^a$' },
    { ...string, pattern: '^b$' },
    'breaking pattern-changed',
    'breaking pattern-changed',
  ],
  [
    'a pattern in other words',
    { ...string, pattern: '^a+$' },
    { ...string, pattern: '^aa*$' },
    'risky pattern-changed',
    'risky pattern-changed',
  ],
  [
    'another default',
    { ...integer, default: 1 },
    { ...integer, default: 2 },
    'risky default-changed',
    'safe default-changed',
  ],
  ['a new optional property', withA(), withA(string), 'safe property-added', 'safe property-added'],
  [
    'a new required property',
    withA(),
    withA(string, needed),
    'breaking property-added',
    'safe property-added',
  ],
  [
    'a requirement with a default',
    withA({ default: 1 }),
    withA({ default: 1 }, needed),
    'risky property-required',
    'safe property-required',
  ],
  [
    'a removed property',
    withA(string),
    withA(),
    'breaking property-removed',
    'breaking property-removed',
  ],
  [
    'a property that becomes readOnly',
    withA(string),
    withA({ ...string, readOnly: true }),
    'breaking property-withheld',
    '',
  ],
  [
    'an optional property that becomes writeOnly',
    withA(string),
    withA({ ...string, writeOnly: true }),
    '',
    'risky property-withheld',
  ],
  [
    'a required property that becomes writeOnly',
    withA(string, needed),
    withA({ ...string, writeOnly: true }, needed),
    '',
    'breaking property-withheld',
  ],
  [
    'a new required readOnly property',
    withA(),
    withA({ ...string, readOnly: true }, needed),
    '',
    'safe property-added',
  ],
  [
    'another type of a readOnly property',
    withA({ ...string, readOnly: true }),
    withA({ ...integer, readOnly: true }),
    '',
    'breaking type-changed',
  ],
  [
    'options that come to overlap',
    {
      oneOf: [
        { ...integer, maximum: 0 },
        { ...integer, minimum: 1 },
      ],
    },
    { oneOf: [{ ...integer, maximum: 0 }, integer] },
    'risky options-overlap, safe bound-changed',
    'risky bound-changed',
  ],
  [
    'a discriminator that goes',
    chosenBy('kind'),
    { oneOf: [card, cash] },
    'risky discriminator-changed',
    'risky discriminator-changed',
  ],
  [
    'properties spread over an allOf',
    object({ a: string, b: integer }),
    { allOf: [object({ b: integer }), object({ a: string })] },
    '',
    '',
  ],
  ['a type that properties implied', { properties: { a: string } }, object({ a: string }), '', ''],
  [
    'an enum as constants',
    { enum: ['a', 'b'] },
    { oneOf: [{ const: 'b' }, { const: 'a' }] },
    '',
    '',
  ],
  [
    'a whole bound in other words',
    { ...integer, minimum: 1 },
    { ...integer, exclusiveMinimum: 0 },
    '',
    '',
  ],
  [
    'words for people',
    string,
    { ...string, title: 'A', description: 'B', examples: ['c'] },
    '',
    '',
  ],
];

const parameters = (...all) => api({ parameters: all });
const body = (more, version) => api({ requestBody: { ...json(string), ...more } }, {}, version);
const contents = (...types) => ({
  content: Object.fromEntries(types.map((type) => [type, { schema: string }])),
});
const responses = (all, version) => api({ responses: all }, {}, version);
const statuses = (...all) => responses(Object.fromEntries(all.map((one) => [one, response()])));
const headers = (all) => responses({ 200: response({ headers: all }) });
const servers = (...urls) => api({}, { servers: urls.map((url) => ({ url })) });
const key = { type: 'apiKey', in: 'header', name: 'Key' };
const oauth = (tokenUrl = '/token', flow = 'clientCredentials') => ({
  type: 'oauth2',
  flows: { [flow]: { tokenUrl, scopes: {} } },
});
const secured = (security, securitySchemes = { key, oauth: oauth() }) =>
  api({ security }, { components: { securitySchemes } });
const hook = (fields) => openApi('3.1.1', { webhooks: { sold: { post: operation(fields) } } });
const callback = (fields) =>
  api({ callbacks: { sold: { '{$request.body#/url}': { post: operation(fields) } } } });
const form = (type, encoding) =>
  body({ content: { [type]: { schema: object({ a: list() }), encoding } } });
const two = (fields, root) => api(fields, root, '2.0');
const field = (name, more) => ({ name, in: 'formData', type: 'string', ...more });
const twoList = (collectionFormat) =>
  two({ parameters: [{ name: 'q', in: 'query', ...list(), collectionFormat }] });
const twoBody = { parameters: [{ name: 'body', in: 'body', schema: string }] };
const querystring = (name, schema) =>
  api(
    {
      parameters: [
        { name, in: 'querystring', content: { 'application/x-www-form-urlencoded': { schema } } },
      ],
    },
    {},
    '3.2.0',
  );
const stream = (itemSchema) =>
  responses({ 200: response({ content: { 'application/jsonl': { itemSchema } } }) }, '3.2.0');
const item = (fields, version = '3.2.0', path = '/bikes') =>
  openApi(version, { paths: { [path]: fields } });
const byId = (name, schema, more) =>
  item(
    { get: operation({ parameters: [{ name, in: 'path', required: true, schema, ...more }] }) },
    '3.1.1',
    `/bikes/{${name}}`,
  );
const pets = (mapping) =>
  api(
    {
      requestBody: json({
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: { propertyName: 'kind', mapping },
      }),
    },
    {
      components: {
        schemas: {
          Cat: object({ kind: string, lives: integer }),
          Dog: object({ kind: string, bark: string }),
        },
      },
    },
  );

/** Name, two descriptions, the verdict from the first to the second, and the verdict back. */
export const OPERATION_EDITS = [
  [
    'an operation',
    item({ get: operation() }),
    item({ get: operation(), put: operation() }),
    'safe operation-added',
    'breaking operation-removed',
  ],
  [
    'a whole path',
    openApi('3.2.0'),
    item({ get: operation(), put: operation() }),
    'safe operation-added',
    'breaking operation-removed',
  ],
  [
    'a further method',
    item({ query: operation() }),
    item({ query: operation(), additionalOperations: { COPY: operation() } }),
    'safe operation-added',
    'breaking operation-removed',
  ],
  ['a deprecation', api(), api({ deprecated: true }), 'safe operation-deprecated', ''],
  ['an operationId', api(), api({ operationId: 'add' }), '', 'risky operation-id-changed'],
  [
    'a further server',
    servers('/v1'),
    servers('/v1/', '/v2'),
    'safe server-added',
    'risky server-changed',
  ],
  [
    'credentials',
    secured([]),
    secured([{ key: [] }]),
    'breaking security-changed',
    'safe security-changed',
  ],
  [
    'other credentials that will do',
    secured([{ key: [] }]),
    secured([{ oauth: [] }, { key: [] }]),
    'safe security-changed',
    'breaking security-changed',
  ],
  [
    'further credentials',
    secured([{ key: [] }]),
    secured([{ key: [], oauth: [] }]),
    'breaking security-changed',
    'safe security-changed',
  ],
  [
    'a scope',
    secured([{ oauth: ['a'] }]),
    secured([{ oauth: ['b', 'a'] }]),
    'breaking security-changed',
    'safe security-changed',
  ],
  [
    "a key's header",
    secured([{ key: [] }]),
    secured([{ key: [] }], { key: { ...key, name: 'Token' } }),
    'breaking security-scheme-changed',
    'breaking security-scheme-changed',
  ],
  [
    'a token URL',
    secured([{ oauth: [] }]),
    secured([{ oauth: [] }], { oauth: oauth('/new') }),
    'risky security-scheme-changed',
    'risky security-scheme-changed',
  ],
  [
    'a renamed scheme',
    secured([{ key: [] }]),
    secured([{ pass: [] }], { pass: { ...key, name: 'KEY' } }),
    '',
    '',
  ],
  [
    'a renamed scheme with another flow',
    secured([{ oauth: [] }]),
    secured([{ login: [] }], { login: oauth('/token', 'password') }),
    'breaking security-scheme-changed',
    'breaking security-scheme-changed',
  ],
  [
    'an optional parameter',
    parameters(),
    parameters(query()),
    'safe parameter-added',
    'breaking parameter-removed',
  ],
  [
    'a required parameter',
    parameters(),
    parameters(query({ required: true })),
    'breaking parameter-added',
    'breaking parameter-removed',
  ],
  [
    'requiring a parameter',
    parameters(query()),
    parameters(query({ required: true })),
    'breaking parameter-required',
    'safe parameter-optional',
  ],
  [
    "a header's case",
    parameters(query({ in: 'header' })),
    parameters(query({ in: 'header', name: 'Q' })),
    '',
    '',
  ],
  [
    'a header that is ignored',
    parameters(),
    parameters(query({ in: 'header', name: 'Accept', required: true })),
    '',
    '',
  ],
  [
    'a renamed path parameter',
    byId('id', number),
    byId('bike', integer),
    'breaking type-changed',
    'safe type-changed',
  ],
  [
    'a style in the path',
    byId('id', string),
    byId('id', string, { style: 'label' }),
    'breaking serialisation-changed',
    'breaking serialisation-changed',
  ],
  [
    'explode for a list',
    parameters(query({ schema: list() })),
    parameters(query({ schema: list(), explode: false })),
    'breaking serialisation-changed',
    'breaking serialisation-changed',
  ],
  ['explode for a string', parameters(query()), parameters(query({ explode: false })), '', ''],
  [
    'allowReserved',
    parameters(query()),
    parameters(query({ allowReserved: true })),
    'safe serialisation-changed',
    'breaking serialisation-changed',
  ],
  [
    'JSON in a parameter',
    parameters(query()),
    parameters({ name: 'q', in: 'query', ...json(string) }),
    'breaking serialisation-changed',
    'breaking serialisation-changed',
  ],
  [
    "a field's style",
    form('application/x-www-form-urlencoded', {}),
    form('application/x-www-form-urlencoded', { a: { explode: false } }),
    'breaking serialisation-changed',
    'breaking serialisation-changed',
  ],
  [
    "a part's types",
    form('multipart/form-data', { a: { contentType: 'image/png' } }),
    form('multipart/form-data', { a: { contentType: 'image/*' } }),
    'safe serialisation-changed',
    'breaking serialisation-changed',
  ],
  ['an optional body', api(), body(), 'safe body-added', 'breaking body-removed'],
  [
    'a required body',
    api(),
    body({ required: true }),
    'breaking body-added',
    'breaking body-removed',
  ],
  [
    'requiring a body',
    body(),
    body({ required: true }),
    'breaking body-required',
    'safe body-optional',
  ],
  [
    'a media type',
    body(),
    body(contents('application/json', 'text/plain')),
    'safe media-type-added',
    'breaking media-type-removed',
  ],
  [
    'a range for a request',
    body(contents('image/png')),
    body(contents('image/*')),
    '',
    'breaking media-type-removed',
  ],
  ...[
    ['image/png', 'image/*'],
    ['image/*', '*/*'],
    ['text/csv; header=present', 'text/csv'],
  ].map(([type, range]) => [
    `${range} for ${type} in a response`,
    responses({ 200: response(contents(type)) }),
    responses({ 200: response(contents(range)) }),
    'risky media-type-added',
    '',
  ]),
  [
    "a range for a webhook's request",
    hook({ requestBody: contents('image/png', 'image/gif') }),
    hook({ requestBody: contents('image/*') }),
    'risky media-type-added',
    '',
  ],
  [
    'a type that the range beside it covers',
    responses({ 200: response(contents('image/png', 'image/*')) }),
    responses({ 200: response(contents('image/*')) }),
    '',
    '',
  ],
  [
    'a 2.0 response whose type is left open',
    two({ responses: { 200: response({ schema: string }) }, produces: ['text/csv'] }),
    two({ responses: { 200: response({ schema: string }) } }),
    '',
    '',
  ],
  ['a charset', body(), body(contents('Application/JSON; charset=utf-8')), '', ''],
  [
    "a response's media type",
    responses({ 200: response(json(string)) }),
    responses({ 200: response(contents('application/json', 'text/plain')) }),
    'safe media-type-added',
    'breaking media-type-removed',
  ],
  [
    'a failure',
    statuses(200),
    statuses(200, 404),
    'safe response-added',
    'breaking response-removed',
  ],
  [
    'a further success',
    statuses(200),
    statuses(200, 202),
    'risky response-added',
    'breaking response-removed',
  ],
  [
    'a failure that the default described otherwise',
    responses({ 200: response(), default: response(json(string)) }),
    responses({ 200: response(), 404: response(json(integer)), default: response(json(string)) }),
    'breaking type-changed, safe response-added',
    'breaking type-changed',
  ],
  [
    "a part's header",
    form('multipart/form-data', { a: {} }),
    form('multipart/form-data', { a: { headers: { Size: { required: true, schema: integer } } } }),
    'breaking header-added',
    'breaking header-removed',
  ],
  [
    'a failure in words alone, beside a default',
    responses({ default: response(json(string)) }),
    responses({ 404: response(), default: response(json(string)) }),
    'safe response-added',
    'safe media-type-added',
  ],
  [
    'a status in a range',
    statuses(200, '4XX'),
    statuses(200, 404, '4XX'),
    'safe response-added',
    '',
  ],
  [
    'a header',
    headers({}),
    headers({ Rate: { schema: integer, required: true } }),
    'safe header-added',
    'breaking header-removed',
  ],
  [
    'promising a header',
    headers({ Rate: { schema: integer } }),
    headers({ rate: { schema: integer, required: true } }),
    'safe header-required',
    'breaking header-optional',
  ],
  [
    "a header's type",
    headers({ Rate: { schema: number } }),
    headers({ Rate: { schema: integer } }),
    'safe type-changed',
    'breaking type-changed',
  ],
  ...Object.entries({ webhook: hook, callback }).flatMap(([kind, of]) => [
    [
      `a ${kind}'s request`,
      of({ requestBody: json(number) }),
      of({ requestBody: json(integer) }),
      'safe type-changed',
      'breaking type-changed',
    ],
    [
      `a ${kind}'s response`,
      of({ responses: { 200: response(json(number)) } }),
      of({ responses: { 200: response(json(integer)) } }),
      'breaking type-changed',
      'safe type-changed',
    ],
    [
      `a ${kind}'s parameter`,
      of({ parameters: [query()] }),
      of({ parameters: [query({ required: true })] }),
      'safe parameter-required',
      'breaking parameter-optional',
    ],
  ]),
  ['a callback', api(), callback(), 'safe operation-added', 'breaking operation-removed'],
  [
    'the value that chooses an option',
    pets({ cat: 'Cat' }),
    pets({ kitten: 'Cat' }),
    'breaking discriminator-changed',
    'breaking discriminator-changed',
  ],
  ['a mapping that repeats the names', pets(), pets({ Cat: 'Cat', Dog: ref('Dog').$ref }), '', ''],
  [
    'null in 3.0 and in 3.1',
    body(json({ ...string, nullable: true }), '3.0.4'),
    body(json({ type: ['null', 'string'] })),
    '',
    '',
  ],
  [
    'nullable, which 3.1 ignores',
    body(json({ ...string, nullable: true }), '3.0.4'),
    body(json({ ...string, nullable: true })),
    'breaking type-changed',
    'safe type-changed',
  ],
  [
    'a collectionFormat',
    twoList('csv'),
    twoList('pipes'),
    'breaking serialisation-changed',
    'breaking serialisation-changed',
  ],
  [
    'multi in 2.0 and explode in 3',
    twoList('multi'),
    parameters(query({ schema: list() })),
    '',
    '',
  ],
  [
    'a field of a 2.0 form',
    two({ parameters: [field('a')] }),
    two({ parameters: [field('a'), field('b')] }),
    'safe property-added',
    'breaking property-removed',
  ],
  [
    'requiring a field of a 2.0 form',
    two({ parameters: [field('a')] }),
    two({ parameters: [field('a', { required: true })] }),
    'breaking property-required',
    'safe property-optional',
  ],
  [
    'a consumes',
    two(twoBody, { consumes: ['text/plain'] }),
    two(twoBody, { consumes: ['text/plain', 'text/csv'] }),
    'safe media-type-added',
    'breaking media-type-removed',
  ],
  [
    'a querystring',
    querystring('a', object({ n: number })),
    querystring('b', object({ n: integer })),
    'breaking type-changed',
    'safe type-changed',
  ],
  [
    'the items of a stream',
    stream(number),
    stream(integer),
    'safe type-changed',
    'breaking type-changed',
  ],
];
