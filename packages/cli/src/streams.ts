// Standard output and standard error. Making Node's stream for a pipe is slow, so that waits until it is needed.
import fs from 'node:fs';
import { hidePasswords } from '@specdom/ast/internal';
import { hideProgress, stopProgress } from './progress.js';

const ignore = () => {};
let usesStream = false;

export const isTerminal = (name: 'stdout' | 'stderr'): boolean =>
  fs.fstatSync(name === 'stdout' ? 1 : 2).isCharacterDevice() && process[name].isTTY;

/**
 * Prints to standard error. A failure to write is ignored, since the exit status still reports the
 * result.
 */
export function printAside(text: string): void {
  hideProgress();
  process.stderr.off('error', ignore).on('error', ignore).write(hidePasswords(text));
}

/** For `--debug`: an error with its stack and its causes. */
export function printStack(error: unknown): void {
  printAside(`${process.getBuiltinModule('node:util').inspect(error)}\n`);
}

/**
 * Prints to standard output. A reader that leaves early, such as `head`, is not a failure. It
 * writes directly where it can, because Node's stream to a file would silently drop what a full
 * disk does not take.
 */
export function print(text: string | Uint8Array): void {
  // The reader may be a pager, which takes the terminal.
  stopProgress();
  let rest = typeof text === 'string' ? Buffer.from(text) : text;
  try {
    usesStream ||= isTerminal('stdout');
    while (!usesStream && rest.length > 0) rest = rest.subarray(fs.writeSync(1, rest));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE' || code === 'EOF') return;
    // A pipe that does not block is full.
    if (code !== 'EAGAIN') throw error;
    usesStream = true;
  }
  if (rest.length > 0) process.stdout.off('error', ignore).on('error', ignore).write(rest);
}
