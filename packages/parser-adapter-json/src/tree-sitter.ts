import { resolveLimits } from '@specdom/ast/internal';
import type { ParseOptions, ParseResultElement } from '@specdom/core';
import {
  analyseTree,
  lazyTreeSitter,
  type TreeSitterTree,
} from '@specdom/core/internal/tree-sitter';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { jsonGrammar, readJsonTree } from './cst.js';

/** The text's tree-sitter tree. Call its `delete()` when done with it. */
export const lexicalAnalysis: (text: string) => Promise<Tree> = lazyTreeSitter<Tree, Language>(
  { Parser, Language },
  () => new URL('../wasm/tree-sitter-json.wasm', import.meta.url),
);

/**
 * What `parse` gives, from the nodes of a tree of `tree-sitter` or `web-tree-sitter`. A tree that was
 * parsed with `includedRanges` gives the document in those ranges, at its positions in the whole text.
 */
export function syntacticAnalysis(
  tree: TreeSitterTree,
  options: ParseOptions = {},
): ParseResultElement {
  const limits = resolveLimits(options);
  return analyseTree(tree, jsonGrammar, options, (nodes, source) =>
    readJsonTree(nodes, source, limits),
  );
}
