export { MediaTypes as JSONSchema202012MediaTypes } from '@specdom/core';
export { isBooleanJsonSchemaElement } from '@specdom/core/internal';
export * from './elements.generated.js';
export { default } from './specification.js';
