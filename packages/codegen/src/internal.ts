// For the other specdom packages only: these names may change in any release.
export { render } from './generate.js';
export { writeAll } from './write.js';
