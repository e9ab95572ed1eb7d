import fs from 'node:fs';
import path from 'node:path';
import { SpecdomError } from '@specdom/ast';
import { sizeLimitError } from '@specdom/ast/internal';
import { writeDraft } from '@specdom/description/internal/draft';
import { hideProgress, stopProgress } from './progress.js';
import { print } from './streams.js';

export const STDIN = '<stdin>';

const reasons: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

function accessError(action: 'read' | 'write', file: string, cause: unknown): SpecdomError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new SpecdomError(`Cannot ${action} ${file}: ${reasons[code] ?? message}`, {
    code: 'file-access',
    cause,
  });
}

/** The path that a `file:` URL means. Any other argument as it is. */
export function pathIfFileURL(argument: string): string {
  if (!/^file:\//i.test(argument)) return argument;
  try {
    return process.getBuiltinModule('node:url').fileURLToPath(argument);
  } catch (cause) {
    throw accessError('read', argument, cause);
  }
}

/** A file's bytes, or standard input's for `-`. It stops reading at the size limit. */
export async function readBytes(file: string, maxSize: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stats = file === '-' ? undefined : fs.statSync(file);
    if (stats?.isFile()) {
      if (stats.size <= maxSize) return fs.readFileSync(file);
      size = stats.size;
    } else {
      // A person may be typing the input, or a password for the program that gives it.
      hideProgress(Infinity);
      for await (const chunk of (stats
        ? fs.createReadStream(file)
        : process.stdin) as AsyncIterable<Buffer>) {
        chunks.push(chunk);
        if ((size += chunk.length) > maxSize) break;
      }
      hideProgress();
    }
  } catch (cause) {
    throw accessError('read', file, cause);
  }
  if (size > maxSize) throw sizeLimitError('The document', maxSize);
  return Buffer.concat(chunks);
}

/** Writes to a file, whole or not at all, or to standard output. */
export function writeOutput(
  text: string | Uint8Array,
  file: string | undefined,
  makesFolder = false,
): void {
  const name = file === '-' ? undefined : file;
  try {
    if (name === undefined) return print(text);
    if (makesFolder) fs.mkdirSync(path.dirname(name), { recursive: true });
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    // A device or pipe cannot be replaced.
    if (stats && !stats.isFile()) {
      stopProgress();
      fs.writeFileSync(name, text);
    } else replaceFile(stats ? fs.realpathSync(name) : name, text, stats);
  } catch (cause) {
    throw accessError('write', name ?? 'the output', cause);
  }
}

const raiseAgain = (signal: NodeJS.Signals) => void process.kill(process.pid, signal);

/** From now on, Ctrl-C waits until the code that is running has ended. */
export function finishBeforeSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.off(signal, raiseAgain).once(signal, raiseAgain);
}

function replaceFile(
  file: string,
  text: string | Uint8Array,
  existing: fs.Stats | undefined,
): void {
  // Renaming would replace a read-only file too.
  if (existing) fs.accessSync(file, fs.constants.W_OK);
  finishBeforeSignals();
  const draft = path.join(path.dirname(file), `.specdom-${process.pid}-${Date.now()}.tmp`);
  try {
    writeDraft(draft, text, file);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
