// Serves the description itself. Only files that were loaded with it are served.
import path from 'node:path';
import { type Api, fileServer } from '@specdom/express/internal';
import { percentDecoded } from '@specdom/values/internal';
import { type Exchange, sendFile } from './http.js';
import { comparable, type Routing } from './routing.js';

/** The paths at which the `files` middleware serves the description. */
export interface FilesOptions {
  /** Puts the API's base path before the two below. */
  readonly useBasePath?: boolean;
  /** Where the dereferenced description is served. Default: `/api-docs/`. Empty or `false` for nowhere. */
  readonly apiPath?: string | false;
  /**
   * The URL path below which each file is served as it is. Default: `/api-docs/`. Empty or `false`
   * for nowhere.
   */
  readonly rawFilesPath?: string | false;
}

export const FILES_OPTIONS = ['useBasePath', 'apiPath', 'rawFilesPath'] as const;

const texts = new WeakMap<Api, Promise<string>>();

/**
 * The dereferenced description as JSON. JSON cannot hold a cycle, so a description that has one is
 * bundled instead.
 */
async function jsonOf(api: Api): Promise<string> {
  try {
    return JSON.stringify(api.view);
  } catch {
    return (await fileServer(api, { apiPath: '/bundle' }, {})('/bundle')!).text;
  }
}

/**
 * Answers a request for the description or one of its files. It gives false for any other request.
 * @param api `undefined` if loading has failed.
 */
export async function serveDescription(
  { request, response }: Exchange,
  api: Api | undefined,
  routing: Routing | undefined,
  { useBasePath, apiPath = '/api-docs/', rawFilesPath = '/api-docs/' }: FilesOptions,
): Promise<boolean> {
  if (request.method !== 'GET' && request.method !== 'HEAD') return false;
  const base = (useBasePath && api?.basePaths[0]) || '';
  const requested = comparable(percentDecoded(request.path), routing);
  const isAt = (place: string) => requested === comparable(base + place, routing);

  if (apiPath && isAt(apiPath)) {
    if (api && !texts.has(api)) texts.set(api, jsonOf(api));
    const text = api ? await texts.get(api) : '{}';
    response.statusCode = api ? 200 : 500;
    response.set('Content-Type', 'application/json');
    response.send(text);
    return true;
  }
  if (!rawFilesPath || !api) return false;
  const files = api.description.documents.map(({ file }) => file);
  // A description that was given as an object has no file to serve: its location is a folder.
  if (files[0].endsWith(path.sep)) return false;
  const urlOf = (file: string) =>
    `${rawFilesPath.replace(/\/$/, '')}/${path.relative(path.dirname(files[0]), file).replaceAll(path.sep, '/')}`;
  const file = files.find((one) => path.isAbsolute(one) && isAt(urlOf(one)));
  if (file !== undefined) await sendFile(response, file);
  return file !== undefined;
}
