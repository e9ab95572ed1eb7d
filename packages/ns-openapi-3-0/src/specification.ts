import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables/index.js';

/** The OpenAPI 3.0 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'openapi-3-0',
  title: 'OpenAPI 3.0',
  tables,
  root: 'OpenApi3_0',
  version: {
    field: 'openapi',
    accepts: /^3\.0\.\d+(?:-.+)?$/,
    nearest: /^\s*v?(?:3(?:\.0|\s*$)|[0-2]\b)/i,
  },
  mediaTypes: {
    bases: ['application/vnd.oai.openapi'],
    versions: ['3.0.0', '3.0.1', '3.0.2', '3.0.3', '3.0.4'],
  },
});
