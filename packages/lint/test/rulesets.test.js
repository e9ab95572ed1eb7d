import { lint, loadRuleset, RulesetError } from '@specdom/lint';
import * as formats from '@specdom/lint/formats';
import { expect } from 'chai';
import fc from 'fast-check';
import { errorIn, findingsIn, rule, verdictsIn } from './projects.js';

const BASES = {
  'base.yaml': `rules: { a: ${rule()}, e: ${rule('severity: error')}, n: ${rule('recommended: false')}, o: ${rule('severity: off')} }`,
  'none.yaml': 'extends: [[./base.yaml, off]]\nrules: { n: true }',
};
const overriding = (...overrides) => `rules: { a: ${rule()} }\noverrides: [${overrides}]`;
const at = (files, rules = 'a: error') =>
  `{ files: ${JSON.stringify(files)}, rules: { ${rules} } }`;

describe('a ruleset', () => {
  for (const [title, text, expected] of [
    ['inherits the recommended rules', 'extends: ./base.yaml', 'a:1 e:0'],
    ['switches on all rules that have a severity', 'extends: [[base.yaml, all]]', 'a:1 e:0 n:1'],
    [
      'picks rules',
      'extends: [[./base.yaml, off]]\nrules: { e: true, n: hint, o: true }',
      'e:0 n:3',
    ],
    ['keeps the choice of what it extends', 'extends: ./none.yaml', 'n:1'],
    ['replaces that choice with its own', 'extends: [[./none.yaml, recommended]]', 'a:1 e:0'],
    ['lets the last extended ruleset win', 'extends: [./base.yaml, ./none.yaml]', 'n:1'],
    [
      'keeps the severity of a rule defined again',
      `extends: ./none.yaml\nrules: { e: ${rule()} }`,
      'e:0 n:1',
    ],
    [
      'changes one field',
      'extends: ./base.yaml\nrules: { a: { severity: info }, e: false }',
      'a:2',
    ],
    [
      'gives its formats to its own rules only',
      `formats: [oas2]\nextends: ./none.yaml\nrules: { z: ${rule()} }`,
      'unrecognized-format:1 n:1',
    ],
    [
      "puts a rule's formats first",
      `formats: [oas2]\nrules: { z: ${rule('formats: [oas3]')} }`,
      'z:1',
    ],
    ['may name a rule __proto__', `rules: { __proto__: ${rule()} }`, '__proto__:1'],
    ['overrides by a path', overriding(at(['api/*.{json,yaml}'])), 'a:0'],
    ['overrides by a name in any folder', overriding(at(['bikes.yaml'])), 'a:0'],
    ['overrides by a negation', overriding(at(['!cars.yaml']), at(['!api/**'], 'a: off')), 'a:0'],
    ['lets the last override win', overriding(at(['**'], 'a: off'), at(['**'], 'a: true')), 'a:1'],
    ['lets the longest pointer win', overriding(at(['**#/%69nfo'], 'a: hint'), at(['**#'])), 'a:3'],
    ['compares whole keys of a pointer', overriding(at(['**#/inf'])), 'a:1'],
    [
      'switches a rule on below a pointer',
      `extends: base.yaml\noverrides: [${at(['**#/info'], 'o: hint')}]`,
      'a:1 e:0 o:3',
    ],
    ['extends in an override', 'overrides: [{ files: ["**"], extends: ./none.yaml }]', 'n:1'],
  ])
    it(title, async () =>
      expect(await verdictsIn({ 'own.yaml': text, ...BASES })).to.equal(expected),
    );

  it('may be JSON with comments and trailing commas', async () => {
    const files = { 'own.json': '// Ours\n{ "extends": ["none.yaml",], }', ...BASES };
    expect(await verdictsIn(files)).to.equal('n:1');
  });

  it('takes the parentheses of a glob as they are', async () => {
    const text = overriding(at(['api/(bikes).yaml']), at(['api/@(bikes|cars).yaml#'], 'a: hint'));
    expect(await verdictsIn({ 'own.yaml': overriding(at(['api/(bikes).yaml'])) })).to.equal('a:1');
    expect(await verdictsIn({ 'own.yaml': text })).to.equal('a:3');
  });

  it('expands nested aliases by the last target that fits, and links to its documentation', async () => {
    const text = `
formats: [oas2, oas3, oas3.0]
documentationUrl: https://example.com/style
aliases:
  Root: [$]
  Part:
    targets:
      - { formats: [oas3], given: ['#Root.info'] }
      - { formats: [oas3_0], given: ['#Root.paths'] }
      - { formats: [oas2], given: ['#Root'] }
rules: { a: ${rule('', '#Part')} }`;
    const findings = await findingsIn({ 'own.yaml': text });
    expect(findings.map(({ path, documentationUrl }) => [path, documentationUrl])).to.deep.equal([
      [['paths'], 'https://example.com/style#a'],
    ]);
  });

  it('takes the last severity of any chain of rulesets', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(0, 1, 2, 3, 'off'), { minLength: 1 }),
        async (levels) => {
          const first = { rules: { a: { given: '$', then: { function: 'falsy' } } } };
          const last = levels.reduce((base, a) => ({ extends: base, rules: { a } }), first);
          const findings = await lint({}, { ruleset: await loadRuleset(last) });
          expect(findings[0]?.severity ?? 'off').to.equal(levels.at(-1));
        },
      ),
      { seed: 1, numRuns: 30 },
    ));
});

describe('a mistake in a ruleset', () => {
  for (const [text, place, reason] of [
    ['rulez: {}', 'rulez', 'Unknown key "rulez": did you mean "rules"?'],
    [`rules: { a: ${rule('severity: warning')} }`, 'warning', 'Unknown severity "warning"'],
    [`rules: { a: ${rule('formats: [oas4]')} }`, 'oas4', 'Unknown format "oas4"'],
    [`rules: { a: ${rule('', '#Gone')} }`, "'#Gone'", 'Unknown alias "Gone"'],
    [`rules: { a: ${rule('', '$[?(@.a.map())]')} }`, "'$[?(@.a.map())]'", 'a call of "map"'],
    ['rules: { a: { given: $, then: { function: truty } } }', 'truty', 'did you mean "truthy"?'],
    [
      'rules: { a: { given: $, then: { function: length, functionOptions: { most: 1 } } } }',
      '{ most: 1 }',
      'no option "most"',
    ],
    ['rules: { lone: { given: $ } }', 'lone', '"lone" needs "then"'],
    ['rules: { a: { $ref: b.yaml } }', '$ref', '"$ref" is not supported'],
    [
      'extends: spectral:oas\nrules: { info-contakt: off }',
      'info-contakt',
      'did you mean "info-contact"?',
    ],
    ['extends: spectral:oaz', 'spectral:oaz', 'did you mean "spectral:oas"?'],
    ['extends: [spectral:oas, all]', 'all', 'needs a list of its own'],
    ['extends: ./own.yaml', './own.yaml', 'in a circle'],
    ['extends: ./gone.yaml', './gone.yaml', 'Cannot read'],
    ['extends: ./own.ts', './own.ts', 'TypeScript is not supported'],
    ["aliases: { A: ['#A.b'] }\nrules: {}", "'#A.b'", 'in a circle: A → A'],
    ['functions: [gone]\nrules: {}', 'gone', 'has no file'],
    [overriding(at(['**#/info'], 'a: false')), 'false', 'can only set the severities'],
    [overriding(at(['**'], 'zz: off')), 'zz', 'Unknown rule "zz"'],
  ])
    it(`is placed at ${place}`, async () => {
      const error = await errorIn({ 'own.yaml': text });
      expect(error).to.be.instanceOf(RulesetError);
      expect(error.reason).to.include(reason);
      expect(error.uri).to.match(/own\.yaml$/);
      expect(text.slice(error.position.startOffset, error.position.endOffset)).to.equal(place);
    });

  it('is placed in the extended file that has it', async () => {
    const error = await errorIn({ 'own.yaml': 'extends: b.yaml', 'b.yaml': 'rules:\n  a: [' });
    expect([error.uri.slice(-6), error.position.startLine]).to.deep.equal(['b.yaml', 1]);
  });
});

describe('formats', () => {
  for (const [data, expected] of [
    [{ swagger: 2 }, 'oas2'],
    [{ openapi: '3.10.0' }, 'oas3'],
    [{ openapi: '3.2.0' }, 'oas3 oas3_2'],
    [{ asyncapi: '3.0.0' }, 'aas3 aas3_0'],
    [{ asyncapi: '2.0' }, ''],
    [{ arazzo: '1.0.1' }, 'arazzo1_0'],
    [{ type: 'string' }, 'jsonSchemaLoose'],
    [
      { $schema: 'http://json-schema.org/draft-07/schema#' },
      'jsonSchema jsonSchemaDraft7 jsonSchemaLoose',
    ],
  ])
    it(`of ${JSON.stringify(data)}`, () => {
      const names = Object.keys(formats).filter(
        (name) => formats[name].displayName && formats[name](data),
      );
      expect(names.join(' ')).to.equal(expected);
    });
});
