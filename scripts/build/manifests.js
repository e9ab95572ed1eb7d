// Usage: npm run manifests. Completes each package.json after a subpath or a package has been added.
import path from 'node:path';
import { completeManifest, withExactVersions } from '../lib/manifest.js';
import { packages, readJson, root, write } from '../lib/repository.js';

const save = (folder, manifest) =>
  write(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

for (const workspace of packages()) save(workspace.folder, completeManifest(workspace));

// Lerna versions the workspaces alone, so the root follows them here.
const { version } = readJson(path.join(root, 'lerna.json'));
save(root, { ...withExactVersions(readJson(path.join(root, 'package.json'))), version });
