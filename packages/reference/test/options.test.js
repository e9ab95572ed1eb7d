import { mergeOptions } from '@specdom/reference';
import { expect } from 'chai';

describe('mergeOptions', () => {
  const merged = (earlier, later) =>
    mergeOptions({ parse: { parserOpts: earlier } }, { parse: { parserOpts: later } }).parse
      .parserOpts;

  it('joins plain objects, replaces arrays, and changes neither side', () => {
    const earlier = Object.freeze({ a: Object.freeze({ b: 1 }), list: [1, 2] });
    expect(merged(earlier, { a: { c: 2 }, list: [3] })).to.deep.equal({
      a: { b: 1, c: 2 },
      list: [3],
    });
  });

  it('takes an instance of a class whole', () => {
    class Cache {
      size = 1;
    }
    const cache = new Cache();
    expect(merged({ cache: new Cache() }, { cache }).cache).to.equal(cache);
    expect(merged({ cache: { limit: 2 } }, { cache }).cache).to.equal(cache);
  });

  it('ignores undefined, and not null', () => {
    expect(merged({ a: 1, b: 2 }, { a: undefined, b: null, c: undefined })).to.deep.equal({
      a: 1,
      b: null,
    });
  });

  it('keeps __proto__ as an ordinary key', () => {
    const odd = JSON.parse('{"__proto__": {"strict": true}}');
    for (const result of [merged({}, odd), merged(odd, {}), merged(odd, odd)]) {
      expect(Object.getPrototypeOf(result)).to.equal(Object.prototype);
      expect(Object.entries(result)).to.deep.equal([['__proto__', { strict: true }]]);
    }
  });
});
