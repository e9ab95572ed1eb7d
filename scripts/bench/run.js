// Usage: npm run bench -- [--no-apidom] [--only PATTERN] [--rounds N] [--shared FOLDER]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../lib/repository.js';
import { benchmarks } from './benchmarks.js';
import { chartOf } from './chart.js';
import { measureAll, printRow } from './processes.js';

const { values: flags } = parseArgs({
  options: {
    'no-apidom': { type: 'boolean' },
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
    shared: { type: 'string', default: '../shared' },
  },
});

function labelOf({ name, elements, requests, ms }) {
  const count = elements
    ? `${elements.toLocaleString('en')} elements`
    : requests && `${Math.round((requests / ms) * 1000).toLocaleString('en')} a second`;
  return count ? `${name} (${count})` : name;
}

function report(result, base) {
  const { maxRatio, maxMegabytes, ms, megabytes, failure } = result;
  const isMet = ms / base.ms <= maxRatio && megabytes <= (maxMegabytes ?? Infinity);
  const target = maxRatio
    ? `≤ ${maxRatio}×${maxMegabytes ? `, ≤ ${maxMegabytes} MB` : ''}: ${isMet ? 'met' : 'MISSED'}`
    : '';
  if (maxRatio && !isMet) process.exitCode = 1;
  const figures = () => [
    `${ms.toFixed(0)} ms`,
    `${(ms / base.ms).toFixed(2)}×`,
    `${megabytes.toFixed(1)} MB`,
  ];
  printRow(labelOf(result), ...(failure ? [`fails: ${failure}`, '', ''] : figures()), target);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);
const bars = [];
for (const { title, input, rows, isWarm } of benchmarks(flags.shared)) {
  if (!new RegExp(flags.only, 'i').test(title)) continue;
  console.log(`\n${title}\n`);
  printRow('Job', isWarm ? 'Warm run' : 'First run', 'Ratio', 'Kept', 'Target');
  printRow('---', '--:', '--:', '--:', '---');
  const wanted = rows.filter(({ name }) => !flags['no-apidom'] || !name.startsWith('ApiDOM'));
  const results = measureAll(
    wanted.map((row) => ({ ...row, ...input, isWarm })),
    Number(flags.rounds),
  );
  const [base = {}] = results
    .filter(({ isBase, failure }) => isBase && !failure)
    .sort((a, b) => a.ms - b.ms);
  for (const result of results) report(result, base);
  for (const result of results.filter(({ chartLabel, failure }) => chartLabel && !failure))
    bars.push({ result, base });
}
if (flags.only === '') fs.writeFileSync(path.join(root, 'docs/performance.svg'), chartOf(bars));
