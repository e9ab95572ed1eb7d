import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { at, opened, ref } from './support.js';

/** The operation `POST /a`. */
const posting = (version, post, root, item) =>
  opened(openApi(version, { paths: { '/a': { post, ...item } }, ...root })).operations()[0];
const typesOf = ({ contents }) => contents.map(({ mediaType }) => mediaType);
const below = ({ pointer }) => pointer.replace('/paths/~1a/post', '');

describe("an operation's body", () => {
  const whole = (name, more) => ({ name, in: 'body', schema: {}, ...more });
  const field = (name, required) => ({ name, in: 'formData', type: 'string', required });
  const FORMS = ['multipart/form-data', 'application/x-www-form-urlencoded'];

  for (const [name, version, post, required, types, place, fields = []] of [
    [
      'a requestBody',
      '3.1.1',
      { requestBody: { content: { 'a/b': {} } } },
      false,
      ['a/b'],
      '/requestBody',
    ],
    [
      'a required that is no boolean',
      '3.1.1',
      { requestBody: { required: 'true' } },
      false,
      [],
      '/requestBody',
    ],
    [
      'a body without consumes',
      '2.0',
      { parameters: [whole('a')] },
      false,
      ['*/*'],
      '/parameters/0',
    ],
    [
      'the last of two bodies',
      '2.0',
      { parameters: [whole('a'), whole('b', { required: true })], consumes: ['a/b', 7] },
      true,
      ['a/b'],
      '/parameters/1',
    ],
    ['optional fields', '2.0', { parameters: [field('a')] }, false, FORMS, '', ['a']],
    [
      'one required field',
      '2.0',
      { parameters: [field('a'), field('b', true)] },
      true,
      FORMS,
      '',
      ['a', 'b'],
    ],
  ])
    it(`is made of ${name}`, () => {
      const { body, parameters } = posting(version, post);
      expect([body.required, typesOf(body), below(body.place)]).to.eql([required, types, place]);
      expect([body.fields.map((one) => one.name), parameters]).to.eql([fields, []]);
    });

  it('is not made of what another version would take', () => {
    expect(posting('3.1.1', { parameters: [whole('a')] }).body).to.equal(undefined);
    const query = { name: 'q', in: 'query' };
    expect(posting('2.0', { requestBody: {}, parameters: [query] }).body).to.equal(undefined);
  });

  it('has a place that does not exist if its reference fails', () =>
    expect(posting('3.1.1', { requestBody: ref('#/gone') }).body.place.exists).to.equal(false));

  it("lets an empty consumes clear the root's", () => {
    const post = { parameters: [whole('a')], consumes: [] };
    expect(typesOf(posting('2.0', post, { consumes: ['a/b'] }).body)).to.eql(['*/*']);
  });
});

describe("an operation's parameters", () => {
  for (const [name, parameter, place] of [
    ['its schema', { schema: {}, type: 'string' }, '/schema'],
    ["its content's schema", { content: { 'a/b': { schema: {} } } }, '/content/a~1b/schema'],
    ['itself, if it has a type', { type: 'string' }, ''],
    ['nothing, if it has none of these', {}, '/schema'],
  ])
    it(`have as a schema ${name}`, () => {
      const [{ schema }] = posting('3.1.1', { parameters: [parameter] }).parameters;
      expect(below(schema)).to.equal(`/parameters/0${place}`);
    });

  it('override none without a name or a location', () => {
    const parameters = [{ name: 'a' }, { in: 'header' }, ref('#/gone')];
    const operation = posting('3.1.1', { parameters }, {}, { parameters });
    const told = ['a ', ' header', ' '];
    expect(operation.parameters.map((one) => `${one.name} ${one.in}`)).to.eql([...told, ...told]);
  });

  it('know the item that lists them and the object that it leads to', () => {
    const components = { parameters: { Q: { name: 'q', in: 'query' } } };
    const post = { parameters: [ref('#/components/parameters/Q')] };
    const [{ item, place }] = posting('3.1.1', post, { components }).listedParameters;
    expect([below(item), place.pointer]).to.eql(['/parameters/0', '/components/parameters/Q']);
  });
});

describe('what an operation produces', () => {
  const responses = {
    200: { content: { 'a/b': {}, 'a/c': {} } },
    404: { content: { 'a/b': {} }, schema: {} },
  };

  it('is each media type of its responses, once', () =>
    expect(posting('3.1.1', { responses, produces: ['x/y'] }).produces).to.eql(['a/b', 'a/c']));

  it("is its own produces in 2.0, or else the root's, even without a schema", () => {
    const root = { produces: ['a/root'] };
    expect(posting('2.0', { produces: ['a/own', 'a/own'] }, root).produces).to.eql(['a/own']);
    expect(posting('2.0', {}, root).produces).to.eql(['a/root']);
  });

  it('may be of any type in 2.0, if neither has one', () => {
    const operation = posting('2.0', { responses: { 200: { schema: {} }, 204: {} } });
    expect([operation.produces, operation.responses.map(typesOf)]).to.eql([[], [['*/*'], []]]);
  });
});

describe('the servers of a description', () => {
  for (const [version, root, ...urls] of [
    ['3.1.1', {}, '/'],
    ['3.1.1', { host: 'example.com', basePath: '/v1' }, '/'],
    ['3.1.1', { servers: [{ url: '/a' }, {}] }, '/a', ''],
    ['2.0', { servers: [{ url: '/a' }] }, '/'],
    ['2.0', { basePath: '/v1', schemes: ['https'] }, '/v1'],
    ['2.0', { host: 'example.com' }, '//example.com'],
    [
      '2.0',
      { host: 'a.test', basePath: '/v1', schemes: ['ws', 'wss'] },
      'ws://a.test/v1',
      'wss://a.test/v1',
    ],
  ])
    it(`of ${version} with ${JSON.stringify(root)} are ${urls.join(' and ')}`, () => {
      const servers = opened(openApi(version, root)).servers();
      expect(servers.map(({ url }) => url)).to.eql(urls);
    });

  it('have the default where the first would be listed', () =>
    expect(opened(openApi('3.1.1')).servers()[0].place).to.include({
      pointer: '/servers/0',
      exists: false,
    }));

  it("are an operation's too if it refers to an empty list, but not if that reference fails", () => {
    const root = { servers: [{ url: '/root' }], 'x-none': [] };
    const urlWith = ($ref) => posting('3.1.1', { servers: { $ref } }, root).servers[0].url;
    expect(['#/x-none', '#/gone'].map(urlWith)).to.eql(['/root', '/']);
  });

  it("take an operation's own schemes", () => {
    const root = { host: 'a.test', schemes: ['http'] };
    const [{ url, place }] = posting('2.0', { schemes: ['https'] }, root).servers;
    expect([url, place.exists]).to.eql(['https://a.test', false]);
  });
});

describe('the list of operations', () => {
  const labelsOf = (version, root, documents) =>
    opened(openApi(version, root), documents)
      .operations()
      .map(({ method, path, place }) => `${method} ${path} ${at(place)}`);

  it('has those beside the $ref of a Path Item before those of its target', () => {
    const paths = { '/a': { ...ref('item.json'), put: {} } };
    expect(labelsOf('3.1.1', { paths }, { 'item.json': { get: {}, put: {} } })).to.eql([
      'PUT /a api.json#/paths/~1a/put',
      'GET /a item.json#/get',
    ]);
  });

  it('has none whose reference fails or that is no object', () => {
    const paths = { '/a': { get: ref('#/gone'), put: 'soon' }, '/b': ref('#/gone') };
    expect(labelsOf('3.1.1', { paths })).to.eql([]);
  });

  it('has none in a field that its version lacks, or in an extension', () => {
    const hooks = { sold: { post: {} } };
    expect(labelsOf('3.0.3', { webhooks: hooks, paths: { '/a': { query: {} } } })).to.eql([]);
    const get = { callbacks: { a: { b: ref('#/paths/~1b') } } };
    const paths = { '/a': { get, 'x-put': ref('#/paths/~1b/put') }, '/b': { put: {} } };
    expect(labelsOf('2.0', { paths })).to.eql([
      'GET /a api.json#/paths/~1a/get',
      'PUT /b api.json#/paths/~1b/put',
    ]);
  });

  it('has none in an extension that a reference has made an operation of', () => {
    const paths = { '/a': { 'x-kept': {}, get: ref('#/paths/~1a/x-kept') } };
    expect(labelsOf('3.1.1', { paths })).to.eql(['GET /a api.json#/paths/~1a/x-kept']);
  });

  it('ends a circle of callbacks that passes through several operations', () => {
    const calling = (name) => ({
      post: { callbacks: { next: { [name]: ref(`#/paths/~1${name}`) } } },
    });
    const labels = labelsOf('3.1.1', { paths: { '/a': calling('b'), '/b': calling('a') } });
    expect(labels.map((label) => label.split(' ')[1])).to.eql(['/a', 'b', '/b', 'a']);
  });

  it('finds a security scheme of 2.0 among its definitions', () => {
    const root = { securityDefinitions: { key: { type: 'basic' } } };
    const [[{ place }]] = posting('2.0', { security: [{ key: [] }] }, root).security;
    expect(place.pointer).to.equal('/securityDefinitions/key');
  });
});
