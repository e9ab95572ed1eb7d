import type { Limits, SourceText } from '@specdom/ast';
import { type SyntaxTree, TreeBuilder, withoutConflicts } from '@specdom/ast/internal';
import { Assembler } from './assemble.js';

/** The best tree of a broken text. */
export function recover(source: SourceText, limits: Limits): SyntaxTree {
  const builder = new TreeBuilder(source, 'json', limits);
  new Assembler(withoutConflicts(source.text, builder), builder).run();
  return builder.finish();
}
