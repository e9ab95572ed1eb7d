import fs from 'node:fs';
import path from 'node:path';
import { dump } from 'js-yaml';
import { readJson, root } from '../lib/repository.js';

const modules = path.join(root, 'scripts/node_modules');

/** GitHub's description as JSON, and the same as js-yaml writes it. */
export function githubFiles() {
  const json = path.join(modules, '@octokit/openapi/generated/api.github.com.json');
  const yaml = path.join(modules, '.cache/api.github.com.yaml');
  if (!fs.existsSync(yaml)) {
    fs.mkdirSync(path.dirname(yaml), { recursive: true });
    fs.writeFileSync(yaml, dump(readJson(json)));
  }
  return { json, yaml };
}
