// ApiDOM's URI helpers. A file is a path here, with percent-encoding where the name says so.
import { platform } from '#platform';
import {
  decodeLeniently,
  hasScheme,
  isFile,
  isRemote,
  resolveURI,
  splitFragment,
  toLocation,
  toURI,
} from './uri.js';

/** The location that relative paths start from: in Node, the working directory. */
export const cwd = (): string => platform.cwd();
/** Whether a URI starts with a scheme, such as `https:`. */
export const hasProtocol = hasScheme;
/** Whether a URI's scheme is `http` or `https`. */
export const isHttpUrl = isRemote;
/** Whether a URI names a local file: it has no scheme, or `file:`. */
export const isFileSystemPath = (uri: string): boolean =>
  !hasScheme(uri) || isFile(uri.toLowerCase());
/** A URI's scheme in small letters, without its colon. */
export const getProtocol = (uri: string): string | undefined =>
  hasScheme(uri) ? uri.slice(0, uri.indexOf(':')).toLowerCase() : undefined;
/** A URI without its `#` and what follows. */
export const stripHash = (uri: string): string => splitFragment(uri)[0];
/** A URI's fragment with its `#`. Without a fragment, only `#`. */
export const getHash = (uri: string): string => `#${splitFragment(uri)[1]}`;

/** In small letters, with its dot. */
export function getExtension(uri: string): string {
  return (
    /\.[^./\\]*$/.exec(hasScheme(uri) ? uri.replace(/[?#].*/s, '') : uri)?.[0].toLowerCase() ?? ''
  );
}

/** The path that a `file:` URL or a percent-encoded path names. */
export function toFileSystemPath(uri: string): string {
  return hasScheme(uri) ? toLocation(uri) : decodeLeniently(uri);
}

/** A path as a URI reference, with percent-encoding. */
export function fromFileSystemPath(path: string): string {
  return encodeURI(path.replaceAll('\\', '/')).replace(/[?#]/g, encodeURIComponent);
}

/** A path or URL with the characters encoded that a URI may not have. */
export const sanitize = (uri: string): string =>
  isFileSystemPath(uri) ? fromFileSystemPath(toFileSystemPath(uri)) : toURI(uri) + hashOf(uri);
/** The reverse of `sanitize`, for showing a location to people. */
export const unsanitize = (uri: string): string =>
  isFileSystemPath(uri) ? toFileSystemPath(uri) : decodeURI(uri);

/** RFC 3986 §5. From a path, the result is a percent-encoded path. */
export function resolve(from: string, to: string): string {
  const base = toURI(hasScheme(from) ? from : decodeLeniently(stripHash(from)));
  const resolved = resolveURI(base, stripHash(to)) ?? stripHash(to);
  return (
    (hasScheme(from) || hasScheme(to) ? resolved : resolved.replace(/^file:\/\//, '')) + hashOf(to)
  );
}

const hashOf = (uri: string) => (uri.includes('#') ? getHash(uri) : '');
