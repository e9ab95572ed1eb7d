// For the other specdom packages only: these names may change in any release.
export type { Constraint } from './constraints.js';
export { type Explored, Revalidation } from './incremental/revalidation.js';
export { suggestedParts } from './findings.js';
export { templateNames } from './rules/shared.js';
export { structureCodes } from './rules/index.js';
export { Settings } from './settings.js';
export { isInForce, meets } from './structure/conditions.js';
export { describeSlot, titleOf } from './structure/wording.js';
export { inspect, inspectLoaded } from './validate.js';
