// For the other specdom packages only: these names may change in any release.
export { hasKnownCode, invalidArgument } from './errors.js';
export { depthLimitError, resolveLimits, sizeLimitError } from './limits.js';
export * from './nodes/json-view.js';
export * from './nodes/yaml-view.js';
export * from './scalars/numbers.js';
export {
  isYamlSchemaName,
  plainKind,
  taggedKind,
  YAML_TAG_PREFIX,
} from './scalars/yaml-schemas.js';
export { decodeBlockScalar, decodeFlowScalar } from './scalars/yaml-text.js';
export { checkChoice, nearest, quoted } from './suggest.js';
export * from './text/char.js';
export * from './text/embedding.js';
export { encode } from './text/encode.js';
export { hidePasswords } from './text/passwords.js';
export { withoutLoneReturns } from './text/source-text.js';
export * from './tree/builder.js';
export * from './tree/from-value.js';
export * from './tree/layout.js';
export * from './tree/place-in-host.js';
export * from './tree/plain-value.js';
export * from './tree/syntax-tree.js';
export * from './walk/classic.js';
export * from './walk/handlers.js';
export * from './walk/merge.js';
export * from './walk/signals.js';
export type { NodeShapeOptions } from './walk/visit.js';
export * from './walk/walker.js';
export * from './text/conflicts.js';
