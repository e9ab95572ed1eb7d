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
export {
  dereference,
  type DereferenceOptions,
  type DereferenceResult,
  validate,
  type ValidateResult,
} from './references.js';
export { filter, normalize, sanitize, toJson, toYaml, upgrade } from './transforms.js';
