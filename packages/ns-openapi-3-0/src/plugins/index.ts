// They serve OpenAPI 3.1 and 3.2 as well.
export * from './examples.js';
export * from './inheritance.js';
export type { NormalizeOptions } from './normaliser.js';
export * from './operation-ids.js';
export * from './discriminator.js';
