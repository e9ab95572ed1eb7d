import { resolveLimits } from '@specdom/ast/internal';
import type { ParseOptions, ParseResultElement } from '@specdom/core';
import {
  lazyTreeSitter,
  sourceOfTree,
  toParseResult,
  toSourceText,
  type TreeSitterTree,
} from '@specdom/core/internal';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { recover } from './recovery/index.js';
import { scanJson } from './scanner.js';

/** The text's tree-sitter tree. Call its `delete()` when done with it. */
export const lexicalAnalysis: (text: string) => Promise<Tree> = lazyTreeSitter<Tree, Language>(
  { Parser, Language },
  new URL('../wasm/tree-sitter-json.wasm', import.meta.url),
);

/** What `parse` gives, from a tree of `tree-sitter` or `web-tree-sitter`. */
export function syntacticAnalysis(
  tree: TreeSitterTree,
  options: ParseOptions = {},
): ParseResultElement {
  const source = toSourceText(sourceOfTree(tree), options);
  const limits = resolveLimits(options);
  // Scanning the text again is many times quicker than reading its tree node by node.
  return toParseResult(scanJson(source, limits) ?? recover(source, limits), options);
}
