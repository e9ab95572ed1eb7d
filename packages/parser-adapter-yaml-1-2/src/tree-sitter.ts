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
import { scanYaml } from './scanner/index.js';
import { yamlSettings } from './settings.js';

/** The text's tree-sitter tree. Call its `delete()` when done with it. */
export const lexicalAnalysis: (text: string) => Promise<Tree> = lazyTreeSitter<Tree, Language>(
  { Parser, Language },
  new URL('../wasm/tree-sitter-yaml.wasm', import.meta.url),
);

/**
 * What `parse` gives, from a tree of `tree-sitter` or `web-tree-sitter`. It reads the tree's text
 * and not its nodes, because the grammar finds false errors in long files.
 */
export function syntacticAnalysis(
  tree: TreeSitterTree,
  options: ParseOptions = {},
): ParseResultElement {
  const source = toSourceText(sourceOfTree(tree), options);
  const settings = yamlSettings(options);
  return toParseResult(scanYaml(source, settings) ?? recover(source, settings), options);
}
