import type { SourceText } from '@specdom/ast';
import {
  type SyntaxTree,
  TreeBuilder,
  withoutConflicts,
  withoutLoneReturns,
} from '@specdom/ast/internal';
import { scanWithYamlPackage, withoutControls } from '../full/index.js';
import { otherFormatOf } from '../full/reporter.js';
import { readsDocument } from '../scanner/index.js';
import type { YamlSettings } from '../settings.js';
import { RecoveringScanner } from './scanner.js';

/**
 * Reads a text that the one-pass scanner has given up on: entry by entry or, if the scanner cannot
 * read the root itself, as a whole.
 */
export function recover(source: SourceText, settings: YamlSettings): SyntaxTree {
  const builder = new TreeBuilder(source, 'yaml', settings.limits);
  const text = withoutConflicts(withoutControls(withoutLoneReturns(source.text), builder), builder);
  const isRead =
    otherFormatOf(text) === undefined &&
    !text.includes('\ufeff', 1) &&
    readsDocument(new RecoveringScanner(text, builder, settings.schema, settings.lenient));
  return isRead ? builder.finish() : scanWithYamlPackage(source, settings);
}
