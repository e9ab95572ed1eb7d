// Packs each package, and checks its manifest, its types, its dependencies, and that it loads with only those.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { filesIn, packages, root, subpathsOf } from './lib/repository.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true }));
const run = (command, args, cwd) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });

const published = packages().filter(({ manifest }) => !manifest.private);
const declaredBy = ({ dependencies, peerDependencies }) =>
  Object.keys({ ...dependencies, ...peerDependencies });
const homeOf = (name) => path.join(folder, 'unpacked', name);
const tarballOf = ({ name, manifest }) =>
  path.join(folder, `specdom-${name}-${manifest.version}.tgz`);

/** As a strict package manager does: each package sees its own dependencies and no others. */
function unpack(workspace) {
  const home = homeOf(workspace.manifest.name);
  fs.mkdirSync(home, { recursive: true });
  run('tar', ['-xzf', tarballOf(workspace), '--strip-components=1'], home);
  for (const name of declaredBy(workspace.manifest)) {
    const link = path.join(home, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(
      name.startsWith('@specdom/') ? homeOf(name) : path.join(root, 'node_modules', name),
      link,
    );
  }
}

function dependencyProblems({ manifest }) {
  const specifiers = filesIn(
    path.join(homeOf(manifest.name), 'dist'),
    /\.(?:c?js|d\.c?ts)$/,
  ).flatMap(
    (file) =>
      ts.preProcessFile(fs.readFileSync(file, 'utf8'), true, file.endsWith('.cjs')).importedFiles,
  );
  const inNode = (specifier) => manifest.imports?.[specifier]?.['module-sync'] ?? specifier;
  const imported = new Set(
    specifiers.flatMap(
      ({ fileName }) => /^(?!node:)(?:@[^/]+\/)?\w[^/]*/.exec(inNode(fileName)) ?? [],
    ),
  );
  const declared = declaredBy(manifest);
  return [
    ...[...imported]
      .filter((name) => !declared.includes(name))
      .map((name) => `imports ${name}, and does not declare it`),
    ...declared
      .filter((name) => !imported.has(name))
      .map((name) => `declares ${name}, and does not import it`),
  ];
}

function loadingProblems(workspace) {
  const { name } = workspace.manifest;
  const script = subpathsOf(workspace).map(
    ([subpath]) => `require('${path.posix.join(name, subpath)}');`,
  );
  try {
    // The second run takes the CommonJS build.
    for (const flags of [[], ['--no-experimental-require-module']])
      run(process.execPath, [...flags, '-e', script.join('')], homeOf(name));
    return fs.existsSync(path.join(homeOf(name), 'README.md')) ? [] : ['has no README'];
  } catch ({ stderr }) {
    return [stderr];
  }
}

async function lintProblems(workspace) {
  const tarball = new Uint8Array(fs.readFileSync(tarballOf(workspace)));
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, level: 'warning' });
  const { problems } = await checkPackage(createPackageFromTarballData(tarball));
  return [
    ...messages.map((message) => formatMessage(message, pkg)),
    ...problems.map((problem) => JSON.stringify(problem)),
  ];
}

run(
  'npm',
  [
    'pack',
    '--ignore-scripts',
    '--pack-destination',
    folder,
    ...published.map(({ manifest }) => `--workspace=${manifest.name}`),
  ],
  root,
);
published.forEach(unpack);
for (const workspace of published) {
  for (const problem of [
    ...dependencyProblems(workspace),
    ...loadingProblems(workspace),
    ...(await lintProblems(workspace)),
  ]) {
    console.log(`${workspace.manifest.name} ${problem}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) console.log(`${published.length} packages are sound.`);
