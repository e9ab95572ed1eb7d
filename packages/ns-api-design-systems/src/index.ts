export { MediaTypes as ApiDesignSystemsMediaTypes } from '@specdom/core';
export * from './elements.generated.js';
export * from './plugins.js';
export { default } from './specification.js';
export { validateOpenAPI3_1 } from './validate.js';
