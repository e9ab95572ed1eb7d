import SwaggerParser from '@specdom/compat/swagger-parser';
import { expect } from 'chai';

describe('SwaggerParser.validate', () => {
  it('takes a relative link in OpenAPI 2, as its original does', async () => {
    const info = { title: 'Test', version: '1', contact: { url: 'www.example.com' } };
    const api = { swagger: '2.0', info, paths: {}, externalDocs: { url: '/docs' } };
    expect(await SwaggerParser.validate(structuredClone(api))).to.eql(api);
  });
});
