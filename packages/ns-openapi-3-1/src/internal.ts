// For the other specdom packages only: these names may change in any release.
export { inPath, pathName, tables } from './tables.js';
