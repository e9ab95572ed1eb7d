import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { failure, inTemporaryFolder } from '../../../config/test-support.js';
import { replaced, workspaceOf } from './workspace-support.js';

const api = (rest) => `openapi: 3.1.0\ninfo: { title: Shop, version: '1' }\n${rest}\n`;
const schemas = (entries) => api(`components:\n  schemas:\n    ${entries.join('\n    ')}`);
const SHARED = {
  'api.yaml': schemas(["Main: { $ref: 'shared.yaml#/Bike' }"]),
  'shared.yaml': "Bike: { type: object }\nRider:\n  properties:\n    own: { $ref: '#/Bike' }\n",
};
const FLOWS = {
  'api.yaml': api('paths:\n  /bikes:\n    get: { operationId: listBikes }'),
  'flows.yaml': `arazzo: 1.0.1
sourceDescriptions: [{ name: shop, url: api.yaml }]
workflows:
  - workflowId: rent
    inputs:
      allOf: [{ properties: { colour: {}, size: {} } }, { required: [colour] }]
    steps:
      - stepId: find
        operationId: listBikes
        parameters: [{ name: q, in: query, value: $inputs.colour }]
        outputs: { frame: $response.body#/0 }
        onFailure: [{ name: again, type: goto, stepId: find }]
    outputs: { result: $steps.find.outputs.frame }
`,
  'trip.yaml': `arazzo: 1.0.1
sourceDescriptions: [{ name: base, url: flows.yaml }, { name: shop, url: api.yaml }]
workflows:
  - workflowId: trip
    steps:
      - stepId: hire
        workflowId: $sourceDescriptions.base.rent
        parameters: [{ name: colour, value: red }]
        outputs: { got: $outputs.result }
      - { stepId: look, operationId: $sourceDescriptions.shop.listBikes }
`,
};

describe('in a workspace', () => {
  const save = inTemporaryFolder();
  const folder = () => path.dirname(save({ 'notes.txt': '' }));
  const open = (files) => workspaceOf(folder(), files);
  const expectRenamed = async (files, [file, needle], old, name) =>
    expect(await open(files).rename(file, needle, name)).to.eql(replaced(files, old, name));
  const refusal = async (files, ...request) =>
    (await failure(open(files).rename(...request))).message;

  describe('a rename', () => {
    it('keeps the style of each string, and the line ends', async () => {
      const text = schemas([
        'Bike: {}',
        'A:\n      $ref: >-\n        #/components/schemas/Bike',
        'B:\n      $ref: |-\n        #/components/schemas/Bike',
        "C: { $ref: &to '#/components/schemas/Bike' } # kept",
        'D: { $ref: *to }',
        'E: &all { $ref: "#/components/schemas/Bike" }',
        'F: { <<: *all }',
      ]);
      for (const end of ['\n', '\r\n'])
        await expectRenamed(
          { 'api.yaml': text.replaceAll('\n', end) },
          ['api.yaml', 'Bike:'],
          'Bike',
          'Cycle',
        );
    });

    it('takes a key that YAML reads as a number', async () => {
      const files = {
        'api.yaml': api(
          "components:\n  responses:\n    404: { description: No }\n    Gone: { $ref: '#/components/responses/404' }",
        ),
      };
      await expectRenamed(files, ['api.yaml', '404:'], '404', 'Absent');
    });

    it('reaches unused entries, other descriptions, and files that nothing refers to', async () => {
      const files = {
        ...SHARED,
        'admin.yaml': schemas(["Other: { $ref: './shared.yaml#/Bike/type' }"]),
        'draft.yaml': "items: { $ref: 'shared.yaml#/Bike' }\n",
        'order.json':
          '{ "$schema": "http://json-schema.org/draft-07/schema#", "$ref": "shared.yaml#/Bike" }',
      };
      await expectRenamed(files, ['shared.yaml', 'Bike:'], 'Bike', 'Cycle');
      await expectRenamed(files, ['draft.yaml', 'shared.yaml'], 'Bike', 'Cycle');
      await expectRenamed(files, ['shared.yaml', 'Rider:'], 'Rider', 'Owner');
      expect(await open(files).uses('shared.yaml', 'Bike:')).to.eql([
        'admin.yaml:5',
        'api.yaml:5',
        'draft.yaml:1',
        'order.json:1',
        'shared.yaml:4',
      ]);
    });

    it('works among JSON Schema files, by location and by id', async () => {
      const dialect = '"$schema": "https://json-schema.org/draft/2020-12/schema"';
      const files = {
        'parts.json': `{ ${dialect}, "$id": "urn:shop:parts", "$defs": { "Wheel": {} } }`,
        'by-id.json': `{ ${dialect}, "items": { "$ref": "urn:shop:parts#/$defs/Wheel" } }`,
        'by-file.json': '{ "items": { "$ref": "parts.json#/$defs/Wheel" } }',
      };
      await expectRenamed(files, ['parts.json', 'Wheel'], 'Wheel', 'Tyre');
      const bare = { ...files, 'parts.json': '{ "$defs": { "Wheel": {} } }', 'by-id.json': '{}' };
      await expectRenamed(bare, ['parts.json', 'Wheel'], 'Wheel', 'Tyre');
    });

    it("reaches a draft 4 schema by its id, and the pointer in a step's operationPath", async () => {
      const dialect = '$schema: http://json-schema.org/draft-04/schema#';
      const drafts = {
        'parts.yaml': `${dialect}\nid: urn:shop:parts\ndefinitions: { Wheel: {} }\n`,
        'bike.yaml': `${dialect}\nitems: { $ref: 'urn:shop:parts#/definitions/Wheel' }\n`,
      };
      await expectRenamed(drafts, ['parts.yaml', 'Wheel'], 'Wheel', 'Tyre');
      const files = {
        'api.yaml': api('components: { pathItems: { Bikes: { get: {} } } }'),
        'flows.yaml': FLOWS['flows.yaml'].replace(
          'operationId: listBikes',
          () => "operationPath: '{$sourceDescriptions.shop.url}#/components/pathItems/Bikes/get'",
        ),
      };
      await expectRenamed(files, ['api.yaml', 'Bikes'], 'Bikes', 'Fleet');
    });

    it('finds a name that is spelt with escapes, after a byte-order mark', async () => {
      const files = { ...SHARED, 'odd.json': '\ufeff{"$ref":"shared.yaml#/%42ike"}' };
      const { 'odd.json': text } = await open(files).rename('shared.yaml', 'Bike:', 'Cycle');
      expect(text).to.equal('{"$ref":"shared.yaml#/Cycle"}');
    });

    it('reaches tags and security schemes in unused entries, and groups of tags', async () => {
      const files = {
        'api.yaml': api(`tags: [name: fleet]
x-tagGroups: [{ name: All, tags: [fleet] }]
paths: { /a: { $ref: 'paths.yaml#/a' } }
components: { securitySchemes: { token: { type: http, scheme: basic } } }`),
        'paths.yaml':
          'a: { get: { tags: [fleet] } }\nb: { get: { tags: [fleet], security: [{ token: [] }] } }\n',
      };
      await expectRenamed(files, ['api.yaml', 'fleet'], 'fleet', 'bikes');
      await expectRenamed(files, ['api.yaml', 'token'], 'token', 'login');
    });

    it("reaches a tag in an unused file that is like its neighbours, and not another API's", async () => {
      const item = 'get: { tags: [fleet] }\n';
      const own = {
        'api.yaml': api('tags: [name: fleet]\npaths: { /a: { $ref: a.yaml } }'),
        'a.yaml': item,
        'unused.yaml': `${item}post: { requestBody: { $ref: '#/x-body' } }\nx-body: {}\n`,
      };
      const others = {
        'admin.yaml': api('tags: [name: fleet]\npaths: { /b: { $ref: b.yaml } }'),
        'b.yaml': item,
        'deploy.yaml': `${item}replicas: 2\n`,
      };
      expect(await open({ ...own, ...others }).rename('api.yaml', 'fleet', 'bikes')).to.eql({
        ...replaced(own, 'fleet', 'bikes'),
        ...others,
      });
    });

    it('names a whole file by a component, and finds its uses from inside', async () => {
      const files = {
        'api.yaml': schemas(['List: { items: { $ref: bike.yaml } }']),
        'bike.yaml': 'type: object\ntitle: A bike\n',
      };
      const { service, at, rename, uses } = open(files);
      expect(await uses('bike.yaml', 'type')).to.eql(['api.yaml:5']);
      expect((await service.prepareRename(...at('api.yaml', 'bike.yaml'))).placeholder).to.equal(
        'bike',
      );
      expect(await service.prepareRename(...at('bike.yaml', 'title'))).to.equal(null);
      expect((await rename('api.yaml', 'bike.yaml', 'Cycle'))['api.yaml']).to.match(
        /Cycle:\s+(?:\{ )?\$ref: (?:\.\/)?bike.yaml/,
      );
      const named = {
        ...files,
        'api.yaml': schemas([
          'Bike: { $ref: bike.yaml }',
          "B: { $ref: '#/components/schemas/Bike' }",
        ]),
      };
      await expectRenamed(named, ['bike.yaml', 'type'], 'Bike', 'Cycle');
    });

    it('is not offered for a property, though a reference leads there', async () => {
      const files = {
        ...SHARED,
        'api.yaml': schemas(["Main: { $ref: 'shared.yaml#/Rider/properties/own' }"]),
      };
      const { service, at } = open(files);
      expect(await service.prepareRename(...at('shared.yaml', 'own:'))).to.equal(null);
    });
  });

  describe('a rename is refused', () => {
    const request = ['shared.yaml', 'Bike:', 'Cycle'];

    it('if a file that may use the name is broken', async () => {
      const files = { ...SHARED, 'draft.yaml': "a: [\nb: { $ref: 'shared.yaml#/Bike }\n" };
      expect(await refusal(files, ...request)).to.match(/draft.yaml has a syntax error in line \d/);
      const own = { ...SHARED, 'draft.yaml': '{}', 'api.yaml': `${SHARED['api.yaml']}x-a: "\n` };
      expect(await refusal(own, ...request)).to.include('api.yaml has a syntax error');
    });

    it('but not for a broken file that has nothing to do with it', async () => {
      const files = { ...SHARED, 'other.yaml': "a: [\nb: { $ref: '#/Bike }\n" };
      expect(await open(files).rename(...request)).to.eql({
        ...files,
        ...replaced(SHARED, 'Bike', 'Cycle'),
      });
    });

    it('if a file of the description cannot be read, unless it does not exist', async () => {
      const files = {
        ...SHARED,
        'api.yaml': `${SHARED['api.yaml']}    More: { $ref: more.yaml }\n`,
      };
      await expectRenamed(files, request, 'Bike', 'Cycle');
      fs.writeFileSync(path.join(folder(), 'more.yaml'), Buffer.from('title: caf\xe9\n', 'latin1'));
      expect(await refusal(files, ...request)).to.match(/more.yaml .*UTF-8/);
    });

    it('if a name in a shared file also means something in another description', async () => {
      const entry = api('tags: [name: fleet]\npaths: { /a: { $ref: a.yaml } }');
      const files = {
        'api.yaml': entry,
        'admin.yaml': entry,
        'a.yaml': 'get: { tags: [fleet] }\n',
      };
      expect(await refusal(files, 'api.yaml', 'fleet', 'bikes')).to.match(
        /also means .*admin.yaml#\/tags\/0/,
      );
    });

    it('if an expression that may use the name has a syntax error', async () => {
      const files = replaced(
        FLOWS,
        'stepId: find }',
        'criteria: [condition: $steps.find.outputs.frame ==] }',
      );
      expect(await refusal(files, 'flows.yaml', 'find', 'look')).to.include('may use "find"');
    });

    it('for a key that stands twice, and for a keyword', async () => {
      const twice = { 'api.yaml': schemas(['Bike: {}', 'Bike: { title: b }']) };
      expect(await refusal(twice, 'api.yaml', 'Bike: { t', 'Cycle')).to.include('twice');
      const list = {
        'api.yaml': schemas(["A: { $ref: 'list.yaml#/items' }"]),
        'list.yaml': 'type: array\nitems: {}\n',
      };
      expect(await refusal(list, 'list.yaml', 'items', 'Item')).to.include('Only a component');
    });

    it('if an input would get the name of another, or one that expressions confuse with it', async () => {
      expect(await refusal(FLOWS, 'flows.yaml', 'colour:', 'size')).to.include('is taken');
      expect(await refusal(FLOWS, 'flows.yaml', 'colour:', 'size.x')).to.include('could not tell');
    });
  });

  describe("Arazzo's names", () => {
    const NAMES = [
      ['listBikes', ['api.yaml', 'listBikes'], ['flows.yaml:9', 'trip.yaml:10']],
      ['find', ['flows.yaml', 'find'], ['flows.yaml:12', 'flows.yaml:13']],
      ['colour', ['flows.yaml', 'colour:'], ['flows.yaml:10', 'trip.yaml:8']],
      ['colour', ['trip.yaml', 'colour'], ['flows.yaml:10', 'trip.yaml:8']],
      ['frame', ['flows.yaml', 'frame:'], ['flows.yaml:13']],
      ['result', ['trip.yaml', 'result'], ['trip.yaml:9']],
    ];
    for (const [name, start, uses] of NAMES)
      it(`finds and renames the uses of ${name}, from ${start[0]}`, async () => {
        expect(await open(FLOWS).uses(...start)).to.eql(uses);
        await expectRenamed(FLOWS, start, name, 'other');
      });
  });

  describe('a quick fix', () => {
    async function fixed(text) {
      const { service, at, after } = open({ 'api.yaml': text });
      const [uri] = at('api.yaml', ':');
      const all = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
      return (await service.codeActions(uri, all)).map(({ edit }) => after(edit)['api.yaml']);
    }

    it('keeps the style of a string, and mends its aliases', async () => {
      for (const written of [
        '>-\n        #/components/schemas/Bik',
        "&to '#/components/schemas/Bik'\n    B: { $ref: *to }",
      ]) {
        const text = schemas(['Bike: {}', `A:\n      $ref: ${written}`, 'Lock: {}']);
        expect((await fixed(text))[0]).to.equal(text.replace('/Bik', '/Bike'));
      }
    });

    it('changes only the name in a string that has escapes', async () => {
      const text = api(
        'paths: {}\nservers:\n  - url: "https://{regon}.example.com/\\u0061"\n    variables: { region: { default: eu } }',
      );
      expect((await fixed(text))[0]).to.match(
        /url: "https:\/\/\{region\}\.example\.com\/(?:a|\\u0061)"\n/,
      );
    });
  });

  it('links to the files that a document names', async () => {
    const { service, at, nameOf } = open({
      ...FLOWS,
      ...SHARED,
      'draft.yaml': "- $ref: '#/1'\n- $ref: shared.yaml\n",
    });
    const linksIn = async (name) =>
      (await service.documentLinks(at(name, ':')[0])).map(({ range, target }) => [
        range.start.line,
        nameOf(target),
      ]);
    expect(await linksIn('api.yaml')).to.eql([[4, 'shared.yaml']]);
    expect(await linksIn('draft.yaml')).to.eql([[1, 'shared.yaml']]);
    expect(await linksIn('trip.yaml')).to.eql([
      [1, 'flows.yaml'],
      [1, 'api.yaml'],
    ]);
  });
});
