import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

/** The Overlay 1 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'overlay-1',
  title: 'Overlay 1',
  tables,
  root: 'Overlay1',
  // "overlay" is a common key, so only what looks like a version counts.
  version: { field: 'overlay', accepts: /^1\.[01]\.\d+$/, nearest: /^\s*v?\d/i },
  mediaTypes: { bases: ['application/vnd.oai.overlay'], versions: ['1.0.0', '1.1.0'] },
});
