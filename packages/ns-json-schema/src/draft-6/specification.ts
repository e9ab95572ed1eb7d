import { defineSpecification } from '@specdom/core/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default defineSpecification(
  draftDefinition('draft-06', 'http://json-schema.org/draft-06/schema#', tables),
);
