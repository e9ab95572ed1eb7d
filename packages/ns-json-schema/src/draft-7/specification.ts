import { Specification } from '@specdom/core/internal/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default new Specification(
  draftDefinition('draft-07', 'http://json-schema.org/draft-07/schema#', tables),
);
