import { options as defaults, File, type ResolverPlugin, url } from '@specdom/reference';
import { readableFrom } from '@specdom/reference/internal';
import { SpecdomError } from '@specdom/core';
import { gitError } from './objects.js';
import type { Revision } from './revision.js';

/** Has a failure of git say what was being read. */
export async function reading<Result>(
  name: string,
  job: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await job();
  } catch (error) {
    const isUnnamed = error instanceof SpecdomError && error.code === 'file-access';
    throw isUnnamed ? gitError(`Cannot read ${name}: ${error.reason}`) : error;
  }
}

/** As `git show` takes it. A file outside the repository has no revision, and keeps its name. */
export function nameIn(revision: Revision, file: string): string | undefined {
  const steps = url.isFileSystemPath(file) ? revision.stepsTo(file) : undefined;
  return steps && `${revision.name}:${steps.join('/')}`;
}

/**
 * A resolver that reads the repository's files from a revision, under the same access rules as
 * files on the disk.
 */
export async function resolverFor(
  revision: Revision,
  entry: string,
  { allow, maxSize }: { allow?: (string | RegExp)[]; maxSize: number },
): Promise<ResolverPlugin> {
  const mayRead = await readableFrom(entry, allow);
  const disk = defaults.resolve.resolvers.find(({ name }) => name === 'file')!;
  return {
    name: 'git',
    canRead: ({ uri }) => nameIn(revision, uri) !== undefined,
    async read({ uri }, options) {
      const name = nameIn(revision, uri)!;
      const { real, entry: found } = await reading(name, () => revision.find(uri));
      // The usual file resolver gives the error for a refused file, and reads a file that a link
      // leads to outside the repository.
      if (!mayRead(real) || !revision.stepsTo(real))
        return disk.read.call(
          { ...disk, fileAllowList: allow },
          new File({ uri: real, entry }),
          options,
        );
      return reading(name, () => {
        if (found === undefined) throw gitError('the revision has no such file');
        return revision.read(found, maxSize);
      });
    },
  };
}
