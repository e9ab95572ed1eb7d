// A word is put in at the cursor, and the text parsed again: where that word lands says what may stand there.
import { SourceText } from '@specdom/ast';
import { parse } from '@specdom/parser';
import type { Document } from '@specdom/reference/internal';
import {
  type CompletionItem,
  CompletionItemKind,
  type Position,
} from 'vscode-languageserver-types';
import type { Analysis } from '../analysis.js';
import { cursorAt } from '../cursor.js';
import { inQuotes } from '../quotes.js';
import { expressionProposals } from './expression-proposals.js';
import { keyProposals, valueProposals } from './proposals.js';

const PROBE = 'specdomProbe';
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"?|'(?:[^']|'')*'?`;
/** Strings, and the indicators that end a plain word. */
const LEXEME = new RegExp(
  String.raw`(?<=^|[\s[{,:])(?:${QUOTED})|(?<=^|\s)#.*|:(?=\s|$)|(?<=["'] *):|(?<=^[\s-]*)-(?=\s)|[[\]{},]`,
  'g',
);

/** The scalar that is being typed, as columns of its line. */
interface Word {
  readonly start: number;
  readonly end: number;
  readonly quote: string;
}

function wordAt(line: string, column: number): Word | undefined {
  let [start, end] = [0, line.length];
  // Brackets and commas inside plain text are a part of that.
  let isFlow = /[,[{]\s*$/.test(line);
  for (const { 0: lexeme, index } of line.matchAll(LEXEME)) {
    const isString = `"'`.includes(lexeme[0]);
    const isClosed = lexeme.length > 1 && lexeme.endsWith(lexeme[0]);
    if (isString && index < column && column <= index + lexeme.length - Number(isClosed))
      return { start: index, end: isClosed ? index + lexeme.length : column, quote: lexeme[0] };
    if (lexeme[0] === '#' && index < column) return undefined;
    isFlow ||= '[{'.includes(lexeme) && line.slice(start, index).trim() === '';
    if (isString || ('[]{},'.includes(lexeme) && !isFlow)) continue;
    if (index >= column) {
      end = index;
      break;
    }
    start = index + lexeme.length;
  }
  const text = line.slice(start, end);
  return {
    start: Math.min(column, start + text.length - text.trimStart().length),
    end: Math.max(column, start + text.trimEnd().length),
    quote: '',
  };
}

export async function completion(
  analysis: Analysis,
  document: Document,
  text: string,
  position: Position,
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
  const probe = isJson ? `"${PROBE}"` : line[start - 1] === ':' ? ` ${PROBE}` : PROBE;
  const offset = source.offsetAt({ line: position.line, character: start });
  const mayBeBlockKey =
    !hasColon && line.slice(0, start).trim() === '' && !/^\s*[,\]}]/.test(line.slice(end));
  const suffix = mayBeBlockKey && !isJson ? ': ' : '';
  const { result } = await parse(
    text.slice(0, offset) + probe + suffix + text.slice(offset + end - start),
    { sourceMap: true },
  );
  const { place, isOnKey } = cursorAt(analysis, document, result, offset + 2);
  if (isOnKey ? place.key !== PROBE : place.text !== PROBE) return [];

  const at = (from: number, to: number) => ({
    start: { line: position.line, character: from },
    end: { line: position.line, character: to },
  });
  const [, typed] = /(\$[\w.-]*)$/.exec(line.slice(start, column)) ?? [];
  const expressions = isOnKey ? [] : expressionProposals(place, typed !== undefined);
  if (typed && expressions.length > 0) {
    const range = at(
      column - typed.length,
      column + /^[\w.-]*/.exec(line.slice(column))![0].length,
    );
    return expressions.map(({ label }) => ({
      label,
      kind: CompletionItemKind.Variable,
      textEdit: { range, newText: label },
    }));
  }
  // After a dash there may be a value, or the first key of an object.
  const isItem = !isOnKey && !isJson && /-\s+$/.test(line.slice(0, start));
  const keys = isOnKey
    ? keyProposals(analysis, place.parent, place.parent?._slot)
    : isItem
      ? keyProposals(analysis, undefined, place._slot)
      : [];
  const values = isOnKey ? [] : [...valueProposals(analysis, place), ...expressions];
  const quote = isJson ? '"' : word.quote;
  return [...keys, ...values].map((proposal, index) => {
    const isKey = index < keys.length;
    const newText =
      (probe[0] === ' ' ? ' ' : '') +
      (proposal.isLiteral ? proposal.label : inQuotes(proposal.label, quote)) +
      (isKey && !hasColon ? ': ' : '');
    const {
      label,
      detail,
      isRequired,
      kind = isKey ? CompletionItemKind.Property : CompletionItemKind.Value,
    } = proposal;
    return {
      label,
      kind,
      detail,
      filterText: word.quote + label,
      sortText: `${isRequired ? 0 : 1}${String(index).padStart(5, '0')}`,
      textEdit: { range: at(start, end), newText },
    };
  });
}
