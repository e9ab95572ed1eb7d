// Measures one contender on one file, in a process of its own, and prints the figures as JSON.
import fs from 'node:fs';
import { contenders } from './contenders.js';

const [name, format, file, runs] = process.argv.slice(2);

async function heapBytes() {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    // Array buffers are freed on another thread.
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function timed(run, text) {
  const input = run.prepare ? await run.prepare(text) : text;
  const start = performance.now();
  const kept = await run(input);
  return { ms: performance.now() - start, kept };
}

async function firstRun(run, text) {
  const before = await heapBytes();
  const residentBefore = process.memoryUsage.rss();
  const first = await timed(run, text);
  const peakMegabytes = (process.resourceUsage().maxRSS * 1024 - residentBefore) / 1e6;
  const megabytes = ((await heapBytes()) - before) / 1e6;
  return {
    firstMs: first.ms,
    megabytes,
    peakMegabytes,
    elements: first.kept.elements,
    requests: first.kept.requests,
  };
}

try {
  const run = await contenders[name](format);
  const text = run.takesPath ? file : fs.readFileSync(file, 'utf8');
  const first = await firstRun(run, text);
  const times = [first.firstMs];
  while (times.length < Number(runs)) times.push((await timed(run, text)).ms);
  console.log(JSON.stringify({ ...first, times }));
} catch (error) {
  console.log(JSON.stringify({ failure: error.message.slice(0, 60) }));
}
