// From an argument of `validate` to the files that it means.
import fs from 'node:fs';
import path from 'node:path';
import { isRemote } from '@specdom/reference/internal';

export interface Targets {
  readonly argument: string;
  readonly kind: 'file' | 'glob' | 'folder';
  /** Paths, URLs or `-`. Each gets a verdict. Of a folder, these are the entry files. */
  readonly files: readonly string[];
  /** A folder's other JSON and YAML files. They count only if a description refers to them. */
  readonly others: readonly string[];
}

export const isLocal = (file: string): boolean => file !== '-' && !isRemote(file);

function isFolder(name: string): boolean {
  try {
    return isLocal(name) && fs.statSync(name).isDirectory();
  } catch {
    return false;
  }
}

async function targetsInFolder(argument: string): Promise<Targets> {
  const { documentFilesIn, isEntryFile } = await import('@specdom/description/internal/entries');
  const files: string[] = [];
  const others: string[] = [];
  for (const file of documentFilesIn(argument))
    ((await isEntryFile(file)) ? files : others).push(file);
  return { argument, kind: 'folder', files, others };
}

async function matchesOf(pattern: string): Promise<string[]> {
  if (!/[*?[{]/.test(pattern) || isRemote(pattern) || fs.existsSync(pattern)) return [];
  const { glob } = await import('../glob.cjs');
  const matches = await glob(pattern.split(path.sep).join('/'), {
    expandDirectories: false,
    ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
  });
  return matches.sort();
}

/** A pattern that matches nothing stays, and is then reported as a missing file. */
export async function targetsOf(argument: string): Promise<Targets> {
  if (isFolder(argument)) return targetsInFolder(argument);
  const matches = await matchesOf(argument);
  return matches.length > 0
    ? { argument, kind: 'glob', files: matches, others: [] }
    : { argument, kind: 'file', files: [argument], others: [] };
}
