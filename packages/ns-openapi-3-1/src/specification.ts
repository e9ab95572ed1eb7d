import { Specification } from '@specdom/core/internal/tables';
import { DIALECT, tables } from './tables.js';

/** The OpenAPI 3.1 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'openapi-3-1',
  title: 'OpenAPI 3.1',
  tables,
  root: 'OpenApi3_1',
  dialect: DIALECT,
  version: {
    field: 'openapi',
    accepts: /^3\.1\.\d+(?:-.+)?$/,
    nearest: /^\s*v?3\.1(?!\d)/i,
  },
  mediaTypes: { bases: ['application/vnd.oai.openapi'], versions: ['3.1.0', '3.1.1', '3.1.2'] },
});
