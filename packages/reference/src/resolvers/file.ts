import { platform } from '#platform';
import type { SpecdomError } from '@specdom/ast';
import { resolveLimits } from '@specdom/ast/internal';
import { callable } from '@specdom/core/internal';
import type { File } from '../file.js';
import type { Options } from '../options.js';
import { Resolver } from '../plugin-classes.js';
import { toLocation, toURI } from '../uri.js';
import { isFileSystemPath } from '../url.js';
import { allowedBy } from './allow-list.js';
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

  async read({ uri, entry }: File, options?: Options): Promise<Uint8Array> {
    const { maxSize } = resolveLimits(options?.parse.parserOpts ?? {});
    try {
      return platform.readFile(pathOf(uri), { entry, maxSize });
    } catch (error) {
      // The allow list is tried only after a refusal, since few files need it and its globs need a
      // module to be loaded.
      if ((error as SpecdomError).code !== 'access-denied') throw error;
      const isListed = await allowedBy(this.fileAllowList);
      return platform.readFile(pathOf(uri), { entry, maxSize, isListed });
    }
  }
}

/** Reads local files. A document may refer to JSON, YAML and Avro files of its project, and those in `fileAllowList` or `SPECDOM_ALLOW`. */
export const FileResolver = callable(LocalFileResolver);
export type FileResolver = LocalFileResolver;
export default FileResolver;
