import { toValue } from '@specdom/core';
import * as arazzo from '@specdom/reference/arazzo';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { fakeFetch, ref, schemas, valueAt } from './support.js';

const source = (name, url, type = 'openapi') => ({ name, url, type });
const documentWith = (...sourceDescriptions) => ({
  arazzo: '1.0.1',
  info: { title: 'Test', version: '1' },
  sourceDescriptions,
  workflows: [
    {
      workflowId: 'w',
      inputs: ref('#/components/inputs/id'),
      steps: [
        { stepId: 's', parameters: [{ reference: '$components.parameters.page', value: 2 }] },
      ],
    },
  ],
  components: {
    inputs: { id: { type: 'string' } },
    parameters: { page: { name: 'page', in: 'query', value: 1 } },
  },
});
const workflow = {
  workflowId: 'w',
  inputs: { type: 'string' },
  steps: [{ stepId: 's', parameters: [{ name: 'page', in: 'query', value: 2 }] }],
};

describe('the arazzo subpath', () => {
  const save = inTemporaryFolder();

  it('parses objects, text, paths and URLs', async () => {
    const document = documentWith();
    const file = save({ 'a.json': document });
    const fetch = fakeFetch({ 'https://example.com/a': document });
    const inputs = [
      document,
      JSON.stringify(document),
      'arazzo: 1.0.1',
      file,
      'https://example.com/a',
    ];
    const results = await Promise.all(
      inputs.map((input) => arazzo.parse(input, { resolve: { resolverOpts: { fetch } } })),
    );
    expect(results.map(({ api }) => api.element)).to.deep.equal(
      inputs.map(() => 'arazzoSpecification1'),
    );
    expect(results.map(({ meta }) => meta.getValue('retrievalURI'))).to.deep.equal([
      undefined,
      undefined,
      undefined,
      file,
      inputs[4],
    ]);
  });

  it('throws ParseError with a cause', async () => {
    for (const [input, options] of [
      ['invalid content'],
      [openApi('3.1.0')],
      ['arazzo: [\n'],
      [documentWith(), { parse: { parserOpts: { sourceMap: true } } }],
    ]) {
      const error = await failure(arazzo.parseArazzo(input, options));
      expect(error)
        .to.be.instanceOf(arazzo.ParseError)
        .and.include({ message: 'Failed to parse Arazzo Document' });
      expect(error.cause).to.be.instanceOf(Error);
    }
  });

  it('dereferences reusable objects and schemas, in a document or a part of one', async () => {
    const file = save({ 'a.json': documentWith() });
    expect(valueAt(await arazzo.dereferenceArazzo(file), '/workflows/0')).to.deep.equal(workflow);
    const parseResult = await arazzo.parseArazzo(file);
    const part = await arazzo.dereferenceArazzoElement(parseResult.api.workflows.get(0), {
      dereference: { strategyOpts: { parseResult } },
    });
    expect([part.element, toValue(part)]).to.deep.equal(['workflow', workflow]);
    expect(toValue(parseResult.api)).to.deep.equal(documentWith());
    expect((await failure(arazzo.dereferenceOpenAPI(file))).message).to.equal(
      `Failed to dereference OpenAPI Document at "${file}"`,
    );
  });

  it('follows source descriptions by name and depth, with failures as annotations', async () => {
    const file = save({
      'a.json': documentWith(
        source('api', 'api.json'),
        source('gone', 'gone.json'),
        source('inner', 'b.json', 'arazzo'),
        source('plain', 'plain.json'),
      ),
      'api.json': openApi(
        '3.1.0',
        schemas({ A: ref('#/components/schemas/B'), B: { title: 'B' } }),
      ),
      'b.json': documentWith(source('back', 'a.json', 'arazzo'), source('api', 'api.json')),
      'plain.json': {},
    });
    const sourcesOf = (result) =>
      result.api.sourceDescriptions.map(({ meta }) => meta.get('parseResult'));
    const codes = ({ annotations }) => annotations.map(({ code }) => code.content);
    const run = (strategyOpts) => arazzo.dereferenceArazzo(file, { dereference: { strategyOpts } });

    const result = await run({ sourceDescriptions: true, sourceDescriptionsMaxDepth: 1 });
    const [api, , inner] = sourcesOf(result);
    expect(result.get(1)).to.equal(api);
    expect(api.meta.toValue()).to.deep.equal({
      classes: ['source-description'],
      name: 'api',
      type: 'openapi',
      retrievalURI: save.pathOf('api.json'),
    });
    expect(valueAt(api, '/components/schemas/A/title')).to.equal('B');
    expect(sourcesOf(result).map(codes)).to.deep.equal([
      [],
      ['file-access'],
      [],
      ['unresolved-reference'],
    ]);
    expect(sourcesOf(inner).map(codes)).to.deep.equal([['circular-reference'], ['hop-limit']]);
    expect((await run({ 'arazzo-1': { sourceDescriptions: ['api'] } })).length).to.equal(2);
  });

  it('reuses the sources that parsing loaded', async () => {
    const file = save({
      'a.json': documentWith(source('api', 'api.json')),
      'api.json': openApi('3.1.0'),
    });
    const parsed = await arazzo.parseArazzo(file, {
      parse: { parserOpts: { sourceDescriptions: true } },
    });
    const result = await arazzo.dereferenceArazzoElement(parsed, {
      resolve: { resolvers: [] },
      dereference: { strategyOpts: { sourceDescriptions: true } },
    });
    expect([result.length, result.get(1).api.element]).to.deep.equal([2, 'openApi3_1']);
  });
});
