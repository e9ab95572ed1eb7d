import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { exampleFiles } from '../lib/example-files.js';
import { checkLaw, JOBS } from '../lib/law/index.js';
import { LeftOut } from './left-out.js';

export function law(shared) {
  const files = [
    ...exampleFiles(shared),
    { name: 'digitalocean', file: unpackDigitalOcean(shared).entry },
  ];
  const counts = { same: 0, warned: 0 };
  async function check(file, job) {
    const outcome = await checkLaw(file, job);
    if (outcome === 'invalid') return new LeftOut('with an invalid input');
    if (outcome === 'unsuited') return new LeftOut('with an input that the job does not take');
    counts[outcome]++;
  }
  return {
    name: 'what is written is valid and means the same',
    checks: files.flatMap(({ name, file }) =>
      Object.keys(JOBS).map((job) => [`${job} ${name}`, () => check(file, job)]),
    ),
    note: () => `${counts.same} the same, ${counts.warned} with a warning`,
  };
}
