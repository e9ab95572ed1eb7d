// The files that the programs read, and the check of what they write.
import assert from 'node:assert/strict';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { write } from '../lib/repository.js';

export const programFile = (name) => fileURLToPath(new URL(`programs/${name}.js`, import.meta.url));

export function writeInputs(folder) {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Bike' } } };
  const operation = {
    requestBody: { content },
    responses: { 200: { description: 'The bike', content } },
  };
  const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }];
  const api = {
    openapi: '3.1.0',
    info: { title: 'Bikes', version: '1' },
    paths: { '/bikes/{id}': { parameters, put: operation, patch: operation } },
    components: { schemas: { Bike: { $ref: 'bike.yaml' } } },
  };
  write(path.join(folder, 'bikes.yaml'), JSON.stringify(api));
  write(
    path.join(folder, 'bike.yaml'),
    'type: object\nproperties:\n  name: {pattern: ^\\w}\n  bought: {type: string, format: date}\n',
  );
  write(path.join(folder, 'types.cjs'), `exports.types = { Gears: { type: 'integer' } };\n`);
}

/** The generated decoders must run alone, whichever build wrote them. */
export async function checkDecoders(folder) {
  const entryPoints = [path.join(folder, 'models/index.ts')];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const { BikeDecoder } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  assert.equal(BikeDecoder.decode({ name: 'Swift', bought: '2030-01-31' }).name, 'Swift');
  assert.throws(() => BikeDecoder.decode({ bought: '2030-02-31' }), /bought/);
}
