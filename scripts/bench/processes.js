// Runs contenders in processes of their own.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const measureScript = fileURLToPath(new URL('measure.js', import.meta.url));

/** For a job that one process does again and again, such as answering a keystroke. */
const WARM_RUNS = 9;

function measure({ name, format, file, isWarm, nodeFlags = [] }) {
  const runs = String(isWarm ? WARM_RUNS : 1);
  const args = ['--expose-gc', ...nodeFlags, measureScript, name, format, file, runs];
  const { stdout, status, signal } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: 180_000,
  });
  return status === 0
    ? JSON.parse(stdout)
    : { failure: signal === 'SIGTERM' ? 'over 180 s' : 'crashed' };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The contenders take turns, so that a slow spell of the machine falls on them all. */
export function measureAll(rows, rounds) {
  const samples = rows.map(() => []);
  for (let round = 0; round < rounds; round++)
    rows.forEach((row, at) => (round === 0 || !row.isSlow) && samples[at].push(measure(row)));
  return samples.map((processes, at) => ({
    ...rows[at],
    ...(processes.find(({ failure }) => failure) ?? {
      ...processes[0],
      ms: median(processes.flatMap(({ times }) => (rows[at].isWarm ? times.slice(1) : times))),
      peakMegabytes: median(processes.map(({ peakMegabytes }) => peakMegabytes)),
      megabytes: median(processes.map(({ megabytes }) => megabytes)),
    }),
  }));
}

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
