import { invalidArgument } from '@specdom/ast/internal';
import { type Api, loadApi } from '@specdom/express/internal';
import { options as usual, ResolverError, type ResolverPlugin } from '@specdom/reference';
import { isAllowed } from '@specdom/reference/internal';
import { workingFolder } from '../plain/loading.js';

const [files, ...otherResolvers] = usual.resolve.resolvers;

const allowedFiles: ResolverPlugin = {
  name: files.name,
  canRead: (file, options) => files.canRead(file, options),
  async read(file, options) {
    if (await isAllowed(file.uri)) return files.read(file, options);
    throw new ResolverError(
      'A description that is an object may refer only to files in the variable SPECDOM_ALLOW. List them there, or give its path instead',
      { code: 'access-denied' },
    );
  },
};

/**
 * Loads a description, and throws synchronously for an input of the wrong type. An object's
 * references are resolved against the working directory.
 */
export function loadDescription(input: unknown): Promise<Api> {
  if (input instanceof URL || (typeof input === 'string' && input !== ''))
    return loadApi(input, {});
  if (typeof input !== 'object' || input === null || Object.keys(input).length === 0)
    throw invalidArgument('The description must be a path, a URL or an object');
  const resolvers = [allowedFiles, ...otherResolvers];
  return loadApi(input, { resolve: { baseURI: workingFolder(), resolvers } });
}
