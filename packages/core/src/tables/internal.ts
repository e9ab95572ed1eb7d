// What the tables of a specification become at run time.
// For the other specdom packages only: these names may change in any release.
export { visitorKeysOf } from './catalogue.js';
export { accessibleFields, accessorNames, isReservedName } from './classes.js';
export { FIXED_FIELD, TableRole } from './roles.js';
export { TableSlot } from './slot.js';
export { Specification, specificationOf } from './specification.js';
export { isInVersion } from './versions.js';
