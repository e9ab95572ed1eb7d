export { apply } from './diff/apply.js';
export { diff, type Difference, type DiffOptions } from './diff/diff.js';
export { merge, type Merged } from './diff/merge.js';
export { applyOverlay } from './overlay.js';
export { print, type PrintOptions, type TextEdit, textEdits } from './print/index.js';
