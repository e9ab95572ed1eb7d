import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect } from 'chai';
import { completeManifest, withExactVersions } from '../lib/manifest.js';
import { packages, publicSpecifiers, readJson, root } from '../lib/repository.js';

describe('package.json', () => {
  const advice = 'Run "npm run manifests"';

  // As text, since a loader takes the first condition that fits.
  const textOf = (manifest) => JSON.stringify(manifest, null, 2);

  for (const workspace of packages())
    it(`of ${workspace.name} serves every loader, and pins our packages`, () =>
      expect(textOf(workspace.manifest), advice).to.equal(textOf(completeManifest(workspace))));

  it('of the root pins our packages', () => {
    const manifest = readJson(path.join(root, 'package.json'));
    expect(manifest, advice).to.deep.equal(withExactVersions(manifest));
  });

  it('is completed from the path of a new subpath, and from a range', () => {
    const { folder, manifest } = packages().find(({ name }) => name === 'core');
    const { exports, typesVersions, dependencies } = completeManifest({
      folder,
      manifest: {
        exports: { '.': './dist/index.js', './new': './dist/a/new.js' },
        dependencies: { '@specdom/core': '*', yaml: '^2.0.0' },
      },
    });
    expect(Object.entries(exports['./new'])).to.deep.equal([
      ['module-sync', './dist/a/new.js'],
      ['module', './dist/a/new.js'],
      ['require', './dist/a/new.cjs'],
      ['default', './dist/a/new.js'],
    ]);
    expect(typesVersions).to.deep.equal({ '*': { new: ['./dist/a/new.d.ts'] } });
    expect(dependencies).to.deep.equal({ '@specdom/core': manifest.version, yaml: '^2.0.0' });
  });
});

describe('require', () => {
  /** For each subpath, how what `require` gives differs from what `import` gives. */
  function compareWithImport(...flags) {
    const script = `Promise.all(JSON.parse(fs.readFileSync(0)).map(async (specifier) => {
      const [required, imported] = [require(specifier), await import(specifier)];
      const names = Object.keys(imported).filter((name) => name !== 'module.exports');
      return {
        specifier,
        missing: names.filter((name) => typeof required[name] !== typeof imported[name]),
        copies: names.filter((name) => required[name] !== imported[name]),
        isCallable: [typeof required, typeof imported['module.exports']].map((type) => type === 'function'),
      };
    })).then((results) => console.log(JSON.stringify(results)));`;
    return JSON.parse(
      execFileSync(process.execPath, [...flags, '-e', script], {
        cwd: root,
        input: JSON.stringify(publicSpecifiers()),
      }),
    );
  }

  it('gives in Node the very objects that import gives', () => {
    expect(compareWithImport().filter(({ copies }) => copies.length > 0)).to.deep.equal([]);
  });

  it('gives every export where ES modules cannot be required', () => {
    const results = compareWithImport('--no-experimental-require-module');
    for (const { specifier, missing, isCallable } of results) {
      expect(missing, specifier).to.deep.equal([]);
      expect(isCallable[0], specifier).to.equal(isCallable[1]);
    }
  });

  it('gives working modules there, whose cycles and lazy imports are whole', () => {
    const script = `require('specdom/parser').parse('openapi: 3.1.0\\ninfo: [a')
      .then(({ api, errors }) => console.log(api.element, errors.length))`;
    expect(
      execFileSync(process.execPath, ['--no-experimental-require-module', '-e', script], {
        cwd: root,
        encoding: 'utf8',
      }),
    ).to.equal('openApi3_1 1\n');
  });
});
