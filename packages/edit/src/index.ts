export { editWithAliases } from './aliases.js';
export { apply } from './diff/apply.js';
export { diff, type Difference, type DiffOptions } from './diff/diff.js';
export { merge, type Merged } from './diff/merge.js';
export { overlayOf } from './diff/overlay-of.js';
export { applyOverlay, type OverlayOptions } from './overlay.js';
export { print, type PrintOptions, type TextEdit, textEdits } from './print/index.js';
