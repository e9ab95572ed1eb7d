// For the other specdom packages only: these names may change in any release.
export { toRange } from '@specdom/description/internal/reading';
export { Place } from '@specdom/description/internal/reading';
export { structureCodes } from './rules/index.js';
export { checkChoice } from '@specdom/ast/internal';
export { Settings } from './settings.js';
export { nearest } from './suggest.js';
export { inspect, inspectLoaded } from './validate.js';
export { holds } from './structure/objects.js';
export { describeSlot, titleOf } from './structure/wording.js';
export { toReferenceOptions } from '@specdom/description/internal/reading';
export { operationsOf, parametersOf, withInherited } from './rules/shared.js';
