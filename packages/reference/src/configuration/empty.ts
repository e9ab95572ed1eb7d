// No parser, resolver or strategy: add those that you need.
import { createApi } from '../api.js';
import { emptyOptions } from '../options.js';

export * from '../common.js';

/** The global settings of this module. Add the parsers, resolvers and strategies that you need. */
export const options = emptyOptions();
export const {
  /** Makes one document of a document and all that it refers to. */
  bundle,
  /**
   * Read-only plain values that follow each reference when it is read. For several files, give what
   * `resolve` returns.
   */
  createView,
  /** Loads a document, and replaces each reference with its target. Targets are shared, so cycles stay cycles. */
  dereference,
  /** `dereference` for a parse result, a root or a part of a document. It gives the same kind back. */
  dereferenceApiDOM,
  /** Reads one document into elements, and follows no reference. */
  parse,
  /** The bytes at a path or URL: in Node, a Buffer. */
  readFile,
  /** Loads a document and all that it refers to. */
  resolve,
  /** `resolve` for an element that has been parsed already. */
  resolveApiDOM,
} = createApi(options);
