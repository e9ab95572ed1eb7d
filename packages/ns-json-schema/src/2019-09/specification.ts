import { defineSpecification } from '@specdom/core/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default defineSpecification(
  draftDefinition('2019-09', 'https://json-schema.org/draft/2019-09/schema', tables),
);
