// The calls of swagger-express-middleware, on the router, decoders and validator of `specdom/express`.
import { type InitCallback, Middleware } from './middleware.js';
import { isRouter, type Routing } from './routing.js';
import { DataStore as StoreClass } from './store/data-store.js';
import { Resource } from './store/resource.js';
import { FileDataStore, MemoryDataStore } from './store/stores.js';

export type { ParseRequestOptions } from '@specdom/express';
export type { FilesOptions } from './files.js';
export type { RoutingOptions } from './routing.js';

/**
 * A subclass that is made with `util.inherits` calls `DataStore.call(this)`. A class throws at
 * that, so a proxy lets the call pass.
 */
export const DataStore = new Proxy(StoreClass, { apply: () => undefined });
export type DataStore = StoreClass;

/**
 * Makes the middleware for a description. Each argument may be left out: without a description,
 * call `init` later.
 */
export function createMiddleware(
  description?: string | URL | object,
  router?: Routing | InitCallback,
  callback?: InitCallback,
): Middleware {
  if (isRouter(description)) return new Middleware(description);
  const isCallback = typeof router === 'function' && !('param' in router);
  const middleware = new Middleware(isCallback ? undefined : router);
  if (description !== undefined)
    middleware.init(description, isCallback ? (router as InitCallback) : callback);
  return middleware;
}

/**
 * `createMiddleware`, with the other exports as its properties, as `require` of
 * swagger-express-middleware gives it.
 */
const front = Object.assign(createMiddleware, {
  default: createMiddleware,
  createMiddleware,
  Middleware,
  Resource,
  DataStore,
  MemoryDataStore,
  FileDataStore,
});

export { FileDataStore, MemoryDataStore, Middleware, Resource };
export { front as 'module.exports' };
export default front;
