// The files that a user has allowed, beyond those that every document may refer to.
import { platform } from '#platform';
import { toLocation, toURI } from '../uri.js';

export type AllowList = readonly (string | RegExp)[];

/** Such a glob is tied to no folder. */
export const matchesAnywhere = (pattern: string): boolean =>
  pattern.startsWith('*') || (pattern.includes('*') && !/[\\/]/.test(pattern));

function matches(pattern: string | RegExp, path: string): boolean {
  if (typeof pattern !== 'string') return path.search(pattern) >= 0;
  const glob = matchesAnywhere(pattern)
    ? `**/${pattern}`
    : platform
        .realPath(toLocation(toURI(pattern)))
        .replaceAll('\\', '/')
        .replace(/\/$/, '');
  const source = glob.replace(/\*\*\/?|\*|[^\w/]/g, (token) =>
    token.startsWith('**') ? '.*' : token === '*' ? '[^/]*' : `\\${token}`,
  );
  return new RegExp(`^${source}(?:/|$)`).test(path.replaceAll('\\', '/'));
}

/** Whether the list or the variable `SPECDOM_ALLOW` allows the file that a path or URL leads to. */
export function isAllowed(location: string, list: AllowList = []): boolean {
  const path = platform.realPath(toLocation(toURI(location)));
  return [...list, ...platform.allowedPaths()].some((pattern) => matches(pattern, path));
}
