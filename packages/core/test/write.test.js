import {
  ArrayElement,
  createNamespace,
  dehydrate,
  from,
  NumberElement,
  refract,
  sexprs,
  sourceRangeOf,
  toJSON,
  toString,
  toValue,
  toYAML,
} from '@specdom/core';
import { isUnread } from '@specdom/datamodel/internal';
import openApi, { LinkElement, OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { failure, jsonValue, runs } from '../../../config/test-support.js';

const read = async (text, mediaType) =>
  (await parse(text, { sourceMap: true, strict: true, mediaType })).result;

describe('writing an unread element', () => {
  it('leaves it unread, so that a large document takes no more memory', async () => {
    const root = await read('a: &x { b: [1.0, { c: d }] }\ne: *x');
    expect(toJSON(root)).to.equal('{"a":{"b":[1.0,{"c":"d"}]},"e":{"b":[1.0,{"c":"d"}]}}');
    expect(isUnread(root)).to.equal(true);
  });

  it('gives the same text at each place that shares it', async () => {
    const shared = await read('{"b": [1, {}]}');
    expect(toJSON(new ArrayElement([shared, [shared], shared]))).to.equal(
      '[{"b":[1,{}]},[{"b":[1,{}]}],{"b":[1,{}]}]',
    );
  });
});

describe('toJSON', () => {
  it('writes what JSON.stringify does, and reads back equal', () => {
    const property = fc.asyncProperty(
      jsonValue,
      fc.constantFrom(undefined, 2, '\t'),
      async (value, space) => {
        const text = toJSON(refract(value), null, space);
        expect(text).to.equal(JSON.stringify(value, null, space));
        expect(toValue(await read(text))).to.deep.equal(value);
      },
    );
    return fc.assert(property, runs(400));
  });

  it('keeps digits and key order', async () => {
    const text = '{"b":9223372036854775807,"2":1.0,"1":-0,"a":1E+999}';
    expect(toJSON(await read(text))).to.equal(text);
    expect(toJSON(await read(toYAML(await read(text))))).to.equal(text);
  });

  it("respells YAML's numbers", async () => {
    expect(toJSON(await read('[+1.50, .5, 5., 007, 0o17, 0xFFFFFFFFFFFFFFFF]'))).to.equal(
      '[1.50,0.5,5.0,7,15,18446744073709551615]',
    );
  });

  it('writes a changed number anew', async () => {
    const root = await read('[1.0, 9223372036854775807]');
    root.first.content = 2;
    root.second.set(2n ** 63n + 1n);
    expect(toJSON(root)).to.equal('[2,9223372036854775809]');
  });

  it('takes a replacer', () => {
    expect(
      toJSON(refract({ a: 1, b: 2 }), (key, value) => (key === 'a' ? undefined : value)),
    ).to.equal('{"b":2}');
  });

  it('names the place of what JSON cannot hold', async () => {
    const error = await failure(async () => toJSON(await read('a:\n  - .inf')));
    expect(error).to.include({
      code: 'not-json',
      message: 'The value at "/a/0" is .inf, for which JSON has no number (line 2, column 5)',
    });
    const cyclic = refract({ a: [] });
    cyclic.get('a').push(cyclic);
    for (const write of [toJSON, toYAML, toString])
      expect(await failure(() => write(cyclic))).to.include({ code: 'circular-structure' });
  });

  it('stops at the size limit', async () => {
    const shared = Array.from({ length: 50 }).reduce(
      (inner) => new ArrayElement([inner, inner]),
      'x',
    );
    expect(await failure(() => toJSON(shared, null, 0, { maxSize: 1e5 }))).to.include({
      code: 'size-limit',
    });
  });
});

describe('toYAML', () => {
  it('writes what a person would', () => {
    const value = {
      openapi: '3.1.0',
      list: [{ a: 1, b: [] }, ['x', null]],
      text: 'one\ntwo\n',
      200: {},
      $ref: '#/a',
      url: 'https://a.example/b?c',
    };
    expect(toYAML(refract(value))).to.equal(
      "'200': {}\nopenapi: 3.1.0\nlist:\n  - a: 1\n    b: []\n  - - x\n    - null\ntext: |\n  one\n  two\n$ref: '#/a'\nurl: https://a.example/b?c\n",
    );
    expect(toYAML(refract('a'), { directive: true })).to.equal('%YAML 1.2\n---\na\n');
  });

  it('quotes what YAML 1.1 or 1.2 would misread', () => {
    for (const text of [
      'no',
      'Y',
      'off',
      '~',
      '',
      '010',
      '1_000',
      '0b1',
      '0o7',
      '1:30',
      '1e3',
      '.inf',
      '2031-04-09',
      '2031-4-9 1:02:03',
      '=',
      '<<',
    ]) {
      expect(toYAML(refract(text))).to.equal(`'${text}'\n`);
    }
    expect(toYAML(refract([1e21, NaN, -Infinity]))).to.equal('- 1.0e+21\n- .nan\n- -.inf\n');
  });

  it('reads back equal, by us and by readers of 1.1 and 1.2', () => {
    const longKey = jsonValue.map((value) => [{ ['k'.repeat(1100)]: value }]);
    const property = fc.asyncProperty(
      fc.oneof({ arbitrary: jsonValue, weight: 20 }, longKey),
      async (value) => {
        const text = toYAML(refract(value));
        expect(toValue(await read(text, 'application/yaml'))).to.deep.equal(value);
        for (const version of ['1.1', '1.2'])
          expect(YAML.parse(text, { version })).to.deep.equal(value);
      },
    );
    return fc.assert(property, runs(1500));
  });
});

describe('Refract JSON', () => {
  const namespace = createNamespace(openApi);

  it('is read from text, from an object, or not at all', () => {
    expect(dehydrate(new NumberElement(1))).to.deep.equal({ element: 'number', content: 1 });
    for (const data of ['{"element":"number","content":1}', { element: 'number', content: 1 }, 1])
      expect(from(data)).to.be.instanceOf(NumberElement);
    expect(toValue(from('{"a":1}'))).to.equal('{"a":1}');
  });

  it('brings back types, meta and digits', async () => {
    const text =
      '{"openapi":"3.1.0","components":{"links":{"a":{"operationId":"b"}},"schemas":{"c":{"maximum":9223372036854775807}}}}';
    const stored = toString(await read(text));
    const api = from(stored, namespace);
    expect(api).to.be.instanceOf(OpenApi3_1Element);
    expect(api.components.links.get('a')).to.be.instanceOf(LinkElement);
    expect([toJSON(api), toString(api)]).to.deep.equal([text, stored]);
  });

  it('holds positions on request', async () => {
    const root = await read('a:\n  b: 1');
    const restore = (options) => from(toString(root, undefined, options)).get('a');
    expect(sourceRangeOf(restore())).to.equal(undefined);
    expect(sourceRangeOf(restore({ sourceMap: true }))).to.deep.equal(sourceRangeOf(root.get('a')));
  });

  it('holds a document at the depth limit', async () => {
    const text = `${'{"a":'.repeat(1000)}1${'}'.repeat(1000)}`;
    expect(toJSON(from(toString(await read(text))))).to.equal(text);
  });
});

describe('sexprs', () => {
  it('shows the types', () => {
    expect(sexprs(OpenApi3_1Element.refract({ info: {} }))).to.equal(
      '(OpenApi3_1Element\n  (MemberElement\n    (StringElement)\n    (InfoElement)))',
    );
  });
});
