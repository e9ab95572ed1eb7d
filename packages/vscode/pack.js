// Packs the extension as dist/specdom.vsix, or as the file that the argument names.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { licenceIn } from '../../scripts/build/licences.js';
import { readJson, root, write } from '../../scripts/lib/repository.js';

const folder = path.join(root, 'packages/vscode');

/** The workspace's own name has a scope, which the name of an extension may not have. */
function extensionManifest() {
  const { version, description, license } = readJson(path.join(folder, 'package.json'));
  return { ...readJson(path.join(folder, 'extension.json')), version, description, license };
}

/** The licences that cover a bundled file, each with its package's name. */
function licencesOf(file) {
  const [installed, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
  if (installed) return [[name, licenceIn(path.join(root, installed))]];
  // The build has copied some dependencies into our own packages, beside their licences.
  const beside = path.join(root, path.dirname(file));
  if (path.basename(beside) !== 'vendor') return [];
  return fs
    .readdirSync(beside)
    .filter((entry) => entry.startsWith('LICENSE-'))
    .map((entry) => [entry.slice('LICENSE-'.length), path.join(beside, entry)]);
}

/** The client, the server, and the licences of the packages in them, by file name. */
async function bundles() {
  const { outputFiles, metafile } = await build({
    entryPoints: ['extension', 'server'].map((name) => path.join(folder, `dist/${name}.js`)),
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    write: false,
    metafile: true,
    absWorkingDir: root,
    // Parts that load lazily are taken in too. The `import()` of a user's rule file stays as it is.
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    // Its default build has its dependencies inside, which would hide their licences.
    alias: { minimatch: 'minimatch/raw' },
    minify: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'bundleURL' },
    banner: {
      js: `"use strict";const bundleURL = require('node:url').pathToFileURL(__filename).href;`,
    },
  });
  return Object.fromEntries([
    ...outputFiles.map((file) => [path.basename(file.path), file.contents]),
    ...Object.keys(metafile.inputs)
      .flatMap(licencesOf)
      .map(([name, file]) => [`licences/${name}.txt`, fs.readFileSync(file)]),
  ]);
}

const escaped = (text) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A .vsix is a zip file with this manifest, and the extension in a folder beside it. */
const vsixManifest = ({ name, version, publisher, displayName, description, engines }) =>
  `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${escaped(displayName)}</DisplayName>
    <Description>${escaped(description)}</Description>
    <License>extension/LICENSE.txt</License>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escaped(engines.vscode)}"/>
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".cjs" ContentType="text/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

const manifest = extensionManifest();
const extension = {
  'package.json': Buffer.from(JSON.stringify(manifest, null, 2)),
  'README.md': fs.readFileSync(path.join(folder, 'README.md')),
  'LICENSE.txt': fs.readFileSync(path.join(root, 'LICENSE')),
  ...(await bundles()),
};
const archive = zipSync({
  '[Content_Types].xml': Buffer.from(CONTENT_TYPES),
  'extension.vsixmanifest': Buffer.from(vsixManifest(manifest)),
  ...Object.fromEntries(
    Object.entries(extension).map(([name, bytes]) => [`extension/${name}`, bytes]),
  ),
});
const file = process.argv[2] ?? path.join(folder, 'dist/specdom.vsix');
write(file, archive);
console.log(`${path.relative('.', file)}: ${Math.round(archive.length / 1000)} kB`);
