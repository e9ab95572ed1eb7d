// The files that a user has allowed, beyond those that every document may refer to.
import { platform } from '#platform';
import { toLocation, toURI } from '../uri.js';

type AllowList = readonly (string | RegExp)[];
type PathTest = (path: string) => boolean;

const withSlashes = (path: string) => path.replaceAll('\\', '/');
const realPathOf = (location: string) => platform.realPath(toLocation(toURI(location)));

/** Whether a glob matches in any folder, as `*.md` does. */
export const matchesAnywhere = (pattern: string): boolean =>
  pattern.startsWith('*') || (pattern.includes('*') && !/[\\/]/.test(pattern));

/** The real path where a pattern starts, and the glob after it. A name such as `[id]` is no glob if it exists. */
function split(pattern: string): [start: string, glob: string] {
  if (matchesAnywhere(pattern)) return ['', `**/${withSlashes(pattern)}`];
  const names = toLocation(toURI(pattern)).split('/');
  const upTo = (end: number) => names.slice(0, end).join('/');
  const at = names.findIndex(
    (name, index) =>
      name.includes('*') || (/[?[{(]/.test(name) && !platform.exists(upTo(index + 1))),
  );
  const end = at < 0 ? names.length : at;
  const start = withSlashes(platform.realPath(upTo(end) || '/'));
  return [start.replace(/\/$/, ''), names.slice(end).join('/')];
}

/**
 * Makes a test for a glob. A glob that matches a folder also matches all that is in it, unless the
 * glob ends in an extension or is only a name.
 */
async function globTest(glob: string): Promise<PathTest> {
  const { default: picomatch } = await import('picomatch');
  const namesFiles = /[^/]\.[a-z{][^/]*$|^\*\*\/[^/]*$/i.test(glob);
  const own = glob
    .replace(/\/$/, '')
    .replace(/(?<=^|\/)\*\*(?=[^/])/g, '**/*')
    // To picomatch, bare parentheses would be those of a regular expression.
    .replace(/(?<![?*+@!])\(([^()]*)\)/g, '\\($1\\)');
  const options = { dot: true, nonegate: true, windows: false };
  const tests = (namesFiles ? [own] : [own, `${own}/**`]).map((one) => picomatch(one, options));
  return (path) => tests.some((test) => test(path));
}

async function testFor(pattern: string | RegExp): Promise<PathTest> {
  if (typeof pattern !== 'string') return (path) => path.search(pattern) >= 0;
  const [start, glob] = split(pattern);
  const matchesRest = glob === '' ? () => true : await globTest(glob);
  return (given) => {
    const path = withSlashes(given);
    if (start === '') return matchesRest(path.replace(/^\/+/, ''));
    return `${path}/`.startsWith(`${start}/`) && matchesRest(path.slice(start.length + 1));
  };
}

/**
 * Makes a function that tells whether the list or the variable `SPECDOM_ALLOW` allows a real path.
 */
export async function allowedBy(list: AllowList = []): Promise<PathTest> {
  const tests = await Promise.all([...list, ...platform.allowedPaths()].map(testFor));
  return (path) => tests.some((test) => test(path));
}

/** `allowedBy`, for the file that a path or URL leads to. */
export async function isAllowed(location: string, list?: AllowList): Promise<boolean> {
  return (await allowedBy(list))(realPathOf(location));
}

/**
 * Makes a function that tells, without reading a file, whether an entry's documents may refer to
 * it.
 */
export async function readableFrom(entry: string, list?: AllowList): Promise<PathTest> {
  const access = { entry, maxSize: Infinity, isListed: await allowedBy(list) };
  return (path) => platform.permits?.(path, access) ?? true;
}
