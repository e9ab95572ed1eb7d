import type { SourceText } from '@specdom/ast';
import {
  type SyntaxTree,
  TreeBuilder,
  withoutConflicts,
  withoutLoneReturns,
} from '@specdom/ast/internal';
import type { ConcreteTree, Grammar } from '@specdom/core/internal/tree-sitter';
import { otherFormatOf } from '../full/reporter.js';
import { recover } from '../recovery/index.js';
import { Unsure } from '../scanner/cursor.js';
import { readsDocument } from '../scanner/index.js';
import { CONTROL_CHARACTER, type YamlSettings } from '../settings.js';
import { EntryRecovery } from './recovery.js';
import { StreamReader } from './stream.js';

export const yamlGrammar: Grammar = {
  leaves: new Set([
    ...['plain_scalar', 'single_quote_scalar', 'double_quote_scalar', 'alias', 'anchor', 'tag'],
    ...['yaml_directive', 'tag_directive', 'reserved_directive'],
    ...['-', '?', ':', ',', '[', ']', '{', '}'],
  ]),
  parts: new Set(['block_mapping_pair', 'block_sequence_item']),
};

/** The flat tree of a tree of `tree-sitter-yaml`. Recovery reads only what has no sound node. */
export function readYamlTree(
  nodes: ConcreteTree,
  source: SourceText,
  settings: YamlSettings,
): SyntaxTree {
  if (CONTROL_CHARACTER.test(source.text)) return recover(source, settings);
  return (
    readSoundTree(nodes, source, settings) ??
    readSoundEntries(nodes, source, settings) ??
    recover(source, settings)
  );
}

/** From the nodes alone. It gives `undefined` if they have errors, or their text is in doubt. */
export function readSoundTree(
  nodes: ConcreteTree,
  source: SourceText,
  { limits, schema }: YamlSettings,
): SyntaxTree | undefined {
  if (!nodes.isSound('stream')) return undefined;
  const builder = new TreeBuilder(source, 'yaml', limits);
  try {
    new StreamReader(nodes, withoutLoneReturns(source.text), builder, schema).stream();
  } catch (error) {
    // A stack overflow, which a raised `maxDepth` allows, is a RangeError.
    if (error instanceof Unsure || error instanceof RangeError) return undefined;
    throw error;
  }
  return builder.finish();
}

/** It gives `undefined` for a text that recovery has to see as a whole. */
function readSoundEntries(
  nodes: ConcreteTree,
  source: SourceText,
  settings: YamlSettings,
): SyntaxTree | undefined {
  const builder = new TreeBuilder(source, 'yaml', settings.limits);
  const text = withoutLoneReturns(source.text);
  if (otherFormatOf(text) || text.includes('\ufeff', 1) || withoutConflicts(text, builder) !== text)
    return undefined;
  const recovery = new EntryRecovery(nodes, text, builder, settings);
  return readsDocument(recovery) ? builder.finish() : undefined;
}
