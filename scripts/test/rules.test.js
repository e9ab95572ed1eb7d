// Runs the examples in docs/rules.md.
import fs from 'node:fs';
import path from 'node:path';
import { diagnosticCodes, validate } from '@specdom/validator';
import { expect } from 'chai';
import { parse } from 'yaml';
import { root } from '../lib/repository.js';

const page = fs.readFileSync(path.join(root, 'docs/rules.md'), 'utf8');
const examples = [...page.matchAll(/^### (.+)\n[^]*?^```diff\n([^]*?)^```/gm)];
const info = { title: 'Test', version: '1', description: 'Test.' };

function inArazzo(part) {
  const steps = part[0]?.stepId ? part : [{ stepId: 'find', operationId: 'listStations' }];
  return {
    arazzo: '1.1.0',
    info,
    sourceDescriptions: [{ name: 'bikeShare', url: 'bike-share.yaml' }],
    workflows: part[0]?.workflowId ? part : [{ workflowId: 'ride', steps }],
    ...(!Array.isArray(part) && part),
  };
}

async function check(code, diff, without) {
  const part = parse(diff.replace(new RegExp(`^[${without}].*\\n`, 'gm'), '').replace(/^./gm, ''));
  const rest = part.asyncapi ? { channels: {} } : part.overlay ? {} : { paths: {} };
  const document = code.startsWith('arazzo') ? inArazzo(part) : { info, ...rest, ...part };
  const resolve = { baseURI: path.join(root, 'examples/example.yaml') };
  const { diagnostics } = await validate(document, { ruleset: 'recommended', resolve });
  return diagnostics.filter((found) => found.code === code || found.severity === 'error');
}

describe('docs/rules.md', () => {
  it('has each code once', () =>
    expect(examples.map(([, code]) => code)).to.have.members(diagnosticCodes));

  for (const [, code, diff] of examples) {
    it(`shows ${code}`, async () => {
      expect((await check(code, diff, '+')).map((found) => found.code)).to.eql([code]);
      expect(await check(code, diff, '-')).to.eql([]);
    });
  }
});
