import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

/** The OpenAPI 3.2 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'openapi-3-2',
  title: 'OpenAPI 3.2',
  tables,
  root: 'OpenApi3_2',
  // 3.2.0 keeps the dialect of 3.1.
  dialect: 'https://spec.openapis.org/oas/3.1/dialect/base',
  version: {
    field: 'openapi',
    accepts: /^3\.2\.\d+(?:-.+)?$/,
    nearest: /^(?!\s*v?(?:3(?:\.[01](?!\d)|\s*$)|[0-2]\b))/i,
  },
  mediaTypes: { bases: ['application/vnd.oai.openapi'], versions: ['3.2.0'] },
});
