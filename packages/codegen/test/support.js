import fs from 'node:fs';
import { generate } from '@specdom/codegen';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { compileAndImport } from '../../../scripts/lib/compile-typescript.js';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
export const object = (properties, required) => ({ type: 'object', properties, required });

/** Holds for `Same<A, B>` where each type can be assigned to the other. */
const HELPERS = `
export type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
export const holds = <_ extends true>() => {};
`;

/** Gives each test a folder, and functions that generate into it and use the result. */
export function withGenerated() {
  const save = inTemporaryFolder();
  const read = (name) => fs.readFileSync(save.pathOf(name), 'utf8');
  const from = (description, options) =>
    generate({ schemaFile: description, directory: save.pathOf(''), ...options });
  return {
    read,
    save,
    from,
    fromSchemas: (schemas, version = '3.0.3', options = {}) =>
      from(openApi(version, { components: { schemas } }), options),
    /** Compiles a program, which has the generated exports as `api`, and gives those. */
    use(program = '') {
      save({
        'use.ts': `import * as api from './index.js';\nexport { api };${HELPERS}${program}`,
      });
      return compileAndImport(save.pathOf(''), 'use').then(({ api }) => api);
    },
  };
}
