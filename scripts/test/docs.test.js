// Runs the examples in the README and docs/.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { errorCodes } from '@specdom/ast';
import { expect } from 'chai';
import { blocksOf, pages } from '../lib/pages.js';
import { root } from '../lib/repository.js';

const read = (file) => fs.readFileSync(file, 'utf8');

/** A line `expression; // => value` becomes an assertion. */
function runScript(code) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);');
  expect(checked, 'every example shows a result').to.include('assert.').and.not.include('// =>');
  const input = `import assert from 'node:assert/strict';\n${checked}`;
  const { stderr, status } = spawnSync(process.execPath, ['--input-type=module'], {
    input,
    cwd: root,
    encoding: 'utf8',
  });
  expect(status, stderr).to.equal(0);
}

function runCommand(command) {
  const script = `specdom() { "${process.execPath}" dist/command/bin.cjs "$@" 2>&1; }; ${command}`;
  return spawnSync('sh', ['-c', script], { cwd: root, encoding: 'utf8' }).stdout.trimEnd();
}

for (const page of pages) {
  describe(path.relative(root, page), () => {
    const text = read(page);
    blocksOf(text, 'js').forEach((code, index) =>
      it(`runs example ${index + 1}`, () => runScript(code)),
    );

    for (const session of blocksOf(text, 'console')) {
      const [command, ...output] = session.trim().slice('$ '.length).split('\n');
      it(`runs ${command}`, () => expect(runCommand(command)).to.equal(output.join('\n')));
    }

    it('links to pages and headings that exist', () => {
      for (const [, file, anchor] of text.matchAll(/\]\((?!https?:)([^)#]+)(?:#([^)]+))?\)/g)) {
        const headings = read(path.resolve(path.dirname(page), file)).match(/(?<=^#+ ).+/gm);
        if (anchor)
          expect(
            headings.map((heading) =>
              heading
                .toLowerCase()
                .replace(/[^\w -]/g, '')
                .replaceAll(' ', '-'),
            ),
          ).to.include(anchor);
      }
    });
  });
}

describe('the docs', () => {
  it("show the output and the exit status of the README's first commands", () => {
    const readme = read(pages[0]);
    for (const [at, status] of [0, 1].entries()) {
      const command = blocksOf(readme, 'sh')[at].split('npx ')[1].trim();
      expect(runCommand(`${command}; echo $?`)).to.equal(
        `${blocksOf(readme, 'text')[at]}${status}`,
      );
    }
  });

  it('explain every error code', () => {
    expect(read(path.join(root, 'docs/errors.md')).match(/(?<=^\| `)[a-z][^`]+/gm)).to.have.members(
      errorCodes,
    );
  });
});
