import { openDescription } from '@specdom/description';
import { expect } from 'chai';
import { inTemporaryFolder, openApi, withServers } from '../../../config/test-support.js';
import { opened, ref } from './support.js';

const calling = (source, ...steps) => ({
  arazzo: '1.1.0',
  sourceDescriptions: [{ name: 'a', url: 'source.json', ...source }],
  workflows: [{ steps }],
});
const idsOf = ({ operations }) => operations && [...operations.keys()];

describe("an Arazzo description's source", () => {
  const save = inTemporaryFolder();
  const serve = withServers();
  const sourceOf = async (files, options) =>
    (await openDescription(save(files), options)).sources()[0];

  for (const [name, source, type, ids] of [
    [
      'paths',
      openApi('3.1.1', { paths: { '/a': { get: { operationId: 'a' }, put: {} } } }),
      'openapi',
      ['a'],
    ],
    ['a broken Path Item', openApi('3.1.1', { webhooks: { a: ref('#/gone') } }), 'openapi'],
    [
      'a broken operation',
      openApi('3.1.1', { paths: { '/a': { get: ref('#/gone') } } }),
      'openapi',
    ],
    ['broken paths', openApi('3.1.1', { paths: ref('#/gone') }), 'openapi'],
    [
      "channels that are not OpenAPI's",
      openApi('3.1.1', { channels: { a: { publish: { operationId: 'a' } } } }),
      'openapi',
      [],
    ],
    [
      'channels of AsyncAPI 2',
      { asyncapi: '2.6.0', channels: { a: { publish: { operationId: 'a' } } } },
      'asyncapi',
      ['a'],
    ],
    [
      'a broken channel of AsyncAPI 2',
      { asyncapi: '2.6.0', channels: { a: ref('#/gone') } },
      'asyncapi',
    ],
    [
      'a broken channel of AsyncAPI 3',
      { asyncapi: '3.0.0', channels: { a: ref('#/gone') }, operations: { b: {} } },
      'asyncapi',
      ['b'],
    ],
  ])
    it(`with ${name} has ${ids ? 'known' : 'unknown'} operations`, () => {
      const [found] = opened(calling({ type: 'arazzo' }), { 'source.json': source }).sources();
      expect([found.name, found.type, found.failure, idsOf(found)]).to.eql([
        'a',
        type,
        undefined,
        ids,
      ]);
    });

  it('has its declared type and a failure if it is no description', async () => {
    const source = await sourceOf({
      'flows.json': calling({ type: 'workflowsSpec', url: 'source.json#/a' }),
      'source.json': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
    });
    expect([source.type, source.root, source.failure.message]).to.eql([
      'arazzo',
      undefined,
      'It is no OpenAPI, AsyncAPI or Arazzo document',
    ]);
  });

  it('is not read, and has no failure, without a url or a location, or if that is not wanted', async () => {
    const files = { 'flows.json': calling(), 'source.json': openApi('3.1.1') };
    for (const source of [
      await sourceOf(files, { resolve: { external: false } }),
      await sourceOf({ 'flows.json': calling({ url: undefined, name: undefined }) }),
      opened(calling({ url: undefined })).sources()[0],
    ])
      expect(source).to.include({ root: undefined, failure: undefined, operations: undefined });
    expect((await sourceOf(files, { skipsSources: true })).root).to.equal(undefined);
    expect((await openDescription(calling())).sources()[0].root).to.equal(undefined);
  });

  it('has no failure if the description has no location', async () =>
    expect((await openDescription(calling())).sources()[0].failure).to.equal(undefined));

  it('has an empty name if it states none', () =>
    expect(opened(calling({ name: undefined })).sources()[0].name).to.equal(''));

  it('is not followed into other files if external references are off', async () => {
    const source = openApi('3.1.1', { paths: { '/a': ref('item.json') } });
    const found = await sourceOf(
      { 'flows.json': calling(), 'item.json': { get: { operationId: 'a' } } },
      { documents: { [save.pathOf('source.json')]: source }, resolve: { external: false } },
    );
    expect([found.type, found.operations]).to.eql(['openapi', undefined]);
  });

  it('is no local file if the description is remote', async () => {
    const url = `file://${save({ 'source.json': openApi('3.1.1') })}`;
    const { host } = await serve((_, response) => response.end(JSON.stringify(calling({ url }))));
    const [source] = (await openDescription(`http://${host}/flows.json`)).sources();
    expect([source.root, source.failure.code]).to.eql([undefined, 'access-denied']);
  });

  it('is none in another specification', () =>
    expect(opened({ ...calling(), arazzo: undefined, openapi: '3.1.1' }).sources()).to.eql([]));

  for (const step of [
    { operationId: 'copy' },
    { operationPath: '{$sourceDescriptions.a.url}#/paths/~1a/additionalOperations/COPY' },
  ])
    it(`is loaded as far as the parameters of ${Object.values(step)}`, async () => {
      const { root } = await sourceOf({
        'flows.json': calling({}, step),
        'source.json': openApi('3.2.0', { paths: { '/a': ref('alias.json') } }),
        'alias.json': ref('item.json'),
        'item.json': {
          parameters: ref('list.json'),
          additionalOperations: { COPY: { operationId: 'copy' } },
          get: { parameters: [ref('unused.json')] },
        },
        'list.json': [ref('shared.json')],
        'shared.json': { name: 'shared' },
        'unused.json': { name: 'unused' },
      });
      const item = root.at('paths', '/a');
      expect([item, item.at('get')].map((one) => one.at('parameters', 0, 'name').text)).to.eql([
        'shared',
        undefined,
      ]);
    });
});
