import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

/** The AsyncAPI 3 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'asyncapi-3',
  title: 'AsyncAPI 3',
  tables,
  root: 'AsyncApi3',
  version: { field: 'asyncapi', accepts: /^3\.[01]\.\d+(?:-.+)?$/, nearest: /^(?!\s*v?[0-2]\b)/i },
  mediaTypes: { bases: ['application/vnd.aai.asyncapi'], versions: ['3.0.0', '3.1.0'] },
});
