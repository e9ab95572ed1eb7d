import {
  type Element,
  isArrayElement,
  isNumberElement,
  isObjectElement,
  isStringElement,
  sourceRangeOf,
} from '@specdom/core';
import type { Command } from 'commander';
import { type Document, type ReadOptions, withDocument } from '../document.js';
import { writeOutput } from '../files.js';
import { readsDocument, wholeNumber } from '../options.js';
import { lineAndColumn } from '../report.js';
import { printable } from '../terminal.js';

const LONGEST_VALUE = 48;

interface Row {
  readonly label: string;
  readonly element: Element;
  /** Where the entry starts: at its key, if it has one. */
  readonly place: Element;
  readonly depth: number;
  /** The tree's lines before this row's text, and before its children's. */
  readonly lines: readonly [own: string, below: string];
}

function childrenOf(element: Element): Pick<Row, 'label' | 'element' | 'place'>[] {
  if (isArrayElement(element))
    return element.map((item, index) => ({ label: `${index}: `, element: item, place: item }));
  if (!isObjectElement(element)) return [];
  return element.map((value, key) => ({
    label: `${printable(String(key.content))}: `,
    element: value,
    place: key,
  }));
}

function summary(element: Element, isCutOff: boolean): string {
  if (isArrayElement(element) || isObjectElement(element)) {
    const noun = isArrayElement(element) ? 'item' : 'key';
    return isCutOff && element.length > 0
      ? ` (${element.length} ${noun}${element.length === 1 ? '' : 's'})`
      : '';
  }
  if (isNumberElement(element)) return ` ${element.literal}`;
  if (!isStringElement(element))
    return element.content === null ? '' : ` ${JSON.stringify(element.content)}`;
  const characters = Array.from(element.content.slice(0, LONGEST_VALUE * 2 + 2));
  const text =
    characters.length > LONGEST_VALUE
      ? `${characters.slice(0, LONGEST_VALUE).join('')}…`
      : element.content;
  return ` ${printable(JSON.stringify(text))}`;
}

function outline({ root, source }: Document, maxDepth: number): string {
  const places: string[] = [];
  const texts: string[] = [];
  const stack: Row[] = [{ label: '', element: root, place: root, depth: 0, lines: ['', ''] }];
  for (let row = stack.pop(); row; row = stack.pop()) {
    const { label, element, depth, lines } = row;
    places.push(lineAndColumn(sourceRangeOf(row.place)!, source));
    texts.push(lines[0] + label + element.constructor.name + summary(element, depth === maxDepth));
    if (depth === maxDepth) continue;
    childrenOf(element)
      .reverse()
      .forEach((child, fromEnd) => {
        const [own, below] = fromEnd === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
        stack.push({ ...child, depth: depth + 1, lines: [lines[1] + own, lines[1] + below] });
      });
  }
  const width = places.reduce((widest, place) => Math.max(widest, place.length), 0);
  return texts.map((text, at) => `${places[at].padEnd(width)}  ${text}\n`).join('');
}

export function addTree(program: Command): void {
  const command = program
    .command('tree')
    .summary("outline a document's element types")
    .description("Outlines a document's element types, each with its line:column.")
    .option('-d, --depth <levels>', 'show only this many levels below the root', wholeNumber);

  readsDocument(command).action((file: string) => {
    const options = command.optsWithGlobals<ReadOptions & { depth?: number }>();
    return withDocument(file, { ...options, tolerant: true }, (document) =>
      writeOutput(outline(document, options.depth ?? Infinity), undefined),
    );
  });
}
