export {
  compileSchema,
  decodeParameter,
  sample,
  type SampleOptions,
  type SchemaOptions,
} from './api.js';
export type { Misfit } from './schema/misfit.js';
export {
  type SchemaChoice,
  type SchemaPart,
  type SchemaShape,
  ShapeReader,
  type ShapeReaderOptions,
} from './shape-reader.js';
export { type Writing, writingOf } from './writing.js';
export { ValExpError } from './valexp/error.js';
export {
  ValExp as default,
  ValExp,
  type ValExpExecResult,
  type ValExpOptions,
} from './valexp/valexp.js';
