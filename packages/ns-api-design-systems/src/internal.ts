// For the other specdom packages only: these names may change in any release.
export type { Api } from './api.js';
export { judge } from './judge.js';
