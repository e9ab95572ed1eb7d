// For the other specdom packages only: these names may change in any release.
export { tables } from './tables.js';
