export { MediaTypes as JSONSchemaDraft6MediaTypes } from '@specdom/core';
export {
  isBooleanJsonSchemaElement,
  isReferenceLikeElement as isJSONReferenceLikeElement,
} from '@specdom/core/internal';
export * from './elements.generated.js';
export { default } from './specification.js';
