// For the other specdom packages only: these names may change in any release.
export { applyInPlace } from './diff/apply.js';
export { sourceOf } from './print/index.js';
