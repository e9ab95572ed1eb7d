import { refract } from '@specdom/ns-asyncapi-3';
import { expect } from 'chai';
import { elementsAt } from '../../../config/test-support.js';

const $ref = '#/elsewhere';

describe('AsyncAPI 3', () => {
  const api = refract({
    info: { tags: [{ $ref }], externalDocs: { $ref } },
    channels: {
      a: {
        messages: {
          m: {
            payload: { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: {} },
            headers: {},
          },
        },
      },
    },
    operations: {
      o: {
        channel: { $ref },
        messages: [{ $ref }],
        reply: { address: {} },
        security: [{}],
        bindings: { ros2: {} },
      },
    },
    components: {
      schemas: {
        a: { schemaFormat: 'application/vnd.aai.asyncapi+json;version=3.0.0', schema: {} },
        b: { $ref },
        c: true,
      },
    },
  });

  it('types each object by its place', () => {
    const expected = {
      '/info/tags/0': 'reference',
      '/info/externalDocs': 'reference',
      '/channels/a/messages/m/payload': 'multiFormatSchema',
      '/channels/a/messages/m/payload/schema': 'object',
      '/channels/a/messages/m/headers': 'schema',
      '/operations/o/reply/address': 'operationReplyAddress',
      '/operations/o/security/0': 'securityScheme',
      '/operations/o/bindings/ros2': 'ros2OperationBinding',
      '/components/schemas/a/schema': 'schema',
      '/components/schemas/b': 'reference',
      '/components/schemas/c': 'boolean',
    };
    expect(elementsAt(api, expected)).to.deep.equal(expected);
  });

  it('says what each reference expects', () => {
    const { channel, messages } = api.operations.get('o');
    const references = [channel, messages.first, api.components.schemas.get('b')];
    expect(references.map(({ meta }) => meta.getValue('referenced-element'))).to.deep.equal([
      'channel',
      'message',
      'schema',
    ]);
  });
});
