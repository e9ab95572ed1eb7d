// Usage: npm run bench [-- --no-apidom]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { githubFiles } from './inputs.js';

const measureScript = fileURLToPath(new URL('measure.js', import.meta.url));
const ROUNDS = 5;
const files = githubFiles();
const rivals = process.argv.includes('--no-apidom')
  ? []
  : [
      { name: 'ApiDOM', isSlow: true },
      { name: 'ApiDOM + visit', isSlow: true },
    ];

// The first of each group is the one that the ratios refer to.
const groups = {
  json: [
    { name: 'JSON.parse' },
    { name: 'specdom', maxRatio: 2, maxMegabytes: 15 },
    { name: 'specdom + visit', maxRatio: 8, maxMegabytes: 100 },
    ...rivals,
  ],
  yaml: [
    { name: 'js-yaml' },
    { name: 'specdom', maxRatio: 0.4, maxMegabytes: 15 },
    { name: 'specdom + visit', maxRatio: 1, maxMegabytes: 100 },
    ...rivals,
  ],
};

function measure(name, format) {
  const args = ['--expose-gc', measureScript, name, format, files[format]];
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
function measureAll(rows, format) {
  const samples = rows.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    rows.forEach(({ name, isSlow }, at) => {
      if (round === 0 || !isSlow) samples[at].push(measure(name, format));
    });
  }
  return samples.map((processes, at) => ({
    ...rows[at],
    ...(processes.find(({ failure }) => failure) ?? {
      elements: processes[0].elements,
      medianMs: median(processes.flatMap(({ times }) => times)),
      coldMs: median(processes.map(({ times }) => times[0])),
      megabytes: median(processes.map(({ megabytes }) => megabytes)),
    }),
  }));
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);
for (const [format, rows] of Object.entries(groups)) {
  console.log(
    `\nGitHub's description as ${format.toUpperCase()}, ${(fs.statSync(files[format]).size / 1e6).toFixed(1)} MB\n`,
  );
  printRow('Job', 'Median', 'Ratio', 'First run', 'Kept', 'Target');
  printRow('---', '--:', '--:', '--:', '--:', '---');
  let base;
  for (const row of measureAll(rows, format)) {
    const { name, maxRatio, maxMegabytes, medianMs, coldMs, megabytes, elements, failure } = row;
    base ??= medianMs;
    const isMet = medianMs / base <= maxRatio && megabytes <= maxMegabytes;
    const target = maxRatio
      ? `≤ ${maxRatio}×, ≤ ${maxMegabytes} MB: ${isMet ? 'met' : 'MISSED'}`
      : '';
    if (maxRatio && !isMet) process.exitCode = 1;
    const job = elements ? `${name} (${elements.toLocaleString('en')} elements)` : name;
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
