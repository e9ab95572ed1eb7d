import { refract, toValue } from '@specdom/core';
import { compile, evaluate, parse } from '@specdom/core/json-pointer';
import { expect } from 'chai';

describe('pointer escapes', () => {
  it('are undone in the order of RFC 6901 §4, so that ~01 is no slash', () => {
    const keys = ['~1', '/', '~0', '~/'];
    expect(compile(keys)).to.equal('/~01/~1/~00/~0~1');
    expect(parse('/~01/~1/~00/~0~1')).to.deep.equal(keys);
    expect(toValue(evaluate(refract({ '~1': 'tilde', '/': 'slash' }), '/~01'))).to.equal('tilde');
  });
});
