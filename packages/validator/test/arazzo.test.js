import { validate } from '@specdom/validator';
import { expect } from 'chai';

/** Each diagnostic of these workflows, as the text that it marks and its message. */
async function check(workflows, sources = '[{name: bikes, url: bike-share.yaml}]') {
  const text = `arazzo: 1.0.1\ninfo: {title: a, version: '1'}\nsourceDescriptions: ${sources}\nworkflows:\n${workflows}`;
  const { diagnostics } = await validate(text, { resolve: { baseURI: 'examples/test.yaml' } });
  return diagnostics.map(({ range: { start, end }, message }) => [
    text.split('\n')[start.line].slice(start.character, end.character),
    message,
  ]);
}

const steps = (...list) =>
  `- workflowId: w\n  steps:\n${list.map((step) => `  - ${step}\n`).join('')}`;

describe('validating Arazzo', () => {
  it('marks the name inside an expression, at any depth of a payload', async () => {
    const found = await check(
      steps(
        '{stepId: find, operationId: listStations, outputs: {bike: $response.body}}',
        '{stepId: go, operationId: startRide, requestBody: {payload: [{note: "Bike {$steps.find.outputs.bkie} costs $5"}]}}',
      ),
    );
    expect(found).to.eql([['bkie', 'The step has no output "bkie": did you mean "bike"?']]);
  });

  it('makes one mistake of a misspelt required parameter', async () => {
    expect(
      await check(
        steps(
          '{stepId: a, operationId: listBikes, parameters: [{name: station_id, in: path, value: 1}]}',
        ),
      ),
    ).to.eql([
      ['station_id', 'The operation has no parameter "station_id": did you mean "stationId"?'],
    ]);
  });

  it("counts a workflow's parameters as its steps'", async () => {
    expect(
      await check(
        `${steps('{stepId: a, operationId: listBikes}')}  parameters: [{name: stationId, in: path, value: 1}]`,
      ),
    ).to.eql([]);
  });

  it('names a whole cycle, once', async () => {
    const workflow = (id, other) =>
      `- {workflowId: ${id}, dependsOn: [${other}], steps: [{stepId: s, operationId: listStations}]}\n`;
    expect(await check(workflow('a', 'b') + workflow('b', 'c') + workflow('c', 'a'))).to.eql([
      ['a', 'The dependencies form a cycle: a → b → c → a'],
    ]);
  });

  it('follows a step into another Arazzo document', async () => {
    const found = await check(
      steps('{stepId: a, workflowId: $sourceDescriptions.rides.takeRid}'),
      '[{name: rides, url: ride.arazzo.yaml}]',
    );
    expect(found).to.eql([['takeRid', 'No workflow is named "takeRid": did you mean "takeRide"?']]);
  });
});
