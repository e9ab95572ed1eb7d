// The description itself. Only texts that were loaded with it are served, so no request reaches the disk.
import path from 'node:path';
import { type ParseResultElement, toJSON } from '@specdom/core';
import { bundle, mergeOptions, type PartialOptions } from '@specdom/reference';
import { percentDecoded } from '@specdom/values/internal';
import type { Api } from './description/api.js';

/** The paths at which the description itself is served. */
export interface FilesOptions {
  /** Puts the API's base path before the two below. */
  readonly useBasePath?: boolean;
  /** Where the bundle is served, as JSON. Default: `/api-docs`. */
  readonly apiPath?: string | false;
  /** The folder in which each file is served as it is. Default: `/api-docs`. */
  readonly rawFilesPath?: string | false;
  /** Another name for `rawFilesPath`. */
  readonly rawFilePath?: string | false;
}

interface Served {
  readonly mediaType: string;
  readonly text: string;
}

function rawFilesOf({ description }: Api): [string, Served][] {
  // A remote file has a URL, and an object has no text.
  const local = description.documents.filter(
    ({ file, result }) => path.isAbsolute(file) && result._extras?.tree,
  );
  let folder = path.dirname(local[0]?.file ?? '');
  while (
    folder !== path.dirname(folder) &&
    local.some(({ file }) => path.relative(folder, file).startsWith('..'))
  )
    folder = path.dirname(folder);
  return local.map(({ file, result }) => {
    const { format, text } = result._extras!.tree!;
    return [
      path.relative(folder, file).split(path.sep).join('/'),
      { mediaType: `application/${format}`, text },
    ];
  });
}

/** Gives a function from a request's path to what is served there. */
export function fileServer(
  api: Api,
  options: FilesOptions,
  access: PartialOptions,
): (path: string) => Promise<Served> | undefined {
  const { apiPath = '/api-docs', rawFilePath = '/api-docs', rawFilesPath = rawFilePath } = options;
  const under = (folder: string) =>
    (options.useBasePath ? api.basePaths[0] : '') + folder.replace(/\/$/, '');
  const files = new Map(
    rawFilesPath === false
      ? []
      : rawFilesOf(api).map(([name, served]) => [`${under(rawFilesPath)}/${name}`, served]),
  );
  let bundled: Promise<Served> | undefined;
  const asJson = ({ result }: ParseResultElement) => ({
    mediaType: 'application/json',
    text: toJSON(result!),
  });
  const [entry] = api.description.documents;
  return (requested) => {
    const name = percentDecoded(requested).replace(/\/$/, '');
    if (apiPath === false || name !== under(apiPath))
      return files.has(name) ? Promise.resolve(files.get(name)!) : undefined;
    const whole = () =>
      entry.file === ''
        ? Promise.resolve(entry.result)
        : bundle(entry.file, mergeOptions(access, { bundle: { refSet: api.documents } }));
    return (bundled ??= whole().then(asJson));
  };
}
