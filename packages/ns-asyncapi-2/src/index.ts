export { MediaTypes as AsyncAPIMediaTypes } from '@specdom/core';
export {
  isBooleanJsonSchemaElement,
  isBooleanJsonSchemaElement as isBooleanJSONSchemaElement,
  isReferenceLikeElement,
  isSpecificationExtension as isAsyncApiExtension,
} from '@specdom/core/internal';
export * from './elements.generated.js';
export { default } from './specification.js';
