import { compare } from '@specdom/changes';
import { compileSchema } from '@specdom/values';
import { expect } from 'chai';
import {
  api,
  integer,
  object,
  operation,
  query,
  response,
  sending,
  string,
  toldOf,
} from './support.js';

const number = { type: 'number' };
const list = (more) => ({ type: 'array', ...more });
const containing = (more) => list({ contains: { const: 1 }, ...more });
const taking = (more) => api({ parameters: [query(more)] });
const answering = (responses) => api({ responses });
const giving = (type, schema = string) => response({ content: { [type]: { schema } } });
const form = (type, encoding) =>
  api({
    requestBody: {
      content: {
        [type]: { schema: object({ a: list({ items: string }) }), encoding: { a: encoding } },
      },
    },
  });
const part = (encoding) => form('multipart/form-data', encoding);
const servedAt = (...servers) => api({}, { servers });
const staged = (stage) => ({ url: '/{stage}', variables: { stage } });
const either = (...anyOf) => ({ anyOf });
const tagged = (kind, more) => object({ kind: { const: kind }, ...more }, { required: ['kind'] });
const chosenBy = (propertyName) => ({
  ...either(tagged('a'), tagged('b')),
  discriminator: { propertyName },
});
const withPaths = (item) => api({}, { paths: item ? { '/a': item } : {} });
const scoped = (...auth) =>
  api(
    { security: [{ auth }] },
    { components: { securitySchemes: { auth: { type: 'openIdConnect', openIdConnectUrl: '/' } } } },
  );
const secured = (scheme) =>
  api({ security: [{ auth: [] }] }, { components: { securitySchemes: { auth: scheme } } });

describe("what is told of a request's schema", () => {
  for (const [old, now, ...told] of [
    [
      object({}, { unevaluatedProperties: number }),
      object({}, { unevaluatedProperties: integer }),
      'breaking: An unnamed property of the request body is now an integer, and was a number (unevaluatedProperties/type, unevaluatedProperties/type), shown',
    ],
    [
      object({}, { additionalProperties: number }),
      object({}, { additionalProperties: integer }),
      'breaking: An unnamed property of the request body is now an integer, and was a number (additionalProperties/type, additionalProperties/type), shown',
    ],
    [
      object({}, { patternProperties: { '^x-': number } }),
      object({}, { patternProperties: { '^x-': integer } }),
      'breaking: A property that matches "^x-" of the request body is now an integer, and was a number (^x-/type, ^x-/type), shown',
    ],
    [
      object({ a: list({ items: object({ b: number }) }) }),
      object({ a: list({ items: object({ b: integer }) }) }),
      'breaking: "a[].b" in the request body is now an integer, and was a number (b/type, b/type), shown',
    ],
    [
      list({ prefixItems: [string, number] }),
      list({ prefixItems: [string, integer] }),
      'breaking: An item of the request body is now an integer, and was a number (1/type, 1/type), shown',
    ],
    [
      list({ items: true }),
      list({ items: string }),
      'breaking: An item of the request body is now a string, and was of any type (schema/items, items/type), shown',
    ],
    [
      list({ items: string }),
      list({ items: false }),
      'breaking: An item of the request body is no longer allowed (items/type, schema/items), shown',
    ],
    [
      string,
      { type: ['string', 'null'] },
      'safe: The request body may now be null (schema/type, schema/type)',
    ],
    [
      {},
      { type: ['array', 'boolean'] },
      'breaking: The request body is now an array or a boolean, and was of any type (application~1json/schema, schema/type), shown',
    ],
    [
      { ...integer, minimum: 1, maximum: 1000 },
      { enum: [1, 2] },
      'breaking: The request body must now be 1 or 2 (application~1json/schema, schema/enum), shown',
    ],
    [
      { ...integer, minimum: 1 },
      { enum: [1, 2] },
      'breaking: The request body must now be 1 or 2 (application~1json/schema, schema/enum), shown',
    ],
    [
      { ...string, enum: ['a', 'bb'] },
      { ...string, enum: ['a', 'bb'], maxLength: 1 },
      'breaking: The request body may no longer be "bb" (schema/enum, schema/enum), shown',
    ],
    [
      { ...string, default: 'a' },
      string,
      'risky: The request body no longer has the default "a" (schema/default, application~1json/schema)',
    ],
    [{ enum: ['a'], default: 'a' }, { enum: ['a'] }],
    [{ ...string, format: 'binary' }, { contentMediaType: 'image/png' }],
    [
      either(object({ a: string }), object({ b: string }, { required: ['b'] })),
      either(object({ b: string }, { required: ['b'] })),
      'breaking: The request body no longer has the option with "a" (anyOf/0, application~1json/schema), shown',
    ],
    [
      either(object({ a: string }), object({ b: string, c: string }, { required: ['b'] })),
      either(object({ a: string })),
      'breaking: The request body no longer has the option with "b" (anyOf/1, application~1json/schema), shown',
    ],
    [
      either(tagged('a'), tagged('b'), tagged('c')),
      either(tagged('a'), tagged('b')),
      'breaking: The request body no longer has the option whose "kind" is "c" (anyOf/2, application~1json/schema), shown',
    ],
    [
      either(tagged('a'), tagged('b')),
      either(tagged('b'), tagged('a', { n: integer })),
      'safe: The request body has the new property "n" (0/properties, properties/n)',
    ],
    [
      either(tagged('a'), tagged('b')),
      chosenBy('kind'),
      'safe: The request body now has the discriminator "kind" (application~1json/schema, schema/discriminator)',
    ],
    [
      chosenBy('kind'),
      chosenBy('type'),
      'breaking: The request body now has the discriminator "type" instead of the discriminator "kind" (schema/discriminator, schema/discriminator)',
    ],
    [
      { ...integer, minimum: 0 },
      { ...integer, exclusiveMinimum: 0 },
      'breaking: The request body now has exclusiveMinimum 0 instead of minimum 0 (schema/minimum, schema/exclusiveMinimum), shown',
    ],
    [
      { ...integer, maximum: 5.5 },
      { ...integer, exclusiveMaximum: 6 },
    ],
    [
      { ...number, exclusiveMaximum: 5 },
      { ...number, maximum: 5 },
      'safe: The request body now has maximum 5 instead of exclusiveMaximum 5 (schema/exclusiveMaximum, schema/maximum)',
    ],
    [string, { ...string, minLength: 0 }],
    [
      string,
      { ...string, minLength: 1 },
      'breaking: The request body now has minLength 1 (application~1json/schema, schema/minLength), shown',
    ],
    [
      list(),
      list({ maxItems: 0 }),
      'breaking: The request body now has maxItems 0 (application~1json/schema, schema/maxItems), shown',
    ],
    [
      { ...integer, minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
      { ...integer, minimum: -(2 ** 31), maximum: 2 ** 31 - 1, format: 'int32' },
    ],
    [
      { ...integer, minimum: 0, maximum: 2 ** 31 },
      { ...integer, minimum: 0, maximum: 2 ** 31, format: 'int32' },
      'breaking: The request body now has the format "int32" (application~1json/schema, schema/format)',
    ],
    [
      { ...string, format: 'byte' },
      { ...string, contentEncoding: 'base64' },
    ],
    [integer, { ...integer, multipleOf: 0.5 }],
    [
      number,
      { ...number, multipleOf: 0.5 },
      'breaking: The request body now has the multipleOf 0.5 (application~1json/schema, schema/multipleOf), shown',
    ],
    [
      list(),
      list({ uniqueItems: true }),
      'breaking: The request body may no longer repeat an item (application~1json/schema, schema/uniqueItems), shown',
    ],
    [containing(), containing({ minContains: 1 })],
    [
      containing(),
      containing({ minContains: 2 }),
      'breaking: The request body now has minContains 2 (application~1json/schema, schema/minContains), shown',
    ],
    [
      containing({ maxContains: 2 }),
      containing({ maxContains: 3 }),
      'safe: The request body now has maxContains 3 instead of maxContains 2 (schema/maxContains, schema/maxContains)',
    ],
    [list(), list({ minContains: 2 })],
    [
      list({ prefixItems: [string], items: number }),
      list({ prefixItems: [string], items: integer }),
      'breaking: An item of the request body is now an integer, and was a number (items/type, items/type), shown',
    ],
    [
      { enum: ['a', 'b'] },
      { enum: ['b', 'c'] },
      'breaking: The request body may no longer be "a", and may now be "c" (schema/enum, schema/enum), shown',
    ],
    [
      { ...string, enum: ['a', 'b'] },
      string,
      'safe: The request body is no longer limited to "a" and "b" (schema/enum, application~1json/schema)',
    ],
    [{ ...integer, minimum: 1, maximum: 3 }, { enum: [1, 2, 3] }],
    [
      { ...string, not: { const: 'a' } },
      { ...string, not: { const: 'b' } },
      'breaking: The request body has another "not" (schema/not, schema/not), shown',
    ],
    [
      object({}),
      object({}, { propertyNames: { maxLength: 1 } }),
      'risky: The request body now has a "propertyNames" (application~1json/schema, schema/propertyNames)',
    ],
    [
      object({ a: string }),
      object({ a: false }),
      'breaking: The request body no longer allows any value of the property "a" (properties/a, properties/a), shown',
    ],
    [
      object({ a: string }),
      object({}, { additionalProperties: string }),
      'breaking: An unnamed property of the request body is now a string, and was of any type (application~1json/schema, additionalProperties/type), shown',
    ],
    [
      object({}, { dependentRequired: { a: ['b'] } }),
      object({}, { dependentRequired: { a: ['c'] } }),
      'breaking: The request body now requires "c" beside "a", and no longer requires "b" beside "a" (schema/dependentRequired, schema/dependentRequired), shown',
    ],
  ])
    it(`${JSON.stringify(old)} becomes ${JSON.stringify(now)}`, async () => {
      expect(await toldOf(sending(old), sending(now))).to.eql(told);
      const { changes } = await compare(sending(old), sending(now));
      for (const { example } of changes.filter((one) => 'example' in one)) {
        expect(compileSchema(old)(example)).to.equal(undefined);
        expect(compileSchema(now)(example)).to.be.an('object');
      }
    });
});

describe('what is told of an operation', () => {
  for (const [name, old, now, ...told] of [
    [
      'a path with one operation',
      withPaths({ get: operation() }),
      withPaths(),
      'breaking: GET /a is removed (~1a/get, /paths)',
    ],
    [
      'a path with two operations',
      withPaths({ get: operation(), put: operation() }),
      withPaths(),
      'breaking: The path "/a" is removed (paths/~1a, /paths)',
    ],
    [
      'two operations of a path that stays',
      withPaths({ get: operation(), put: operation(), head: operation() }),
      withPaths({ get: operation() }),
      'breaking: PUT /a is removed (~1a/put, paths/~1a)',
      'breaking: HEAD /a is removed (~1a/head, paths/~1a)',
    ],
    [
      'a further scope, in its order',
      scoped('a'),
      scoped('a', 'b'),
      'breaking: A request now needs "auth" with "a" and "b" instead of "auth" with "a" (post/security, post/security)',
    ],
    [
      'a further scope, which leads a long list',
      scoped(...'abcdef'),
      scoped(...'abcdefg'),
      'breaking: A request now needs "auth" with "g", "a", "b", "c", "d" and 2 more instead of "auth" with "a", "b", "c", "d", "e" and 1 more (post/security, post/security)',
    ],
    [
      'a list that is no longer exploded',
      taking({ schema: list() }),
      taking({ schema: list(), explode: false }),
      'breaking: The query parameter "q" now has the style "form" with explode false instead of the style "form" with explode true (parameters/0, 0/explode)',
    ],
    ['a string that is no longer exploded', taking(), taking({ explode: false })],
    [
      'a header list that is exploded',
      taking({ in: 'header', schema: list() }),
      taking({ in: 'header', schema: list(), explode: true }),
    ],
    [
      'allowReserved',
      taking({ allowReserved: true }),
      taking(),
      'breaking: The query parameter "q" no longer has allowReserved (0/allowReserved, parameters/0)',
    ],
    [
      'a header whose name only ends in Accept',
      api(),
      taking({ in: 'header', name: 'X-Accept', required: true }),
      'breaking: The header parameter "X-Accept" is new, and required (~1bikes/post, parameters/0)',
    ],
    [
      'a query parameter named Accept',
      api(),
      taking({ name: 'Accept' }),
      'safe: The query parameter "Accept" is new (~1bikes/post, parameters/0)',
    ],
    [
      'a body that is now required',
      api({ requestBody: { content: {} } }),
      api({ requestBody: { content: {}, required: true } }),
      'breaking: The request body is now required (post/requestBody, requestBody/required)',
    ],
    [
      "a form's field in another style",
      form('application/x-www-form-urlencoded', {}),
      form('application/x-www-form-urlencoded', { explode: false }),
      'breaking: The field "a" of the request body now has the style "form" with explode false instead of the style "form" with explode true (encoding/a, a/explode)',
    ],
    [
      'a part with fewer types',
      part({ contentType: 'image/png, image/gif' }),
      part({ contentType: 'image/png' }),
      'breaking: The field "a" of the request body now has the contentType "image/png" instead of the contentType "image/png, image/gif" (a/contentType, a/contentType)',
    ],
    [
      'a part with a range of types',
      part({ contentType: 'image/png' }),
      part({ contentType: 'image/*' }),
      'safe: The field "a" of the request body now has the contentType "image/*" instead of the contentType "image/png" (a/contentType, a/contentType)',
    ],
    [
      'a part that names its type',
      part({}),
      part({ contentType: 'image/png' }),
      'risky: The field "a" of the request body now has the contentType "image/png" (encoding/a, a/contentType)',
    ],
    [
      'a part with a required header',
      part({}),
      part({ headers: { Rate: { required: true, schema: integer } } }),
      'breaking: The header "Rate" of the field "a" of the request body is new, and required (encoding/a, headers/Rate)',
    ],
    [
      'a failure that falls to the default',
      answering({ 404: giving('text/plain') }),
      answering({ default: giving('text/plain', integer) }),
      'breaking: The response default is now an integer, and was a string (schema/type, schema/type), shown',
    ],
    [
      'a success that does not',
      answering({ 204: response() }),
      answering({ default: response() }),
      'breaking: The response 204 is removed (responses/204, post/responses)',
      'safe: The response default is new (post/responses, responses/default)',
    ],
    [
      'a success within a known range',
      answering({ '2XX': response() }),
      answering({ '2XX': response(), 201: response() }),
      'safe: The response 201 is new (post/responses, responses/201)',
    ],
    [
      'a type within the range of a response',
      answering({ 200: giving('text/*') }),
      answering({ 200: giving('text/plain') }),
    ],
    [
      'another server',
      servedAt({ url: '/a' }, { url: '/b' }),
      servedAt({ url: '/a' }, { url: '/c' }),
      'risky: The API is no longer at "/b", and is now at "/c" (servers/1, servers/1)',
    ],
    [
      "another default of a server's variable",
      servedAt(staged({ default: 'a', enum: ['a', 'b'] })),
      servedAt(staged({ default: 'b', enum: ['a', 'b'] })),
      "risky: The API has another default for a server's variable (servers/0, servers/0)",
    ],
    [
      'another HTTP scheme',
      secured({ type: 'http', scheme: 'Basic' }),
      secured({ type: 'http', scheme: 'bearer' }),
      'breaking: The security scheme "auth" now has HTTP bearer instead of HTTP basic (securitySchemes/auth, securitySchemes/auth)',
    ],
    [
      'a key in the query in another case',
      secured({ type: 'apiKey', in: 'query', name: 'key' }),
      secured({ type: 'apiKey', in: 'query', name: 'Key' }),
      'breaking: The security scheme "auth" now has a key in the query "Key" instead of a key in the query "key" (securitySchemes/auth, securitySchemes/auth)',
    ],
  ])
    it(name, async () => expect(await toldOf(old, now)).to.eql(told));
});
