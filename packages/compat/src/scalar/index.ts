// Stands in for `@scalar/openapi-parser` and its plugins' subpaths.
export { bundle } from '../json-magic/bundle.js';
export {
  fetchUrls,
  type LoadPlugin,
  parseJson,
  parseYaml,
  readFiles,
} from '../json-magic/plugins.js';
export type { ErrorObject } from './errors.js';
export { type Filesystem, load, type LoadResult } from './filesystem.js';
export { join, type JoinResult } from './join.js';
export { openapi, type Pipeline } from './pipeline.js';
export {
  dereference,
  type DereferenceOptions,
  type DereferenceResult,
  validate,
  type ValidateResult,
} from './references.js';
export { escapeJsonPointer, isJson, isYaml, unescapeJsonPointer } from './text.js';
export {
  filter,
  normalize,
  sanitize,
  toJson,
  toYaml,
  upgrade,
  upgradeFromThreeToThreeOne,
  upgradeFromTwoToThree,
} from './transforms.js';
export { traverse } from './traverse.js';
