export type { CorsOptions } from './cors.js';
export type { FilesOptions } from './files.js';
export type { Handler } from './http.js';
export {
  createMiddleware,
  createMiddleware as default,
  Middleware,
  type MiddlewareOptions,
} from './middleware.js';
export type { Metadata } from './metadata.js';
export { FileDataStore } from './mock/file-store.js';
export { type DataStore, MemoryDataStore, type Resource } from './mock/store.js';
export { RequestError, ResponseError } from './problem.js';
export type { ParseRequestOptions } from './request/body-parsers.js';
export type { ValidateResponseOptions } from './response/watch.js';
