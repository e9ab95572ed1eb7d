import { compileFunction } from 'node:vm';
import { parse } from 'acorn';
import { expect } from 'chai';
import fc from 'fast-check';
import { mutated, runs } from '../../../config/test-support.js';
import { asFunctionBody } from '../dist/node/esm.js';

const STATEMENTS = [
  "import a, { b as c, 'd e' as d } from './a.js'",
  "import * as all from './b.js'",
  "import './c.js'",
  "import data from './d.json' with { type: 'json' }",
  "export * from './e.js'",
  "export * as f from './f.js'",
  "export { g, default as h } from './g.js'",
  'export const { i, j: [k = 1, ...l] } = { j: [] }',
  "export async function m() {\n  return import('./m.js');\n}",
  'let n = import.meta.url; export { n as "o p" }',
  'export class Q {}',
  '// export default 1\n',
  '`${import.meta.dirname}\nexport {}`',
];
const DEFAULTS = [
  '',
  ...[
    '{ rules: {} }',
    'function () {}',
    'class R {}',
    '(1, 2)',
    'import.meta',
    "import('./s.js')",
  ].map((value) => `export default ${value}`),
];

describe("a ruleset's module", () => {
  const modules = fc
    .tuple(
      fc.shuffledSubarray(STATEMENTS),
      fc.constantFrom(...DEFAULTS),
      fc.constantFrom(';', '\n', ';\r\n'),
    )
    .map(([statements, last, separator]) => [...statements, last].join(separator));
  const pieces = [
    ...'(){}[]*,;=\'"`/\\ \n',
    '/*',
    '//',
    'import ',
    'export ',
    'default ',
    'await ',
  ];

  for (const [code, column] of [
    ['export default await (1)', 15],
    ['for await (const a of []);', 0],
    ['await using a = b', 0],
    ['class A { [await b]() {} }', 11],
  ])
    it(`is refused at the top-level await of ${code}`, () =>
      expect(() => asFunctionBody(`async () => await 1;\n${code}`, 'module'))
        .to.throw(SyntaxError, 'Top-level await')
        .that.has.property('loc')
        .that.includes({ line: 2, column }));

  // The generated code is compiled, and never run.
  it('becomes a function with the same lines, or has a syntax error with a place', () => {
    fc.assert(
      fc.property(fc.oneof(modules, mutated(modules, pieces)), (code) => {
        let body;
        try {
          body = asFunctionBody(code, 'module');
        } catch (error) {
          expect(error).to.be.instanceOf(SyntaxError);
          expect(error.pos).to.be.within(0, code.length);
          if (error.message.startsWith('Top-level await'))
            expect(code.slice(error.pos)).to.match(/^await/);
          else
            expect(() => parse(code, { ecmaVersion: 'latest', sourceType: 'module' })).to.throw();
          return;
        }
        compileFunction(body);
        expect(body.split('\n')).to.have.length(code.split('\n').length + 1);
      }),
      runs(300),
    );
  });
});
