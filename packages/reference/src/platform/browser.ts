import { ResolverError } from '../errors.js';
import type { Platform } from './platform.js';

export const platform: Platform = {
  cwd: () => globalThis.location?.href ?? '/',
  readFile(path) {
    throw new ResolverError(`Cannot read ${path}: there is no file system here`, {
      code: 'file-access',
    });
  },
  realPath: (path) => path,
  exists: () => false,
  allowedPaths: () => [],
  lookup: undefined,
  network: undefined,
  seesRedirects: false,
};
