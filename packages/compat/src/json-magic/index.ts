// Stands in for all subpaths of `@scalar/json-magic`.
import { SpecdomError } from '@specdom/ast';
import { diff as differences, type Difference } from '@specdom/edit';
import { applyInPlace } from '@specdom/edit/internal';
import type { Data } from '../plain/data.js';
import { bundleReporting } from './bundle.js';
import { fetchUrls, type Plugin } from './plugins.js';
import { createMagicProxy } from './proxy.js';

export { type Difference, merge } from '@specdom/edit';
export { bundle, type BundleOptions } from './bundle.js';
export {
  fetchUrls,
  type LoaderPlugin,
  parseJson,
  parseYaml,
  type Plugin,
  readFiles,
  type ResolveResult,
} from './plugins.js';
export { createMagicProxy, getRaw } from './proxy.js';

/** The document whose references can be followed, or the messages of what failed. */
export type DereferenceResult =
  { success: true; data: Data } | { success: false; errors: string[] };

/** Bundles, unless `sync`, and gives the document as a magic proxy. */
export function dereference(input: object, options: { readonly sync: true }): DereferenceResult;
export function dereference(
  input: object,
  options?: { readonly sync?: false; readonly plugins?: readonly Plugin[] },
): Promise<DereferenceResult>;
export function dereference(
  input: object,
  {
    sync,
    plugins = [fetchUrls()],
  }: { readonly sync?: boolean; readonly plugins?: readonly Plugin[] } = {},
): DereferenceResult | Promise<DereferenceResult> {
  const errors: string[] = [];
  const finish = (root: object): DereferenceResult =>
    errors.length > 0
      ? { success: false, errors }
      : { success: true, data: createMagicProxy(root as Data) };
  return sync
    ? finish(input)
    : bundleReporting(input, { plugins, urlMap: true }, (message) => errors.push(message)).then(
        finish,
      );
}

/** What was added, changed and deleted between two values. Arrays are compared by index. */
export const diff = (older: object, newer: object): Difference[] =>
  differences(older, newer, { byIndex: true });

/** Thrown by `apply` for a difference that does not fit the document. */
export class InvalidChangesDetectedError extends SpecdomError {
  override name = 'InvalidChangesDetectedError';
}

/** Changes the document in place. */
export function apply<T extends object>(document: T, changes: readonly Difference[]): T {
  try {
    return applyInPlace(document, changes) as T;
  } catch (error) {
    throw error instanceof SpecdomError
      ? new InvalidChangesDetectedError(error.reason, { code: error.code })
      : error;
  }
}
