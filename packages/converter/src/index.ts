export { filter, type FilterOptions, type FilterPredicate } from './filter.js';
export { sanitize } from './sanitize.js';
export { upgrade, type UpgradeOptions } from './upgrade/index.js';
