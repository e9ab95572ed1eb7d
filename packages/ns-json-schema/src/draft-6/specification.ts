import { Specification } from '@specdom/core/internal/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default new Specification(
  draftDefinition('draft-06', 'http://json-schema.org/draft-06/schema#', tables),
);
