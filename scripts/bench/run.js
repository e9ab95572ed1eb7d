// Usage: npm run bench -- [--no-apidom] [--only PATTERN] [--rounds N] [--shared FOLDER]
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { benchmarks } from './benchmarks.js';

const measureScript = fileURLToPath(new URL('measure.js', import.meta.url));
const { values: flags } = parseArgs({
  options: {
    'no-apidom': { type: 'boolean' },
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
    shared: { type: 'string', default: '../shared' },
  },
});

function measure(name, { format, file }) {
  const args = ['--expose-gc', measureScript, name, format, file];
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
function measureAll(rows, input) {
  const samples = rows.map(() => []);
  for (let round = 0; round < Number(flags.rounds); round++) {
    rows.forEach(({ name, isSlow }, at) => {
      if (round === 0 || !isSlow) samples[at].push(measure(name, input));
    });
  }
  return samples.map((processes, at) => ({
    ...rows[at],
    ...(processes.find(({ failure }) => failure) ?? {
      elements: processes[0].elements,
      requests: processes[0].requests,
      medianMs: median(processes.flatMap(({ times }) => times)),
      coldMs: median(processes.map(({ times }) => times[0])),
      megabytes: median(processes.map(({ megabytes }) => megabytes)),
    }),
  }));
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);
for (const { title, input, rows } of benchmarks(flags.shared)) {
  if (!new RegExp(flags.only, 'i').test(title)) continue;
  console.log(`\n${title}\n`);
  printRow('Job', 'Median', 'Ratio', 'First run', 'Kept', 'Target');
  printRow('---', '--:', '--:', '--:', '--:', '---');
  const results = measureAll(
    rows.filter(({ name }) => !flags['no-apidom'] || !name.startsWith('ApiDOM')),
    input,
  );
  const base = Math.min(
    ...results.filter(({ isBase, failure }) => isBase && !failure).map(({ medianMs }) => medianMs),
  );
  for (const {
    name,
    maxRatio,
    maxMegabytes,
    medianMs,
    coldMs,
    megabytes,
    elements,
    requests,
    failure,
  } of results) {
    const isMet = medianMs / base <= maxRatio && megabytes <= (maxMegabytes ?? Infinity);
    const target = maxRatio
      ? `≤ ${maxRatio}×${maxMegabytes ? `, ≤ ${maxMegabytes} MB` : ''}: ${isMet ? 'met' : 'MISSED'}`
      : '';
    if (maxRatio && !isMet) process.exitCode = 1;
    const count = elements
      ? `${elements.toLocaleString('en')} elements`
      : requests && `${Math.round((requests / medianMs) * 1000).toLocaleString('en')} a second`;
    const job = count ? `${name} (${count})` : name;
    if (failure) printRow(job, `fails: ${failure}`, '', '', '', target);
    else
      printRow(
        job,
        `${medianMs.toFixed(0)} ms`,
        `${(medianMs / base).toFixed(2)}×`,
        `${coldMs.toFixed(0)} ms`,
        `${megabytes.toFixed(1)} MB`,
        target,
      );
  }
}
