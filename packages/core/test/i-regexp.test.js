import { refract } from '@specdom/core';
import { evaluate } from '@specdom/core/json-path';
import { expect } from 'chai';

const selected = (name, pattern, values) =>
  evaluate(refract({ pattern, values }), `$.values[?${name}(@, $.pattern)]`).map((element) =>
    element.toValue(),
  );

describe("the patterns of JSONPath's match and search", () => {
  /** Each row: the function, the pattern, what it takes, and what it does not. */
  for (const [name, pattern, taken, others] of [
    ['match', String.raw`x\-.*`, ['x-rate'], ['rate']],
    ['search', String.raw`\-+`, ['a--b'], ['ab']],
    ['match', String.raw`\\-`, ['\\-'], ['-']],
    ['match', String.raw`[a\-c]`, ['a', '-'], ['b']],
    ['match', String.raw`[+-\-]`, [',', '-'], ['.']],
    ['match', '[-a][^-a][a-]', ['-b-'], ['---']],
    ['match', String.raw`\(\)\*\+\.\?\[\\\]\^\{\|\}\n\r\t`, ['()*+.?[\\]^{|}\n\r\t'], []],
    ['match', `it's ["'/,&~#]`, ["it's '"], []],
    ['match', '[.$^(|*]+', ['.$^(|*'], ['a']],
    ['match', '.', ['😀', '\u2028'], ['\n', '\r', 'ab']],
    ['match', '😀{2}[😀-😂]', ['😀😀😁'], ['😀😁']],
    ['match', String.raw`\p{Lu}\P{L}[\p{Nd}_-]`, ['É1-'], ['é1-']],
    ['match', 'a{2}b{1,}c{0,10}', ['aab', 'aabbcc'], ['ab']],
    ['match', 'a|(b|c)d|', ['a', 'cd', ''], ['ad', 'acd']],
    ['match', '^a|b', ['a', 'b'], ['ax', 'xb']],
    ['match', 'a|b$', ['a', 'b'], ['ax', 'xb']],
    ['search', '(^a|b$)', ['ax', 'xb'], ['xa', 'bx']],
    ['search', '$ref', ['a $ref'], ['ref']],
    ['match', '^?2^3$+', ['2^3$', '^2^3$$'], ['23']],
    ['match', '.*', ['1'], [1, true, null, [], {}]],
  ]) {
    it(`${name} ${pattern}`, () => {
      expect(selected(name, pattern, [...taken, ...others])).to.eql(taken);
    });
  }

  it('match nothing if they are no I-Regexp', () => {
    const escapes = String.raw`\d \w \$ \/ \x61 (a)\1 \p{Cs} \p{Letter} [\d] [a-\p{L}]`.split(' ');
    const others = '(?:a) a*? a{1}{1} a{,1} a{2,1} { ] [] [^] [[] [a-c-e] [c-a] ( a)(a \ud800';
    const values = ['a', 'aa', '1', '$', '/', '{', ']', '[', '^', '(', '\ud800'];
    for (const pattern of [...escapes, ...others.split(' '), 1])
      for (const name of ['match', 'search'])
        expect(selected(name, pattern, values), pattern).to.eql([]);
  });
});
