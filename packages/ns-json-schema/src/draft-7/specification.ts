import { Specification } from '@specdom/core/internal/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

/** The JSON Schema draft 7 specification: its tables and element classes, as a plugin for a namespace. */
export default new Specification(
  draftDefinition('draft-07', 'http://json-schema.org/draft-07/schema#', tables),
);
