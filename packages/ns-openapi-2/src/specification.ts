import { defineSpecification } from '@specdom/core/tables';
import { tables } from './tables.js';

export default defineSpecification({
  name: 'openapi-2',
  title: 'OpenAPI 2.0',
  tables,
  root: 'Swagger',
  version: { field: 'swagger', accepts: /^2\.0$/, nearest: /^/ },
  mediaTypes: { bases: ['application/vnd.oai.openapi'], versions: ['2.0'] },
});
