// For the other specdom packages only: these names may change in any release.
export * from './overriding.js';
export { byLocation, requiredInPath } from './tables/content.js';
export { components, componentSections } from './tables/document.js';
export { tables } from './tables/index.js';
export { method, parametersOf } from './tables/operations.js';
export { openApiKeywords } from './tables/schema.js';
export { flowsWithout, schemeType } from './tables/security.js';
