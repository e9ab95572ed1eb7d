import fs from 'node:fs';
import { LanguageService } from '@specdom/language-server';
import { expect } from 'chai';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { inTemporaryFolder } from '../../../config/test-support.js';
import { listFolder } from '../dist/node/list-folder.js';
import { uriOf } from './client.js';

const operation = (head, rest) => `${head}\npaths:\n  /bikes/{id}:\n    get:\n      ${rest}`;
const v2 = (rest) => operation("swagger: '2.0'", rest);
const v3 = (rest, version = '3.1.0') => operation(`openapi: ${version}`, rest);
const schema = (rest) => `openapi: 3.1.0\ncomponents:\n  schemas:\n    Main:\n      ${rest}`;
const scheme = (rest) => `openapi: 3.0.3\ncomponents:\n  securitySchemes:\n    a:\n      ${rest}`;
const step = (rest) =>
  `arazzo: 1.0.1\nworkflows:\n- workflowId: a\n  inputs: {properties: {near: {}}}\n  steps:\n  - stepId: one\n    outputs: {id: $url}\n  - stepId: two\n    ${rest}`;
const json = (rest) => `{\n  "openapi": "3.1.0",\n  ${rest}\n}`;
const OAUTH =
  '\ncomponents:\n  securitySchemes:\n    oauth: {type: oauth2, flows: {implicit: {scopes: {"read:bikes": Reads}}}}\n';

const FILES = {
  'project/schemas/bike.yaml': 'type: object\nproperties: {id: {}}\n$defs: {Wheel: {}}\n',
  'project/schemas/my bike#2.yaml': 'type: object\n',
  'project/schemas/notes.txt': '',
  'project/parts.yaml': 'Bell: {type: object}\nGroup: {Light: {type: object}}\n',
  'project/library.yaml': 'components:\n  schemas: {Lock: {}}\n  responses: {Gone: {}}\n',
  'project/other.json': '{"openapi": "3.1.0", "components": {"schemas": {"a/b": {}}}}',
  'project/entry.yaml':
    'openapi: 3.1.0\npaths:\n  /a: {$ref: path.yaml}\ncomponents:\n  schemas:\n    A: {$ref: "models.yaml#/A"}\n',
  'secret/keys.yaml': 'Key: {}\n',
};

/** A half-typed text, an item that its author wants, and the file if it is not `api.yaml`. */
const PLACES = [
  ['open‸', 'openapi'],
  ['openapi: 3.‸', '3.2.0'],
  ['openapi: 3.1.0\njsonSchemaDialect: ‸', 'https://json-schema.org/draft/2020-12/schema'],
  ['openapi: 3.1.0\ninfo:\n  license:\n    identifier: Ap‸', 'Apache-2.0'],
  ['openapi: 3.1.0\nservers:\n- ur‸', 'url'],
  ['openapi: 3.1.0\nservers:\n- variables:\n    a:\n      enum: [eu]\n      default: ‸', 'eu'],
  ['openapi: 3.2.0\ntags:\n- name: a\n- name: b\n  parent: ‸', 'a'],
  ['openapi: 3.2.0\npaths:\n  /a:\n    qu‸', 'query'],
  ['openapi: 3.1.0\r\ninfo:\r\n  ti‸\r\npaths: {}\r\n', 'title'],
  [v2('produces:\n        - app‸'), 'application/json'],
  [v2('consumes: [text/plain, ‸]'), 'multipart/form-data'],
  [v2('schemes: [ht‸'), 'https'],
  [v2('responses:\n        4‸'), '404'],
  [v2('responses:\n        200:\n          examples:\n            ‸'), 'application/json'],
  [v2('parameters:\n      - in: fo‸'), 'formData'],
  [v2('parameters:\n      - in: query\n        type: integer\n        format: ‸'), 'int64'],
  [v2('security:\n      - o: [‸]\nsecurityDefinitions: {o: {scopes: {read: a}}}'), 'read'],
  [v2("responses: {200: {schema: {$ref: '#/d‸'}}}\ndefinitions: {A: {}}"), '#/definitions/A'],
  [v3('responses:\n        ‸'), '200'],
  [v3("responses:\n        '2‸"), '201'],
  [v3('responses:\n        "200": {}\n        "4‸":\n          description: a'), '4XX'],
  [v3('responses: {‸}'), 'default'],
  [v3('requestBody:\n        content:\n          application/‸'), 'application/json'],
  [v3('requestBody: {content: {mu‸}}', '3.0.3'), 'multipart/form-data'],
  [v3('requestBody:\n        content:\n          text/‸', '3.2.0'), 'text/event-stream'],
  [v3('requestBody:\n        content:\n          a/b:\n            item‸', '3.2.0'), 'itemSchema'],
  [v3('requestBody: {content: {a/b: {encoding: {a: {contentType: im‸}}}}}'), 'image/png'],
  [v3('parameters:\n        - ‸'), '$ref'],
  [v3('parameters:\n        - name: a\n          ‸\n        - name: b'), 'in'],
  [v3('parameters:\n        - in: path\n          name: ‸'), 'id'],
  [v3('parameters: [{name: a, in: "qu‸'), 'query'],
  [v3('parameters: [\n        {name: a,\n         req‸\n        }]'), 'required'],
  [v3('deprecated:‸'), 'true'],
  [v3('tags: [‸]\ntags: [{name: shop}]'), 'shop'],
  [v3(`security:\n        - ‸${OAUTH}`), 'oauth'],
  [v3(`security:\n        - oauth:\n            - re‸${OAUTH}`), 'read:bikes'],
  [v3(`security:\n        - oauth: [read:‸]${OAUTH}`), 'read:bikes'],
  [v3(`security:\n        - oauth: ['re‸${OAUTH}`), 'read:bikes'],
  [v3('operationId: go\n      responses: {200: {links: {a: {operationId: ‸}}}}'), 'go'],
  [
    v3("responses:\n        404:\n          $ref: 'library.yaml#‸'"),
    'library.yaml#/components/responses/Gone',
  ],
  [scheme('type: http\n      scheme: ‸'), 'bearer'],
  [scheme('type: http\n      bearerFormat: ‸'), 'JWT'],
  [scheme('type: oauth2\n      flows:\n        cl‸'), 'clientCredentials'],
  [schema('type: string\n      format: da‸'), 'date-time'],
  [schema('type: [string, ‸]'), 'null'],
  [schema('required:\n        - ‸\n      properties: {id: {}}'), 'id'],
  [schema('properties: {kind: {}}\n      discriminator:\n        propertyName: ‸'), 'kind'],
  [schema("$ref: '#/comp‸\n    Later: {title: 'a'}"), '#/components/schemas/Later'],
  [schema('$ref: #/comp‸\n    Later: {}'), '#/components/schemas/Later'],
  [schema('allOf:\n        - $ref: "‸"\n    Later: {}'), '#/components/schemas/Later'],
  [
    schema("$ref: '#/components/schemas/B/properties/‸'\n    B: {properties: {id: {}}}"),
    '#/components/schemas/B/properties/id',
  ],
  [schema('$ref: ./‸'), './schemas/'],
  [schema('$ref: par‸'), 'parts.yaml'],
  [schema("$ref: './schemas/‸"), './schemas/my%20bike%232.yaml'],
  [schema('$ref: parts.yaml#‸'), 'parts.yaml#/Bell'],
  [schema("$ref: 'parts.yaml#/Group/L‸'"), 'parts.yaml#/Group/Light'],
  [schema("$ref: 'schemas/bike.yaml#/‸'"), 'schemas/bike.yaml#/$defs/Wheel'],
  [schema("$ref: './other.json#/components/‸'"), './other.json#/components/schemas/a~1b'],
  [json('"info": {"title": "a"\n "ver‸"}'), 'version'],
  [json('"info": {}\n  ‸'), 'paths'],
  [json('"info": {}\n  pa‸'), 'paths'],
  [json('"servers": []\n  "pa‸\n  "info": {}'), 'paths'],
  [json('"info": {"title": "a" ‸}'), 'version'],
  [json('"paths": {"/a": {"get": {"responses": {"200": {}\n"4‸"}}}}'), '404'],
  [json('"components": {"schemas": {"A": {"type": ["string"\n"‸"]}}}'), 'null'],
  [json('"components": {"schemas": {"A": {"type": ‸\n"title": "a"}}}'), 'object'],
  [json('"components": {"schemas": {"A": {"$ref": "./sch‸"}}}'), './schemas/'],
  ['asyncapi: 2.6.0\ndefaultContentType: ‸', 'application/json'],
  ['asyncapi: 2.6.0\nservers:\n  a:\n    protocol: k‸', 'kafka'],
  ['asyncapi: 2.6.0\nservers: {live: {}}\nchannels:\n  a:\n    servers: [‸]', 'live'],
  ['asyncapi: 2.6.0\nchannels:\n  a:\n    bindings:\n      kafka:\n        par‸', 'partitions'],
  [
    "asyncapi: 2.6.0\ncomponents:\n  schemas: {A: {}}\n  messages:\n    a:\n      payload:\n        $ref: '‸'",
    '#/components/schemas/A',
  ],
  ['asyncapi: 3.0.0\noperations:\n  a:\n    action: ‸', 'send'],
  [
    "asyncapi: 3.0.0\nchannels: {b: {}}\noperations:\n  a:\n    channel:\n      $ref: '#‸'",
    '#/channels/b',
  ],
  [
    "asyncapi: 3.0.0\nchannels: {b: {messages: {c: {}}}}\noperations:\n  a:\n    messages:\n    - $ref: '‸",
    '#/channels/b/messages/c',
  ],
  [
    'asyncapi: 3.0.0\ncomponents:\n  securitySchemes:\n    a:\n      flows: {implicit: {availableScopes: {read: a}}}\n      scopes: [‸]',
    'read',
  ],
  ['asyncapi: 3.0.0\ncomponents:\n  messages:\n    a:\n      payload:\n        pro‸', 'properties'],
  ['arazzo: 1.0.1\nsourceDescriptions:\n- url: ./‸', './entry.yaml'],
  ['arazzo: 1.0.1\nworkflows:\n- workflowId: a\n- workflowId: b\n  dependsOn: [‸]', 'a'],
  [step('succ‸'), 'successCriteria'],
  [step('successCriteria:\n    - condition: $st‸'), '$statusCode'],
  [step('parameters:\n    - value: "$in‸'), '$inputs.near'],
  [step('onFailure:\n    - type: goto\n      stepId: ‸'), 'one'],
  [step('requestBody:\n      contentType: ‸'), 'application/json'],
  [v3('parameters:\n      -‸'), 'name'],
  [schema('type:\n        ‸'), 'string'],
  [schema("$ref: '#b‸'\n    B: {$anchor: bell}"), '#bell'],
  [json('"tags": [{"name": "a"}\n{"‸"}]'), 'name'],
  [json('"components": {"schemas": {"A": {"type": "string"\n"format": "‸"}}}'), 'email'],
  ['asyncapi: 3.0.0\ncomponents:\n  schemas:\n    a:\n      schemaF‸', 'schemaFormat'],
  [step('parameters:\n    - ref‸'), 'reference'],
  ['overlay: 1.0.0\nactions:\n  - tar‸', 'target'],
  [
    '$schema: https://json-schema.org/draft/2020-12/schema\n$defs: {A: {}}\nitems:\n  $ref: ‸',
    '#/$defs/A',
  ],
  ['get:\n  responses:\n    2‸', '200', 'path.yaml'],
  ['get:\n  requestBody:\n    content:\n      ‸', 'application/json', 'path.yaml'],
  ['‸', 'get', 'path.yaml'],
  ['A: {}\nB:\n  type: number\n  format: ‸', 'double', 'models.yaml'],
  ["A:\n  items:\n    $ref: '#/‸'\nB: {}", '#/B', 'models.yaml'],
  ["A:\n  items:\n    $ref: 'schemas/b‸'", 'schemas/bike.yaml', 'models.yaml'],
];

describe('completion', () => {
  const save = inTemporaryFolder();
  beforeEach(() => save(FILES));

  /** By label, the text after the item is accepted. */
  async function complete(marked, { file = 'api.yaml', snippets, ...options } = {}) {
    const findEntries = async () => [uriOf(save.pathOf('project/entry.yaml'))];
    const service = new LanguageService({ listFolder, findEntries, ...options });
    const uri = uriOf(save.pathOf(`project/${file}`));
    const document = TextDocument.create(uri, '', 1, marked.replace('‸', ''));
    service.update(uri, document.getText());
    const items = await service.completion(uri, document.positionAt(marked.indexOf('‸')), snippets);
    return Object.fromEntries(
      items.map(({ label, textEdit, additionalTextEdits = [] }) => [
        label,
        TextDocument.applyEdits(document, [textEdit, ...additionalTextEdits]),
      ]),
    );
  }
  const labelsAt = async (...given) => Object.keys(await complete(...given));

  for (const [marked, wanted, file] of PLACES)
    it(`offers ${wanted} at ${JSON.stringify(marked.slice(0, marked.indexOf('‸')).slice(-30))}`, async () => {
      const texts = await complete(marked, { file });
      expect(Object.keys(texts)).to.include(wanted);
      if (marked[0] === '{') for (const text of Object.values(texts)) JSON.parse(text);
    });

  it('offers only what fits', async () => {
    expect(await labelsAt(schema('type: integer\n      format: ‸'))).to.eql(['int32', 'int64']);
    expect(await labelsAt(schema('example:\n        format: ‸'))).to.eql([]);
    expect(await labelsAt(schema('properties:\n        content:\n          ‸'))).to.not.include(
      'text/plain',
    );
    expect(await labelsAt(v2('responses:\n        ‸'))).to.not.include('2XX');
    expect(await labelsAt(v3(`security: [oauth: ['read:bikes', ‸]]${OAUTH}`))).to.eql([]);
    expect(await labelsAt(schema("$ref: 'library.yaml#/‸'"))).to.eql([
      'library.yaml#/components/schemas/Lock',
      '#/components/schemas/Main',
    ]);
  });

  it('quotes a status code, and a pointer that would be a comment', async () => {
    expect((await complete(v3('responses:\n        2‸')))[200]).to.match(/ '200': $/);
    expect((await complete(schema('$ref: #/c‸')))['#/components/schemas/Main']).to.match(
      /\$ref: '#\/components\/schemas\/Main'$/,
    );
  });

  it('shows no file, folder or target that a reference may not read', async () => {
    fs.symlinkSync(save.pathOf('secret/keys.yaml'), save.pathOf('project/schemas/link.yaml'));
    fs.symlinkSync(save.pathOf('secret'), save.pathOf('project/schemas/linked'));
    const at = async (typed, options) =>
      (await labelsAt(schema(`$ref: '${typed}‸'`), options)).filter((label) => label[0] !== '#');
    expect(await at('schemas/')).to.eql(['schemas/bike.yaml', 'schemas/my%20bike%232.yaml']);
    expect(await at('../')).to.eql(['../project/']);
    for (const typed of ['../secret/', '../secret/keys.yaml#', 'schemas/link.yaml#', 'absent/'])
      expect(await at(typed), typed).to.eql([]);
    const allowed = { resolve: { resolverOpts: { fileAllowList: [save.pathOf('secret')] } } };
    expect(await at('../secret/', allowed)).to.eql(['../secret/keys.yaml']);
    expect(await at('../secret/keys.yaml#', allowed)).to.include('../secret/keys.yaml#/Key');
  });

  it('leaves valid JSON, whichever commas and quotes have been typed', async () => {
    const members = fc.subarray(['"title": "a"', '"x-a": 1', '"x-b": [true]', '"contact": {}']);
    const words = fc.constantFrom('‸', '"‸"', '"de‸"', '"de‸', 'de‸');
    const commas = fc.constantFrom('', ',');
    await fc.assert(
      fc.asyncProperty(members, fc.nat(4), words, commas, commas, async (all, at, word, a, b) => {
        const [above, below] = [all.slice(0, at).join(), all.slice(at).join()];
        const info = `${above}${above && a}\n${word}\n${below && b}${below}`;
        const { description } = await complete(json(`"info": {${info}}`));
        expect(JSON.parse(description).info).to.eql(
          JSON.parse(`{${[...all, '"description": ""'].join()}}`),
        );
      }),
      { numRuns: 60, seed: 1 },
    );
  });

  it('offers the required fields as a snippet, to a client that expands them', async () => {
    const snippet = async (marked, label) => (await complete(marked, { snippets: true }))[label];
    // The client puts the first line's margin before the others.
    expect(await snippet(v3('parameters:\n      - ‸'), 'name, in')).to.include(
      '- name: $1\n  in: ${2|query,header,path,cookie|}',
    );
    for (const [marked, label] of [
      ['openapi: 3.1.0\nin‸', 'info'],
      ['openapi: 3.1.0\ninfo:‸', 'title, version'],
    ])
      expect(await snippet(marked, label)).to.equal(
        'openapi: 3.1.0\ninfo:\n  title: $1\n  version: $2',
      );
    expect(await snippet(json('"info": ‸'), 'title, version')).to.include(
      '"info": { "title": "$1", "version": "$2" }',
    );
    const plain = await complete(v3('parameters:\n      - ‸'));
    expect(Object.values(plain).join()).to.not.match(/\$\{?\d/);
  });

  it("keeps an author's name text inside a snippet", async () => {
    const marked = json('"security": [{‸}], "components": {"securitySchemes": {"${1:a}\\\\": {}}}');
    expect((await complete(marked, { snippets: true }))['${1:a}\\']).to.include(
      String.raw`[{"\${1:a\}\\\\": [$1]}]`,
    );
  });
});
