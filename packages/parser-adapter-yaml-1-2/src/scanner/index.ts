import type { SourceText } from '@specdom/ast';
import { type SyntaxTree, TreeBuilder, withoutLoneReturns } from '@specdom/ast/internal';
import type { YamlSettings } from '../settings.js';
import { BlockScanner } from './block.js';
import { Unsure } from './cursor.js';

/**
 * Scans the YAML that API descriptions are written in, in one pass. It gives `undefined` for tags,
 * explicit keys, several documents, syntax errors and whatever else it is not sure of.
 */
export function scanYaml(
  source: SourceText,
  { limits, schema }: YamlSettings,
): SyntaxTree | undefined {
  const builder = new TreeBuilder(source, 'yaml', limits);
  return readsDocument(new BlockScanner(withoutLoneReturns(source.text), builder, schema))
    ? builder.finish()
    : undefined;
}

export function readsDocument(scanner: BlockScanner): boolean {
  try {
    scanner.document();
    return true;
  } catch (error) {
    // A stack overflow, which a raised `maxDepth` allows, is a RangeError.
    if (error instanceof Unsure || error instanceof RangeError) return false;
    throw error;
  }
}
