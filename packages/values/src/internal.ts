// For the other specdom packages only: these names may change in any release.
export * from './schema/compiler.js';
export * from './schema/source.js';
export * from './schema/translator.js';
