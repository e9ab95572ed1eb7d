import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { validate } from '@specdom/validator';
import { Revalidation } from '@specdom/validator/internal';
import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, runs } from '../../../config/test-support.js';

const FILES = {
  'api.yaml': `openapi: 3.1.0
info: { title: Bikes, version: '1' }
tags: [{ name: bikes }]
paths:
  /bikes/{id}:
    get: { $ref: get.yaml }
    put: { $ref: put.yaml }
  /stations: { $ref: stations.yaml }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: Key }
  schemas:
    Bike: { $ref: bike.yaml }
    Spare: { type: string }
`,
  'get.yaml': `operationId: getBike
security: [{ key: [] }]
parameters:
  - $ref: shared.yaml#/Id
  - $ref: shared.yaml#/Limit
responses:
  '200': { $ref: 'shared.yaml#/Found' }
`,
  'put.yaml': `operationId: putBike
parameters:
  - $ref: shared.yaml#/Alias
requestBody:
  content:
    application/json:
      schema: { $ref: 'api.yaml#/components/schemas/Bike' }
      example: { gears: 3 }
`,
  'stations.yaml': `get:
  operationId: listStations
  responses:
    '200':
      description: All
      links:
        bike: { operationId: getBike }
      content:
        application/json:
          schema:
            oneOf: [{ $ref: bike.yaml }]
            discriminator: { propertyName: kind, mapping: { bike: Bike } }
`,
  'shared.yaml': `Id: { name: id, in: path, required: true, schema: { type: string } }
Limit: { name: limit, in: query, schema: { $ref: gears.yaml }, example: 2 }
Alias: { $ref: '#/Id' }
Found:
  description: A bike
  content:
    application/json:
      schema: { $ref: bike.yaml }
`,
  'bike.yaml': `type: object
properties:
  gears: { $ref: gears.yaml }
  spare: { $ref: '#' }
`,
  'gears.yaml': `type: integer
default: 1
`,
};
const NAMES = Object.keys(FILES);

/** An edit puts one word in the place of another of the same group. */
const GROUPS = [
  ['getBike', 'putBike', 'listStations'],
  ['integer', 'string', 'object', 'strng'],
  ['name: id', 'name: limit', 'nme: id'],
  ['in: path', 'in: query'],
  ['key', 'kye'],
  ['3.1.0', '3.0.4'],
  ['#/Id', '#/Limit', '#/Alias', '#/Found', '#/Limit/schema', '#/Alias/schema', '#/None'],
  ['bike.yaml', 'gears.yaml', 'get.yaml', 'shared.yaml', 'lost.yaml', 'cog'],
];
const LINES = ['description: More', 'minimum: 5', '$id: cog', 'typo: 1', '"', 'Alias: 7'];

const edit = fc.record({
  file: fc.constantFrom(...NAMES),
  kind: fc.constantFrom('word', 'word', 'word', 'add', 'add', 'drop', 'delete', 'restore'),
  at: fc.nat(40),
  pick: fc.nat(40),
  isValidated: fc.constantFrom(true, true, true, false),
});

function edited(text = '', { file, kind, at, pick }) {
  if (kind === 'delete' || kind === 'restore') return kind === 'restore' ? FILES[file] : undefined;
  if (kind === 'add') return `${text}${LINES[pick % LINES.length]}\n`;
  const lines = text.split('\n');
  if (kind === 'drop') return lines.toSpliced(at % lines.length, 1).join('\n');
  const found = GROUPS.flatMap((group) =>
    group.filter((word) => text.includes(word)).map((word) => [word, group]),
  );
  const [word, group] = found[at % found.length] ?? ['', ['']];
  return text.replace(word, group[pick % group.length]);
}

describe('validating again', () => {
  const save = inTemporaryFolder();

  function start(options) {
    const texts = { ...FILES };
    const revalidation = new Revalidation(options);
    const write = (file, text) => {
      texts[file] = text;
      if (text === undefined) fs.rmSync(save.pathOf(file), { force: true });
      else fs.writeFileSync(save.pathOf(file), text);
      revalidation.forget(pathToFileURL(save.pathOf(file)).href);
    };
    for (const file of NAMES) write(file, FILES[file]);
    const entry = save.pathOf('api.yaml');
    const explore = () => revalidation.explore(() => entry);
    return { texts, write, entry, explore, again: async () => (await explore()).diagnostics() };
  }

  it('gives what a fresh validation gives, after any edits', () =>
    fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 8 }), async (edits) => {
        const options = { ruleset: 'recommended' };
        const { texts, write, entry, again } = start(options);
        await again();
        for (const one of edits) {
          write(one.file, edited(texts[one.file], one));
          if (!one.isValidated) continue;
          const fresh = validate(entry, options).then(({ diagnostics }) => diagnostics);
          const settled = (promise) => promise.catch((error) => error.message);
          expect(await settled(again())).to.eql(await settled(fresh));
        }
      }),
      runs(25),
    ));

  it('agrees with a fresh validation on a fragment inside another, of another type', async () => {
    const { write, entry, again } = start({});
    write('api.yaml', FILES['api.yaml'].replace('3.1.0', '3.0.4'));
    write('get.yaml', FILES['get.yaml'].replace('#/Found', '#/Limit/schema'));
    const { diagnostics } = await validate(entry);
    expect(diagnostics.map(({ message }) => message)).to.include(
      'The Response Object needs "description"',
    );
    expect(await again()).to.eql(diagnostics);
  });

  it('keeps the elements of the files that have not changed', async () => {
    const { write, explore } = start({});
    const resultsOf = ({ description }) => description.documents.map(({ result }) => result);
    const before = resultsOf(await explore());
    write('gears.yaml', 'type: string\n');
    const after = resultsOf(await explore());
    expect(after.filter((result) => !before.includes(result))).to.have.length(1);
  });

  it('notices a file that has changed without being told', async () => {
    const { again } = start({});
    await again();
    fs.writeFileSync(save.pathOf('gears.yaml'), 'type: 7\n');
    expect((await again()).map(({ code }) => code)).to.eql(['wrong-type']);
  });

  it('judges an example again when a schema two files away changes', async () => {
    const { write, again } = start({ rules: { 'invalid-example': 'error' } });
    expect(await again()).to.eql([]);
    write('gears.yaml', 'type: integer\nmaximum: 2\n');
    expect((await again()).map(({ pointer }) => pointer)).to.eql([
      '/requestBody/content/application~1json/example/gears',
    ]);
  });

  it('shows a rule of your own every element and reference, also of unchanged files', async () => {
    const counts = [];
    const counting = ({ onReference, afterWalk }) => {
      const count = { references: 0, parameters: 0 };
      onReference(() => count.references++);
      afterWalk(() => void counts.push(count));
      return { ParameterElement: { leave: () => void count.parameters++ } };
    };
    const { write, again } = start({ customRules: { counting } });
    await again();
    write('gears.yaml', 'type: string\n');
    await again();
    expect(counts[0].parameters).to.equal(2);
    expect(counts[1]).to.eql(counts[0]);
  });

  it('gives up the rules of a run that a later one has overtaken', async () => {
    const { explore } = start({});
    const first = await explore();
    const second = await explore();
    expect([await first.diagnostics(), await second.diagnostics()]).to.eql([undefined, []]);
  });
});
