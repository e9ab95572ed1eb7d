import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

/** The OpenAPI 2.0 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'openapi-2',
  title: 'OpenAPI 2.0',
  tables,
  root: 'Swagger',
  version: { field: 'swagger', accepts: /^2\.0$/, nearest: /^/ },
  mediaTypes: { bases: ['application/vnd.oai.openapi'], versions: ['2.0'] },
});
