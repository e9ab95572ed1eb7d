import { defineSpecification } from '@specdom/core/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default defineSpecification(
  draftDefinition('draft-04', 'http://json-schema.org/draft-04/schema#', tables),
);
