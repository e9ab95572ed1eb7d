import { Specification } from '@specdom/core/internal/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

/** The JSON Schema 2020-12 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification(
  draftDefinition('2020-12', 'https://json-schema.org/draft/2020-12/schema', tables),
);
