import { defineSpecification } from '@specdom/core/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default defineSpecification(
  draftDefinition('2020-12', 'https://json-schema.org/draft/2020-12/schema', tables),
);
