import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { exampleFiles } from '../lib/example-files.js';
import { checkLaw, JOBS } from '../lib/law/index.js';

export function law(shared) {
  const files = [
    ...exampleFiles(shared),
    { name: 'digitalocean', file: unpackDigitalOcean(shared).entry },
  ];
  const counts = { same: 0, warned: 0, invalid: 0, unsuited: 0 };
  return {
    name: 'what is written is valid and means the same',
    checks: files.flatMap(({ name, file }) =>
      Object.keys(JOBS).map((job) => [
        `${job} ${name}`,
        async () => counts[await checkLaw(file, job)]++,
      ]),
    ),
    note: () =>
      `${counts.same} the same, ${counts.warned} with a warning, ${counts.invalid + counts.unsuited} with an invalid input or one that the job does not take`,
  };
}
