import { sexprs, toValue } from '@specdom/core';
import * as asyncApi from '@specdom/ns-asyncapi-2';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';
import { elementsAt } from '../../../config/test-support.js';

const $ref = '#/elsewhere';

describe('AsyncAPI 2', () => {
  it('types each object by its place', () => {
    const api = asyncApi.refract({
      id: 'urn:a',
      servers: { 'x-a': { bindings: { mqtt: { lastWill: {}, sessionExpiryInterval: {} } } } },
      channels: {
        a: {
          $ref,
          publish: { message: { oneOf: [{ $ref }, { traits: [{}] }] } },
          subscribe: { message: { $ref } },
        },
        b: { bindings: { ws: { query: { $ref } }, redis: {}, unknown: {} } },
      },
      tags: [{}],
    });
    const expected = {
      '/id': 'identifier',
      '/servers/x-a/bindings/mqtt': 'mqttServerBinding',
      '/servers/x-a/bindings/mqtt/lastWill': 'object',
      '/servers/x-a/bindings/mqtt/sessionExpiryInterval': 'schema',
      '/channels/a': 'channelItem',
      '/channels/a/publish/message': 'object',
      '/channels/a/publish/message/oneOf/0': 'reference',
      '/channels/a/publish/message/oneOf/1/traits/0': 'messageTrait',
      '/channels/a/subscribe/message': 'reference',
      '/channels/b/bindings/ws': 'webSocketChannelBinding',
      '/channels/b/bindings/ws/query': 'reference',
      '/channels/b/bindings/redis': 'redisChannelBinding',
      '/channels/b/bindings/unknown': 'object',
      '/tags': 'tags',
    };
    expect(elementsAt(api, expected)).to.deep.equal(expected);
    expect([toValue(api.idProp), toValue(api.channels.get('b').bindings.ws.classes)]).to.deep.equal(
      ['urn:a', ['channel-binding']],
    );
  });

  it('lets schemaFormat decide what a payload is', () => {
    const payloadOf = (schemaFormat) =>
      asyncApi.MessageElement.refract({ payload: { type: 'record' }, schemaFormat }).payload
        .element;
    const schemas = [
      undefined,
      'application/vnd.aai.asyncapi+yaml;version=2.0.0',
      'application/schema+json;version=draft-07',
    ];
    const others = [
      'application/vnd.apache.avro;version=1.9.0',
      'application/raml+yaml;version=1.0',
      'custom',
    ];
    expect([...schemas, ...others].map(payloadOf)).to.deep.equal([
      'schema',
      'schema',
      'schema',
      'object',
      'object',
      'object',
    ]);
  });

  it('replaces omitted values on request', async () => {
    const { result } = await parse('asyncapi: 2.6.0\ninfo:\n');
    const api = asyncApi.AsyncApi2Element.refract(result, {
      plugins: [asyncApi.refractorPluginReplaceEmptyElement()],
    });
    expect(sexprs(api).replace(/\s+/g, ' ')).to.equal(
      '(AsyncApi2Element (MemberElement (StringElement) (AsyncApiVersionElement)) (MemberElement (StringElement) (InfoElement)))',
    );
  });
});
