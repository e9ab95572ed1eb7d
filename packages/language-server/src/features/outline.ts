import { Field, Kind, Style, type SyntaxTree } from '@specdom/ast/internal';
import { type Element, isArrayElement, isObjectElement } from '@specdom/core';
import { textAt } from '@specdom/reference/internal';
import sortBy from 'ramda/es/sortBy';
import { type DocumentSymbol, type FoldingRange, SymbolKind } from 'vscode-languageserver-types';
import { rangeOfElement } from '../cursor.js';

/** Deep enough for an operation's parts, and a workflow's steps. */
const LEVELS = 4;
const NAMING_FIELDS = ['name', 'stepId', 'workflowId', 'url', 'target', '$ref'];
const KINDS: Readonly<Record<string, SymbolKind>> = {
  operation: SymbolKind.Method,
  step: SymbolKind.Method,
  workflow: SymbolKind.Function,
  pathItem: SymbolKind.Interface,
  schema: SymbolKind.Class,
};

export function symbols(owner: Element | undefined, level = 1): DocumentSymbol[] {
  if (level > LEVELS) return [];
  const entries = isObjectElement(owner)
    ? owner.content.map((member) => ({
        whole: member,
        value: member.value,
        name: member._name(),
        head: member.key,
      }))
    : isArrayElement(owner)
      ? owner.map((item, index) => ({
          whole: item,
          value: item,
          name: NAMING_FIELDS.map((field) => textAt(item, field)).find(Boolean) ?? String(index),
          head: item,
        }))
      : [];
  // What an alias or a merge key brings is written elsewhere.
  const own = entries.filter(
    ({ whole, value }) =>
      whole.startOffset! >= owner!.startOffset! && (level === 1 || value._kind >= Kind.Sequence),
  );
  return own.map(({ whole, value, name, head }) => ({
    name: name.trim() || '""',
    detail: textAt(value, 'operationId') ?? textAt(value, 'summary'),
    kind:
      KINDS[value.element] ??
      (isArrayElement(value)
        ? SymbolKind.Array
        : isObjectElement(value)
          ? SymbolKind.Object
          : SymbolKind.Property),
    range: rangeOfElement(whole),
    selectionRange: rangeOfElement(head),
    children: symbols(value, level + 1),
  }));
}

/** Each entry of several lines folds to its first. With a limit, the longest are given. */
export function foldingRanges(tree: SyntaxTree, limit = Infinity): FoldingRange[] {
  const lineOf = (offset: number) => tree.source.positionAt(offset).line;
  const ends = new Map<number, number>();
  const fold = (from: number, node: number) => {
    // A closing bracket stays in view.
    const [start, end] = [
      lineOf(tree.start(from)),
      lineOf(tree.end(node) - 1) - Number(tree.style(node) === Style.Flow),
    ];
    if (end > (ends.get(start) ?? start)) ends.set(start, end);
  };
  for (let node = 0; node < tree.nodes.length; node += Field.Size) {
    const step = tree.kind(node) === Kind.Mapping ? 2 : 1;
    const children = tree.kind(node) >= Kind.Sequence ? tree.children(node) : [];
    for (let at = 0; at < children.length; at += step) fold(children[at], children[at + step - 1]);
  }
  const ranges = Array.from(ends, ([startLine, endLine]) => ({ startLine, endLine }));
  const kept =
    ranges.length > limit
      ? sortBy(({ startLine, endLine }) => startLine - endLine, ranges).slice(0, limit)
      : ranges;
  return sortBy(({ startLine }) => startLine, kept);
}
