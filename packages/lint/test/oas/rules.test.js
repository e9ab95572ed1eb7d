import { lint, loadRuleset } from '@specdom/lint';
import { expect } from 'chai';
import oas from '../../dist/builtin/oas/index.js';
import { pathsOf, v2, v3, v31 } from './support.js';

const get = (operation, path = '/a') => ({ paths: { [path]: { get: operation } } });
const info = (fields) => v3({ info: fields });
const schema = (Bike) => ({ components: { schemas: { Bike } } });
const definition = (Bike) => v2({ definitions: { Bike } });
const server = (url, variables) => v3({ servers: [{ url, variables }] });
const tags = (...names) => v3({ tags: names.map((name) => ({ name })) });
const parameters = (...list) => get({ parameters: list });
const ids = (...names) =>
  v3({ paths: { '/a': { get: { operationId: names[0] }, put: { operationId: names[1] } } } });
const webhook = (post) => v31({ webhooks: { sold: { post } } });
const callback = (post) => v3(get({ callbacks: { sold: { '{$url}': { post } } } }));
const response = (fields) => get({ responses: { 200: fields } });
const media = (fields) => v3(response({ content: { json: fields } }));
const xml = (fields) => v3({ openapi: '3.2.0', ...schema({ xml: fields }) });
const form = (consumes) => v2(get({ consumes, parameters: [{ name: 'a', in: 'formData' }] }));
const asking = (scope) => ({ security: [{ key: [scope] }] });
const oauth2 = { securityDefinitions: { key: { type: 'oauth2', scopes: { read: '' } } } };
const oauth3 = {
  components: { securitySchemes: { key: { flows: { implicit: { scopes: { read: '' } } } } } },
};
const page = { name: 'page', in: 'query' };
const text = { type: 'string' };
const [GET, BIKE] = ['paths./a.get', 'components.schemas.Bike'];

/** By rule: a bad description, where the finding points, and a good one. */
const EXAMPLES = {
  'oas2-schema': [v2({ host: 1 }), 'host', v2({ host: 'a.org' })],
  'oas3-schema': [v3({ server: [] }), 'server', v3({ servers: [] })],
  'oas2-unused-definition': [
    definition({ items: { $ref: '#/definitions/Bike' } }),
    'definitions.Bike',
    v2({ definitions: { Bike: {} }, ...response({ schema: { $ref: '#/definitions/Bike' } }) }),
  ],
  'oas3-unused-component': [
    v3(schema({})),
    BIKE,
    { ...media({ schema: { $ref: '#/components/schemas/Bike' } }), ...schema({}) },
  ],
  'no-$ref-siblings': [
    v3(schema({ $ref: '#/info', title: 'A' })),
    `${BIKE}.title`,
    v31(schema({ $ref: '#/info', title: 'A' })),
  ],
  'info-contact': [info({}), 'info', info({ contact: {} })],
  'contact-properties': [
    info({ contact: { name: 'A' } }),
    'info.contact',
    info({ contact: { name: 'A', url: 'https://a.org', email: 'a@a.org' } }),
  ],
  'info-description': [info({ description: '' }), 'info.description', info({ description: 'A' })],
  'info-license': [info({}), 'info', info({ license: {} })],
  'license-url': [info({ license: {} }), 'info.license', info({ license: { url: 'a' } })],
  'no-eval-in-markdown': [info({ title: 'eval(1)' }), 'info.title', info({ title: 'evaluate' })],
  'no-script-tags-in-markdown': [
    v3(schema({ description: '<script>' })),
    `${BIKE}.description`,
    v3(schema({ description: 'A script' })),
  ],
  'openapi-tags': [tags(), 'tags', tags('a')],
  'openapi-tags-alphabetical': [tags('b', 'a'), 'tags', tags('a', 'b')],
  'openapi-tags-uniqueness': [tags('a', 'a'), 'tags.1.name', tags('a', 'b')],
  'tag-description': [tags('a'), 'tags.0', v3({ tags: [{ name: 'a', description: 'A' }] })],

  'oas2-api-host': [v2(), '', v2({ host: 'a.org' })],
  'oas2-api-schemes': [v2({ schemes: [] }), 'schemes', v2({ schemes: ['https'] })],
  'oas2-host-not-example': [v2({ host: 'example.com' }), 'host', v2({ host: 'a.org' })],
  'oas2-host-trailing-slash': [v2({ host: 'a.org/' }), 'host', v2({ host: 'a.org' })],
  'oas3-api-servers': [v3(), '', server('/')],
  'oas3-server-not-example.com': [server('https://example.com'), 'servers.0.url', server('/')],
  'oas3-server-trailing-slash': [server('/v1/'), 'servers.0.url', server('/')],
  'oas3-server-variables': [
    server('https://{zone}.a.org', { zone: { default: 'eu', enum: ['us'] } }),
    'servers.0.variables.zone.default',
    server('https://{zone}.a.org', { zone: { default: 'eu', enum: ['eu'] } }),
  ],
  'oas3_1-servers-in-webhook': [
    webhook({ servers: [] }),
    'webhooks.sold.post.servers',
    webhook({}),
  ],

  'path-params': [
    v3(get({}, '/{id}')),
    'paths./{id}.get',
    v3(get({ parameters: [{ name: 'id', in: 'path', required: true }] }, '/{id}')),
  ],
  'path-declarations-must-exist': [v3(get({}, '/{}')), 'paths./{}', v3(get({}, '/{id}'))],
  'path-keys-no-trailing-slash': [v3(get({}, '/a/')), 'paths./a/', v3(get({}, '/'))],
  'path-not-include-query': [v3(get({}, '/a?b')), 'paths./a?b', v3(get({}))],

  'operation-description': [v3(get({ summary: 'A' })), GET, v3(get({ description: 'A' }))],
  'operation-operationId': [ids(undefined, 'b'), GET, ids('a', 'b')],
  'operation-operationId-unique': [ids('a', 'a'), 'paths./a.put.operationId', ids('a', 'b')],
  'operation-operationId-valid-in-url': [ids('a b', 'b'), `${GET}.operationId`, ids('a-b', 'a/b')],
  'operation-tags': [v3(get({ tags: [] })), `${GET}.tags`, v3(get({ tags: ['a'] }))],
  'operation-singular-tag': [
    v3(get({ tags: ['a', 'b'] })),
    `${GET}.tags`,
    v3(get({ tags: ['a'] })),
  ],
  'operation-tag-defined': [
    { ...tags('a'), ...get({ tags: ['a', 'b'] }) },
    `${GET}.tags.1`,
    { ...tags('a'), ...get({ tags: ['a'] }) },
  ],
  'operation-success-response': [
    v2(get({ responses: { '2XX': {}, default: {} } })),
    `${GET}.responses`,
    v3(get({ responses: { '2XX': {} } })),
  ],
  'operation-parameters': [
    v3(parameters(page, page)),
    `${GET}.parameters.1`,
    v3(parameters(page, { ...page, in: 'header' })),
  ],
  'oas2-operation-formData-consume-check': [form(['text/csv']), GET, form(['multipart/form-data'])],
  'oas2-parameter-description': [
    v2({ parameters: { page } }),
    'parameters.page',
    v2(parameters({ ...page, description: 'A' })),
  ],
  'oas3-parameter-description': [
    v3(parameters(page)),
    `${GET}.parameters.0`,
    v3(parameters({ ...page, description: 'A' })),
  ],
  'oas3-callbacks-in-callbacks': [
    callback({ callbacks: {} }),
    `${GET}.callbacks.sold.{$url}.post.callbacks`,
    callback({}),
  ],
  'oas3_1-callbacks-in-webhook': [
    webhook({ callbacks: {} }),
    'webhooks.sold.post.callbacks',
    webhook({}),
  ],
  'oas2-operation-security-defined': [
    v2(asking('read')),
    'security.0.key',
    v2({ ...oauth2, ...asking('read') }),
  ],
  'oas3-operation-security-defined': [
    v3({ ...oauth3, ...get(asking('write')) }),
    `${GET}.security.0.key.0`,
    v3({ ...oauth3, ...get(asking('read')) }),
  ],

  'array-items': [
    v31(schema({ type: ['array', 'null'] })),
    BIKE,
    v31(schema({ type: 'array', items: {} })),
  ],
  'typed-enum': [
    v31(schema({ ...text, nullable: true, enum: ['a', null] })),
    `${BIKE}.enum.1`,
    v3(schema({ ...text, nullable: true, enum: ['a', null] })),
  ],
  'duplicated-entry-in-enum': [
    v3(schema({ enum: [{ a: 1 }, { a: 1 }] })),
    `${BIKE}.enum`,
    v3(schema({ enum: [1, '1', { a: 1 }, { a: 2 }] })),
  ],
  'oas2-anyOf': [definition({ anyOf: [] }), 'definitions.Bike.anyOf', v3(schema({ anyOf: [] }))],
  'oas2-oneOf': [definition({ oneOf: [] }), 'definitions.Bike.oneOf', v3(schema({ oneOf: [] }))],
  'oas2-discriminator': [
    definition({ discriminator: 'kind', properties: { kind: text }, required: ['id'] }),
    'definitions.Bike.required',
    definition({ discriminator: 'kind', properties: { kind: text }, required: ['kind'] }),
  ],
  'oas3_2-no-deprecated-xml-attribute': [
    xml({ attribute: true }),
    `${BIKE}.xml`,
    xml({ nodeType: 'attribute' }),
  ],

  'oas2-valid-media-example': [
    v2(response({ schema: text, examples: { json: 1 } })),
    `${GET}.responses.200.examples.json`,
    v2(response({ schema: text, examples: { json: 'a' } })),
  ],
  'oas3-valid-media-example': [
    media({ schema: text, examples: { one: { value: 1 } } }),
    `${GET}.responses.200.content.json.examples.one.value`,
    media({ schema: text, examples: { one: { value: 'a' }, far: { externalValue: 'a.json' } } }),
  ],
  'oas2-valid-schema-example': [
    v2(parameters({ ...page, ...text, required: true, 'x-example': 1 })),
    `${GET}.parameters.0.x-example`,
    v2(parameters({ ...page, ...text, required: true, 'x-nullable': true, default: null })),
  ],
  'oas3-valid-schema-example': [
    v3(schema({ ...text, default: 1, example: 'a' })),
    `${BIKE}.default`,
    v3(schema({ properties: { type: text, example: text } })),
  ],
  'oas3-examples-value-or-externalValue': [
    v3({ components: { examples: { one: { value: 1, externalValue: 'a.json' } } } }),
    'components.examples.one',
    v3({ components: { examples: { one: { value: 1 } } } }),
  ],
};

/** Without the fields that are `undefined`. */
const asText = (description) => JSON.stringify(description, null, 1);

describe('spectral:oas', () => {
  for (const code of Object.keys(oas.rules))
    it(code, async () => {
      const [bad, path, good] = EXAMPLES[code];
      expect(await pathsOf(code, asText(bad))).to.eql([path]);
      expect(await pathsOf(code, asText(good))).to.eql([]);
    });

  it('finds each kind of mistake in path parameters', async () => {
    const id = { name: 'id', in: 'path', required: true };
    const paths = {
      '/a/{id}': { parameters: [id, id], get: {} },
      '/a/{key}': {},
      '/b/{id}/{id}': { get: { parameters: [{ ...id, required: false }] } },
      '/c': { get: { parameters: [id] } },
    };
    expect(await pathsOf('path-params', asText(v3({ paths })))).to.eql([
      'paths./a/{id}.parameters.1',
      'paths./a/{key}',
      'paths./b/{id}/{id}',
      'paths./b/{id}/{id}.get.parameters.0',
      'paths./c.get.parameters.0',
    ]);
  });

  it('finds each kind of mistake in server variables', async () => {
    const servers = [
      { url: 'https://{zone}' },
      { url: 'https://a.org', variables: { zone: { default: 'eu' } } },
      { url: 'https://{zone}', variables: { zone: {} } },
      { url: 'https://a.org:{port}', variables: { port: { default: '1', enum: ['1', 'one'] } } },
      { url: 'https://a.org:{port}', variables: { port: { default: 1 } } },
    ];
    expect(await pathsOf('oas3-server-variables', asText(v3({ servers })))).to.eql([
      'servers.0',
      'servers.1.variables.zone',
      'servers.2.variables.zone',
      'servers.3.variables',
      'servers.4',
    ]);
  });

  it('lends its aliases to a ruleset that extends it', async () => {
    const given = ['#PathItem', '#OperationObject', '#ResponseObject', '#LinkObject'];
    const ruleset = await loadRuleset({
      extends: [[oas, 'off']],
      rules: { all: { given, then: { function: () => [{ message: 'Here' }] } } },
    });
    const findings = await lint(asText(v3(response({ links: { next: {} } }))), { ruleset });
    expect(findings.map(({ path }) => path.at(-1))).to.eql(['/a', 'get', '200', 'next']);
  });
});
