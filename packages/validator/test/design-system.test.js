import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

describe('the design system check', () => {
  let folder;
  beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  /** The file and pointer of each breach of one requirement. */
  async function breaches(subject, requirement, fields, others = {}) {
    const then = [{ subject: ['http', ...subject.split(' ')], ...requirement }];
    const files = {
      ...others,
      'api.json': openApi('3.1.0', fields),
      'system.json': {
        version: '2021-05-07',
        standards: [{ name: 'error', iri: 'https://rules.example/error.json' }],
        scenarios: [{ when: ['http', 'transaction'], then }],
      },
    };
    for (const [name, value] of Object.entries(files))
      fs.writeFileSync(path.join(folder, name), JSON.stringify(value));
    const { diagnostics } = await validate(path.join(folder, 'api.json'), {
      designSystem: path.join(folder, 'system.json'),
    });
    return diagnostics
      .filter(({ code }) => code === 'design-system')
      .map(({ file, pointer }) => `${path.basename(file)}#${pointer}`);
  }
  const header = (name, schema) => ({ name, in: 'header', schema });
  const responding = (schema) => ({
    get: { responses: { 400: { description: 'a', content: { 'application/json': { schema } } } } },
  });

  it('reports in the file where a value is written, after overriding and past anchors', async () => {
    const item = {
      parameters: [header('Prefer', { enum: ['overridden'] })],
      get: { parameters: [header('prefer', { $ref: 'speed.json#speed' })] },
    };
    const speed = { $defs: { a: { $anchor: 'speed', enum: ['fast', 'slow'] } } };
    expect(
      await breaches(
        'request header Prefer',
        { level: 'may', values: ['fast'] },
        { paths: { '/a': { $ref: 'item.json' } } },
        { 'item.json': item, 'speed.json': speed },
      ),
    ).to.eql(['speed.json#/$defs/a/enum/1']);
  });

  it('knows the path of an operation in another file', async () => {
    expect(
      await breaches(
        'request url',
        { level: 'must_not', values: ['/b'] },
        { paths: { '/a': { $ref: 'item.json' }, '/b': { $ref: 'item.json' } } },
        { 'item.json': { get: {} } },
      ),
    ).to.eql(['item.json#/get']);
  });

  it('sees that a body follows a standard through a chain of references', async () => {
    expect(
      await breaches(
        'response body',
        { level: 'must', follows: 'error' },
        {
          paths: { '/a': responding({ $ref: '#failure' }), '/b': responding({}) },
          components: { schemas: { Failure: { $anchor: 'failure', $ref: 'error.json' } } },
        },
        { 'error.json': { type: 'object' } },
      ),
    ).to.eql(['api.json#/paths/~1b/get/responses/400/content/application~1json']);
  });

  it('reports a mistake of the design system in its file', async () => {
    expect(await breaches('request verb', { level: 'may' }, {})).to.eql([
      'system.json#/scenarios/0/then/0/subject',
    ]);
  });
});
