export { MediaTypes as JSONSchema201909MediaTypes } from '@specdom/core';
export { isBooleanJsonSchemaElement } from '@specdom/core/internal';
export * from './elements.generated.js';
export { default } from './specification.js';
