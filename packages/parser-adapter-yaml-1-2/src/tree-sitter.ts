import type { ParseOptions, ParseResultElement } from '@specdom/core';
import {
  analyseTree,
  lazyTreeSitter,
  type TreeSitterTree,
} from '@specdom/core/internal/tree-sitter';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { readYamlTree, yamlGrammar } from './cst/index.js';
import { yamlSettings } from './settings.js';

/** The text's tree-sitter tree. Call its `delete()` when done with it. */
export const lexicalAnalysis: (text: string) => Promise<Tree> = lazyTreeSitter<Tree, Language>(
  { Parser, Language },
  () => new URL('../wasm/tree-sitter-yaml.wasm', import.meta.url),
);

/**
 * What `parse` gives, from the nodes of a tree of `tree-sitter` or `web-tree-sitter`. A tree that was
 * parsed with `includedRanges` gives the document in those ranges, at its positions in the whole text.
 */
export function syntacticAnalysis(
  tree: TreeSitterTree,
  options: ParseOptions = {},
): ParseResultElement {
  const settings = yamlSettings(options);
  return analyseTree(tree, yamlGrammar, options, (nodes, source) =>
    readYamlTree(nodes, source, settings),
  );
}
