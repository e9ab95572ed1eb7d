export * from './builder.js';
export { generate, type GenerateOptions } from './generate.js';
