export { MediaTypes as JSONSchemaDraft4MediaTypes } from '@specdom/core';
export { isReferenceLikeElement as isJSONReferenceLikeElement } from '@specdom/core/internal';
export * from './elements.generated.js';
export { default } from './specification.js';
