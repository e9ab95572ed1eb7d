import type { Limits, SourceText } from '@specdom/ast';
import { type SyntaxTree, TreeBuilder, withoutConflicts } from '@specdom/ast/internal';
import { scanValue } from '../scanner.js';
import { Assembler } from './assemble.js';
import type { ContainerReader } from './sound-parts.js';

/** The best tree of a broken text. */
export function recover(
  source: SourceText,
  limits: Limits,
  readContainer: ContainerReader = scanValue,
): SyntaxTree {
  const builder = new TreeBuilder(source, 'json', limits);
  new Assembler(withoutConflicts(source.text, builder), builder, readContainer).run();
  return builder.finish();
}
