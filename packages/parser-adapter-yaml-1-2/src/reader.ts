import { Kind } from '@specdom/ast/internal';
import { MediaTypes } from '@specdom/core';
import type { FormatReader } from '@specdom/core/internal/reading';
import { scanYaml } from './scanner/index.js';
import { yamlSettings } from './settings.js';

export const yamlReader: FormatReader = {
  format: 'yaml',
  mediaTypes: new MediaTypes('text/yaml', 'application/yaml'),

  async scan(source, options) {
    const settings = yamlSettings(options);
    return (
      scanYaml(source, settings) ?? (await import('./recovery/index.js')).recover(source, settings)
    );
  },

  async recognises(_source, scan) {
    const tree = await scan();
    return !tree.hasErrors || (tree.roots.length > 0 && tree.kind(tree.roots[0]) >= Kind.Sequence);
  },
};
