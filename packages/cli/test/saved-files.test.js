// Files as people save them, on every command that reads one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect } from 'chai';
import { inTemporaryFolder } from '../../../config/test-support.js';
import { bin } from './support.js';

const sample = (name) =>
  fs.readFileSync(`examples/${name}`, 'utf8').replace(/title: [\w ]+/, 'title: Café');
const OVERLAY =
  'overlay: 1.0.0\ninfo: {title: A, version: "1"}\nactions: [{target: $.info, update: {x-a: 1}}]\n';

const COMMANDS = [
  ...[
    'validate FILE --format json',
    'bundle FILE -t json',
    'dereference FILE -t json',
    'upgrade FILE -t json',
    'overlay FILE overlay.yaml -t json',
  ],
  ...[
    'diff FILE clean.yaml',
    'convert FILE -t json',
    'tree FILE',
    'query FILE /info/title',
    'diagram FILE',
    'generate FILE -o out',
    'mock FILE --port 0',
  ],
];

const SAME = {
  'é à/with a mark and CRLF.YAML': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'utf-16.json': (text) => Buffer.from(`\ufeff# A comment\n---\n${text}`, 'utf16le'),
};

const REFUSED = {
  'code-page.yaml': [(text) => Buffer.from(text, 'latin1'), /UTF-8/],
  'tabs.yaml': [
    (text) => text.replace(/^ {2}(?=\w)/m, '\t').replace('paths:\n  ', 'paths:\n\t'),
    /tab/i,
  ],
  'empty.yaml': [() => '', /empty/],
  'page.json': [
    () =>
      '<!DOCTYPE html>\n<html><head><title>404: Not Found</title></head>\n<body>Gone</body></html>\n',
    /HTML/,
  ],
};

describe('a file as people save it', () => {
  const save = inTemporaryFolder();

  async function outcomeOf(line, file) {
    const child = spawn(
      process.execPath,
      [bin, ...line.split(' ').map((word) => (word === 'FILE' ? file : word))],
      { cwd: save.pathOf('.') },
    );
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output += chunk).includes('Listening') && child.kill());
    const [status] = await once(child, 'close');
    return { status, output: output.replaceAll(file, '').replace(/^ *:?\d+:\d+ +|:\d+$/gm, '') };
  }

  for (const line of COMMANDS) {
    it(line, async () => {
      const text = sample(line.startsWith('diagram') ? 'ride.arazzo.yaml' : 'shop.yaml');
      const variants = [
        ...Object.entries(SAME),
        ...Object.entries(REFUSED).map(([name, [change]]) => [name, change]),
      ];
      save({
        'clean.yaml': text,
        'overlay.yaml': OVERLAY,
        ...Object.fromEntries(variants.map(([name, change]) => [name, change(text)])),
      });
      const [clean, ...others] = await Promise.all(
        ['clean.yaml', ...variants.map(([name]) => name)].map((file) => outcomeOf(line, file)),
      );
      expect(clean.status).to.be.oneOf([0, null]);
      variants.forEach(([name], at) => {
        if (name in SAME) return expect(others[at], name).to.deep.equal(clean);
        expect(others[at].output, name).to.match(REFUSED[name][1]);
        expect(others[at].status, name).to.equal(1);
      });
    });
  }
});
