import fs from 'node:fs';
import { expect } from 'chai';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { failure, inTemporaryFolder } from '../../../config/test-support.js';
import { startClient, uriOf } from './client.js';

const HEAD = "openapi: 3.1.0\ninfo: {title: 😀, version: '1'}\n";
const API = `${HEAD}security: [{key: []}]
paths:
  /bikes:
    get:
      operationId: listBikes
      x-model: {$ref: '#/components/schemas/Bike/properties/id'}
      responses:
        '200': {description: 😀, $ref: 'parts.yaml#/Listed'}
components:
  securitySchemes: {key: {type: http, scheme: basic}}
  schemas:
    Bike:
      properties: {id: {}}
    Vehicle: {title: 😀, discriminator: {propertyName: kind, mapping: {bike: Bike}}}
`;
const PARTS =
  'Listed:\n  description: All\n  content: {😀/x: {schema: {$ref: "api.yaml#/components/schemas/Bike"}}}\n';

const documentOf = (text) => TextDocument.create('', '', 1, text);
const positionIn = (text, needle) => documentOf(text).positionAt(text.indexOf(needle) + 1);
const textIn = (text, range) => documentOf(text).getText(range);

describe('specdom lsp', () => {
  const save = inTemporaryFolder();
  let client, api, parts;

  beforeEach(async () => {
    [api, parts] = [
      uriOf(save({ 'api.yaml': API, 'parts.yaml': PARTS })),
      uriOf(save.pathOf('parts.yaml')),
    ];
    client = await startClient(save.pathOf('.'));
  });
  afterEach(async () => expect(await client.stop()).to.equal(0));

  async function diagnosticsAfter(uri, text, range) {
    const [diagnostics] = await Promise.all([
      client.nextDiagnostics(uri),
      client.write(uri, text, range),
    ]);
    return diagnostics;
  }

  /** The proposals at `‸`, by label, each as the line that it would make. */
  async function proposals(marked, uri = api) {
    const text = marked.replace('‸', '');
    const position = documentOf(text).positionAt(marked.indexOf('‸'));
    await client.write(uri, text);
    const items = await client.ask('completion', uri, { position });
    return Object.fromEntries(
      items.map(({ label, textEdit }) => [
        label,
        TextDocument.applyEdits(documentOf(text), [textEdit]).split('\n')[position.line].trim(),
      ]),
    );
  }

  it('reports mistakes as they are typed, and offers to mend them', async () => {
    expect(await diagnosticsAfter(api, API)).to.eql([]);
    const start = positionIn(API, 'version');
    const [{ code, range }] = await diagnosticsAfter(api, '', {
      start,
      end: { ...start, character: start.character + 1 },
    });
    const text = API.replace('version', 'vrsion');
    expect([code, textIn(text, range)]).to.eql(['unknown-field', 'vrsion']);
    const [{ edit }] = await client.ask('codeAction', api, { range, context: { diagnostics: [] } });
    expect(TextDocument.applyEdits(documentOf(text), edit.changes[api])).to.equal(API);
  });

  it('types a fragment by the description on the disk, also while it is broken', async () => {
    const found = await diagnosticsAfter(
      parts,
      PARTS.replace('description', 'descripton') + 'Other: "a\n',
    );
    expect(found.map(({ code }) => code)).to.eql(['unknown-field', 'yaml-syntax']);
    expect(await proposals('Listed:\n  description: a\n  ‸', parts)).to.have.keys(
      'headers',
      'content',
      'links',
    );
  });

  it('prefers a buffer to its file, until it is closed', async () => {
    await diagnosticsAfter(api, API);
    const [broken] = await Promise.all([
      client.nextDiagnostics(api),
      client.write(parts, 'Other: {}'),
    ]);
    const [mended] = await Promise.all([
      client.nextDiagnostics(api),
      client.notify('textDocument/didClose', { textDocument: { uri: parts } }),
    ]);
    expect([broken.map(({ code }) => code), mended]).to.eql([['unresolved-reference'], []]);
  });

  it('reports a file that is not open, when it changes on the disk', async () => {
    await diagnosticsAfter(api, API);
    save({ 'parts.yaml': 'Listed: {}' });
    const [found] = await Promise.all([
      client.nextDiagnostics(parts),
      client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: parts, type: 2 }] }),
    ]);
    expect(found[0].code).to.equal('missing-field');
  });

  it('completes keys', async () => {
    const operation = await proposals(
      `${HEAD}paths:\n  /a:\n    get:\n      sum‸\n      tags: []\n`,
    );
    expect(operation).to.include({ summary: 'summary:' }).and.not.have.property('tags');
    expect(await proposals(`${HEAD}tags:\n  - ‸`)).to.include({ name: '- name:' });
    expect(await proposals(`${HEAD}tags: [{name: 😀, d‸}]`)).to.include({
      description: 'tags: [{name: 😀, description: }]',
    });
    expect(await proposals('{"openapi": "3.1.0", "info": {"title": "😀", "v‸"}}'))
      .to.have.property('version')
      .that.includes('"😀", "version": ""}');
    expect(await proposals('{\n  "asyncapi": "3.0.0",\n  "ch‸\n  "info": {}\n}')).to.include({
      channels: '"channels": {},',
    });
    expect(await proposals('‸', 'untitled:1')).to.include.keys('openapi', 'arazzo');
  });

  it('completes values, by the fields beside them', async () => {
    const parameter = (fields) =>
      proposals(`${HEAD}components:\n  parameters:\n    a: {name: 😀, ${fields}}`);
    expect(await parameter('in: q‸')).to.have.keys('query', 'header', 'path', 'cookie');
    expect(await parameter('in: path, style: ‸')).to.have.keys('matrix', 'label', 'simple');
    expect(await proposals('openapi: ‸')).to.include({ '3.1.0': 'openapi: 3.1.0' });
  });

  it('completes references of the right kind', async () => {
    expect(await proposals(API.replace('{id: {}}', '{😀: {$ref: ‸}}'))).to.eql({
      '#/components/schemas/Bike': "properties: {😀: {$ref: '#/components/schemas/Bike'}}",
      '#/components/schemas/Vehicle': "properties: {😀: {$ref: '#/components/schemas/Vehicle'}}",
    });
    expect(await proposals(PARTS.replace(/"api.*"/, '"‸"'), parts)).to.include.keys(
      'api.yaml#/components/schemas/Bike',
    );
  });

  it("completes Arazzo's expressions and operations", async () => {
    const workflow = (step) =>
      `arazzo: 1.0.1\nsourceDescriptions: [{name: a, url: api.yaml}]\nworkflows:\n- inputs: {properties: {near: {}}}\n  steps:\n  - {stepId: find, outputs: {bike: $response.body}}\n  - stepId: go\n    ${step}\n`;
    const uri = uriOf(save.pathOf('ride.yaml'));
    expect(await proposals(workflow('requestBody: {payload: "😀 {$st‸}"}'), uri))
      .to.include({
        '$steps.find.outputs.bike': 'requestBody: {payload: "😀 {$steps.find.outputs.bike}"}',
      })
      .and.include.keys('$inputs.near');
    expect(await proposals(workflow('operationId: ‸'), uri)).to.have.keys('listBikes');
  });

  it("shows a field's type, and a reference's target", async () => {
    await client.write(api, API);
    const hover = async (needle) =>
      (await client.ask('hover', api, { position: positionIn(API, needle) })).contents.value;
    expect(await hover('version')).to.equal(
      '` version `: a string. Required.\n\nThe version of this description, which is not that of the specification.\n\n[Info Object](https://spec.openapis.org/oas/v3.1.2.html#info-object)',
    );
    expect(await hover('parts.yaml'))
      .to.include('Response Object at ` parts.yaml#/Listed `')
      .and.include('```yaml\ndescription: All\ncontent:');
  });

  it('goes to definitions, and finds references', async () => {
    await client.write(api, API);
    const definition = await client.ask('definition', api, {
      position: positionIn(API, 'parts.yaml'),
    });
    expect([definition.uri, textIn(PARTS, definition.range)]).to.eql([parts, 'Listed']);
    const uses = await client.ask('references', api, {
      position: positionIn(API, 'Bike:'),
      context: { includeDeclaration: false },
    });
    expect(uses.map(({ uri, range }) => textIn(uri === api ? API : PARTS, range))).to.have.members([
      'Bike',
      '"api.yaml#/components/schemas/Bike"',
      "'#/components/schemas/Bike/properties/id'",
    ]);
  });

  it('renames a component everywhere', async () => {
    await client.write(parts, PARTS);
    const position = positionIn(PARTS, 'api.yaml');
    expect((await client.ask('prepareRename', parts, { position })).placeholder).to.equal('Bike');
    const { changes } = await client.ask('rename', parts, { position, newName: 'Cycle' });
    for (const [uri, text] of [
      [api, API],
      [parts, PARTS],
    ])
      expect(TextDocument.applyEdits(documentOf(text), changes[uri])).to.equal(
        text.replace(/\bBike\b/g, 'Cycle'),
      );
    expect(
      (await failure(client.ask('rename', parts, { position, newName: 'Vehicle' }))).message,
    ).to.equal('The name "Vehicle" is taken');
  });

  it('renames a security scheme in its requirements', async () => {
    await client.write(api, API);
    const { changes } = await client.ask('rename', api, {
      position: positionIn(API, 'key: {'),
      newName: 'login',
    });
    expect(TextDocument.applyEdits(documentOf(API), changes[api])).to.equal(
      API.replaceAll('key:', 'login:'),
    );
  });

  it('outlines and folds', async () => {
    await client.write(api, API);
    const [operation] = (await client.ask('documentSymbol', api)).find(
      ({ name }) => name === 'paths',
    ).children[0].children;
    expect([operation.name, operation.detail]).to.eql(['get', 'listBikes']);
    expect((await client.ask('foldingRange', api)).slice(0, 2)).to.eql([
      { startLine: 3, endLine: 9 },
      { startLine: 4, endLine: 9 },
    ]);
  });

  it('keeps its memory flat over 1,000 edits', async () => {
    const text = fs.readFileSync('examples/bike-share.yaml', 'utf8');
    async function heapAfter(edits) {
      for (let edit = 0; edit < edits; edit++) {
        await client.write(
          api,
          `${text}x-edit: ${edit % 2 ? '"' : ''}${String(edit).repeat(3000)}\n`,
        );
        await client.ask('hover', api, { position: { line: 3, character: 3 } });
      }
      return client.heapBytes();
    }
    const warm = await heapAfter(300);
    // The texts alone are 9 MB.
    expect((await heapAfter(1000)) - warm).to.be.below(2e6);
  });
});
