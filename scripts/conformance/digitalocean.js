import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { SourceText } from '@specdom/ast';
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { scanYaml, yamlSettings } from '@specdom/parser-adapter-yaml-1-2/internal';
import YAML from 'yaml';
import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { filesIn } from '../lib/repository.js';

/** Hand-written YAML: each file must read as `yaml` reads it, and our own scanner must take 99%. */
export function digitalOcean(shared) {
  const { folder } = unpackDigitalOcean(shared);
  const files = filesIn(folder, /\.ya?ml$/).map((file) => [
    path.relative(folder, file),
    fs.readFileSync(file, 'utf8'),
  ]);
  const taken = files.filter(([, text]) => scanYaml(new SourceText(text), yamlSettings({}))).length;
  const check = async (text) => {
    const { result } = await parse(text, { strict: true });
    assert.deepEqual(toValue(result) ?? null, YAML.parse(text, { merge: true, uniqueKeys: false }));
    assert.ok(
      taken >= files.length * 0.99 || scanYaml(new SourceText(text), yamlSettings({})),
      'left to yaml',
    );
  };
  return {
    name: 'digitalocean',
    checks: files.map(([name, text]) => [name, () => check(text)]),
    note: () => `our own scanner takes ${taken}`,
  };
}
