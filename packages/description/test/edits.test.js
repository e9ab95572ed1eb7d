import fs from 'node:fs';
import { toValue } from '@specdom/core';
import { openDescription, openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { answering, at, ref } from './support.js';

const TEXTS = {
  'api.yaml': `openapi: 3.0.3
paths:
  /bikes: { $ref: bikes.yaml } # All of them.
components:
  schemas: { $ref: schemas.yaml }
`,
  'bikes.yaml': `get:
  operationId: list
  responses:
    200:
      content:
        a/b: { schema: { $ref: "api.yaml#/components/schemas/Bike" } }
        a/c: { schema: { $ref: 'shared.yaml#/Bike/properties/Bike' } }
      links: { again: { operationId: list } }
`,
  'schemas.yaml': 'Bike: { $ref: shared.yaml#/Bike }\n',
  'shared.yaml': `Bike: # The one.
  properties: { Bike: {} }
Spare: { items: { $ref: '#/Bike' } }
`,
};

describe('editing a description', () => {
  const save = inTemporaryFolder();
  const read = (name) => fs.readFileSync(save.pathOf(name), 'utf8');
  const open = () => openDescription(save(TEXTS));
  const mark = (description, owner = 'core') =>
    description.visit({ OperationElement: (operation) => operation.set('x-owner', owner) });
  const changed = (description) =>
    Object.fromEntries(
      description.changes().map(({ file, text }) => [file.split('/').pop(), text]),
    );

  it('saves only the changed files, and can go on from there', async () => {
    const description = await open();
    mark(description);
    expect(description.changes()[0].edits).to.have.lengthOf(1);
    expect(await description.save()).to.deep.equal([save.pathOf('bikes.yaml')]);
    expect(read('bikes.yaml')).to.equal(`${TEXTS['bikes.yaml']}  x-owner: core\n`);
    expect(description.changes()).to.deep.equal([]);

    mark(description, 'edge');
    const range = { start: { line: 8, character: 0 }, end: { line: 9, character: 0 } };
    expect(description.changes()[0].edits).to.deep.equal([{ range, newText: '  x-owner: edge\n' }]);
    await description.save();
    expect(read('bikes.yaml')).to.include('x-owner: edge');
  });

  it('adds one line as one line, among entries that blank lines set apart', async () => {
    const text = 'get:\n  summary: All\n\n  tags: []\n\n  responses: {}\n';
    const description = await openDescription(save({ ...TEXTS, 'bikes.yaml': text }));
    mark(description);
    description.operations()[0].element.set('x-limits', { rate: 1 });
    expect(changed(description)).to.deep.equal({
      'bikes.yaml': `${text}  x-owner: core\n\n  x-limits:\n    rate: 1\n`,
    });
  });

  it('saves nothing if one file has changed on the disk', async () => {
    const description = await open();
    description.rename('shared.yaml#/Bike', 'Cycle');
    fs.appendFileSync(save.pathOf('shared.yaml'), '# Meanwhile.\n');
    expect((await failure(description.save())).code).to.equal('file-changed');
    expect([read('bikes.yaml'), read('schemas.yaml')]).to.eql([
      TEXTS['bikes.yaml'],
      TEXTS['schemas.yaml'],
    ]);
    expect(fs.readdirSync(save.pathOf('.'))).to.have.members(Object.keys(TEXTS));
  });

  it("keeps a file's encoding, mode and symbolic link", async () => {
    const entry = save({
      ...TEXTS,
      'real.yaml': Buffer.from(`\ufeff${TEXTS['bikes.yaml']}`, 'utf16le'),
    });
    fs.rmSync(save.pathOf('bikes.yaml'));
    fs.symlinkSync('real.yaml', save.pathOf('bikes.yaml'));
    fs.chmodSync(save.pathOf('real.yaml'), 0o640);
    const description = await openDescription(entry);
    mark(description);
    await description.save();
    expect(fs.readFileSync(save.pathOf('real.yaml'), 'utf16le')).to.match(
      /^\ufeffget:[^]*x-owner: core\n$/,
    );
    expect(fs.statSync(save.pathOf('real.yaml')).mode & 0o777).to.equal(0o640);
  });

  it('renames a component that lives in another file', async () => {
    const description = await open();
    description.rename('Bike', 'Cycle');
    expect(changed(description)).to.deep.equal({
      'bikes.yaml': TEXTS['bikes.yaml'].replace('schemas/Bike', 'schemas/Cycle'),
      'schemas.yaml': 'Cycle: { $ref: shared.yaml#/Bike }\n',
    });
  });

  it("renames a shared file's entry, also in what nothing refers to", async () => {
    const description = await open();
    description.rename('shared.yaml#/Bike', 'A/b c');
    const texts = changed(description);
    expect(texts['shared.yaml']).to.equal(
      TEXTS['shared.yaml'].replace('Bike:', 'A/b c:').replace('#/Bike', '#/A~1b%20c'),
    );
    expect(texts['bikes.yaml'])
      .to.include("'shared.yaml#/A~1b%20c/properties/Bike'")
      .and.include('schemas/Bike');
    expect(description.diagnostics).to.deep.equal([]);
  });

  it("renames an operation's id", async () => {
    const description = await open();
    description.rename('list', 'listBikes');
    expect(changed(description)).to.eql({
      'bikes.yaml': TEXTS['bikes.yaml'].replaceAll(': list', ': listBikes'),
    });
  });

  it('takes new text for one file, and keeps the elements of the others', async () => {
    const description = await open();
    const bike = description.find('shared.yaml#/Bike').element;
    save({ 'extra.yaml': 'description: Extra' });
    await description.update(
      save.pathOf('bikes.yaml'),
      'put: { responses: { 200: { $ref: extra.yaml } } }',
    );
    const [operation] = description.operations();
    expect([operation.method, at(operation.responses[0].place)]).to.deep.equal([
      'PUT',
      'extra.yaml#',
    ]);
    expect(description.find('shared.yaml#/Bike').element).to.equal(bike);

    await description.update(
      save.pathOf('bikes.yaml'),
      'put: { requestBody: { $ref: extra.yaml } }',
    );
    expect(description.operations()[0].body.element.element).to.equal('requestBody');
    await description.save();
    expect(read('bikes.yaml')).to.include('requestBody');
  });
});

describe('rename', () => {
  const schema = (name) => ref(`#/components/schemas/${name}`);
  const open = (schemas, more) =>
    openDescriptionSync(
      openApi('3.1.0', { ...more, components: { schemas, securitySchemes: { key: {} } } }),
    );
  const valueOf = (description) => toValue(description.root.element);

  it('keeps the value by which a discriminator chooses a schema', () => {
    const description = open({
      Item: { discriminator: { propertyName: 'kind', mapping: { m: 'Map' } } },
      Either: { oneOf: [schema('Book')], discriminator: { propertyName: 'kind' } },
      Book: { allOf: [schema('Item')] },
      Map: { allOf: [schema('Item')] },
    });
    description.rename('Book', 'Volume');
    description.rename('Map', 'Chart');
    const { Item, Either } = valueOf(description).components.schemas;
    expect(Item.discriminator.mapping).to.deep.equal({ m: 'Chart', Book: schema('Volume').$ref });
    expect(Either.discriminator.mapping).to.deep.equal({ Book: schema('Volume').$ref });
  });

  it('follows security schemes and tags', () => {
    const get = { ...answering({}), tags: ['rides'], security: [{ key: [] }] };
    const description = open({}, { tags: [{ name: 'rides' }], paths: { '/a': { get } } });
    description.rename('key', 'token');
    description.rename('tags/rides', 'trips');
    expect(valueOf(description).paths['/a'].get).to.deep.include({
      tags: ['trips'],
      security: [{ token: [] }],
    });
  });

  it('refuses what it cannot do whole, and changes nothing', async () => {
    const description = open({ A: { properties: { b: {} } }, key: {} });
    const refusal = async (...args) => (await failure(() => description.rename(...args))).message;
    expect(await refusal('A', 'key')).to.equal('The name "key" is taken');
    expect(await refusal('A', 'a b')).to.include('it must match');
    expect(await refusal('key', 'x')).to.include('write schemas/key or securitySchemes/key');
    expect(await refusal('Z', 'x')).to.include('is named "Z"');
    expect(await refusal('#/components/schemas/A/properties/b', 'x')).to.include(
      'Only a component',
    );

    const definitions = {
      Item: { discriminator: 'kind' },
      Book: { allOf: [ref('#/definitions/Item')] },
    };
    const old = openDescriptionSync(openApi('2.0', { definitions }));
    expect((await failure(() => old.rename('Book', 'Volume'))).code).to.equal('invalid-change');
    expect(valueOf(old).definitions).to.deep.equal(definitions);
  });
});
