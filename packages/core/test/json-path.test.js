import { refract, toValue } from '@specdom/core';
import { evaluate, query } from '@specdom/core/json-path';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import jsonP3 from 'json-p3';
import { failure, jsonValue, runs } from '../../../config/test-support.js';

describe('JSONPath', () => {
  it("gives the tree's own elements, in document order", async () => {
    const { api } = await parse(
      "openapi: 3.1.0\npaths:\n  /a:\n    get:\n      responses: {default: {}, '404': {}, '200': {}}",
      { sourceMap: true },
    );
    const matches = query(api, '$..responses.*');
    expect(matches.map(({ keys }) => keys.at(-1))).to.deep.equal(['default', '404', '200']);
    expect(matches[1]).to.include({
      element: api.paths.get('/a').GET.responses.get('404'),
      pointer: '/paths/~1a/get/responses/404',
    });
    expect([matches[1].path, matches[1].element.startLine]).to.deep.equal([
      "$['paths']['/a']['get']['responses']['404']",
      4,
    ]);
  });

  it('selects what json-p3 does in plain values', () => {
    const paths = fc.constantFrom(
      '$',
      '$..*',
      '$..[-1]',
      '$..[::-1]',
      '$..[0,0]',
      '$..a',
      '$..constructor',
      '$..length',
      '$..[?@ == $[0]]',
      '$..[?length(@) == 1]',
      '$..[?count(@.*) > 1]',
      "$..[?search(@, 'o')]",
    );
    const property = fc.property(fc.array(jsonValue), paths, (value, path) => {
      expect(evaluate(refract(value), path).map((element) => toValue(element))).to.deep.equal(
        jsonP3.query(path, value).values(),
      );
    });
    fc.assert(property, runs(400));
  });

  it('says where a path is malformed, and stops on a cycle', async () => {
    const root = refract({});
    expect((await failure(() => evaluate(root, '$.a[?@ = 1]'))).message).to.match(
      /^Invalid JSONPath .* at character 8/,
    );
    expect(await failure(() => evaluate(root.set('a', root), '$..b'))).to.include({
      code: 'depth-limit',
    });
  });
});
