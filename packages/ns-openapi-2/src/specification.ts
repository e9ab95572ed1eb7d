import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

export default new Specification({
  name: 'openapi-2',
  title: 'OpenAPI 2.0',
  tables,
  root: 'Swagger',
  version: { field: 'swagger', accepts: /^2\.0$/, nearest: /^/ },
  mediaTypes: { bases: ['application/vnd.oai.openapi'], versions: ['2.0'] },
});
