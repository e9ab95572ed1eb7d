import { Specification } from '@specdom/core/internal/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

/** The JSON Schema 2019-09 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification(
  draftDefinition('2019-09', 'https://json-schema.org/draft/2019-09/schema', tables),
);
