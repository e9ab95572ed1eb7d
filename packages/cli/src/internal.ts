// For the other specdom packages only: these names may change in any release.
export { writeOutput } from './files.js';
export { printable } from './terminal.js';
