import { expect } from 'chai';
import { at, opened, ref } from './support.js';

const two = (fields, documents) => opened({ asyncapi: '2.6.0', ...fields }, documents);
const three = (fields, documents) => opened({ asyncapi: '3.0.0', ...fields }, documents);
const idsOf = (parts) => parts.map(({ id }) => id);

describe('a channel of AsyncAPI 3', () => {
  it('has no address unless it states one, and all the servers unless it lists some', () => {
    const servers = { a: { host: 'a.test', protocol: 'ws' }, b: { pathname: '/b' } };
    const [channel] = three({ servers, channels: { open: {} } }).channels();
    expect(channel).to.include({ name: 'open', address: undefined });
    expect(channel.servers.map(({ protocol, url }) => [protocol, url])).to.eql([
      ['ws', 'a.test'],
      [undefined, '/b'],
    ]);
  });

  it('names a server by the entry that it refers to, or else by the first with that target', () => {
    const shared = ref('#/components/servers/Shared');
    const [{ servers }] = three({
      servers: { first: shared, second: shared },
      channels: {
        a: { servers: [ref('#/servers/second'), shared, ref('#/components/servers/Own')] },
      },
      components: { servers: { Shared: { host: 'shared' }, Own: { host: 'own' } } },
    }).channels();
    expect(servers.map(({ name, url }) => `${name} ${url}`)).to.eql([
      'second shared',
      'first shared',
      'Own own',
    ]);
  });

  it('has the operations that lead to it, also by way of its file', () => {
    const channels = three(
      {
        channels: { a: ref('a.json'), b: {} },
        operations: {
          direct: { action: 'send', channel: ref('a.json'), messages: [] },
          odd: { action: 'publish', channel: ref('#/channels/a') },
          lost: { action: 'send', channel: ref('#/gone') },
        },
      },
      { 'a.json': { messages: { moved: {} } } },
    ).channels();
    expect(
      channels.map(({ operations }) =>
        operations.map(({ id, action, messages }) => [id, action, idsOf(messages)]),
      ),
    ).to.eql([
      [
        ['direct', 'send', []],
        ['odd', undefined, ['moved']],
      ],
      [],
    ]);
  });

  it('has its messages, though no operation does', () => {
    const messages = { own: { messageId: 'other' }, lost: ref('#/gone') };
    const description = three({ channels: { a: { messages } } });
    expect(idsOf(description.channels()[0].messages)).to.eql(['own', 'lost']);
    expect(idsOf(description.messages())).to.eql(['own']);
  });
});

describe('a channel of AsyncAPI 2', () => {
  it('has only the operations that are objects, and no message that they lack', () => {
    const [{ operations }] = two({
      channels: { a: { publish: 'soon', subscribe: {} } },
    }).channels();
    expect(operations.map(({ id, action, messages }) => [id, action, messages])).to.eql([
      [undefined, 'send', []],
    ]);
  });

  it('has each message of nested choices, even of those that lead back', () => {
    const choice = ref('#/components/messages/Choice');
    const description = two({
      channels: { a: { publish: { message: { oneOf: [choice, { messageId: 'last' }] } } } },
      components: {
        messages: {
          Choice: { oneOf: [{ messageId: 'first' }, choice] },
          Spare: { oneOf: [{ messageId: 'spare' }] },
        },
      },
    });
    expect(idsOf(description.channels()[0].messages)).to.eql(['first', 'last']);
    expect(idsOf(description.messages())).to.eql(['first', 'last', 'spare']);
  });

  it('has a message once, though both operations have it', () => {
    const operation = { message: ref('#/components/messages/M') };
    const [{ messages }] = two({
      channels: { a: { publish: operation, subscribe: operation } },
      components: { messages: { M: {} } },
    }).channels();
    expect(idsOf(messages)).to.eql(['M']);
  });
});

describe('a message', () => {
  const only = (open, message) => open({ components: { messages: { M: message } } }).messages()[0];
  const AVRO = 'application/vnd.apache.avro;version=1.9.0';

  it('takes a field from the last trait that has it', () => {
    const traits = [{ contentType: 'a/first' }, { contentType: 'a/last' }, {}];
    for (const open of [two, three]) expect(only(open, { traits }).contentType).to.equal('a/last');
  });

  it('has its messageId before its key, in AsyncAPI 2', () =>
    expect(only(two, { messageId: 'moved' }).id).to.equal('moved'));

  it('has no id as the item of a list', () => {
    const [{ operations }] = three({
      channels: { a: {} },
      operations: { go: { channel: ref('#/channels/a'), messages: [{}] } },
    }).channels();
    expect(idsOf(operations[0].messages)).to.eql([undefined]);
  });

  it('has the format of its payload, wherever its version states that', () => {
    expect(only(two, { schemaFormat: AVRO, payload: {} }).schemaFormat).to.equal(AVRO);
    const wrapped = { schemaFormat: AVRO, schema: {} };
    const message = only(three, { payload: wrapped, headers: wrapped });
    expect([message.schemaFormat, at(message.payload), at(message.headers)]).to.eql([
      AVRO,
      'api.json#/components/messages/M/payload/schema',
      'api.json#/components/messages/M/headers/schema',
    ]);
  });

  it('has places that do not exist for the schemas that it lacks', () => {
    const { schemaFormat, payload, headers } = only(three, {});
    expect([schemaFormat, payload.exists, at(headers)]).to.eql([
      undefined,
      false,
      'api.json#/components/messages/M/headers',
    ]);
  });

  it('is none among the components of OpenAPI', () =>
    expect(opened({ openapi: '3.1.1', components: { messages: { M: {} } } }).messages()).to.eql(
      [],
    ));
});
