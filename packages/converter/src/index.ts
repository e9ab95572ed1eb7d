export {
  filter,
  filterDescription,
  type FilterOptions,
  type FilterPredicate,
} from './filter/index.js';
export { overlayDescription } from './overlay.js';
export { sanitize } from './sanitize.js';
export { upgrade, upgradeDescription, type UpgradeOptions } from './upgrade/index.js';
