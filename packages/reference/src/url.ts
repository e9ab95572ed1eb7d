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

export const cwd = (): string => platform.cwd();
export const hasProtocol = hasScheme;
export const isHttpUrl = isRemote;
export const isFileSystemPath = (uri: string): boolean =>
  !hasScheme(uri) || isFile(uri.toLowerCase());
export const getProtocol = (uri: string): string | undefined =>
  hasScheme(uri) ? uri.slice(0, uri.indexOf(':')).toLowerCase() : undefined;
export const stripHash = (uri: string): string => splitFragment(uri)[0];
export const getHash = (uri: string): string => `#${splitFragment(uri)[1]}`;

/** In small letters, with its dot. */
export function getExtension(uri: string): string {
  return (
    /\.[^./\\]*$/.exec(hasScheme(uri) ? uri.replace(/[?#].*/s, '') : uri)?.[0].toLowerCase() ?? ''
  );
}

export function toFileSystemPath(uri: string): string {
  return hasScheme(uri) ? toLocation(uri) : decodeLeniently(uri);
}

export function fromFileSystemPath(path: string): string {
  return encodeURI(path.replaceAll('\\', '/')).replace(/[?#]/g, encodeURIComponent);
}

export const sanitize = (uri: string): string =>
  isFileSystemPath(uri) ? fromFileSystemPath(toFileSystemPath(uri)) : toURI(uri) + hashOf(uri);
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
