// For the other specdom packages only: these names may change in any release.
export { asSchema, givenIn } from './given/roots.js';
export { givenSource } from './given/source.js';
export * from './schema/compiler.js';
export * from './schema/places.js';
export * from './schema/source.js';
export * from './schema/translator.js';
export * from './parameter.js';
export * from './schema/ajv.js';
export * from './schema/formats.js';
export * from './schema/map-schemas.js';
export * from './schema/misfit.js';
export * from './schema/shape.js';
export * from './wire/coerce.js';
export * from './wire/decode.js';
