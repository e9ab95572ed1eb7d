import { Specification } from '@specdom/core/internal/tables';
import { tables } from './tables.js';

/** The API Design Systems specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification({
  name: 'api-design-systems',
  title: 'API Design Systems',
  tables,
  root: 'Main',
  version: { field: 'version', accepts: /^2021-05-07$/ },
  mediaTypes: { bases: ['application/vnd.aai.apidesignsystems'], versions: ['2021-05-07'] },
});
