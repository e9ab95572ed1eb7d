import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { lint, loadRuleset } from '@specdom/lint';

const DOCUMENT = 'openapi: 3.0.0\ninfo: { title: Bikes }\npaths: {}\n';

/** A rule that finds fault with each object that it is given. */
export const rule = (more = '', given = '$.info') =>
  `{ given: '${given}', then: { field: absent, function: truthy }, ${more} }`;

/** Writes the files, and loads the first as the ruleset. */
export async function inProject(files, use, options) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ruleset-')));
  try {
    for (const [name, text] of Object.entries({ 'api/bikes.yaml': DOCUMENT, ...files })) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text);
    }
    return await use(await loadRuleset(path.join(folder, Object.keys(files)[0]), options), folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export const findingsIn = (files, options) =>
  inProject(
    files,
    (ruleset, folder) => lint(path.join(folder, 'api/bikes.yaml'), { ruleset }),
    options,
  );

/** Each as `code:severity`. */
export const verdictsIn = async (files, options) =>
  (await findingsIn(files, options)).map(({ code, severity }) => `${code}:${severity}`).join(' ');

export const errorIn = (files, options) =>
  findingsIn(files, options).then(
    () => Promise.reject(new Error('The ruleset was accepted')),
    (error) => error,
  );
