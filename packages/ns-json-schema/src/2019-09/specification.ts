import { Specification } from '@specdom/core/internal/tables';
import { draftDefinition } from '../shared.js';
import { tables } from './tables.js';

export default new Specification(
  draftDefinition('2019-09', 'https://json-schema.org/draft/2019-09/schema', tables),
);
