import { resolveLimits } from '@specdom/ast/internal';
import type { ParseOptions, ParseResultElement } from '@specdom/core';
import {
  sourceOfTree,
  toParseResult,
  toSourceText,
  type TreeSitterTree,
} from '@specdom/core/internal';
import type { Tree } from 'web-tree-sitter';
import { parseWithTreeSitter, recoverFromTree } from './recovery/index.js';
import { scanJson } from './scanner.js';

/** The text's tree-sitter tree. Call its `delete()` when done with it. */
export const lexicalAnalysis: (text: string) => Promise<Tree> = parseWithTreeSitter;

/** What `parse` gives, from a tree of `tree-sitter` or `web-tree-sitter`. */
export function syntacticAnalysis(
  tree: TreeSitterTree,
  options: ParseOptions = {},
): ParseResultElement {
  const source = toSourceText(sourceOfTree(tree), options);
  const limits = resolveLimits(options);
  // Scanning sound text again is many times quicker than reading its tree node by node.
  return toParseResult(scanJson(source, limits) ?? recoverFromTree(tree, source, limits), options);
}
