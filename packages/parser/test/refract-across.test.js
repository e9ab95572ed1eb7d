import fs from 'node:fs';
import { dehydrate, toValue, visit } from '@specdom/core';
import { AsyncApi2Element } from '@specdom/ns-asyncapi-2';
import { SwaggerElement } from '@specdom/ns-openapi-2';
import { OpenApi3_0Element } from '@specdom/ns-openapi-3-0';
import { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { OpenApi3_2Element } from '@specdom/ns-openapi-3-2';
import { parse } from '@specdom/parser';
import { expect } from 'chai';

const text = `${fs.readFileSync(new URL('../../../examples/shop.yaml', import.meta.url), 'utf8')}
webhooks:
  sold: { post: { responses: { 200: { description: Noted } } } }
`.replace(/^openapi: .*/m, 'openapi: 3.1.0');

describe('refracting a typed tree as another specification', () => {
  const roots = [SwaggerElement, OpenApi3_0Element, OpenApi3_2Element, AsyncApi2Element];
  for (const Root of roots) {
    it(`gives one ${Root.name}, whatever had been read`, async () => {
      const [{ api: unread }, { api: read }] = [await parse(text), await parse(text)];
      visit(read, { enter: (element) => void element.meta });
      const expected = dehydrate(Root.refract(OpenApi3_1Element.refract(toValue(read))));
      for (const api of [unread, read])
        expect(dehydrate(Root.refract(api)).content).to.deep.equal(expected.content);
    });
  }

  it('keeps the earlier type where the new specification has none', async () => {
    const api = OpenApi3_0Element.refract((await parse(text)).api);
    const { POST } = api.get('webhooks').get('sold');
    expect([api.info.specName, POST.specName]).to.deep.equal(['openapi-3-0', 'openapi-3-1']);
  });
});
