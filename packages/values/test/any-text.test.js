import { LimitError } from '@specdom/ast';
import { decodeParameter } from '@specdom/values';
import { fitsFormat, formDecoded, pairsOf, parseExactJson } from '@specdom/values/internal';
import { expect } from 'chai';
import fc from 'fast-check';
import { jsonValue, mutated, runs, trickyString } from '../../../config/test-support.js';

const joined = (pieces) => fc.array(fc.constantFrom(...pieces)).map((all) => all.join(''));

describe('a query string', () => {
  it('has the pairs that URLSearchParams finds', () => {
    const texts = joined([...'a=&+;?[]é', '%20', '%26', '%3D', '%2B', '%C3%A9', '__proto__']);
    const property = fc.property(texts, (text) => {
      const pairs = pairsOf(text, 'query').map(([name, value]) => [name, formDecoded(value)]);
      expect(pairs).to.eql([...new URLSearchParams(text)]);
    });
    fc.assert(property, runs(200));
  });
});

describe('a Cookie header', () => {
  it('gives back the pairs that were written', () => {
    const pair = fc.tuple(fc.constantFrom('id', 'a.b', '__proto__'), joined([...'a=+,&/', '%20']));
    const property = fc.property(fc.array(pair), fc.constantFrom('; ', ';'), (pairs, between) => {
      expect(pairsOf(pairs.map((one) => one.join('=')).join(between), 'cookie')).to.eql(pairs);
    });
    fc.assert(property, runs(100));
  });
});

describe('any text as a parameter', () => {
  const scalar = { type: ['integer', 'boolean', 'null'] };
  const point = { type: 'object', properties: { x: scalar, y: { type: 'array', items: scalar } } };
  const schemas = [scalar, point, { type: 'array', items: point }, { oneOf: [scalar, point] }, {}];
  const styles = Object.entries({
    path: ['simple', 'label', 'matrix'],
    query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
    header: ['simple'],
    cookie: ['form', 'cookie'],
  }).flatMap(([location, names]) => names.map((style) => ({ in: location, style })));
  const parameters = fc
    .tuple(fc.constantFrom(...styles), fc.boolean(), fc.constantFrom(...schemas), fc.nat(5))
    .map(([how, explode, schema, kind]) => {
      const type = ['application/json', 'application/x-www-form-urlencoded'][kind];
      return type ? { in: how.in, content: { [type]: { schema } } } : { ...how, explode, schema };
    });
  const wires = mutated(
    fc.constantFrom(
      'p[x]=1&p[y][]=2&p[y][0]=3',
      ';p=x,1;x=2',
      '.x=1.y=2',
      'p={"x":1e400}',
      '-1e21',
    ),
    [
      ...'[]=&;,.|%+ {}"-e9\ud800',
      '%E9',
      '[__proto__]',
      '__proto__',
      '[]'.repeat(40),
      '9'.repeat(20),
    ],
  );
  const isPlain = (value) =>
    typeof value !== 'object' || value === null
      ? typeof value !== 'function' && !Number.isNaN(value)
      : [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)) &&
        Object.values(value).every(isPlain);

  it('gives plain data, or a LimitError', () => {
    const property = fc.property(parameters, fc.oneof(wires, trickyString), (parameter, wire) => {
      try {
        expect(decodeParameter({ name: 'p', ...parameter }, wire)).to.satisfy(isPlain);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
      }
      expect(Object.keys(Object.prototype)).to.eql([]);
    });
    fc.assert(property, runs(100));
  });

  it('is an integer just when it spells one, wherever its point stands', () => {
    const integers = fc.bigInt(-(10n ** 25n), 10n ** 25n);
    const parameter = { name: 'p', in: 'path', schema: { type: 'integer' } };
    const property = fc.property(integers, fc.nat(24), fc.nat(9), (integer, move, fraction) => {
      const digits = String(integer < 0 ? -integer : integer).padStart(move + 1, '0');
      const point = digits.length - move;
      const text = `${integer < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}${fraction}e${move}`;
      const value = decodeParameter(parameter, text);
      if (fraction === 0) expect(BigInt(value)).to.equal(integer);
      else expect(typeof value === 'bigint' || Number.isInteger(value)).to.equal(false);
    });
    fc.assert(property, runs(100));
  });
});

describe('exact JSON', () => {
  const rounded = (value) =>
    typeof value === 'bigint'
      ? Number(value)
      : typeof value !== 'object' || value === null
        ? value
        : Object.entries(value).map(([key, part]) => [key, rounded(part)]);

  it('keeps the digits of an integer', () => {
    const property = fc.property(jsonValue, fc.bigInt({ min: 2n ** 53n }), (value, integer) => {
      const parsed = parseExactJson(`[${JSON.stringify(value)}, ${-integer}]`);
      expect([rounded(parsed[0]), parsed[1]]).to.eql([rounded(value), -integer]);
    });
    fc.assert(property, runs(100));
  });

  it('otherwise gives what JSON.parse does, or its error', () => {
    const texts = mutated(
      jsonValue.map((value) => `{"a":12345678901234567890,"b":${JSON.stringify(value)}}`),
      [...'{}[]",:\\-+.e0 \n\ufeff', '"a":1,', '"__proto__":{},', '"<<":{"c":1},', '\\u0061'],
    );
    const outcome = (parse, text) => {
      try {
        return rounded(parse(text));
      } catch (error) {
        return String(error);
      }
    };
    const property = fc.property(texts, (text) => {
      expect(outcome(parseExactJson, text)).to.eql(outcome(JSON.parse, text));
    });
    fc.assert(property, runs(200));
  });
});

describe('the format "date"', () => {
  it('takes the days that the calendar has', () => {
    const years = fc.oneof(fc.nat(9999), fc.constantFrom(1900, 2000, 2024));
    const property = fc.property(years, fc.nat(13), fc.nat(32), (...parts) => {
      const text = parts.map((part, at) => String(part).padStart(at ? 2 : 4, '0')).join('-');
      expect(fitsFormat('date', text)).to.equal(new Date(text).toJSON()?.startsWith(text) ?? false);
    });
    fc.assert(property, runs(200));
  });
});
