export { MediaTypes as OpenAPIMediaTypes } from '@specdom/core';
export {
  isBooleanJsonSchemaElement,
  isBooleanJsonSchemaElement as isBooleanJSONSchemaElement,
  isReferenceLikeElement,
  isSpecificationExtension as isOpenApiExtension,
} from '@specdom/core/internal';
export * from './elements.generated.js';
export * from './predicates.js';
export { default } from './specification.js';
export * from './plugins/index.js';
