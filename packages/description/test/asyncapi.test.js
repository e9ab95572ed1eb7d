import { toValue } from '@specdom/core';
import { openDescription, openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const V2 = `asyncapi: 2.6.0
defaultContentType: application/json
tags: [name: fleet]
servers:
  live: { url: broker/a, protocol: mqtt, security: [{ login: [] }] }
  test: { url: localhost, protocol: mqtt }
channels:
  bikes/{id}:
    servers: [live]
    parameters: { id: { schema: { enum: [a] } } }
    subscribe:
      operationId: report
      tags: [name: fleet, name: undeclared]
      message: { oneOf: [$ref: '#/components/messages/Moved', $ref: '#/components/messages/Locked'] }
    publish:
      traits: [operationId: obey]
      message: { $ref: '#/components/messages/Locked' }
  idle: { x-like: { $ref: '#/channels/bikes~1%7Bid%7D' } }
components:
  securitySchemes: { login: { type: plain }, spare: { type: plain } }
  messages:
    Moved: { payload: { type: object }, traits: [headers: { title: Trait }], headers: { title: Own } }
    Locked: { payload: { type: string }, contentType: text/plain }
    Lost: {}
`;

const V3 = `asyncapi: 3.0.0
defaultContentType: application/json
info: { tags: [name: fleet] }
servers:
  live: { host: broker, pathname: /a, protocol: mqtt, security: [$ref: '#/components/securitySchemes/login'] }
  test: { host: localhost, protocol: mqtt }
channels:
  bikes:
    address: bikes/{id}
    servers: [$ref: '#/servers/live']
    parameters: { id: { enum: [a] } }
    messages:
      Moved: { $ref: '#/components/messages/Moved' }
      Locked: { $ref: '#/components/messages/Locked' }
  idle: { address: idle }
operations:
  obey:
    action: receive
    channel: { $ref: '#/channels/bikes' }
    messages: [$ref: '#/channels/bikes/messages/Locked']
  report: { action: send, channel: { $ref: '#/channels/bikes' }, tags: [name: fleet] }
components:
  securitySchemes: { login: { type: plain }, spare: { type: plain } }
  messages:
    Moved: { payload: { type: object }, traits: [headers: { title: Trait }], headers: { title: Own } }
    Locked: { payload: { schemaFormat: application/schema+json;version=draft-07, schema: { type: string } }, contentType: text/plain }
    Lost: {}
`;

async function renamed(text, what, name) {
  const description = await openDescription(text);
  description.rename(what, name);
  return description.changes()[0].text;
}

for (const [version, text, headers] of [
  [2, V2, 'Trait'],
  [3, V3, 'Own'],
])
  describe(`an AsyncAPI ${version} description`, () => {
    it('gives its channels in the common form', async () => {
      const [bikes, idle] = (await openDescription(text)).channels();
      const ids = (messages) => messages.map(({ id }) => id);
      expect(bikes.address).to.equal('bikes/{id}');
      expect(bikes.parameters.map(({ name, schema }) => [name, toValue(schema.element)])).to.eql([
        ['id', { enum: ['a'] }],
      ]);
      expect(bikes.servers.map(({ name, url }) => [name, url])).to.eql([['live', 'broker/a']]);
      expect(idle.servers.map(({ name }) => name)).to.eql(['live', 'test']);
      expect(
        bikes.operations.map(({ id, action, messages }) => [id, action, ids(messages)]),
      ).to.eql([
        ['obey', 'receive', ['Locked']],
        ['report', 'send', ['Moved', 'Locked']],
      ]);
      expect(ids(bikes.messages)).to.have.members(['Moved', 'Locked']);
    });

    it('gives each message once, with what its traits and its document add', async () => {
      const messages = (await openDescription(text)).messages();
      expect(
        messages.map((one) => [
          one.id,
          one.contentType,
          one.payload.at('type').text,
          one.headers.at('title').text,
        ]),
      ).to.have.deep.members([
        ['Moved', 'application/json', 'object', headers],
        ['Locked', 'text/plain', 'string', undefined],
        ['Lost', 'application/json', undefined, undefined],
      ]);
    });

    it('finds what is unused', async () => {
      const unused = (await openDescription(text)).unused();
      expect(unused.map(({ name }) => name)).to.eql(['spare', 'Lost']);
    });

    for (const name of ['live', 'login', 'fleet', 'report'])
      it(`renames ${name} with all its uses`, async () => {
        expect(await renamed(text, name, 'fresh')).to.equal(text.replaceAll(name, 'fresh'));
      });

    it("refuses a server's name that the specification rules out", async () => {
      const description = await openDescription(text);
      expect(() => description.rename('live', 'a b')).to.throw('it must match');
    });
  });

describe('channels and messages', () => {
  it('can be renamed', async () => {
    expect(await renamed(V2, 'bikes/{id}', 'cycles')).to.equal(
      V2.replace(/bikes(?:\/\{id\}|~1%7Bid%7D)/g, 'cycles'),
    );
    expect(await renamed(V3, 'bikes', 'cycles')).to.equal(V3.replace(/bikes(?!\/\{)/g, 'cycles'));
    expect(await renamed(V3, 'bikes/Locked', 'Shut')).to.equal(
      V3.replace('Locked: { $ref', 'Shut: { $ref').replace(
        'bikes/messages/Locked',
        'bikes/messages/Shut',
      ),
    );
  });

  it('are none in OpenAPI', () => {
    const description = openDescriptionSync(openApi('3.1.0', { channels: { a: {} } }));
    expect([description.channels(), description.messages()]).to.eql([[], []]);
  });
});
