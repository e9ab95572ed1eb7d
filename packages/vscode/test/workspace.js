// The packed extension, and a folder of descriptions to try it on.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { root, write } from '../../../scripts/lib/repository.js';

export function packInto(folder) {
  const file = path.join(folder, 'specdom.vsix');
  execFileSync(process.execPath, [path.join(root, 'packages/vscode/pack.js'), file]);
  return file;
}

/** The custom rule's module writes this file into the workspace as soon as it is loaded. */
export const TRACE = 'rule-was-loaded.txt';

export const files = {
  'openapi.yaml': `openapi: 3.1.0
info:
  title: Bike share
  version: 1.0.0
paths:
  /bikes:
    get:
      sumary: Lists the bikes
      responses:
        '200':
          description: The bikes
          content:
            application/json:
              schema:
                $ref: 'parts.yaml#/components/schemas/Bike'
              example: { gears: many }
`,
  'parts.yaml': `openapi: 3.1.0
info: { title: Parts, version: 1.0.0 }
components:
  schemas:
    Bike:
      description: A bicycle for hire
      properties:
        gears: { type: integer }
`,
  'broken.json': '{ "openapi": "3.1.0", "info": { "title": "a" "version": "1" }, "pahts": {} }\n',
  'specdom.config.yaml': `rules: { invalid-example: warning }
customRules: { operation-id: ./operation-id.mjs }
`,
  'operation-id.mjs': `import fs from 'node:fs';
fs.writeFileSync(new URL('${TRACE}', import.meta.url), '');
console.log('A rule may log.');
export default ({ report }) => ({
  OperationElement(operation, place) {
    if (!operation.operationId) report(place, 'Our operations have ids', { onKey: true });
  },
});
`,
};

export function writeWorkspace(folder) {
  for (const [name, text] of Object.entries(files)) write(path.join(folder, name), text);
  return folder;
}
