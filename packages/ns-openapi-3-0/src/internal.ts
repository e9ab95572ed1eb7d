// For the other specdom packages only: these names may change in any release.
export * from './overriding.js';
export { byLocation } from './tables/content.js';
export { components } from './tables/document.js';
export { tables } from './tables/index.js';
export { method } from './tables/operations.js';
export { openApiKeywords } from './tables/schema.js';
export { schemeType } from './tables/security.js';
