// Usage: npm run compare:apidom -- FOLDER. Compares our element type with ApiDOM's at every pointer of the examples.
import fs from 'node:fs';
import path from 'node:path';
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { exampleFiles } from '../lib/example-files.js';

const TARGET = 0.995;
const shared = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '../shared');

/** By key: the children of an element of either library. */
function childrenOf(element) {
  if (element.primitive() === 'object')
    return new Map(element.map((value, key) => [String(key.toValue()), value]));
  return new Map(
    element.primitive() === 'array' ? element.map((item, index) => [String(index), item]) : [],
  );
}

const differences = new Map();
const totals = new Map();

function compare(ours, theirs, place, pointer, name, total) {
  total.pointers++;
  // Most pointers lead to strings and other generic elements, on which it is easy to agree.
  if ([ours, theirs].some((one) => one && one.element !== one.primitive())) total.semantic++;
  if (ours.element === theirs?.element) {
    total.agreed++;
  } else {
    const kind = `${place}: ours ${ours.element}, ApiDOM's ${theirs?.element}`;
    differences.set(kind, [...(differences.get(kind) ?? []), `${name}#${pointer}`]);
  }
  const others = theirs ? childrenOf(theirs) : new Map();
  const isSemantic = ours.element !== ours.primitive();
  for (const [key, child] of childrenOf(ours)) {
    const isField = isSemantic && ours.getMember?.(key).classes.includes('fixed-field');
    compare(
      child,
      others.get(key),
      `${isSemantic ? ours.element : place}/${isField ? key : '*'}`,
      `${pointer}/${key}`,
      name,
      total,
    );
  }
}

for (const { file, name } of exampleFiles(shared)) {
  const { api } = await parse(fs.readFileSync(file));
  // ApiDOM has no Overlay namespace.
  if (api === undefined || api.specName === 'overlay-1') continue;
  const peer = await import(`@swagger-api/apidom-ns-${api.specName}`);
  if (!totals.has(api.specName))
    totals.set(api.specName, { documents: 0, pointers: 0, semantic: 0, agreed: 0 });
  const total = totals.get(api.specName);
  total.documents++;
  compare(api, peer[api.constructor.name].refract(toValue(api)), '', '', name, total);
}

for (const [kind, places] of [...differences].sort(([, a], [, b]) => b.length - a.length)) {
  console.log(`${String(places.length).padStart(5)}  ${kind}  (${places[0]})`);
}
const sum = (field) => [...totals.values()].reduce((count, total) => count + total[field], 0);
totals.set('all', {
  documents: sum('documents'),
  pointers: sum('pointers'),
  semantic: sum('semantic'),
  agreed: sum('agreed'),
});
for (const [name, { documents, pointers, semantic, agreed }] of totals) {
  console.log(
    `${name}: ${agreed} of ${pointers} pointers agree (${((agreed / pointers) * 100).toFixed(2)}%), in ${documents} documents; ${semantic} of the pointers have a semantic type on either side`,
  );
}
process.exitCode = totals.get('all').agreed / totals.get('all').pointers >= TARGET ? 0 : 1;
