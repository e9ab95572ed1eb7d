import type { Limits, SourceText } from '@specdom/ast';
import type { SyntaxTree } from '@specdom/ast/internal';
import { lazyTreeSitter, type TreeSitterTree } from '@specdom/core/internal';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { assemble } from './assemble.js';
import { tokensOf } from './tokens.js';

export const parseWithTreeSitter = lazyTreeSitter<Tree, Language>(
  { Parser, Language },
  new URL('../../wasm/tree-sitter-json.wasm', import.meta.url),
);

export function recoverFromTree(
  tree: TreeSitterTree,
  source: SourceText,
  limits: Limits,
): SyntaxTree {
  return assemble(source, tokensOf(tree, source), limits);
}

export async function recover(source: SourceText, limits: Limits): Promise<SyntaxTree> {
  const tree = await parseWithTreeSitter(source.text);
  try {
    return recoverFromTree(tree, source, limits);
  } finally {
    tree.delete();
  }
}
