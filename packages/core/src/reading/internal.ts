// What the adapters share on the way from a text to a parse result.
// For the other specdom packages only: these names may change in any release.
export * from './adapter.js';
export * from './input.js';
export * from './parse-result.js';
export * from './typed-result.js';
