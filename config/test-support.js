// Shared by the tests of all packages.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { evaluateJsonPointer } from '@specdom/core';
import fc from 'fast-check';

/** Seeded and quick by default. For a longer search: `FC_SEED=7 FC_SCALE=100 npm test`. */
export function runs(count) {
  const { FC_SEED = '2026', FC_SCALE = '1' } = process.env;
  return { seed: Number(FC_SEED), numRuns: count * Number(FC_SCALE) };
}

/** The error that a function throws, or a promise rejects with. */
export async function failure(action) {
  try {
    await (typeof action === 'function' ? action() : action);
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure');
}

const FRAGMENTS = [
  ...[
    'a',
    'word',
    'two words',
    'é',
    '😀',
    '日本',
    ' ',
    '  ',
    '\t',
    '\n',
    '\n\n',
    '\r',
    '\u00a0',
    '\u2028',
    '\x85',
  ],
  ...[
    '"',
    "'",
    '\\',
    '#',
    ' #',
    ':',
    ': ',
    '-',
    '- ',
    '?',
    ',',
    '[',
    ']',
    '{',
    '}',
    '&',
    '*',
    '!',
    '|',
    '>',
    '%',
    '@',
  ],
  ...[
    '---',
    '...',
    '<<',
    '=',
    '~',
    'null',
    'true',
    'No',
    'y',
    '0',
    '12',
    '1.0',
    '.5',
    'e3',
    '0x1F',
    '_',
    '2031-04-09',
  ],
  ...['__proto__', 'constructor', '$ref', '/', '\0', '\x7f', '\ufeff', '\ud800'],
];

/** Strings made of the pieces that parsers and writers get wrong. */
export const trickyString = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 5 })
  .map((parts) => parts.join(''));

export const jsonValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    fc.oneof(
      trickyString,
      trickyString,
      fc.integer(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      fc.constantFrom(true, false, null),
    ),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(trickyString, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
})).value;

/** A text with up to three pieces inserted, removed or replaced. */
export function mutated(texts, pieces) {
  const change = fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.constantFrom('', ...pieces));
  return fc.tuple(texts, fc.array(change, { minLength: 1, maxLength: 3 })).map(([text, changes]) =>
    changes.reduce((current, [place, removed, inserted]) => {
      const at = place % (current.length + 1);
      return current.slice(0, at) + inserted + current.slice(at + (removed === 3 ? 0 : removed));
    }, text),
  );
}

/** A text as it is, and as other systems save it. */
export function resaved(texts) {
  return fc
    .tuple(texts, fc.constantFrom('\n', '\n', '\r\n', '\r'), fc.constantFrom('', '', '\ufeff'))
    .map(([text, lineEnd, mark]) => mark + text.replaceAll('\n', lineEnd));
}

/** For each JSON Pointer of `expected`, the `element` string that a tree has there. */
export function elementsAt(root, expected) {
  return Object.fromEntries(
    Object.keys(expected).map((pointer) => [pointer, evaluateJsonPointer(root, pointer).element]),
  );
}

/** Gives each test of the suite a new folder. The function writes files there, and gives the first one's path. */
export function inTemporaryFolder() {
  let folder;
  beforeEach(() => (folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-')))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));
  const pathOf = (name) => path.join(folder, name);
  function save(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(pathOf(name)), { recursive: true });
      const isData = typeof content !== 'string' && !ArrayBuffer.isView(content);
      fs.writeFileSync(pathOf(name), isData ? JSON.stringify(content, null, 2) : content);
    }
    return pathOf(Object.keys(files)[0]);
  }
  return Object.assign(save, { pathOf });
}

/** An OpenAPI document with these fields beside the ones that it must have. */
export const openApi = (version, fields) => ({
  ...(version === '2.0' ? { swagger: version } : { openapi: version }),
  info: { title: 'Test', version: '1' },
  paths: {},
  ...fields,
});

/** Gives a function that sets environment variables until the test ends. The named ones start unset. */
export function withVariables(...names) {
  let saved;
  beforeEach(() => {
    saved = names.map((name) => [name, process.env[name]]);
    for (const name of names) delete process.env[name];
  });
  afterEach(() => {
    for (const [name, value] of saved)
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
  });
  return (values) => Object.assign(process.env, values);
}

export const PROXY_VARIABLES = ['http', 'https', 'all', 'no'].flatMap((name) => [
  `${name}_proxy`,
  `${name.toUpperCase()}_PROXY`,
]);

/** Gives a function that starts a loopback server until the test ends, and gives it with its `host`. */
export function withServers() {
  const servers = [];
  afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));
  return async (handler) => {
    const server = http.createServer(handler).listen(0, '127.0.0.1');
    servers.push(server);
    await once(server, 'listening');
    return Object.assign(server, { host: `127.0.0.1:${server.address().port}` });
  };
}
