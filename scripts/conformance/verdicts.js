import assert from 'node:assert/strict';
import path from 'node:path';
import { validate } from '@specdom/validator';
import { filesIn } from '../lib/repository.js';

/** The OpenAPI Initiative's `pass` and `fail` files, which judge structure only. */
export function verdicts(shared) {
  const suites = path.join(shared, 'suites');
  const check = async (file) => {
    const { valid, diagnostics } = await validate(file, { ruleset: 'structure' });
    assert.equal(
      valid,
      path.basename(path.dirname(file)) === 'pass',
      diagnostics[0]?.message ?? 'no error',
    );
  };
  return {
    name: 'verdicts on structure',
    checks: filesIn(suites, /[\\/](?:pass|fail)[\\/][^\\/]+$/).map((file) => [
      path.relative(suites, file),
      () => check(file),
    ]),
  };
}
