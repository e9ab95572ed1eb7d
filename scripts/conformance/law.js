import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { exampleFiles } from '../lib/example-files.js';
import { checkLaw, JOBS } from '../lib/law/index.js';
import { LeftOut } from './left-out.js';

const LEFT_OUT = {
  invalid: 'with an invalid input',
  unsuited: 'with an input that the job does not take',
  unchanged: 'in which the job had nothing to change',
};

export function law(shared) {
  const files = [
    ...exampleFiles(shared),
    { name: 'digitalocean', file: unpackDigitalOcean(shared).entry },
  ];
  const byJob = Object.fromEntries(Object.keys(JOBS).map((job) => [job, 0]));
  let warned = 0;
  async function check(file, job) {
    const outcome = await checkLaw(file, job);
    if (outcome in LEFT_OUT) return new LeftOut(LEFT_OUT[outcome]);
    byJob[job]++;
    if (outcome === 'warned') warned++;
  }
  return {
    name: 'what is written is valid and means the same',
    checks: files.flatMap(({ name, file }) =>
      Object.keys(JOBS).map((job) => [`${job} ${name}`, () => check(file, job)]),
    ),
    note: () =>
      `${warned} with a warning; ${Object.entries(byJob)
        .map((pair) => pair.join(': '))
        .join(', ')}`,
  };
}
