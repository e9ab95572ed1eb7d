// The other versions of OpenAPI export these too, where they apply.
export * from './examples.js';
export * from './inheritance.js';
export type { NormalizeOptions } from './normaliser.js';
export * from './operation-ids.js';
export * from './discriminator.js';
