// Contenders for `compare`. Each compares a description with a copy that has three edits.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readJson } from '../lib/repository.js';

const requireIssueBody = ({ paths }) =>
  paths['/repos/{owner}/{repo}/issues'].post.requestBody.content[
    'application/json'
  ].schema.required.push('body');

const EDITS = {
  'of a few operations': [
    requireIssueBody,
    ({ components }) => delete components.schemas.release.properties.discussion_url,
    ({ components }) => (components.parameters['gist-id'].schema.maxLength = 32),
  ],
  'of half the operations': [
    requireIssueBody,
    ({ components }) => delete components.schemas['simple-user'].properties.starred_at,
    ({ components }) => (components.parameters['per-page'].schema.maximum = 50),
  ],
  "in Stripe's cycles": [
    ({ components }) => delete components.schemas.customer.properties.phone,
    ({ components }) => components.schemas.charge.properties.status.enum.push('disputed'),
    ({ components }) => (components.schemas.price.properties.active.type = 'string'),
  ],
};

async function comparing(edits) {
  const { compare } = await import('@specdom/changes');
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  const edited = path.join(folder, 'edited.json');
  function prepare(file) {
    if (fs.existsSync(edited)) return file;
    const description = readJson(file);
    for (const edit of edits) edit(description);
    const [, indent = ''] = /^\{\n( +)/.exec(fs.readFileSync(file, 'utf8')) ?? [];
    fs.writeFileSync(edited, JSON.stringify(description, null, indent));
    return file;
  }
  async function run(file) {
    const result = await compare(file, edited);
    if (result.changes.length !== edits.length)
      throw new Error(`${result.changes.length} findings`);
    return result;
  }
  return Object.assign(run, { takesPath: true, prepare });
}

export const changes = Object.fromEntries(
  Object.entries(EDITS).map(([name, edits]) => [
    `specdom changes, three edits ${name}`,
    () => comparing(edits),
  ]),
);
