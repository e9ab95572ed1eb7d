export { type ChangeCode, changeCodes } from './codes.js';
export { compare, type CompareOptions, type Input } from './compare.js';
export { InvalidDescriptionError } from './errors.js';
export type { Change, ChangePlace, Comparison, ExampleUse, Level } from './types.js';
