import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { failure, runs } from '../../../config/test-support.js';

const placesOf = (annotations) =>
  annotations.elements.map(({ code, startLine, startCharacter }) => [
    toValue(code),
    startLine,
    startCharacter,
  ]);

/** Each row: the text after `a:`, its value, and the line and column of the fault, counted from that of `a`. */
const FORMS = {
  'double quotes': ['"x\n  y"', 'x y', 1, 2],
  'single quotes': ["'it''s\n  y'", "it's y", 1, 2],
  'a lone closing quote': ['"x\n  "', 'x ', 1, 2],
  'less than the key has': ['"x\n y"', 'x y', 1, 1],
  'the margin, after a sound line': ['"x\n    y\nz\nw"', 'x y z w', 2, 0],
  'lines that look like entries': ['"x\n  k: v\n- i\n# c\n  # d"', 'x k: v - i # c # d', 1, 2],
  'blank lines': ['"x\n\n \n  y"', 'x\n\ny', 3, 2],
  escapes: ['"x \\"\\\n\n  y\\\\"', 'x "\ny\\', 2, 2],
  'a tab': ['"x\n\ty"', 'x y', 1, 0],
  'an anchor and a tag': ['&n !!str "x\n  y" # c', 'x y', 1, 2],
  'a value below its key': ['\n    "x\n    k: v\n  y"', 'x k: v y', 3, 2],
  'a list': ['[x,\n  y]', ['x', 'y'], 1, 2],
  'a plain scalar in a list': ['[x\n  y]', ['x y'], 1, 2],
  'a mapping': ['{\n  k: 1,\n  l: 2\n  }', { k: 1, l: 2 }, 1, 2],
  'pairs, and keys alone': ['[k: 1,\n  {l,\n  m}]', [{ k: 1 }, { l: null, m: null }], 1, 2],
  'a string in nested brackets': ['{k: ["x\n  y",\n1]}', { k: ['x y', 1] }, 1, 2],
  'a lone inner bracket': ['[[x\n  ], y]', [['x'], 'y'], 1, 2],
  'a lone bracket at the margin': ['[\n    [x]\n# c\n]', [['x']], 3, 0],
  'an item': ['\n  - "x\n  - y"\n  - z', ['x - y', 'z'], 2, 2],
  'a mapping in an item': ['\n  - k: [x,\n    y]\n    l: 1', [{ k: ['x', 'y'], l: 1 }], 2, 4],
  'a tagged block': ['!!map\n    k: "x\ny"\n    l: 1', { k: 'x y', l: 1 }, 2, 0],
  'a wide block': ['\n        k: "x\n    l: y"', { k: 'x l: y' }, 2, 4],
};

describe('a value that goes on with too little indentation', () => {
  for (const [title, [written, a, line, column]] of Object.entries(FORMS)) {
    it(`is read, with one error: ${title}`, async () => {
      // With this directive, the whole text goes to the yaml package.
      for (const head of ['# c\n---\n', '%YAML 1.1\n---\n'])
        for (const lineEnd of ['\n', '\r\n', '\r']) {
          const text = `${head}p:\n  a: ${written}\n  b: "z"\n`.replaceAll('\n', lineEnd);
          const { result, annotations, errors } = await parse(text, { sourceMap: true });
          expect(toValue(result)).to.eql({ p: { a, b: 'z' } });
          expect(placesOf(annotations)).to.eql([['yaml-indentation', line + 3, column]]);
          expect(errors.length).to.equal(1);
          expect(result.get('p').get('b').startOffset).to.equal(text.lastIndexOf('"z"'));
        }
    });
  }

  it('names the indentation, the value and the option', async () => {
    const { errors } = await parse('p:\n  a: "x\n  y"\nb: [1,\n\n2]');
    const advice = '. To make this a warning, use the option lenient or the flag --lenient';
    expect(toValue(errors)).to.eql([
      `Expected an indentation of at least 3 spaces, but found 2: this line goes on with the quoted string that starts on the line above${advice}`,
      `Expected an indentation of at least 1 space, but found 0: this line goes on with the list that starts 2 lines above${advice}`,
    ]);
  });

  it('is a warning with lenient, which strict lets pass', async () => {
    const text = 'a: &n "x\ny"\nb: *n';
    const error = await failure(parse(text, { strict: true }));
    expect([error.code, error.position.startLine]).to.eql(['yaml-indentation', 1]);
    const { result, warnings } = await parse(text, { strict: true, lenient: true });
    expect(toValue(result)).to.eql({ a: 'x y', b: 'x y' });
    expect(placesOf(warnings)).to.eql([['yaml-indentation', 1, 0]]);
    expect(warnings.first.content).not.to.contain('lenient');
  });

  it('has the value that it would have with enough indentation', async () => {
    const words = fc.constantFrom('w', 'k: v', 'k:', '- i', '# c', '[', '}', '', '|');
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 2 },
        fc
          .tuple(fc.constantFrom('"', "'"), fc.array(words, { maxLength: 4 }))
          .map(([quote, lines]) => quote + lines.join('\n') + quote),
        fc.array(tie('node'), { maxLength: 3 }).map((items) => `[${items.join(',\n')}\n]`),
        tie('node').map((value) => `{\nk: ${value}}`),
      ),
    }));
    const indents = fc.array(fc.nat(5), { minLength: 1 });
    const property = fc.asyncProperty(node, node, indents, async (first, second, widths) => {
      const textWith = (indent) => {
        const [a, b] = [first, second].map((value) => value.replace(/\n/g, indent));
        return `p:\n  a: ${a}\n  b:\n    - ${b}\nq: 1\n`;
      };
      const { result, errors } = await parse(
        textWith((_, at) => `\n${' '.repeat(widths[at % widths.length])}`),
        { lenient: true },
      );
      expect([toValue(errors), toValue(result)]).to.eql([[], YAML.parse(textWith('\n      '))]);
    });
    await fc.assert(property, runs(300));
  });
});

describe('a quote or bracket that is left open', () => {
  for (const [text, b] of [
    ['a: "x\nb: "y"\n', 'y'],
    ["a: 'x\nb: '#/y'\n", '#/y'],
    ['a: "x\nb: "\n  y"\n', ' y'],
    ['a: "x\nb: y\\"', 'y\\"'],
    ['a: ["x]\nb: ["y"]\n', ['y']],
    ['a: [x\nb: [y]\n', ['y']],
    ['a: {k: 1\nb: y}\n', 'y}'],
  ]) {
    it(`stays an error of its own entry with lenient: ${JSON.stringify(text)}`, async () => {
      const { result, errors, warnings } = await parse(text, { lenient: true });
      expect(placesOf(errors).map(([code, line]) => [code, line])).to.eql([['yaml-syntax', 0]]);
      expect([warnings.length, result.getValue('b')]).to.eql([0, b]);
    });
  }

  it('is not searched to the end of the text again for each of thousands', async function () {
    this.timeout(20_000);
    const text = Array.from({ length: 10_000 }, (_, index) => `k${index}: [\n`).join('');
    expect((await parse(text)).result.length).to.equal(10_000);
  });
});

describe('a comment at the margin inside brackets', () => {
  it('is no error', async () => {
    const { result, errors } = await parse('a: !!seq [[x]\n# c\n ]\n');
    expect([toValue(errors), toValue(result)]).to.eql([[], { a: [['x']] }]);
  });
});
