// Decodes each cell of the table "Style Examples".
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { decodeParameter } from '@specdom/values';

const integer = { type: 'integer' };
const COLUMNS = [
  [{ type: 'string' }, ''],
  [{ type: 'string' }, 'blue'],
  [{ type: 'array', items: { type: 'string' } }, ['blue', 'black', 'brown']],
  [
    { type: 'object', properties: { R: integer, G: integer, B: integer } },
    { R: 100, G: 200, B: 150 },
  ],
];

export function styles(shared) {
  const text = fs.readFileSync(path.join(shared, 'specs/openapi-3.1.2.md'), 'utf8');
  const rows = /^#+ Style Examples$[^]*?((?:^\|.*\n)+)/m.exec(text)[1].trim().split('\n').slice(2);
  const checks = rows.flatMap((row) => {
    const [style, explode, ...cells] = row
      .replace(/<[^>]*>|_empty_/g, '')
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
    const parameter = {
      name: 'color',
      in: /matrix|label|simple/.test(style) ? 'path' : 'query',
      style,
      explode: explode === 'true',
    };
    const check = (wire, [schema, value]) => [
      `${style}, explode ${explode}: ${wire}`,
      () => assert.deepEqual(decodeParameter({ ...parameter, schema }, wire), value),
    ];
    return cells.flatMap((wire, at) => (wire === '_n/a_' ? [] : [check(wire, COLUMNS[at])]));
  });
  return { name: 'Style examples of OpenAPI 3.1', checks };
}
