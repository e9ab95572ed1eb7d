// For the other specdom packages only: these names may change in any release.
export { invalidArgument } from '@specdom/ast/internal';
export * from './elements/fields.js';
export { KeyFinder } from './elements/key-finder.js';
export * from './elements/predicates.js';
export { Views } from './elements/views.js';
export { type Callable, callable } from './javascript/callable.js';
export * from './javascript/exact-numbers.js';
export { toJsonText } from './javascript/json-text.js';
export { toRegExp } from './javascript/to-regexp.js';
export { elementOf, universal } from './plugins/path-plugins.js';
export { followReferences, targetInDocument } from './pointer/follow.js';
export { leastWrittenSize } from './write/expanded-size.js';
export { blockString, doubleQuoted, inlineString } from './write/yaml-scalars.js';
export { rangeInString } from './reading/range-in-string.js';
export { warningAt } from './reading/warning.js';
export * from './tables/internal.js';
export { toNormalizedPath } from '@specdom/traverse/internal';
export { testOf } from './tables/slot.js';
