// For the other specdom packages only: these names may change in any release.
export * as draft4 from './draft-4/tables.js';
export * as draft7 from './draft-7/tables.js';
export * as draft202012 from './2020-12/tables.js';
