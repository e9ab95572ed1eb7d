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

  it('compares big integers by their digits', async () => {
    const { result } = await parse(
      '[9007199254740992, 9007199254740993, 1e23, 1, "9007199254740993"]',
    );
    const keysOf = (path) => query(result, path).map(({ keys }) => keys[0]);
    expect(keysOf('$[?@ == 9007199254740993]')).to.deep.equal([1]);
    expect(keysOf('$[?!(@ > 9007199254740992) && @ >= 1]')).to.deep.equal([0, 3]);
    expect(keysOf('$[?@ < $[1]]')).to.deep.equal([0, 3]);
    expect(keysOf('$[?@ == 100000000000000000000000]')).to.deep.equal([2]);
    expect(keysOf('$[?count($[?@ == 9007199254740993]) == @]')).to.deep.equal([3]);
  });

  it('takes a number that starts with a zero, but no further digit after that', () => {
    const selected = (path) =>
      evaluate(refract([0, 0.25, 0.75, ' 0.5']), path).map((found) => toValue(found));
    expect(selected("$[?0.5<@ || @ == 0e1 || @ == ' 0.5']")).to.deep.equal([0, 0.75, ' 0.5']);
    expect(() => selected('$[?@ == 00.5]')).to.throw('Invalid JSONPath');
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
