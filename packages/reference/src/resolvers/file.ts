import { platform } from '#platform';
import { resolveLimits } from '@specdom/ast/internal';
import { callable } from '@specdom/core/internal';
import type { File } from '../file.js';
import type { Options } from '../options.js';
import { Resolver } from '../plugin-classes.js';
import { toLocation, toURI } from '../uri.js';
import { isFileSystemPath } from '../url.js';
import { isAllowed } from './allow-list.js';
import type { FileResolverOptions } from './settings.js';

export type { FileResolverOptions };

const pathOf = (location: string) => toLocation(toURI(location));

class LocalFileResolver extends Resolver {
  declare readonly fileAllowList?: FileResolverOptions['fileAllowList'];

  constructor(options: FileResolverOptions = {}) {
    super({ ...options, name: 'file' });
  }

  canRead(file: File): boolean {
    return isFileSystemPath(file.uri);
  }

  read({ uri, entry }: File, options?: Options): Promise<Uint8Array> {
    const { maxSize } = resolveLimits(options?.parse.parserOpts ?? {});
    const isListed = (path: string) => isAllowed(path, this.fileAllowList);
    return new Promise((resolve) =>
      resolve(platform.readFile(pathOf(uri), { entry, isListed, maxSize })),
    );
  }
}

/** Reads local files. A document may refer to JSON, YAML and Avro files of its project, and those in `fileAllowList` or `SPECDOM_ALLOW`. */
export const FileResolver = callable(LocalFileResolver);
export type FileResolver = LocalFileResolver;
export default FileResolver;
