import { defineSpecification } from '@specdom/core/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default defineSpecification(
  draftDefinition('draft-07', 'http://json-schema.org/draft-07/schema#', tables),
);
