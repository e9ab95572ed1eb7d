import { lint, loadRuleset } from '@specdom/lint';
import oas from '../../dist/builtin/oas/index.js';

const info = { title: 'Bikes', version: '1' };

export const v2 = (fields) => ({ swagger: '2.0', info, paths: {}, ...fields });
export const v3 = (fields) => ({ openapi: '3.0.3', info, paths: {}, ...fields });
export const v31 = (fields) => v3({ openapi: '3.1.0', ...fields });

/** What one rule of `spectral:oas` finds. */
export async function findingsOf(code, description) {
  const ruleset = await loadRuleset({ extends: [[oas, 'off']], rules: { [code]: true } });
  return lint(description, { ruleset });
}

export const pathsOf = async (code, description) =>
  (await findingsOf(code, description)).map(({ path }) => path.join('.'));
