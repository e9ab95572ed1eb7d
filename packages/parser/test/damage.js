// Damages a document as typing does, and measures what survives. The conformance runner uses this too.
import { visit } from '@specdom/core';
import { parse } from '@specdom/parser';

const lineAround = (text, at) => [
  text.lastIndexOf('\n', at - 1) + 1,
  text.indexOf('\n', at) + 1 || text.length,
];
const indentOf = (text, start) => /^ */.exec(text.slice(start, start + 200))[0];

function removeNext(pattern) {
  return (text, at) => {
    const found = text.slice(at).search(pattern);
    return found < 0 ? undefined : [at + found, at + found + 1, ''];
  };
}

const atLineStart = (make) => (text, at, random) => make(text, ...lineAround(text, at), random);

/** Each gives `[start, end, replacement]`. */
export const DAMAGES = {
  'half-typed key': atLineStart((text, start) => [
    start,
    start,
    `${indentOf(text, start)}${text[0] === '{' ? '"' : ''}descr\n`,
  ]),
  'missing colon': removeNext(/:\s/),
  'open quote': (text, at, { pick }) => {
    const found = text.slice(at).search(/(?<=: )\S/);
    return found < 0 ? undefined : [at + found, at + found, pick(['"', "'"])];
  },
  'missing quote': removeNext(/["']/),
  'open bracket': (text, at, { pick }) => {
    const end = lineAround(text, at)[1] - 1;
    const found = text.slice(at, end).search(/(?<=: )\S/);
    return found < 0 ? [end, end, pick([' [', ' {'])] : [at + found, at + found, pick(['[', '{'])];
  },
  'missing bracket': removeNext(/[[\]{}],?\n/),
  'wrong indentation': atLineStart((text, start, _, { pick }) => {
    const { length } = indentOf(text, start);
    return [start, start + length, ' '.repeat(Math.max(0, length + pick([-3, -1, 1, 3, -length])))];
  }),
  tab: atLineStart((text, start, _, { pick }) => [
    start,
    start + pick([0, indentOf(text, start).length]),
    '\t',
  ]),
  'missing comma': removeNext(/,\n/),
  'merge conflict': atLineStart((text, start, end) => [
    start,
    end,
    `<<<<<<< HEAD\n${text.slice(start, end)}=======\n${text.slice(start, end)}>>>>>>> other\n`,
  ]),
  'cut off': (text, at) => [at, text.length, ''],
  'random character': (text, at, { pick }) => [
    at,
    at + pick([0, 1]),
    pick(['', ...'"\'{}[]:,#-&*!|\n']),
  ],
};

function operationsIn(api) {
  const found = [];
  if (api) visit(api, { OperationElement: (operation) => void found.push(operation) });
  return found;
}

/** Gives a function that makes one trial on a sound text. */
export async function trialsOn(text) {
  const { api } = await parse(text, { sourceMap: true, strict: true });
  const operations = operationsIn(api).map(({ startOffset, endOffset }) => [
    startOffset,
    endOffset,
  ]);

  /** The innermost entry whose lines hold a range. For a line between entries, that is none. */
  function entryAt(start, end) {
    let entry;
    const holds = (member) =>
      lineAround(text, member.startOffset)[0] <= start &&
      end <= lineAround(text, member.endOffset - 1)[1];
    for (
      let owner = api;
      Array.isArray(owner?.content);
      owner = entry.element === 'member' ? entry.value : entry
    ) {
      const inner = owner.content.find(holds);
      if (inner === undefined) break;
      entry = inner;
    }
    return entry;
  }

  return async (kind, random) => {
    const damage = DAMAGES[kind](text, random.below(text.length), random);
    if (damage === undefined) return undefined;
    const [start, end, replacement] = damage;
    const damaged = text.slice(0, start) + replacement + text.slice(end);
    const result = await parse(damaged, { sourceMap: true });
    const entry =
      kind === 'cut off' || kind === 'half-typed key'
        ? undefined
        : entryAt(start, Math.max(end, start + 1));
    const [from, to] = [
      Math.min(start, entry?.startOffset ?? start),
      Math.max(end, entry?.endOffset ?? end),
    ];
    const shift = (offset) =>
      offset >= end ? offset + replacement.length - (end - start) : offset;
    const found = new Set(
      operationsIn(result.api).map(({ startOffset, endOffset }) => `${startOffset} ${endOffset}`),
    );
    const others = operations.filter(([a, b]) => b < from || a > to);
    return {
      hasOthers: others.length > 0,
      survived: others.every(([a, b]) => found.has(`${shift(a)} ${shift(b)}`)),
      errors: result.errors.elements,
      context: damaged.slice(Math.max(0, start - 150), start + 200),
    };
  };
}
