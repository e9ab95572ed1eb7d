// Spectral's core functions. Most pass over an input of a type that they cannot judge.
export { alphabetical } from './alphabetical.js';
export { casing } from './casing.js';
export { enumeration } from './enumeration.js';
export { length } from './length.js';
export { pattern } from './pattern.js';
export { absent as undefined, defined, falsy, or, truthy, xor } from './presence.js';
export { schema } from './schema/index.js';
export { unreferencedReusableObject } from './unreferenced.js';
