// For the other specdom packages only: these names may change in any release.
export { offers } from './media-type.js';
export { specificationFor, specifications } from './specifications.js';
export { typedCopy } from './typed-copy.js';
