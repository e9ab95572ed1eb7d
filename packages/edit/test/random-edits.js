// Random edits of a parsed text, and what must hold of its print. The conformance runner uses this too.
import assert from 'node:assert/strict';
import { SourceText } from '@specdom/ast';
import { isArrayElement, isObjectElement, MemberElement, toValue } from '@specdom/core';
import { print, textEdits } from '@specdom/edit';
import { parse } from '@specdom/parser';
import fc from 'fast-check';
import YAML from 'yaml';
import { jsonValue, trickyString } from '../../../config/test-support.js';

const choice = fc.noBias(fc.nat());

export const randomEdits = fc.array(
  fc.record({
    kind: fc.constantFrom('set', 'insert', 'remove', 'rename', 'move', 'reorder', 'copy'),
    picks: fc.tuple(choice, choice, choice),
    name: trickyString,
    value: fc.oneof(
      jsonValue,
      fc.constantFrom('one\ntwo\n', 'kept\n\n', 'word', { a: { b: ['c\nd'] } }),
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

const isCollection = (element) => isObjectElement(element) || isArrayElement(element);
const valueOf = (item) => (item instanceof MemberElement ? item.value : item);
const collectionsIn = (element) =>
  isCollection(element)
    ? [element, ...element.content.flatMap((item) => collectionsIn(valueOf(item)))]
    : [];

/** Makes one edit, and gives the entries of the source whose lines it may change. */
function applyEdit(root, { kind, picks, name, value }) {
  const pick = (items, at) => items[picks[at] % items.length];
  const owner = pick(collectionsIn(root), 0);
  const item = pick(owner.content, 1);
  const take = () => owner.content.splice(owner.content.indexOf(item), 1)[0];
  const insert = (into, given) => {
    const key = given instanceof MemberElement ? given.key.content : name;
    if (isObjectElement(into) && into.hasKey(key)) return;
    const wrapped = isArrayElement(into)
      ? into.push(valueOf(given)).content.pop()
      : given instanceof MemberElement
        ? given
        : new MemberElement(key, given);
    into.content.splice(picks[2] % (into.length + 1), 0, wrapped);
  };
  if (item === undefined || kind === 'insert') {
    insert(owner, value);
    return [];
  }
  const touched = [item];
  if (kind === 'set')
    owner.set(isObjectElement(owner) ? item.key : owner.content.indexOf(item), value);
  else if (kind === 'remove') take();
  else if (kind === 'rename' && isObjectElement(owner) && !owner.hasKey(name)) item.key = name;
  else if (kind === 'reorder') {
    // Of two neighbours that change places, either may be the one that moves.
    touched.push(...owner.content);
    insert(owner, take());
  } else if (kind === 'copy') insert(pick(collectionsIn(root), 2), item.clone());
  else if (kind === 'move') {
    const [taken, target] = [take(), pick(collectionsIn(root), 2)];
    if (target === owner) touched.push(...owner.content);
    insert(target, taken);
  }
  return touched;
}

export function applyTextEdits(text, edits) {
  const source = new SourceText(text);
  return edits.reduceRight(
    (current, { range, newText }) =>
      current.slice(0, source.offsetAt(range.start)) +
      newText +
      current.slice(source.offsetAt(range.end)),
    text,
  );
}

/** The lines with a scalar that no edit has touched are still there, in order. A comma may come or go, and an entry move beside a dash. */
function checkOtherLines(text, printed, touched, scalars) {
  const bare = (lines) =>
    lines.split(/\r\n?|\n/).map((line) => line.replace(/^[\ufeff\s:-]*|,$/g, ''));
  const [before, after] = [bare(text), bare(printed)];
  const isTouched = (line) =>
    touched.some(({ startLine, endLine }) => startLine <= line && line <= endLine);
  let at = 0;
  for (const line of new Set(scalars.map(({ startLine }) => startLine))) {
    if (
      isTouched(line) ||
      /[[\]{}]|^[?:]/.test(before[line]) ||
      (text.includes('&') && /[&*]|<</.test(text))
    )
      continue;
    at = after.indexOf(before[line], at) + 1;
    assert.ok(at > 0, `line ${line + 1} has changed`);
  }
}

function readByYaml(text) {
  const [document] = YAML.parseAllDocuments(
    text.replace(/\r(?!\n)/g, '\n').replace(/^\ufeff/, ''),
    {
      merge: true,
      uniqueKeys: false,
      logLevel: 'silent',
      stringKeys: true,
      customTags: [],
      resolveKnownTags: false,
    },
  );
  return document.errors.length > 0
    ? document.errors[0].message
    : document.toJS({ maxAliasCount: -1 });
}

/** The names of the anchors that a YAML text defines, in order. */
export const anchorsIn = (text) =>
  [...new YAML.Lexer().lex(text.replace(/\r(?!\n)/g, '\n'))].filter(
    (token, at, all) => token[0] === '&' && all[at - 1] !== YAML.CST.SCALAR,
  );

function checkAnchors(text, printed) {
  const left = anchorsIn(text);
  for (const name of anchorsIn(printed)) {
    assert.ok(left.includes(name), `${name} is defined more often than it was`);
    left.splice(left.indexOf(name), 1);
  }
}

/** @param onChange Is called if the edits change the text. A scalar, for one, gets no edits. */
export async function checkEdits(text, edits, mediaType, onChange) {
  const options = { sourceMap: true, strict: true, mediaType };
  const parsed = await parse(text, options);
  const root = parsed.result;
  if (!isCollection(root) || parsed.warnings.some(({ code }) => code.content === 'duplicate-key'))
    return;
  // `yaml` spells keys that are no strings in its own way.
  const readsAlike = JSON.stringify(readByYaml(text)) === JSON.stringify(toValue(root));
  const scalars = collectionsIn(root).flatMap(({ content }) =>
    content.map(valueOf).filter((value) => !isCollection(value)),
  );
  const touched = edits.flatMap((edit) => applyEdit(root, edit));

  const printed = print(parsed);
  if (printed !== text) onChange?.();
  try {
    assert.deepEqual(
      toValue(
        (
          await parse(printed, {
            ...options,
            mediaType: root._tree.format === 'yaml' ? 'application/yaml' : undefined,
          })
        ).result,
      ),
      toValue(root),
    );
    if (readsAlike) assert.deepEqual(readByYaml(printed), toValue(root));
    assert.equal(applyTextEdits(text, textEdits(parsed)), printed);
    if (root._tree.format === 'yaml') checkAnchors(text, printed);
    if (edits.length === 1 && root._tree.format === 'yaml' && !/[[{]\s/.test(text))
      checkOtherLines(
        text,
        printed,
        touched,
        scalars.toSorted((a, b) => a.startLine - b.startLine),
      );
  } catch (error) {
    throw new Error(`${error.message}\n--- source\n${text}\n--- printed\n${printed}`, {
      cause: error,
    });
  }
}
