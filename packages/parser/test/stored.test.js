import fs from 'node:fs';
import {
  ArrayElement,
  createNamespace,
  dehydrate,
  from,
  toJSON,
  toString,
  toValue,
} from '@specdom/core';
import { AsyncApi2Element } from '@specdom/ns-asyncapi-2';
import openApi, { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { expect } from 'chai';

// Users have stored such files. The fixture never changes: a new format gets a new one, and a migration.
describe('stored format 1', () => {
  const text = fs.readFileSync(new URL('stored/format-1.json', import.meta.url), 'utf8');
  const namespace = createNamespace(openApi);

  it('opens with its values, types, meta, positions and annotations', () => {
    const { api, warnings, content } = from(text, namespace);
    expect(toJSON(api)).to.equal(
      '{"openapi":"3.1.0","x-all":[9223372036854775807,1.0,null,true,"é"],"x-twice":2,"paths":{"/bikes":{"get":{"parameters":[{"$ref":"#/a"}]}}}}',
    );
    const { GET } = api.paths.get('/bikes');
    expect([
      GET.parameters.first.element,
      GET.meta.getValue('http-method'),
      GET.startLine,
      GET.startCharacter,
    ]).to.deep.equal(['reference', 'GET', 7, 9]);
    expect([warnings.first.code.toValue(), content[0].element]).to.deep.equal([
      'duplicate-key',
      'comment',
    ]);
  });

  it('loses nothing on the way back', () => {
    expect(dehydrate(from(text, namespace), namespace, { sourceMap: true })).to.deep.equal(
      JSON.parse(text),
    );
  });
});

describe('an empty element whose name the namespace lacks', () => {
  const reopened = (element, namespace) => toValue(from(toString(element), namespace));

  it('opens as the object or array that it was', () => {
    const openApiValue = { paths: {}, security: [{}], tags: [], components: { links: { a: {} } } };
    const asyncApiValue = { channels: {}, tags: [] };
    const asyncApi = AsyncApi2Element.refract(asyncApiValue);
    expect(reopened(OpenApi3_1Element.refract(openApiValue))).to.deep.equal(openApiValue);
    expect(reopened(asyncApi)).to.deep.equal(asyncApiValue);
    expect(reopened(asyncApi, createNamespace(openApi))).to.deep.equal(asyncApiValue);
  });

  it("opens so if it is of a user's class", () => {
    class Stops extends ArrayElement {
      element = 'stops';
    }
    expect(reopened(new Stops())).to.deep.equal([]);
  });

  it('opens so from what format 1 has stored', () => {
    const stored = '{"element":"array","content":[{"element":"paths"},{"element":"tags"}]}';
    expect(toValue(from(stored))).to.deep.equal([{}, []]);
  });
});
