import type { Http } from './http.js';
import { strategiesWith } from './strategy.js';

/** The functions of Swagger UI that the plugin uses and replaces. */
interface Functions {
  fetch?: Http;
  resolve?: (options: { readonly spec?: unknown }) => unknown;
  resolveSubtree?: (spec: unknown, path: unknown, options?: object) => unknown;
}

/**
 * A plugin that makes Swagger UI resolve OpenAPI 3.1 and 3.2 with specdom's strategies. Other
 * versions keep its own.
 */
export function swaggerUiPlugin(): { afterLoad(system: { readonly fn: object }): void } {
  return {
    afterLoad(system) {
      const functions: Functions = system.fn;
      const { resolve, resolveSubtree } = functions;
      const strategies = strategiesWith({
        http: functions.fetch && ((request) => functions.fetch!(request)),
      });
      const optionsFor = (spec: unknown) =>
        strategies.some((one) => one.match(spec)) ? { strategies } : {};
      if (resolve)
        functions.resolve = (options) => resolve({ ...options, ...optionsFor(options.spec) });
      if (resolveSubtree)
        functions.resolveSubtree = (spec, path, options) =>
          resolveSubtree(spec, path, { ...options, ...optionsFor(spec) });
    },
  };
}
