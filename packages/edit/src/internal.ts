// For the other specdom packages only: these names may change in any release.
export { editWithAliases } from './aliases.js';
export { applyInPlace } from './diff/apply.js';
export { type ChangedLines, linesOf, withoutCommonEnds } from './lines.js';
export { patch, print, sourceOf, textEdits } from './print/index.js';
