// No parser, resolver or strategy: add those that you need.
import { createApi } from '../api.js';
import { emptyOptions } from '../options.js';

export * from '../common.js';

export const options = emptyOptions();
export const {
  bundle,
  createView,
  dereference,
  dereferenceApiDOM,
  parse,
  readFile,
  resolve,
  resolveApiDOM,
} = createApi(options);
