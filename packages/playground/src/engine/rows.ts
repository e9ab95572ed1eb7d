// The visible part of the element tree. Only what is expanded is ever read.
import {
  type Element,
  isArrayElement,
  isNumberElement,
  isObjectElement,
  isPrimitiveElement,
  type MemberElement,
} from '@specdom/core';
import { PAGE } from './page.js';

/** An element's id is the indexes that lead to it, each after a `/`. */
export interface Row {
  readonly id: string;
  readonly label: string;
  readonly type: string;
  readonly isGeneric: boolean;
  readonly value: string;
  readonly size: number;
  readonly line: number;
  readonly from: number;
  readonly to: number;
  /**
   * Set on the row that stands for the children that are not shown: the index of the first of
   * those.
   */
  readonly moreFrom?: number;
}

/** The expanded elements by id, each with the index of the first child that is shown. */
export type Expansion = ReadonlyMap<string, number>;

const LONGEST_TEXT = 120;

const entriesOf = (element: Element): Element[] =>
  isObjectElement(element) || isArrayElement(element) ? element.content : [];
const valueOf = (entry: Element): Element =>
  entry.element === 'member' ? (entry as MemberElement).value : entry;

function summaryOf(element: Element): string {
  if (isObjectElement(element) || isArrayElement(element))
    return isArrayElement(element) ? `[${element.length}]` : `{${element.length}}`;
  return isNumberElement(element)
    ? element.literal
    : JSON.stringify(element.content).slice(0, LONGEST_TEXT);
}

export function rowsOf(entry: Element, expansion: Expansion, id = '', index?: number): Row[] {
  const element = valueOf(entry);
  const children = entriesOf(element);
  const row: Row = {
    id,
    label:
      entry === element
        ? String(index ?? '')
        : String((entry as MemberElement).key.content).slice(0, LONGEST_TEXT),
    type: element.constructor.name,
    isGeneric: isPrimitiveElement(element),
    value: summaryOf(element),
    size: children.length,
    line: entry.startLine! + 1,
    from: entry.startOffset!,
    to: entry.endOffset!,
  };
  const first = expansion.get(id);
  if (first === undefined) return [row];
  const more = (count: number, word: string, moreFrom: number): Row[] =>
    count > 0
      ? [
          {
            ...row,
            id: `${id}/${word}`,
            label: `… ${count} ${word}`,
            type: '',
            value: '',
            size: 0,
            moreFrom,
          },
        ]
      : [];
  const shown = children
    .slice(first, first + PAGE)
    .flatMap((child, at) => rowsOf(child, expansion, `${id}/${first + at}`, first + at));
  return [
    row,
    ...more(first, 'before', Math.max(0, first - PAGE)),
    ...shown,
    ...more(children.length - first - PAGE, 'more', first + PAGE),
  ];
}

/** The id of the innermost entry that holds an offset. */
export function idAt(element: Element, offset: number): string {
  const entries = entriesOf(element);
  const index = entries.findLastIndex(
    (entry) => entry.startOffset! <= offset && offset <= entry.endOffset!,
  );
  return index < 0 ? '' : `/${index}${idAt(valueOf(entries[index]), offset)}`;
}
