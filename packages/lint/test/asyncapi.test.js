import { expect } from 'chai';
import { lint } from '@specdom/lint';
import asyncapi from '../dist/builtin/asyncapi/index.js';
import { at, changed, testRules, withAll, without } from './builtin-support.js';

const tag = (name) => ({ name, description: 'd' });
const twice = [tag('a'), tag('a')];
const info = {
  title: 't',
  version: '1',
  description: 'd',
  contact: { name: 'n', url: 'https://a.test', email: 'n@a.test' },
  license: { name: 'MIT', url: 'https://a.test' },
};
const securitySchemes = {
  oauth: {
    type: 'oauth2',
    flows: { implicit: { authorizationUrl: 'https://a.test', scopes: { read: '' } } },
  },
};
const message = { headers: { type: 'object' }, payload: { type: 'string' } };

const version2 = {
  asyncapi: '2.6.0',
  info,
  tags: [tag('a')],
  servers: { s: { url: 'a.test', protocol: 'mqtt', security: [{ oauth: ['read'] }] } },
  channels: {
    c: {
      servers: ['s'],
      publish: { operationId: 'o', description: 'd', message: { ...message, messageId: 'm' } },
    },
  },
  components: { securitySchemes },
};

const version3 = {
  asyncapi: '3.1.0',
  info: { ...info, tags: [tag('a')] },
  servers: { s: { host: 'a.test', protocol: 'mqtt' } },
  channels: {
    c: {
      address: '{p}',
      parameters: { p: { description: 'd' } },
      servers: [{ $ref: '#/servers/s' }],
      messages: { m: message },
    },
  },
  operations: {
    o: {
      action: 'send',
      description: 'd',
      channel: { $ref: '#/channels/c' },
      security: [{ type: 'userPassword' }],
    },
  },
};

describe('spectral:asyncapi on version 2', () => {
  const O = 'channels.c.publish';
  const M = `${O}.message`;
  testRules(asyncapi, 'asyncapi-', version2, [
    at('schema', 'info.title', 1),
    at('channel-no-empty-parameter', 'channels.a/{}', {}),
    at('channel-no-query-nor-fragment', 'channels.a?b', {}),
    at('channel-no-trailing-slash', 'channels.a/', {}),
    [
      'channel-parameters',
      { 'channels.{a}.parameters.b': {} },
      'channels.{a}.parameters',
      'channels.{a}.parameters.b',
    ],
    at('channel-servers', 'channels.c.servers.1', 'constructor'),
    at('headers-schema-type-object', `${M}.headers.type`, 'string'),
    at('message-examples', `${M}.examples`, [{ payload: 1, headers: {} }], '.0.payload'),
    [
      'message-examples',
      { [`${M}.examples`]: [{ headers: {} }], [`${M}.traits`]: [{ headers: { required: ['h'] } }] },
      `${M}.examples.0.headers`,
    ],
    at(
      'message-messageId-uniqueness',
      'channels.d.publish.message.oneOf',
      [{ messageId: 'm' }],
      '.0.messageId',
    ),
    without('operation-description', `${O}.description`),
    without('operation-operationId', `${O}.operationId`),
    at(
      'operation-operationId-uniqueness',
      'channels.d.publish',
      { operationId: 'p', traits: [{ operationId: 'o' }] },
      '.traits.0.operationId',
    ),
    at('operation-security', `${O}.security`, [{ basic: [] }], '.0.basic'),
    at('payload', `${M}.payload.items.deprecated`, 'yes'),
    at('payload-default', `${M}.payload.default`, 1),
    at('payload-examples', `${M}.payload.examples`, ['a', 1], '.1'),
    at('payload-unsupported-schemaFormat', `${M}.schemaFormat`, 'application/vnd.apache.avro'),
    at('schema-default', 'components.schemas.a', { type: 'string', default: 1 }, '.default'),
    at(
      'schema-examples',
      'components.parameters.a.schema',
      { type: 'string', examples: [1] },
      '.examples.0',
    ),
    at('server-no-empty-variable', 'servers.s.url', 'a/{}'),
    at('server-no-trailing-slash', 'servers.s.url', 'a/'),
    at('server-not-example-com', 'servers.s.url', 'example.com'),
    at('server-security', 'servers.s.security.0.oauth.1', 'write'),
    at('server-variables', 'servers.s.variables.v', {}),
    ['server-variables', { 'servers.s.url': '{v}' }, 'servers.s'],
    without('tag-description', 'tags.0.description'),
    without('tags', 'tags'),
    at('tags-alphabetical', 'tags', [tag('b'), tag('a')]),
    at('tags-uniqueness', `${M}.tags`, twice, '.1.name'),
  ]);
});

describe('spectral:asyncapi on version 3', () => {
  const M = 'channels.c.messages.m';
  testRules(asyncapi, 'asyncapi-', version3, [
    ['channel-parameters', { 'channels.c.address': '{p}/{q}' }, 'channels.c.parameters'],
    without('info-contact', 'info.contact'),
    without('info-contact-properties', 'info.contact.email'),
    without('info-description', 'info.description'),
    without('info-license', 'info.license'),
    without('info-license-url', 'info.license.url'),
    at('latest-version', 'asyncapi', '3.0.0'),
    without('parameter-description', 'channels.c.parameters.p.description'),
    at('servers', 'servers', {}),
    at('unused-components-schema', 'components.schemas.a', {}),
    at('unused-components-server', 'components.servers.a', {}),
    at('3-document-unresolved', 'info.title', 1),
    at('3-channel-no-empty-parameter', 'channels.c.address', '{}'),
    at('3-channel-no-query-nor-fragment', 'channels.c.address', 'a#b'),
    at('3-channel-no-trailing-slash', 'channels.c.address', 'a/'),
    at('3-channel-servers', 'channels.c.servers.0.$ref', '#/components/servers/s'),
    without('3-headers-schema-type-object', `${M}.headers.type`),
    without('3-operation-description', 'operations.o.description'),
    at('3-operation-security', 'operations.o.security.0', { basic: [] }, '.basic'),
    at(
      '3-payload-unsupported-schemaFormat',
      `${M}.payload.schemaFormat`,
      'application/vnd.apache.avro',
    ),
    at('3-server-no-empty-variable', 'servers.s.pathname', '/{}'),
    at('3-server-no-trailing-slash', 'servers.s.host', 'a/'),
    at('3-server-not-example-com', 'servers.s.host', 'example.com'),
    without('3-tag-description', 'info.tags.0.description'),
    without('3-tags', 'info.tags'),
    at('3-tags-alphabetical', 'info.tags', [tag('b'), tag('a')]),
    at('3-tags-uniqueness', 'operations.o.tags', twice, '.1.name'),
  ]);

  it('reports a fault of the structure once, under whichever of its two rules is on', async () => {
    const codesWith = async (definition) =>
      (
        await lint(changed(version3, { 'info.title': 1 }), { ruleset: await withAll(definition) })
      ).map(({ code }) => code);
    const { 'asyncapi-3-document-resolved': resolved } = asyncapi.rules;
    expect(await codesWith(asyncapi)).to.deep.equal(['asyncapi-3-document-unresolved']);
    expect(await codesWith({ rules: { resolved } })).to.deep.equal(['resolved']);
  });
});
