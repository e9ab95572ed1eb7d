import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

/** The Arazzo 1 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'arazzo-1',
  title: 'Arazzo 1',
  tables,
  root: 'ArazzoSpecification1',
  dialect: 'https://json-schema.org/draft/2020-12/schema',
  version: {
    field: 'arazzo',
    formerField: 'workflowsSpec',
    accepts: /^1\.[01]\.\d+(?:-.+)?$/,
    nearest: /^/,
  },
  mediaTypes: {
    bases: ['application/vnd.oai.workflows', 'application/vnd.oai.arazzo'],
    versions: ['1.0.0', '1.0.1', '1.1.0'],
  },
});
