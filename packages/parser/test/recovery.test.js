import fs from 'node:fs';
import { toJSON, toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import { seeded } from '../../../scripts/lib/random.js';
import { DAMAGES, trialsOn } from './damage.js';

const yaml = (lines) => `p:\n  a:\n${lines}\n  b:\n    z: 3\n`;
const json = (lines) =>
  `{\n  "p": {\n    "a": {\n${lines}\n    "b": {\n      "z": 3\n    }\n  }\n}`;

/** Each row: the text, the line and the start of its one error, and what is left of `a`. */
const CASES = {
  'a half-typed first key': [yaml('    sum\n    y: 2'), 2, 'Expected ":"', { y: 2 }],
  'a half-typed key at the margin': [
    yaml('    x: 1\nsum\n    y: 2'),
    3,
    'Expected ":"',
    { x: 1, y: 2 },
  ],
  'a key without its colon': [
    yaml('    x\n      k: 1\n    y: 2'),
    2,
    'Expected ":"',
    { x: { k: 1 }, y: 2 },
  ],
  'an open quote': [
    yaml('    x: "one\n    y: "two"'),
    2,
    'Expected a closing "',
    { x: 'one', y: 'two' },
  ],
  'an open bracket': [
    yaml('    x: [1, 2\n    y: 2'),
    2,
    'Expected a closing "]"',
    { x: [1, 2], y: 2 },
  ],
  'too much indentation': [
    yaml('    x: 1\n      y: 2'),
    3,
    'Expected an indentation of 4',
    { x: 1, y: 2 },
  ],
  'too much on the first line': [
    yaml('      x: 1\n    y: 2'),
    2,
    'Expected an indentation of 4',
    { x: 1, y: 2 },
  ],
  'none at all': [
    yaml('    w: 0\nx:\n      k: 1\n    y: 2'),
    3,
    'Expected an indentation of 4',
    { w: 0, x: { k: 1 }, y: 2 },
  ],
  tabs: [yaml('\t\tx: 1\n\t\ty: 2'), 2, 'Expected spaces', { x: 1, y: 2 }],
  'a second colon': [
    yaml('    x: Note: this\n    y: 2'),
    2,
    'Expected one value',
    { x: 'Note: this', y: 2 },
  ],
  'a merge conflict': [
    yaml('<<<<<<< ours\n    x: 1\n=======\n    x: 2\n>>>>>>> theirs'),
    2,
    'Expected an entry',
    { x: 1 },
  ],
  'a missing brace in JSON': [json('      "x": 1\n    ,'), 4, 'Expected "}"', { x: 1 }],
  'a brace too many in JSON': [
    json('      "x": 1 },\n      "y": 2\n    },'),
    3,
    'Expected an entry',
    { x: 1, y: 2 },
  ],
  'a missing opener in JSON': [
    json('      "x":\n        "k": 1\n      }\n    },'),
    4,
    'Expected "{"',
    { x: { k: 1 } },
  ],
  'a missing comma in JSON': [
    json('      "x": 1\n      "y": 2\n    },'),
    4,
    'Expected ","',
    { x: 1, y: 2 },
  ],
  'a merge conflict in JSON': [
    json('<<<<<<< ours\n=======\n      "x": 2\n>>>>>>> theirs\n    },'),
    3,
    'Expected an entry',
    { x: 2 },
  ],
};

describe('recovery', () => {
  for (const [title, [text, line, message, a]] of Object.entries(CASES)) {
    it(`costs one entry at most for ${title}`, async () => {
      const { result, annotations } = await parse(text, { sourceMap: true });
      expect(
        annotations.map(({ startLine, content }) => [startLine, content.slice(0, message.length)]),
      ).to.eql([[line, message]]);
      expect(toValue(result)).to.eql({ p: { a, b: { z: 3 } } });
      expect(result.get('p').get('b').get('z').startOffset).to.equal(text.lastIndexOf('3'));
    });
  }

  for (const format of ['yaml', 'json']) {
    it(`keeps the other operations of damaged ${format}`, async () => {
      const text = fs.readFileSync('examples/bike-share.yaml', 'utf8');
      const trial = await trialsOn(
        format === 'yaml' ? text : toJSON((await parse(text)).api, null, 2),
      );
      const [random, outcomes] = [seeded(1), []];
      for (const kind of Object.keys(DAMAGES))
        for (let count = 0; count < 30; count++) outcomes.push(await trial(kind, random));
      const broken = outcomes.filter((outcome) => outcome?.errors.length > 0);
      expect(broken.filter(({ survived }) => survived).length / broken.length).to.be.at.least(0.95);
    });
  }
});
