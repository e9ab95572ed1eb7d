// For the other specdom packages only: these names may change in any release.
export * from './internal-reading.js';
export { Description } from './description.js';
export { Moves, rebased } from './edits/moves.js';
export { borrow, isUnderId, placeBeside, typedRootOf } from './borrow.js';
export { openWellFormed, standsForStructure } from './needs.js';
export { type Named, namedAt, nameFieldOf, nameOf } from './edits/names.js';
export { addMapping } from '@specdom/reference/internal';
export * from './edits/rename-across.js';
export { isUsedByName } from './edits/unreferenced.js';
export { mentionsIn } from './references/reference-index.js';
export { subtypesInOtherFiles } from './references/subtypes.js';
export { retypeEntryInPlace } from './edits/retype.js';
export { asWritten, placeBelow } from './written.js';
export { isDescription } from './recognition.js';
