import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

/** The AsyncAPI 2 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'asyncapi-2',
  title: 'AsyncAPI 2',
  tables,
  root: 'AsyncApi2',
  version: { field: 'asyncapi', accepts: /^2\.[0-6]\.\d+(?:-.+)?$/, nearest: /^\s*v?[0-2]\b/i },
  mediaTypes: {
    bases: ['application/vnd.aai.asyncapi'],
    versions: ['2.0.0', '2.1.0', '2.2.0', '2.3.0', '2.4.0', '2.5.0', '2.6.0'],
  },
});
