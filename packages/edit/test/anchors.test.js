import { MemberElement, refract, toValue } from '@specdom/core';
import { editWithAliases, print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { failure, resaved, runs } from '../../../config/test-support.js';
import { anchorsIn, checkEdits, randomEdits } from './random-edits.js';

const LINKED = `base: &base
  # About name
  name: &name Ann # short
  tags: &tags
    - &first a
    - *first
  none: &none
other: &other { size: 1, kind: *name }
plain: *base
merged:
  <<: *base
  name: Bob
both: { <<: [*base, *other], more: *tags }
list:
  - &text |
    Two
    lines
  - *text
  - [*none, *other]
  - *tags
`;

const reverse = (collection) => collection.content.reverse();

/** Each row: the text, the edit of its root, and the print. */
const MOVES = {
  'moves an anchor to the first place, with its comments': [
    'a: &x # A\n  # About k\n  k: 1\nb: *x # B\nc: *x\n',
    reverse,
    'c: &x\n  # About k\n  k: 1\nb: *x # B\na: *x # A\n',
  ],
  'does so in a list': ['- &x a\n- b\n- *x\n', reverse, '- &x a\n- b\n- *x\n'],
  'does so in brackets': ['l: [&x a, *x, b]\n', (r) => reverse(r.get('l')), 'l: [b, &x a, *x]\n'],
  'moves it to a merge key': [
    'a: &x\n  k: 1\nb:\n  <<: *x\n  l: 2\n',
    reverse,
    'b:\n  <<: &x\n    k: 1\n  l: 2\na: *x\n',
  ],
  'moves an inner anchor out of the outer one': [
    'a: &x\n  k: &y [1]\nb: *x\nc: *y\n',
    reverse,
    'c: &y [1]\nb: &x\n  k: *y\na: *x\n',
  ],
  'passes over an alias that has changed': [
    'a: &x [1]\nb: *x\nc: *x\n',
    (r) => reverse(r)[0].value.push(2),
    'c: [1, 2]\nb: &x [1]\na: *x\n',
  ],
  'hands a removed anchor on to aliases that have moved': [
    'a: &x [1]\nb: *x\nc: *x\nd: *x\n',
    (r) => (r.remove('a'), reverse(r)[0].value.push(2)),
    'd: [1, 2]\nc: &x [1]\nb: *x\n',
  ],
  'hands it on to a merge key': [
    'a: &x { k: 1 }\nb:\n  <<: *x\nc: *x\n',
    (r) => r.remove('a'),
    'b:\n  <<: &x { k: 1 }\nc: *x\n',
  ],
  'drops an anchor that one place is left of': [
    'a: &x [1]\nb: *x\n',
    (r) => r.remove('a'),
    'b: [1]\n',
  ],
  'leaves the anchor to the original of a copy': [
    'a: &x [1]\nb: *x\n',
    (r) => r.unshift(new MemberElement('c', r.get('a').clone().push(2))),
    'c: [1, 2]\na: &x [1]\nb: *x\n',
  ],
  'keeps both anchors of one name': [
    'a: &x 1\nb: *x\nc: &x 2\nd: *x\n',
    reverse,
    'd: &x 2\nc: *x\nb: &x 1\na: *x\n',
  ],
};

describe('print, with anchors', () => {
  for (const [title, [text, edit, expected]] of Object.entries(MOVES)) {
    it(title, async () => {
      const parsed = await parse(text);
      edit(parsed.result);
      expect(print(parsed)).to.equal(expected);
    });
  }

  it('keeps each anchor, alias and comment in any order of the entries', () =>
    fc.assert(
      fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), async (ranks) => {
        const { result } = await parse(LINKED);
        const shuffle = ({ content }) => {
          const rank = new Map(content.map((item) => [item, ranks.next().value]));
          content.sort((a, b) => rank.get(a) - rank.get(b));
        };
        [result, result.get('list'), result.get('other')].forEach(shuffle);
        const printed = print(result);
        expect(YAML.parse(printed, { merge: true }), printed).to.eql(toValue(result));
        expect(anchorsIn(printed), printed).to.have.members(anchorsIn(LINKED));
        for (const part of [/\*\w+/g, /#.*/g])
          expect(printed.match(part), printed).to.have.members(LINKED.match(part));
      }),
      runs(150),
    ));

  it('defines no anchor twice after random edits', () =>
    fc.assert(fc.asyncProperty(resaved(fc.constant(LINKED)), randomEdits, checkEdits), runs(300)));
});

/** Each row: an edit of `LINKED`, and the only change of its text. */
const FOLLOWED = {
  'a replaced scalar': [(r) => r.get('base').set('name', 'Eve'), 'Ann', 'Eve'],
  'a changed scalar': [(r) => (r.get('list').first.content = 'One\nlines\n'), 'Two', 'One'],
  'a replaced item': [(r) => r.get('base').get('tags').set(0, 7), '&first a', '&first 7'],
  'a long integer': [
    (r) => r.get('base').set('name', 9223372036854775807n),
    'Ann',
    '9223372036854775807',
  ],
  'a value of another kind': [(r) => r.get('base').set('none', 'x'), '&none', '&none x'],
  'an added key': [(r) => r.get('other').set('age', 2), '*name }', '*name, age: 2 }'],
  'a removed key': [(r) => r.get('other').remove('size'), 'size: 1, ', ''],
  'a renamed key': [(r) => (r.get('base').getMember('tags').key = 'list'), 'tags:', 'list:'],
};

describe('editWithAliases', () => {
  for (const [title, [edit, old, fresh]] of Object.entries(FOLLOWED)) {
    it(`has aliases and merge keys follow ${title}`, async () => {
      const { result } = await parse(LINKED);
      const expected = LINKED.replace(old, fresh);
      editWithAliases(result, () => edit(result));
      expect(toValue(result)).to.eql(YAML.parse(expected, { merge: true }));
      expect(print(result)).to.equal(expected);
    });
  }

  it('follows one edit after another, of any anchored value', () => {
    const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(FOLLOWED)), fc.boolean()));
    return fc.assert(
      fc.asyncProperty(edits, async (steps) => {
        const { result } = await parse(LINKED);
        for (const [title, reorders] of steps) {
          if (reorders) reverse(result);
          const lacksTags = !result.get('base').hasKey('tags');
          if (!lacksTags || !/item|renamed/.test(title))
            editWithAliases(result, () => FOLLOWED[title][0](result));
        }
        const printed = print(result);
        expect(YAML.parse(printed, { merge: true }), printed).to.eql(toValue(result));
        expect(printed.match(/\*\w+/g), printed).to.have.members(LINKED.match(/\*\w+/g));
      }),
      runs(100),
    );
  });

  it('leaves what has been changed itself', async () => {
    const { result } = await parse('a: &x { k: 1, l: 1 }\nb: *x\nc: *x\nd:\n  <<: *x\n  l: 1\n');
    result.get('b').set('k', 0);
    editWithAliases(result, () => {
      result.get('a').set('k', 2).set('l', 2);
      result.get('d').set('k', 3);
    });
    expect(print(result)).to.equal(
      'a: &x { k: 2, l: 2 }\nb: { k: 0, l: 1 }\nc: *x\nd:\n  <<: *x\n  k: 3\n  l: 1\n',
    );
  });

  it('gives an alias the type of its own place, and waits for a promise', async () => {
    const parsed = await parse('openapi: 3.1.0\nx-info: &i { title: A }\ninfo: *i\n');
    const edit = async () => (await null, parsed.api.set('x-info', { contact: {} }), 'done');
    expect(await editWithAliases(parsed, edit)).to.equal('done');
    expect(parsed.api.info.contact.element).to.equal('contact');
  });

  it('refuses what has no text', async () => {
    const error = await failure(() => editWithAliases(refract({}), () => {}));
    expect(error.code).to.equal('invalid-argument');
  });
});
