// For each limit, files that break it, the command that meets it, and the words of the refusal.
import fs from 'node:fs';
import path from 'node:path';

export const named = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));
const json = (value) => ({ 'a.json': JSON.stringify(value) });
const tenTimes = (item) => Array(10).fill(item);
const laughs = Array.from(
  { length: 12 },
  (_, at) => `a${at}: &a${at} [${tenTimes(at === 0 ? 'lol' : `*a${at - 1}`)}]\n`,
).join('');

export const beyondLimits = [
  ['nesting in JSON', 'validate', /--max-depth/, () => ({ 'a.json': '{"a":'.repeat(2e6) })],
  [
    'nesting in flow YAML',
    'validate',
    /--max-depth/,
    () => ({ 'a.yaml': `a: ${'['.repeat(2e6)}` }),
  ],
  [
    'nesting in block YAML',
    'validate',
    /--max-depth/,
    () => ({ 'a.yaml': `${'- '.repeat(2e6)}a` }),
  ],
  [
    'nesting in YAML with a directive',
    'validate',
    /--max-depth/,
    () => ({ 'a.yaml': `%YAML 1.2\n---\n${'[!!seq '.repeat(5e5)}` }),
  ],
  ['alias expansion', 'convert', /--max-alias-expansion/, () => ({ 'a.yaml': laughs })],
  [
    'dereferenced output',
    'dereference',
    /--max-size/,
    () =>
      json(named(30, (at) => [`a${at}`, at === 0 ? 'lol' : tenTimes({ $ref: `#/a${at - 1}` })])),
  ],
  ['file size', 'validate', /--max-size/, () => ({ 'a.json': 300e6 })],
  [
    'size of a file that is referred to',
    'bundle',
    /--max-size/,
    () => ({ ...json({ a: { $ref: 'b.json' } }), 'b.json': 300e6 }),
  ],
  [
    'file count',
    'bundle',
    /--max-files/,
    () => json(named(20_001, (at) => [at, { $ref: `${at}.json` }])),
  ],
  [
    'reference chain',
    'dereference',
    /--max-hops/,
    () => json(named(50_001, (at) => [at, at < 50_000 ? { $ref: `#/${at + 1}` } : {}])),
  ],
];

/** A number is the size of a sparse file. Gives the first file's path. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(path.join(folder, name), typeof content === 'string' ? content : '');
    if (typeof content === 'number') fs.truncateSync(path.join(folder, name), content);
  }
  return path.join(folder, Object.keys(files)[0]);
}
