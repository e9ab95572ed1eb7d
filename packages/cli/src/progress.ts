// A line on the terminal that shows that a command is still at work. Most work is synchronous, and
// would hold up a timer, so a thread of its own draws the line.
import fs from 'node:fs';

const ERASE = '\r\x1b[K';

/** The numbers that the two threads share. */
const enum Slot {
  /** 1 while a thread writes to the terminal. */
  Lock,
  IsShown,
  /** From how many milliseconds after the start the line may show. */
  ShowFrom,
}
const NEVER = 2 ** 31 - 1;
const DELAY_MS = 1000;

/** It is text, since the command is bundled into one file. */
const DRAWING = String.raw`
  const { shared, label, start } = process.getBuiltinModule('node:worker_threads').workerData;
  const { writeSync } = process.getBuiltinModule('node:fs');
  let frame = 0;
  setInterval(() => {
    if (Atomics.compareExchange(shared, ${Slot.Lock}, 0, 1) !== 0) return;
    try {
      const elapsed = Date.now() - start;
      if (elapsed < Atomics.load(shared, ${Slot.ShowFrom})) return;
      const line = '|/-\\'[frame++ % 4] + ' ' + label + ' ' + Math.floor(elapsed / 1000) + ' s';
      writeSync(2, ${JSON.stringify(ERASE)} + line);
      Atomics.store(shared, ${Slot.IsShown}, 1);
    } finally {
      Atomics.store(shared, ${Slot.Lock}, 0);
      Atomics.notify(shared, ${Slot.Lock});
    }
  }, 100);`;

let running: { shared: Int32Array; start: number; end: () => unknown } | undefined;

/** For when standard error is a terminal. The line shows once a second has passed. */
export function startProgress(label: string): void {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const shared = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  const start = Date.now();
  shared[Slot.ShowFrom] = DELAY_MS;
  try {
    // With streams of its own, the thread leaves those of the process as they are.
    const options = { eval: true, execArgv: [], stdout: true, stderr: true };
    const worker = new Worker(DRAWING, { ...options, workerData: { shared, label, start } });
    worker.on('error', () => undefined).unref();
    running = { shared, start, end: () => worker.terminate() };
  } catch {
    // Where threads are not permitted, the work goes on without the line.
  }
}

/** Erases the line, and keeps it away for a time. */
export function hideProgress(milliseconds = DELAY_MS): void {
  if (running === undefined) return;
  const { shared, start } = running;
  while (Atomics.compareExchange(shared, Slot.Lock, 0, 1) !== 0) Atomics.wait(shared, Slot.Lock, 1);
  try {
    Atomics.store(shared, Slot.ShowFrom, Math.min(Date.now() - start + milliseconds, NEVER));
    if (Atomics.exchange(shared, Slot.IsShown, 0) === 1) fs.writeSync(2, ERASE);
  } catch {
    // The terminal has gone, and the line with it.
  } finally {
    Atomics.store(shared, Slot.Lock, 0);
  }
}

export function stopProgress(): void {
  hideProgress(Infinity);
  running?.end();
  running = undefined;
}
