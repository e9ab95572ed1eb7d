import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { withoutComments } from '../build/comments.js';
import { undocumentedIn } from '../lib/doc-comments.js';
import { root, write } from '../lib/repository.js';

describe('comments in the build', () => {
  it('are taken out with their lines', () => {
    expect(withoutComments('a();\n  /** One. */\n  // Two.\n  b(); // Three.\n')).to.equal(
      'a();\n  b();\n',
    );
  });

  it('leave apart what they parted', () => {
    expect(withoutComments('typeof/* */a/*\n*/b')).to.equal('typeof a\nb');
  });

  it('stay where a tool reads them, and where they only look like comments', () => {
    const code =
      '#!/usr/bin/env node\nconst a = /* @__PURE__ */ f(`\n// text\n`, "/* text */", /[/*]*/);\n';
    expect(withoutComments(code)).to.equal(code);
  });

  it('are in the declarations, and not in the code', () => {
    const built = (ending) =>
      fs.readFileSync(path.join(root, `packages/ast/dist/limits.${ending}`), 'utf8');
    expect(built('d.ts')).to.include('/**');
    expect(built('js') + built('cjs')).not.to.include('/**');
  });
});

describe('the check for doc comments', () => {
  it('names each export that has none, also inside a namespace', () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
    const index = path.join(folder, 'index.ts');
    try {
      write(
        path.join(folder, 'parts.ts'),
        '/** Said. */\nexport const a = 1;\n// No doc comment.\nexport type B = 2;',
      );
      write(
        index,
        "export * from './parts';\n/** Said. */\nexport * as c from './parts';\nexport * as d from './parts';",
      );
      const program = ts.createProgram([index], { noLib: true, types: [] });
      const checker = program.getTypeChecker();
      const module = checker.getSymbolAtLocation(program.getSourceFile(index));
      expect(undocumentedIn(module, checker)).to.have.members(['B', 'c.B', 'd', 'd.B']);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
