import { ArrayElement, ObjectElement, ParserError } from '@specdom/core';
import { OpenApi3_0Element } from '@specdom/ns-openapi-3-0';
import { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { json, openApiYaml3_1 } from '@specdom/parser/adapters';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';

describe('the option expect', () => {
  const options = { expect: OpenApi3_1Element };

  it('passes a root of one of its classes, and refuses any other', async () => {
    const either = { expect: [OpenApi3_0Element, ArrayElement] };
    expect((await parse('openapi: 3.0.4', either)).api).to.be.instanceOf(OpenApi3_0Element);
    expect((await json.parse('[1,]', either)).errors).to.have.length(1);
    expect(await failure(parse('# 3.1\nopenapi: 3.1.0', { ...either, sourceMap: true })))
      .to.be.instanceOf(ParserError)
      .and.include({
        code: 'unexpected-document',
        message:
          'Expected OpenApi3_0Element or ArrayElement, but the document is OpenAPI 3.1 (line 2, column 1)',
      });
  });

  for (const [found, job] of [
    ['is a generic object', () => parse('info: {}', options)],
    ['is a generic array', () => openApiYaml3_1.parse('[]', options)],
    ['is empty', () => parse('', { expect: ObjectElement })],
    ['has an error: ', () => parse(new Uint8Array([0x61, 0x3a, 0x20, 0xff]), options)],
  ]) {
    it(`says that the document ${found}`, async () => {
      expect((await failure(job)).message).to.include(`but the document ${found}`);
    });
  }

  it('takes only element classes', async () => {
    for (const wrong of ['openapi', [], Date])
      expect((await failure(parse('a: 1', { expect: wrong }))).code).to.equal('invalid-argument');
  });
});
