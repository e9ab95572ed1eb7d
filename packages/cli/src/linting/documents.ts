// From the arguments of `lint` to the documents that they mean, as Spectral reads them.
import fs from 'node:fs';
import path from 'node:path';
import { invalidArgument } from '@specdom/ast/internal';
import { printAside } from '../streams.js';
import { printable } from '../terminal.js';
import { isLocal } from '../validation/targets.js';
import type { LintFlags } from './flags.js';

const withSlashes = (name: string) => name.split(path.sep).join('/');

/** A pipe counts too. */
const isFile = (name: string) => fs.existsSync(name) && !fs.statSync(name).isDirectory();

async function matchesOf(pattern: string, ignore: readonly string[]): Promise<string[]> {
  if (!isLocal(pattern)) return [pattern];
  const isName = isFile(pattern);
  if (isName && ignore.length === 0) return [path.resolve(pattern)];
  const { escapePath, glob } = await import('../glob.cjs');
  const matches = await glob(isName ? escapePath(withSlashes(pattern)) : withSlashes(pattern), {
    dot: true,
    expandDirectories: false,
    ignore,
  });
  return matches.map((match) => path.resolve(match)).sort();
}

/** Absolute paths, URLs, or `-` for standard input. */
export async function documentsOf(args: readonly string[], flags: LintFlags): Promise<string[]> {
  if (args.length === 0) {
    if (process.stdin.isTTY)
      throw invalidArgument('Name a document, or give one on standard input');
    return ['-'];
  }
  const isNegation = (arg: string) => /^!(?!\()/.test(arg);
  const ignore = args.filter(isNegation).map((arg) => withSlashes(arg.slice(1)));
  const patterns = args.filter((arg) => !isNegation(arg));
  const matches = await Promise.all(patterns.map((pattern) => matchesOf(pattern, ignore)));
  const documents = [...new Set(matches.flat())];
  // A shell may have expanded a glob to files that a negation then leaves out.
  const unmatched = patterns.filter((pattern, at) => matches[at].length === 0 && !isFile(pattern));
  const complaint = `No file matches ${(documents.length > 0 ? unmatched : args).join(', ')}`;
  if (documents.length === 0 || (unmatched.length > 0 && flags.failOnUnmatchedGlobs))
    throw invalidArgument(complaint);
  if (unmatched.length > 0 && !flags.quiet) printAside(`warning: ${printable(complaint)}\n`);
  return documents;
}
