import {
  MemberElement,
  ObjectElement,
  refract,
  StringElement,
  transclude,
  visit,
} from '@specdom/core';
import { print, textEdits } from '@specdom/edit';
import { refractorPluginNormalizeOperationIds } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { dereferenceApiDOM } from '@specdom/reference';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, resaved, runs } from '../../../config/test-support.js';
import { checkEdits, randomEdits } from './random-edits.js';

const MIXED = `# Heading
openapi: 3.1.0
# About base
x-base: &base
    a: 1 # one
    b: &list
    - x   # first

    # About y
    - y
    text: |+
        kept

        # no comment

    c: "q"
        # deep

x-merged:
    <<: *base # merged
    a: 2
    d: *list
x-flow: [
    a, # after a
    # before b
    {b: 1, c: [1, 2]},
  ]
x-list:
- - a
  - >-
    folded
    text
- k: 'two
    lines'
  m:
x-end: |
  no line end`;

/** Each row: the text, the edit of its root, and the print. */
const CASES = {
  'keeps the quotes of a changed string': [
    'a: "x" # c\nb: \'y\'\n',
    (r) => r.set('a', 'z').set('b', "it's"),
    "a: \"z\" # c\nb: 'it''s'\n",
  ],
  'quotes what would change its type': [
    'a: x\n',
    (r) => r.set('a', 'no').set('1.0', '2031-04-09'),
    "a: 'no'\n'1.0': '2031-04-09'\n",
  ],
  'keeps the spelling of an equal number': [
    'a: 1.0\nb: 0x10\n',
    (r) => r.set('a', 1).set('b', 17),
    'a: 1.0\nb: 17\n',
  ],
  'changes only what differs in a new object': [
    'o:\n  a: 1 # one\n  b: 2\n',
    (r) => r.set('o', { a: 1, b: 3 }),
    'o:\n  a: 1 # one\n  b: 3\n',
  ],
  'indents as the document does': [
    'o:\n    l:\n    - a\n',
    (r) => r.set('p', { l: [{ a: 1, b: 2 }] }),
    'o:\n    l:\n    - a\np:\n    l:\n    - a: 1\n      b: 2\n',
  ],
  'quotes as the neighbours do': [
    'l:\n  - "a"\n',
    (r) => r.get('l').push('b'),
    'l:\n  - "a"\n  - "b"\n',
  ],
  'uses flow style beside it': [
    '- { a: 1 }\n',
    (r) => r.push({ a: 'x,y' }),
    "- { a: 1 }\n- { a: 'x,y' }\n",
  ],
  'leaves status codes bare beside bare ones': [
    '200: a\n',
    (r) => r.set('404', 'b'),
    '200: a\n404: b\n',
  ],
  'spaces entries as they are spaced': [
    'a: 1\n\nb: 2\n\nc: 3\n',
    (r) => r.set('d', 4).remove('b'),
    'a: 1\n\nc: 3\n\nd: 4\n',
  ],
  "removes an entry's own comments": [
    'a: 1\n# Section\n\n# About b\nb: 2 # two\n  # more\nc: 3\n',
    (r) => r.remove('b'),
    'a: 1\n# Section\n\nc: 3\n',
  ],
  'leaves the heading at the top': [
    '# Heading\nopenapi: 3.1.0\n',
    (r) => r.unshift(new MemberElement('a', 1)),
    '# Heading\na: 1\nopenapi: 3.1.0\n',
  ],
  'renames a key in place': ['# c\n"a": 1 # d\n', (r) => (r.first.key = 'b'), '# c\n"b": 1 # d\n'],
  'moves a value with its comments': [
    'a:\n  # c\n  x: [1] # d\n  y: 2\n',
    (r) => r.set('z', r.get('a').remove('x').value),
    'a:\n  y: 2\n# c\nz: [1] # d\n',
  ],
  'keeps a block that moves into a new object beside flow style': [
    'i: { t: 1 }\nd:\n  # c\n  p: 1 # d\n',
    (r) => r.set('c', new ObjectElement().set('s', r.remove('d').value)),
    'i: { t: 1 }\nc:\n  s:\n    # c\n    p: 1 # d\n',
  ],
  'keeps the comment of a scalar that moves there': [
    'i: { t: 1 }\nd: 1 # c\n',
    (r) => r.set('c', new ObjectElement().set('s', r.remove('d').value)),
    'i: { t: 1 }\nc:\n  s: 1 # c\n',
  ],
  'opens the brackets around a moved block, and no others': [
    'i: { t: [1, 2], u: { v: 1 } } # i\nd:\n  # c\n  p: 1 # d\n',
    (r) => r.get('i').get('u').push(r.remove('d')),
    'i: # i\n  t: [1, 2]\n  u:\n    v: 1\n    d:\n      # c\n      p: 1 # d\n',
  ],
  'opens them for a block scalar, and keeps their merge key': [
    'a: &x\n  k: 1\nb: { <<: *x }\nd: |\n  text\n',
    (r) => r.get('b').push(r.remove('d')),
    'a: &x\n  k: 1\nb:\n  <<: *x\n  d: |\n    text\n',
  ],
  'opens them for wrapped text, and for a list of several lines': [
    'a: [1]\nb: [2]\nc: one\n  two\nd: [\n  x # X\n  ]\n',
    (r) => (r.get('a').push(r.remove('c').value), r.get('b').push(r.remove('d').value)),
    'a:\n  - 1\n  - one\n    two\nb:\n  - 2\n  - [\n    x # X\n    ]\n',
  ],
  'leaves brackets around an alias or a merge of a block': [
    'a: &x\n  k: # c\n    - 1\nb: [*x, { <<: [*x] }]\n',
    (r) => r.get('b').push(1).get(1).set('l', 2),
    'a: &x\n  k: # c\n    - 1\nb: [*x, { <<: [*x], l: 2 }, 1]\n',
  ],
  'reorders items with their comments': [
    '- b # B\n# A\n- a\n- c\n',
    (r) => r.content.sort((x, y) => x.content.localeCompare(y.content)),
    '# A\n- a\n- b # B\n- c\n',
  ],
  'brings the next entry up to the dash': [
    '- a: 1\n  b: 2\n',
    (r) => r.first.remove('a'),
    '- b: 2\n',
  ],
  'empties and fills collections': [
    'a:\n  - 1\nb: {} # c\n',
    (r) => r.get('b').set('k', r.get('a').shift()),
    'a: []\nb: # c\n  k: 1\n',
  ],
  'writes lines as a block, and keeps a deep comment out of it': [
    'a: x # c\n    # d\nb: 1\n',
    (r) => r.set('a', 'p\nq\n'),
    'a: | # c\n  p\n  q\n# d\nb: 1\n',
  ],
  'keeps a block scalar one': [
    'a: >-\n  old\nb: 1\n',
    (r) => r.set('a', 'new'),
    'a: >-\n  new\nb: 1\n',
  ],
  'keeps the mark and the line ends': [
    '\ufeffa: 1\r\nb: 2',
    (r) => r.set('c', [3]),
    '\ufeffa: 1\r\nb: 2\r\nc:\r\n  - 3',
  ],
  'changes the place of an alias alone': [
    'a: &x\n  k: 1\nb: *x\nc: *x\n',
    (r) => r.get('b').set('k', 2),
    'a: &x\n  k: 1\nb:\n  k: 2\nc: *x\n',
  ],
  'hands a removed anchor on': [
    'a: &x [1]\nb: *x\nc: *x\n',
    (r) => r.remove('a'),
    'b: &x [1]\nc: *x\n',
  ],
  'overrides a merged key': [
    'a: &x {k: 1, l: 2}\nb:\n  <<: *x\n',
    (r) => r.get('b').set('k', 3),
    'a: &x {k: 1, l: 2}\nb:\n  <<: *x\n  k: 3\n',
  ],
  'writes out a merge that loses a key': [
    'a: &x {k: 1, l: 2}\nb:\n  <<: *x\n',
    (r) => r.get('b').remove('k'),
    'a: &x {k: 1, l: 2}\nb:\n  l: 2\n',
  ],
  'moves the comments of a flow list': [
    'l: [\n  a, # A\n  b # B\n]\n',
    (r) => r.get('l').push('c').shift(),
    'l: [\n  b, # B\n  c\n]\n',
  ],
  'indents JSON with its tabs': [
    '{\n\t"a": 1.0\n}',
    (r) => r.set('b', { c: [1] }),
    '{\n\t"a": 1.0,\n\t"b": {\n\t\t"c": [\n\t\t\t1\n\t\t]\n\t}\n}',
  ],
  'keeps minified JSON so': [
    '{"a":[1,2]}',
    (r) => r.set('b', { c: 1, d: 2 }).get('a').shift(),
    '{"a":[2],"b":{"c":1,"d":2}}',
  ],
  'follows transclude': [
    'a: [x, y] # c\n',
    (r) => transclude(r.get('a').first, refract({ k: 1 }), r),
    'a: [{ k: 1 }, y] # c\n',
  ],
  'leaves further documents': [
    'a: 1\n---\nb: 2\n',
    (r) => r.set('c', 3),
    'a: 1\nc: 3\n---\nb: 2\n',
  ],
};

describe('print', () => {
  for (const [title, [text, edit, expected]] of Object.entries(CASES)) {
    it(title, async () => {
      const parsed = await parse(text);
      edit(parsed.result);
      expect([print(parsed), print(parsed.result)]).to.eql([expected, expected]);
    });
  }

  it('prints what a visitor returns, keeping aliases that it changed alike', async () => {
    const text = '# c\na: &x\n  k: old\nb: *x\nc: {<<: *x}\n';
    const parsed = await parse(text);
    expect(
      print(
        visit(parsed, {
          StringElement: ({ content }) =>
            content === 'old' ? new StringElement('new') : undefined,
        }),
      ),
    ).to.equal(text.replace('old', 'new'));
    expect(print(parsed)).to.equal(text);
  });

  it("prints a plugin's work", async () => {
    const { api } = await parse(
      'openapi: 3.1.0\npaths:\n  /a:\n    get:\n      operationId: get/a # c\n',
      { refractorOpts: { plugins: [refractorPluginNormalizeOperationIds()] } },
    );
    expect(print(api)).to.include('operationId: get_a # c\n');
  });

  it('prints over a replaced root, and into a text without one', async () => {
    const parsed = await parse('# c\n\na: 1 # d\n');
    parsed.replaceResult(refract({ a: 1, b: 2 }));
    expect(print(parsed)).to.equal('# c\n\na: 1 # d\nb: 2\n');
    expect(print((await parse('# c')).push({ a: 1 }))).to.equal('# c\na: 1\n');
  });

  it('writes anew what has no text', async () => {
    expect(print(refract({ a: 1 }))).to.equal('a: 1\n');
    expect((await failure(() => textEdits(refract({})))).code).to.equal('invalid-argument');
  });

  it('gives one small edit for one change', async () => {
    const { result } = await parse('a: 😀\nb: [😀, x]\n');
    result.get('b').set(1, 'z');
    expect(textEdits(result)).to.eql([
      { range: { start: { line: 1, character: 8 }, end: { line: 1, character: 9 } }, newText: 'z' },
    ]);
  });

  it('refuses a cycle, and an output that explodes', async () => {
    expect(
      (
        await failure(async () =>
          print(await dereferenceApiDOM(await parse("a:\n  b: {$ref: '#/a'}"))),
        )
      ).code,
    ).to.equal('circular-structure');
    const levels = Array.from(
      { length: 40 },
      (_, at) => `l${at}:\n  a: {$ref: '#/l${at + 1}'}\n  b: {$ref: '#/l${at + 1}'}\n`,
    );
    expect(
      (
        await failure(async () =>
          print(await dereferenceApiDOM(await parse(`${levels.join('')}l40: x`))),
        )
      ).code,
    ).to.equal('size-limit');
  });

  it('edits at the depth limit', async () => {
    const parsed = await parse(`${'['.repeat(999)}1${']'.repeat(999)}`);
    expect(print(visit(parsed, { NumberElement: () => refract('x') }))).to.equal(
      `${'['.repeat(999)}"x"${']'.repeat(999)}`,
    );
  });

  it('reads back as the edited value after random edits of YAML', () =>
    fc.assert(fc.asyncProperty(resaved(fc.constant(MIXED)), randomEdits, checkEdits), runs(400)));

  it('does so for JSON', () => {
    const texts = fc
      .tuple(jsonValue, fc.constantFrom(0, 2, '\t'))
      .map(([value, gap]) => JSON.stringify({ value }, null, gap));
    return fc.assert(fc.asyncProperty(texts, randomEdits, checkEdits), runs(200));
  });
});
