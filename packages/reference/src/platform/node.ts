import fs from 'node:fs';
import path from 'node:path';
import { SpecdomError } from '@specdom/ast';
import { sizeLimitError } from '@specdom/ast/internal';
import { ResolverError } from '../errors.js';
import type { FileAccess, Platform } from './platform.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
};

function realIfAny(location: string): string | undefined {
  try {
    return fs.realpathSync.native(location);
  } catch {
    return undefined;
  }
}

const realOrSame = (location: string) => realIfAny(location) ?? location;

/** The entry's git work tree, or else its folder. */
function projectOf(entry: string): string {
  const folder = realOrSame(/[\\/]$/.test(entry) ? entry : path.dirname(entry));
  for (let at = folder; ; at = path.dirname(at)) {
    if (fs.existsSync(path.join(at, '.git'))) return at;
    if (at === path.dirname(at)) return folder;
  }
}

let lastRoots: { key: string; roots: string[] } | undefined;

/**
 * The folders that documents may refer to by default. They are cached until the event loop turns,
 * since the files of one round of loading share their entry.
 */
function rootsFor(entry: string): string[] {
  const key = `${process.cwd()}\0${entry}`;
  if (lastRoots?.key !== key) {
    lastRoots = { key, roots: [...new Set([realOrSame(process.cwd()), projectOf(entry)])] };
    setImmediate(() => (lastRoots = undefined));
  }
  return lastRoots.roots;
}

const realFolders = new Map<string, string | undefined>();

/**
 * A file's real path, given that the file itself is no symbolic link. Finding a real path takes a
 * system call for each folder above it, so folders are remembered for one round of loading, whose
 * reads all come before any newly queued task.
 */
function realUnlessLink(file: string): string | undefined {
  const folder = path.dirname(file);
  if (realFolders.size === 0) queueMicrotask(() => realFolders.clear());
  if (!realFolders.has(folder)) realFolders.set(folder, realIfAny(folder));
  const real = realFolders.get(folder);
  return real && (real.endsWith(path.sep) ? real : real + path.sep) + path.basename(file);
}

const isInside = (folder: string, file: string) =>
  file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);

const isDocument = (file: string) => /\.(?:json|ya?ml|avsc)$/i.test(file);

/** Whether any document of a description may refer to a real path, without an allow list. */
const isOfProject = (real: string, entry: string) =>
  isDocument(real) && rootsFor(entry).some((root) => isInside(root, real));

/**
 * The file's real path. It throws if a document may not refer to the file, with an error that does
 * not reveal whether the file exists.
 */
function permitted(file: string, { entry, isListed }: FileAccess): string {
  if (entry === undefined) return file;
  const real = realIfAny(file) ?? path.join(realOrSame(path.dirname(file)), path.basename(file));
  if (isOfProject(real, entry)) return real;
  if (isListed?.(real)) return real;
  const reason = isDocument(real)
    ? `it is outside ${rootsFor(entry).join(' and ')}`
    : 'it is not a .json, .yaml, .yml or .avsc file';
  throw new ResolverError(
    `Reading ${file} is not allowed: ${reason}. To allow it, use the option fileAllowList or the flag --allow, the variable SPECDOM_ALLOW, or "allow" in the command's config file`,
    {
      code: 'access-denied',
    },
  );
}

// Opening a pipe would wait for its writer, and a device might never end.
const READING = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;

/**
 * Opens an ordinary file of the project, which is what most references lead to, without asking for
 * its real path. It gives `undefined` for a link, for any failure, and on Windows, which cannot refuse a link.
 */
function openIfOrdinary(file: string, entry: string | undefined): number | undefined {
  const { O_NOFOLLOW } = fs.constants as Partial<typeof fs.constants>;
  if (entry === undefined || O_NOFOLLOW === undefined || !isDocument(file)) return undefined;
  const real = realUnlessLink(file);
  try {
    return real && isOfProject(real, entry) ? fs.openSync(real, READING | O_NOFOLLOW) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Reads synchronously: for small files the thread pool costs several times the reading, and the
 * parse blocks for longer anyway.
 */
function readFile(file: string, access: FileAccess): Uint8Array {
  const fail = (reason: string, cause?: unknown) =>
    new ResolverError(`Cannot read ${file}: ${reason}`, { code: 'file-access', cause });
  let descriptor: number | undefined;
  try {
    descriptor =
      openIfOrdinary(file, access.entry) ?? fs.openSync(permitted(file, access), READING);
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile())
      throw fail(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (stats.size > access.maxSize) throw sizeLimitError(file, access.maxSize);
    const bytes = Buffer.allocUnsafe(stats.size);
    let size = 0;
    for (let count = -1; count !== 0 && size < bytes.length; size += count)
      count = fs.readSync(descriptor, bytes, size, bytes.length - size, null);
    return bytes.subarray(0, size);
  } catch (cause) {
    if (cause instanceof SpecdomError) throw cause;
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw fail(REASONS[code] ?? message, cause);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function stampOf(file: string): string | undefined {
  try {
    const { ino, size, ctimeMs } = fs.statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}

export const platform: Platform = {
  cwd: () => path.join(process.cwd(), path.sep),
  readFile,
  stampOf,
  permits(file, access) {
    try {
      return Boolean(permitted(file, access));
    } catch {
      return false;
    }
  },
  realPath: realOrSame,
  exists: (location) => fs.existsSync(location),
  allowedPaths: () => process.env.SPECDOM_ALLOW?.split(path.delimiter).filter(Boolean) ?? [],
  async lookup(hostname) {
    const { lookup } = await import('node:dns/promises');
    return (await lookup(hostname, { all: true })).map(({ address }) => address);
  },
  network: () => import('./node-network.js'),
  seesRedirects: true,
};
