import type { SourceText } from '@specdom/ast';
import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import { MediaTypes } from '@specdom/core';
import type { FormatReader } from '@specdom/core/internal/reading';
import type * as Recovery from './recovery/index.js';
import { scanYaml } from './scanner/index.js';
import { yamlSettings } from './settings.js';

let recovery: typeof Recovery | undefined;

/**
 * Reads, without waiting, a text that was printed from one that has been read. If it needs the recovery
 * code, so did that one, which has loaded it. The limits are left to whoever prints.
 */
export function scanAgain(source: SourceText): SyntaxTree | undefined {
  const settings = yamlSettings({
    maxSize: Infinity,
    maxDepth: Infinity,
    maxAliasExpansion: Infinity,
    lenient: true,
  });
  return scanYaml(source, settings) ?? recovery?.recover(source, settings);
}

export const yamlReader: FormatReader = {
  format: 'yaml',
  mediaTypes: new MediaTypes('text/yaml', 'application/yaml'),

  async scan(source, options) {
    const settings = yamlSettings(options);
    return (
      scanYaml(source, settings) ??
      (recovery ??= await import('./recovery/index.js')).recover(source, settings)
    );
  },

  async recognises(_source, scan) {
    const tree = await scan();
    return !tree.hasErrors || (tree.roots.length > 0 && tree.kind(tree.roots[0]) >= Kind.Sequence);
  },
};
