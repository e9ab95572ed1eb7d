// For the other specdom packages only: these names may change in any release.
export { Documents } from './engine/documents.js';
export { baseInside, Locator, Missing } from './engine/locator.js';
