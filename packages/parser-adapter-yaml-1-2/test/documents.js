// Generators of YAML text.
import fc from 'fast-check';
import { stringify } from 'yaml';
import { jsonValue } from '../../../config/test-support.js';

const written = fc
  .tuple(
    jsonValue,
    fc.record({
      indent: fc.integer({ min: 1, max: 4 }),
      indentSeq: fc.boolean(),
      lineWidth: fc.constantFrom(0, 12, 80),
      minContentWidth: fc.constant(4),
      doubleQuotedMinMultiLineLength: fc.constantFrom(4, 40),
      collectionStyle: fc.constantFrom('any', 'any', 'flow'),
      defaultKeyType: fc.constant('PLAIN'),
      defaultStringType: fc.constantFrom(
        'PLAIN',
        'PLAIN',
        'QUOTE_SINGLE',
        'QUOTE_DOUBLE',
        'BLOCK_FOLDED',
        'BLOCK_LITERAL',
      ),
    }),
  )
  .map(([value, options]) => stringify({ root: value }, options));

const pick = fc.constantFrom;
const lineEnd = pick(
  '\n',
  '\n',
  '\n',
  ' \n',
  ' # note\n',
  '\n\n',
  '\n# note\n',
  '\n   # note\n\n',
  '\t\n',
);
const key = pick(
  'a',
  'b',
  'c d',
  '200',
  "'200'",
  '"e\\n"',
  '/f/{g}',
  'h:i',
  '$ref',
  '😀',
  '<<',
  '-j',
  'k ',
  'null',
);
const inline = pick(
  ...[
    'x',
    'two  words',
    'a#b',
    'a:b',
    '-1',
    '+1.50',
    '0o17',
    '.inf',
    '1e3',
    '~',
    'True',
    'yes',
    '1_000',
    '2031-04-09',
  ],
  ...[
    "''",
    "'it''s'",
    '"\\u00e9\\t\\\\"',
    '"\\U0001F600\\x41\\_"',
    '*one',
    '*two',
    '&one x',
    '&two [1]',
    '',
    '&one',
  ],
  ...[
    '[]',
    '{}',
    '[a, "b", [c], {d: e},]',
    '{a: 1, "b":2, c: [*one]}',
    '[ &two {a: b} , -x, a:b ]',
  ],
);
/** `\n` stands for a line break and the indentation of the value. */
const multiline = pick(
  ...[
    'one\ntwo',
    'one \n\n - two\nthree',
    '"one \n two\\\n three\\ \n\nfour"',
    "'one\n\n\ntwo '",
    '[\na, # note\nb\nc\n]',
  ],
  ...[
    '{\na: 1,\nb:\n2 }',
    '|\none\n two\n\nthree',
    '>\none\ntwo\n\n  more\nthree',
    '|+\none\n',
    '>-\n\none\n\ttab',
  ],
  ...['|- # note\n# text\n', '>+\n  one', '|\n"one"\n \ntwo: 2'],
);

/** Each is a function from the parent's indentation to the text after a colon or dash. */
const { node } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 3 }, tie('scalar'), tie('collection'), tie('collection')),
  scalar: fc.oneof(
    fc.tuple(inline, lineEnd).map(
      ([text, end]) =>
        () =>
          ` ${text}${end}`,
    ),
    fc.tuple(multiline, lineEnd, fc.integer({ min: 1, max: 3 })).map(
      ([text, end, step]) =>
        (indent) =>
          ` ${text.replace(/\n(?=.)/g, `\n${' '.repeat(indent + step)}`)}${end}`,
    ),
  ),
  collection: fc
    .record({
      entries: fc.array(fc.tuple(key, tie('node')), { minLength: 1, maxLength: 3 }),
      isSequence: fc.boolean(),
      isCompact: fc.boolean(),
      anchor: pick('', '', '', ' &one', ' &two'),
      step: fc.integer({ min: 1, max: 4 }),
      end: lineEnd,
    })
    .map(({ entries, isSequence, isCompact, anchor, step, end }) => (parent, afterDash) => {
      const indent = parent + (isSequence && isCompact && !afterDash ? 0 : step + 1);
      const lines = entries.map(
        ([name, value]) =>
          `${' '.repeat(indent)}${isSequence ? '-' : `${name}:`}${value(indent, isSequence)}`,
      );
      return afterDash && isCompact
        ? lines.join('').slice(parent + 1)
        : anchor + end + lines.join('');
    }),
}));

const handWritten = fc
  .tuple(
    pick('', '', '# note\n', '---\n', '%YAML 1.2\n---\n'),
    fc.array(fc.tuple(key, node), { minLength: 1, maxLength: 4 }),
    fc.boolean(),
  )
  .map(([head, entries, isCut]) => {
    const text = `${head}first: &one {a: 1}\nsecond: &two 2\n${entries.map(([name, value]) => `${name}:${value(0, false)}`).join('')}`;
    return isCut ? text.slice(0, -1) : text;
  });

export const yamlText = fc.oneof(written, handWritten, handWritten);

export const YAML_PIECES = [
  ...[
    ' ',
    ' ',
    '  ',
    '\n',
    '\n',
    '\n ',
    '\t',
    ':',
    ': ',
    '-',
    '- ',
    '? ',
    '#',
    ' #',
    ',',
    '"',
    "'",
    '\\',
    '[',
    ']',
    '{',
    '}',
  ],
  ...[
    '&a ',
    '*one',
    '!',
    '|',
    '>',
    '|2',
    '+',
    '\n---\n',
    '\n...\n',
    '%',
    'x',
    '\r\n',
    '\ufeff',
    '\u00a0',
  ],
];
