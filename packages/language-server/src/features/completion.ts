// Completion inserts a probe word at the cursor, and parses the text again. The place where that
// word lands shows what may stand there.
import { SourceText } from '@specdom/ast';
import { Kind } from '@specdom/ast/internal';
import { parse } from '@specdom/parser';
import type { Document } from '@specdom/reference/internal';
import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
  type Position,
} from 'vscode-languageserver-types';
import { type Analysis, uriOf } from '../analysis.js';
import { cursorAt } from '../cursor.js';
import { expressionProposals } from './expression-proposals.js';
import type { ListFolder } from './file-proposals.js';
import { type Insertion, Insertions } from './insertions.js';
import { keyProposals, type Proposal, valueProposals } from './proposals.js';
import { referenceProposals } from './reference-proposals.js';
import { wordAt } from './word.js';

const PROBE = 'specdomProbe';

interface CompletionOptions {
  /** The client expands snippets. */
  readonly snippets?: boolean;
  readonly listFolder?: ListFolder;
}

/** The commas that JSON lacks around a new member or item: the offset for the one before it, and the text after it. */
function missingCommas(text: string, start: number, end: number) {
  const before = text.slice(0, start).trimEnd();
  return {
    before: /["\w\]}]/.test(before.slice(-1)) ? before.length : undefined,
    after: /^\s*["\w[{-]/.test(text.slice(end)) ? ',' : '',
  };
}

export async function completion(
  analysis: Analysis,
  document: Document,
  text: string,
  position: Position,
  { snippets = false, listFolder }: CompletionOptions = {},
): Promise<CompletionItem[]> {
  const source = new SourceText(text);
  const line = source.lineText(position.line);
  const column = Math.min(position.character, line.length);
  // On one long line, only the part near the cursor is looked at.
  const from = column > 2000 ? Math.max(0, line.lastIndexOf('{', column - 500)) : 0;
  const word = wordAt(line.slice(from, column + 2000), column - from);
  if (word === undefined) return [];
  const [start, end] = [from + word.start, from + word.end];
  const isJson = document.value._extras?.tree?.format === 'json';
  const hasColon = /^\s*:/.test(line.slice(end));
  const space = !isJson && /[:-]/.test(line.charAt(start - 1)) ? ' ' : '';
  const offset = source.offsetAt({ line: position.line, character: start });
  const endOffset = offset + end - start;
  const commas = isJson ? missingCommas(text, offset, endOffset) : { before: undefined, after: '' };
  const mayBeBlockKey =
    !hasColon && line.slice(0, start).trim() === '' && !/^\s*[,\]}]/.test(line.slice(end));
  const head = text.slice(0, offset) + (commas.before === undefined ? space : ',');
  const probe = async (word: string) => {
    const probed = head + word + text.slice(endOffset);
    const { result } = await parse(probed, { sourceMap: true });
    return { probed, result, ...cursorAt(analysis, document, result, head.length + 1) };
  };
  const first = await probe(
    isJson ? `"${PROBE}"${commas.after}` : PROBE + (mayBeBlockKey ? ': ' : ''),
  );
  // A field's value may stand on the line below it.
  const above = first.place.parent?._slot;
  const isValueBelow =
    mayBeBlockKey && !isJson && above?.types[Kind.String] && !above.types[Kind.Mapping];
  const { probed, result, place, isOnKey } = isValueBelow ? await probe(PROBE) : first;
  if (isOnKey ? place.key !== PROBE : place.text !== PROBE) return [];
  // A half-typed word, such as one with an open quote, can hide the rest of the entry file. The
  // text with the probe has all of it.
  const root =
    uriOf(analysis.root!) === document.uri && result?._role
      ? cursorAt(analysis, document, result, -1).place
      : analysis.root!;

  const at = (from: number, to: number) => ({
    start: { line: position.line, character: from },
    end: { line: position.line, character: to },
  });
  const [, begun] = /(\$[\w.-]*)$/.exec(line.slice(start, column)) ?? [];
  const expressions = isOnKey ? [] : expressionProposals(place, begun !== undefined);
  if (begun && expressions.length > 0) {
    const range = at(
      column - begun.length,
      column + /^[\w.-]*/.exec(line.slice(column))![0].length,
    );
    return expressions.map(({ label }) => ({
      label,
      kind: CompletionItemKind.Variable,
      textEdit: { range, newText: label },
    }));
  }

  const isFlow = isJson || /[[{]/.test(probed[place.parent?.element?.startOffset ?? -1] ?? '');
  // After a dash there may be a value, or the first key of an object.
  const isItem = !isOnKey && !isJson && /-\s*$/.test(line.slice(0, start));
  const fields = isOnKey
    ? keyProposals(root, place.parent, place.parent?._slot)
    : keyProposals(root, undefined, place._slot);
  const keys = isOnKey || isItem ? fields : [];
  const typed = line.slice(start + word.quote.length, column);
  const wantsFiles = column > start;
  const values = isOnKey
    ? []
    : [
        ...(await referenceProposals(analysis, place, {
          root,
          own: result,
          typed,
          listFolder: wantsFiles ? listFolder : undefined,
        })),
        ...valueProposals(analysis.description, root, place),
        ...expressions,
      ];

  const margin = line.search(/\S|$/);
  const keyColumn = isOnKey || isItem ? start + space.length : /^[\s-]*/.exec(line)![0].length;
  const insertions = new Insertions(root, {
    isJson,
    isFlow,
    hasColon,
    snippets,
    quote: isJson ? '"' : word.quote,
    indent: ' '.repeat(Math.max(0, keyColumn - margin)),
  });
  // Two edits may not start at one position, so a comma right before the word is a part of its text.
  const lead = commas.before === offset ? ',' : space;
  // The line above may lack its comma too, when the word is not the first on its own.
  const lineStart = offset - start + margin;
  const commaAbove =
    isJson && margin < start && /["[{]/.test(line[margin])
      ? missingCommas(text, lineStart, endOffset).before
      : undefined;
  const additionalTextEdits = [commaAbove, commas.before]
    .filter((comma) => comma !== undefined && comma !== offset)
    .map((comma) => source.positionAt(comma!))
    .map((start) => ({ range: { start, end: start }, newText: ',' }));
  const itemOf = (proposal: Proposal, { text, isSnippet }: Insertion): CompletionItem => {
    const { label, kind, detail, isRequired, isPartial } = proposal;
    const staysOpen = isPartial && word.isClosed;
    return {
      label,
      kind,
      detail,
      filterText: word.quote + label,
      sortText: isRequired ? '0' : '1',
      textEdit: staysOpen
        ? { range: at(start, end - 1), newText: lead + text.slice(0, -1) }
        : { range: at(start, end), newText: (text[0] === '\n' ? '' : lead) + text + commas.after },
      ...(additionalTextEdits.length > 0 && { additionalTextEdits }),
      ...(isSnippet && {
        insertTextFormat: InsertTextFormat.Snippet,
        insertTextMode: InsertTextMode.adjustIndentation,
      }),
    };
  };
  const items = [
    ...keys.map((key) =>
      itemOf({ kind: CompletionItemKind.Property, ...key }, insertions.key(key)),
    ),
    ...values.map((value) =>
      itemOf({ kind: CompletionItemKind.Value, ...value }, insertions.value(value)),
    ),
  ];
  const required = fields.filter(({ isRequired }) => isRequired);
  if (snippets && !hasColon && required.length > (keys.length > 0 ? 1 : 0)) {
    const all = {
      label: required.map(({ label }) => label).join(', '),
      detail: 'the required fields',
      kind: CompletionItemKind.Snippet,
      isRequired: true,
    };
    items.push(
      itemOf(all, keys.length > 0 ? insertions.members(required) : insertions.object(required)),
    );
  }
  return items.map((item, index) => ({
    ...item,
    sortText: item.sortText + String(index).padStart(5, '0'),
  }));
}
