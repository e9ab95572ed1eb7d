import { openDescription, openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { at, ref } from './support.js';

const FLOWS = `arazzo: 1.1.0
sourceDescriptions:
  - { name: shop, url: api.json }
  - { name: other, url: other.json }
workflows:
  - workflowId: buy
    inputs: { allOf: [$ref: '#/components/inputs/Order'] }
    steps:
      - stepId: find
        operationId: $sourceDescriptions.shop.list
        parameters: [{ name: q, in: query, value: $inputs.colour.name }]
        outputs: { bike.id: $response.body }
      - stepId: pay
        dependsOn: [find]
        operationPath: '{$sourceDescriptions.shop.url}#/paths/~1bikes/get'
        parameters: [reference: $components.parameters.bike]
        requestBody:
          payload: |
            { "a": "{$steps.find.outputs.bike.id}",
              "b": "{$steps.find.outputs.bike.id} for $5" }
        successCriteria:
          - condition: $statusCode == 200 && !($steps.find.outputs.bike.id == 'x')
          - { context: $steps.find.outputs.bike.id, type: regex, condition: '^{$components.parameters.code}' }
        onFailure: [reference: $components.failureActions.again]
    outputs: { bike: $steps.find.outputs.bike.id }
  - workflowId: ride
    dependsOn: [buy, $sourceDescriptions.other.login]
    steps:
      - stepId: go
        workflowId: buy
        dependsOn: [$workflows.buy.steps.find]
        outputs: { own: $outputs.bike, same: $workflows.buy.outputs.bike }
components:
  inputs: { Order: { properties: { colour: {} } }, Spare: {} }
  parameters:
    bike: { name: id, in: query, value: $steps.find.outputs.bike.id }
    code: { name: code, in: query, value: 1 }
    orphan: { name: o, in: query, value: $components.parameters.only }
    only: { name: p, in: query, value: 2 }
  failureActions:
    again: { name: again, type: retry, stepId: find }
`;

describe('an Arazzo description', () => {
  const save = inTemporaryFolder();
  const open = (text = FLOWS) =>
    openDescription(
      save({
        'flows.yaml': text,
        'api.json': openApi('3.1.0', { paths: { '/bikes': ref('bikes.json') } }),
        'bikes.json': { get: { operationId: 'list', parameters: [ref('query.json')] } },
        'query.json': { name: 'q', in: 'query' },
        'other.json': { arazzo: '1.0.1', workflows: [{ workflowId: 'login' }] },
      }),
    );
  const namesAt = (description, ...keys) =>
    description
      .references(description.root.at(...keys))
      .map(({ kind, from, span, to }) => [kind, from.text.slice(span?.start, span?.end), at(to)]);

  it('renames an input and an output', async () => {
    const text = `arazzo: 1.0.1
workflows:
  - workflowId: buy
    inputs: { properties: { colour: {} }, required: [colour] }
    outputs: { paint: $inputs.colour }
  - steps:
      - { workflowId: buy, parameters: [{ name: colour }], outputs: { got: $outputs.paint } }
`;
    const description = await openDescription(text);
    description.rename('#/workflows/0/inputs/properties/colour', 'shade');
    description.rename(description.root.at('workflows', 0, 'outputs', 'paint'), 'coat');
    expect(description.changes()[0].text).to.equal(
      text.replaceAll('colour', 'shade').replaceAll('paint', 'coat'),
    );
  });

  it('loads its sources as far as the steps need them, but does not take them for its own', async () => {
    const description = await open();
    const [shop, other] = description.sources();
    expect([shop.type, other.type]).to.eql(['openapi', 'arazzo']);
    expect(shop.operations.get('list').at('parameters', 0, 'name').text).to.equal('q');
    expect(description.documents).to.have.lengthOf(1);
    expect(() => description.rename(shop.operations.get('list'), 'all')).to.throw('no part of');
  });

  it('warns of a source that cannot be read', async () => {
    const { diagnostics } = await open(FLOWS.replace('other.json', 'gone.json'));
    expect(diagnostics.map(({ severity, pointer }) => [severity, pointer])).to.eql([
      ['warning', '/sourceDescriptions/1/url'],
    ]);
  });

  it('takes a source that is at hand', () => {
    const api = openApi('3.1.0', { paths: { '/': { get: { operationId: 'list' } } } });
    const description = openDescriptionSync(
      {
        arazzo: '1.0.1',
        sourceDescriptions: [{ name: 'shop', url: 'api.json' }],
        workflows: [{ steps: [{ operationId: 'list' }] }],
      },
      { resolve: { baseURI: save.pathOf('flows.json') }, documents: { 'api.json': api } },
    );
    expect(namesAt(description)).to.eql([['operation', 'list', 'api.json#/paths/~1/get']]);
  });

  it('knows what each name in a step means', async () => {
    const description = await open();
    expect(namesAt(description, 'workflows', 0, 'steps', 0)).to.eql([
      ['operation', 'list', 'bikes.json#/get'],
      ['source', 'shop', 'flows.yaml#/sourceDescriptions/0'],
      ['input', 'colour', 'flows.yaml#/components/inputs/Order/properties/colour'],
    ]);
    expect(namesAt(description, 'workflows', 1, 'dependsOn', 1)).to.eql([
      ['workflow', 'login', 'other.json#/workflows/0'],
      ['source', 'other', 'flows.yaml#/sourceDescriptions/1'],
    ]);
    expect(namesAt(description, 'workflows', 1, 'steps', 0, 'outputs', 'own')).to.eql([
      ['output', 'bike', 'flows.yaml#/workflows/0/outputs/bike'],
    ]);
    const path = description.root.at('workflows', 0, 'steps', 1, 'operationPath');
    expect(at(description.definitionOf(path))).to.equal('bikes.json#/get');
  });

  it('reads a component in the workflows that use it', async () => {
    expect(namesAt(await open(), 'components', 'parameters', 'bike')).to.eql([
      ['output', 'bike.id', 'flows.yaml#/workflows/0/steps/0/outputs/bike.id'],
      ['step', 'find', 'flows.yaml#/workflows/0/steps/0'],
    ]);
    const overridden = await open(
      FLOWS.replace(
        '[reference: $components.parameters.bike]',
        '[{ reference: $components.parameters.bike, value: 1 }]',
      ),
    );
    expect(namesAt(overridden, 'components', 'parameters', 'bike')).to.eql([]);
  });

  for (const [what, old] of [
    ['buy/find', 'find'],
    ['buy', 'buy'],
    ['shop', 'shop'],
    ['parameters/code', /code(?=: \{|\})/],
  ])
    it(`renames ${what} with all its uses`, async () => {
      const description = await open();
      description.rename(what, 'fresh');
      expect(description.changes()[0].text).to.equal(FLOWS.replace(new RegExp(old, 'g'), 'fresh'));
    });

  it('refuses a name that no expression could hold', async () => {
    const description = await open();
    expect(() => description.rename('buy/find', 'look.up')).to.throw('it must match');
  });

  it("refuses to respell a component that also means another workflow's step", async () => {
    const description = await open(
      FLOWS.replace(
        '- stepId: go',
        '- stepId: find\n        onFailure: [reference: $components.failureActions.again]',
      ),
    );
    expect(() => description.rename('buy/find', 'look')).to.throw(
      'also means "/workflows/1/steps/0"',
    );
    expect(description.changes()).to.eql([]);
  });

  it('counts a use in an expression, but not one in what is unused', async () => {
    expect((await open()).unused().map(({ name }) => name)).to.eql(['Spare', 'orphan', 'only']);
  });
});
