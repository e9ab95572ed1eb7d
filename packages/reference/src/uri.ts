// Inside the engine, every location is a normalised URL. Users see a file as its path.
import { platform } from '#platform';
import { invalidArgument } from '@specdom/ast/internal';
import { compile, URIFragmentIdentifier } from '@specdom/core/json-pointer';

/** The base of a document that was given without one. */
export const INLINE = 'inline:/document';

const WINDOWS_PATH = /^(?:[a-z]:[\\/]|\\\\)/i;

/** An absolute path that is its own URL's path. Most are, and parsing a URL is slow. */
const PLAIN_PATH = /^(?:\/[\w-][\w.-]*)+$/;
const PLAIN_FILE_URL = /^file:\/\/(?:\/[\w-][\w.-]*)+$/;
const PLAIN_RELATIVE_PATH = /^((?:\.\.?\/)*)((?:[\w-][\w.-]*\/)*[\w-][\w.-]*)$/;

export const hasScheme = (location: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(location);
export const isRemote = (uri: string): boolean => /^https?:/i.test(uri);
export const isFile = (uri: string): boolean => uri.startsWith('file:');

/** The fragment, with its `#`, that points at these keys. */
export const fragmentFor = (keys: readonly string[]): string =>
  URIFragmentIdentifier.to(compile(keys));

export function decodeLeniently(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** RFC 3986 §6.2.2 */
function normalise({ href, protocol }: URL): string {
  if (!href.includes('%')) return href;
  // One file has one URL, however its name was escaped.
  const needless = protocol === 'file:' ? /[\w.~!$&'()*+,;=:@[\]^|-]/ : /[\w.~-]/;
  // In a file's name, a `%` that starts no escape is itself.
  const escaped = protocol === 'file:' ? href.replace(/%(?![\da-f]{2})/gi, '%25') : href;
  return escaped.replace(/%[\da-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return needless.test(character) ? character : escape.toUpperCase();
  });
}

function pathAsReference(path: string): string {
  const escaped = path.replace(/[%#?]|\s/g, encodeURIComponent);
  if (!WINDOWS_PATH.test(path)) return escaped;
  return `file:${path.startsWith('\\') ? '' : '///'}${escaped.replaceAll('\\', '/')}`;
}

function parseURL(text: string, base: string | URL): URL {
  try {
    return new URL(text, base);
  } catch {
    // The original error is not kept as the cause, because it holds the text with its password.
    throw invalidArgument(`${JSON.stringify(text)} is not a valid URL`);
  }
}

/** RFC 3986 §3.2.1. The user name goes too, since it may be a token. */
export const withoutCredentials = (uri: string): string =>
  uri.includes('@') ? uri.replace(/^((?:https?:)?\/\/)[^/?#]*@/i, '$1') : uri;

/** The URL, without a fragment, of a path or URL that a user gave. */
export function toURI(location: string, base: string = platform.cwd()): string {
  if (base.startsWith('/') && PLAIN_PATH.test(location)) return `file://${location}`;
  const baseURL = parseURL(hasScheme(base) ? base : pathAsReference(base), 'file:///');
  const isPath = !hasScheme(location) && baseURL.protocol === 'file:';
  return normalise(
    parseURL(isPath ? pathAsReference(location) : splitFragment(location)[0], baseURL),
  );
}

/** A file's path, or any other URL without its credentials. */
export function toLocation(uri: string): string {
  if (!isFile(uri)) return withoutCredentials(uri);
  if (PLAIN_PATH.test(uri.slice('file://'.length))) return uri.slice('file://'.length);
  const { host, pathname } = new URL(uri);
  const path = decodeLeniently(pathname);
  return host ? `//${host}${path}` : path.replace(/^\/(?=[a-z]:\/)/i, '');
}

/** The part before `#`, and the part after it. */
export function splitFragment(reference: string): [string, string] {
  const hash = reference.indexOf('#');
  return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

/** The references of one file are resolved one after another. */
let lastPlainBase: string | undefined;

/** A plain relative path from a plain file, which needs no parsing. `undefined` for any other. */
function resolvePlain(base: string, address: string): string | undefined {
  const match = PLAIN_RELATIVE_PATH.exec(address);
  if (match === null || (base !== lastPlainBase && !PLAIN_FILE_URL.test(base))) return undefined;
  lastPlainBase = base;
  const { 1: dots, 2: rest } = match;
  const root = 'file://'.length;
  let end = base.lastIndexOf('/');
  for (let at = dots.indexOf('..'); at >= 0 && end > root; at = dots.indexOf('..', at + 2))
    end = base.lastIndexOf('/', end - 1);
  return base.slice(0, end + 1) + rest;
}

/** The URL that the part of a reference before `#` means; `undefined` if it is none. */
export function resolveURI(base: string, address: string): string | undefined {
  if (address === '') return base;
  const plain = resolvePlain(base, address);
  if (plain !== undefined) return plain;
  try {
    return normalise(
      new URL(WINDOWS_PATH.test(address) ? pathAsReference(address) : address, base),
    );
  } catch {
    return undefined;
  }
}

/** A URI reference that was written against one base, as it must be written against another. */
export function rebased(written: string, from: string, to: string): string {
  const [address] = splitFragment(written);
  const uri = hasScheme(address) ? undefined : resolveURI(from, address);
  if (uri === undefined || uri === resolveURI(to, address)) return written;
  const fragment = written.slice(address.length);
  if (uri === to) return fragment || '#';
  return relativeURI(to, uri) + fragment;
}

/** The shortest reference that leads from one URL to another. It is to be written out, so it has no credentials. */
export function relativeURI(start: string, end: string): string {
  const [base, uri] = [withoutCredentials(start), withoutCredentials(end)];
  const origin = (href: string) => /^[^:]+:\/\/[^/]*(?=\/)/.exec(href)?.[0];
  if (origin(uri) === undefined || origin(base) !== origin(uri)) return uri;
  const from = base.replace(/\?.*/, '').split('/').slice(0, -1);
  const to = uri.split('/');
  let common = 0;
  while (common < from.length && common < to.length - 1 && from[common] === to[common]) common++;
  const relative = '../'.repeat(from.length - common) + to.slice(common).join('/');
  // RFC 3986 §4.2: without `./`, these would be read as a scheme, a query alone or an absolute path.
  return relative === '' || /^[^/]*:|^[?/]/.test(relative) ? `./${relative}` : relative;
}
