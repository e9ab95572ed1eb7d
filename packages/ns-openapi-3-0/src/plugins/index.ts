// The namespaces of the other OpenAPI versions re-export those of these plugins that apply to them.
export * from './examples.js';
export * from './inheritance.js';
export type { NormalizeOptions } from './normaliser.js';
export * from './operation-ids.js';
export * from './discriminator.js';
