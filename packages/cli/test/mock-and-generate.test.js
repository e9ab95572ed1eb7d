import { spawn } from 'node:child_process';
import readline from 'node:readline';
import { expect } from 'chai';
import { bikes } from '../../express/test/support.js';
import { bin, inEmptyFolder } from './support.js';

describe('specdom generate', () => {
  const { specdom, write, read } = inEmptyFolder();

  it('writes into a folder', () => {
    write('api.json', JSON.stringify(bikes));
    expect(specdom(['generate', 'api.json', '-o', 'out'])).to.include({ status: 0, stderr: '' });
    expect(read('out/decoders.ts')).to.include('export const BikeDecoder');
  });

  it('narrows no union with --open-unions', () => {
    const Ride = { oneOf: [{ $ref: '#/$defs/Bike' }], discriminator: { propertyName: 'kind' } };
    write('api.json', JSON.stringify({ $defs: { Ride, Bike: { properties: { kind: {} } } } }));
    const modelsWith = (...flags) => (
      specdom(['generate', 'api.json', '-o', 'out', ...flags]),
      read('out/models.ts')
    );
    expect(modelsWith()).to.include('kind?: "Bike"');
    expect(modelsWith('--open-unions')).to.include('type Ride = Bike;');
  });

  it('reads standard input', () => {
    expect(specdom(['generate', '-', '-o', 'out'], JSON.stringify(bikes))).to.include({
      status: 0,
      stderr: '',
    });
    expect(read('out/models.ts')).to.include('export interface Bike');
  });

  it('tells a missing file from a broken one', () => {
    write('api.yaml', 'openapi: 3.1.0\ninfo: [\n');
    expect(specdom(['generate', 'none.yaml', '-o', 'out']).status).to.equal(2);
    const { status, stderr } = specdom(['generate', 'api.yaml', '-o', 'out']);
    expect([status, stderr.slice(0, 11)]).to.deep.equal([1, 'api.yaml:2:']);
  });
});

describe('specdom mock', () => {
  it('prints its routes, listens on loopback, and logs each request', async () => {
    const child = spawn(process.execPath, [bin, 'mock', 'examples/bike-share.yaml', '--port', '0']);
    try {
      const lines = [];
      for await (const line of readline.createInterface(child.stdout)) {
        lines.push(line);
        if (line.startsWith('Listening')) await fetch(`${line.split(' ').at(-1)}/api-docs`);
        if (line.endsWith(' ms')) break;
      }
      expect(lines.join('\n')).to.match(
        /^GET +\/[^]*\nListening on http:\/\/127\.0\.0\.1:\d+\nGET \/api-docs 200 \d+ ms$/,
      );
    } finally {
      child.kill();
    }
  });
});
