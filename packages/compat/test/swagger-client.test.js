import { strategies, strategiesWith, swaggerUiPlugin } from '@specdom/compat/swagger-client';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

const BASE = 'https://example.com/api.json';
const ref = (name, section = 'schemas') => ({ $ref: `#/components/${section}/${name}` });
const absolute = (name) => BASE + ref(name).$ref;
const api = (components, more) => ({ openapi: '3.1.0', components, ...more });

function resolve(spec, options = {}, among = strategies) {
  const strategy = among.find((one) => one.match(spec));
  return strategy.resolve({ spec, baseDoc: BASE, ...options });
}
const schemasOf = async (schemas, options) =>
  (await resolve(api({ schemas }), options)).spec.components.schemas;

/** Serves some texts through the request's own `fetch`. */
const serving = (files, seen = []) => ({
  requestInterceptor: (request) => ({
    ...request,
    headers: { authorization: 'Bearer key' },
    async userFetch(url, { headers }) {
      seen.push([url, headers.authorization]);
      const text = files[new URL(url).pathname];
      return new Response(text, { status: text ? 200 : 404 });
    },
  }),
});

describe('the strategies for swagger-client', () => {
  it('take OpenAPI 3.1 and 3.2 alone', () => {
    const versions = ['3.0.4', '3.1.1', '3.2.0', '3.1', 3.1];
    const names = versions.map((openapi) => strategies.find((one) => one.match({ openapi }))?.name);
    expect(names).to.eql([
      undefined,
      'openapi-3-1-specdom',
      'openapi-3-2-specdom',
      undefined,
      undefined,
    ]);
  });

  it('replace references, with the fields beside them that count, and $$ref', async () => {
    const components = {
      schemas: {
        A: { ...ref('B'), title: 'a' },
        B: { type: 'string', title: 'b', example: ref('A') },
      },
      parameters: {
        P: { ...ref('Q', 'parameters'), description: 'p', name: 'other' },
        Q: { name: 'q' },
      },
    };
    const { spec } = await resolve(api(components), { allowMetaPatches: true });
    expect(spec.components.schemas.A).to.eql({
      type: 'string',
      title: 'a',
      example: ref('A'),
      $$ref: absolute('B'),
    });
    expect(spec.components.parameters.P).to.include({ name: 'q', description: 'p' });
  });

  it('follow ids and anchors', async () => {
    const { A, B } = await schemasOf({
      A: { $ref: 'urn:example:bike#wheel' },
      B: {
        $id: 'urn:example:bike',
        items: { $ref: '#/$defs/wheel' },
        $defs: { wheel: { $anchor: 'wheel', type: 'number' } },
      },
    });
    expect([A.type, B.items.type]).to.eql(['number', 'number']);
  });

  it('end a cycle with an absolute reference, or else make it circular', async () => {
    const schemas = { A: { properties: { b: ref('B') } }, B: { properties: { a: ref('A') } } };
    expect((await schemasOf(schemas)).A).to.eql({
      properties: { b: { properties: { a: { $ref: absolute('A') } } } },
    });
    const { A } = await schemasOf(schemas, { useCircularStructures: true });
    expect(A.properties.b.properties.a.properties).to.equal(A.properties);
  });

  it('follow a chain that is deeper than the stack', async () => {
    const entries = Array.from({ length: 5000 }, (_, at) => [
      `S${at}`,
      { items: ref(`S${at + 1}`) },
    ]);
    const { S4999 } = await schemasOf({ ...Object.fromEntries(entries), S5000: { type: 'null' } });
    expect(S4999).to.eql({ items: { type: 'null' } });
  });

  it('merge allOf, unless the mode is strict', async () => {
    const schemas = {
      A: {
        allOf: [ref('B'), { required: ['b'], properties: { a: { enum: [1, 2] } } }],
        example: { b: 1 },
      },
      B: { required: ['a'], properties: { a: { type: 'integer', enum: [1] } }, example: { a: 1 } },
    };
    const { A, B } = await schemasOf(schemas, { allowMetaPatches: true });
    expect(A).to.eql({
      required: ['a', 'b'],
      properties: { a: { type: 'integer', enum: [1, 2] } },
      example: { b: 1 },
    });
    expect(B).to.eql(schemas.B);
    expect((await schemasOf(schemas, { mode: 'strict' })).A.allOf).to.have.length(2);
  });

  it('tell of each failure, and resolve the rest', async () => {
    const schemas = {
      A: { properties: { a: ref('None'), b: ref('B') } },
      B: { type: 'null' },
      C: { allOf: {} },
      D: ref('D'),
    };
    const { spec, errors } = await resolve(api({ schemas }));
    expect(spec.components.schemas.A.properties).to.eql({ a: ref('None'), b: { type: 'null' } });
    expect(errors.map(({ fullPath }) => fullPath.slice(2).join())).to.eql([
      'A,properties,a,$ref',
      'D,$ref',
      'C,allOf',
    ]);
    expect(errors[0]).to.include({
      baseDoc: BASE,
      $ref: ref('None').$ref,
      code: 'unresolved-reference',
    });
    expect(errors[0].message).to.match(/^Could not resolve reference: There is no "None"/);
  });

  it('apply both macros, and tell of one that throws', async () => {
    const paths = { '/': { get: { operationId: 'list', parameters: [{ name: 'a' }] } } };
    const { spec, errors } = await resolve(
      api({ schemas: { A: { properties: { b: { type: 'null' }, c: {} } } } }, { paths }),
      {
        parameterMacro: (operation, { name }) => `${operation.operationId} ${name}`,
        modelPropertyMacro: ({ type }) => type.toUpperCase(),
      },
    );
    expect(spec.paths['/'].get.parameters).to.eql([{ name: 'a', default: 'list a' }]);
    expect(spec.components.schemas.A.properties.b.default).to.equal('NULL');
    expect(errors.map(({ fullPath }) => fullPath)).to.eql([
      ['components', 'schemas', 'A', 'properties'],
    ]);
  });

  it("share a macro's default with a target that has one by then", async () => {
    const using = (operationId) => ({ get: { operationId, parameters: [ref('P', 'parameters')] } });
    const paths = { '/a': using('a'), '/b': using('b') };
    const parameterMacro = (operation) => operation?.operationId ?? 'none';
    async function defaultsOf(given) {
      const before = JSON.stringify(given);
      const { spec } = await resolve(given, { parameterMacro });
      expect(JSON.stringify(given)).to.equal(before);
      const uses = Object.values(spec.paths).map(({ get }) => get.parameters[0]);
      return [...uses, spec.components.parameters.P].map((parameter) => parameter.default);
    }
    const pathsFirst = (P) => ({ openapi: '3.1.0', paths, components: { parameters: { P } } });
    expect(await defaultsOf(pathsFirst({}))).to.eql(['a', 'b', 'none']);
    expect(await defaultsOf(pathsFirst({ default: 1 }))).to.eql(['none', 'none', 'none']);
    expect(await defaultsOf(api({ parameters: { P: {} } }, { paths }))).to.eql(['b', 'b', 'b']);
  });

  it("share a property's default with its target, unless it has its own", async () => {
    const properties = { shared: ref('B'), own: { ...ref('B'), default: 10 } };
    const { A, B } = await schemasOf(
      { A: { properties }, B: { default: 1 } },
      { modelPropertyMacro: (property) => property.default + 1 },
    );
    expect([A.properties.shared, A.properties.own, B].map((one) => one.default)).to.eql([2, 11, 2]);
  });

  it('normalise operations', async () => {
    const inherited = { name: 'a', in: 'query', example: 2, schema: { examples: [1] } };
    const paths = {
      '/a': {
        parameters: [inherited],
        get: { operationId: 'get a' },
        put: { operationId: 'get-a', security: [] },
      },
    };
    const given = api(
      { links: { L: { operationId: 'get-a' } } },
      { paths, security: [{ key: [] }] },
    );
    const { spec } = await resolve(given);
    expect(spec.paths['/a'].get).to.eql({
      operationId: 'get_a1',
      __originalOperationId: 'get a',
      security: [{ key: [] }],
      parameters: [{ ...inherited, schema: { examples: [2] } }],
    });
    expect([spec.paths['/a'].put.security, spec.components.links.L.operationId]).to.eql([
      [],
      'get_a2',
    ]);
    expect(strategies[1].normalize(given)).to.eql({ ...spec, $$normalized: true });
    expect((await resolve(given, { skipNormalization: true })).spec).to.eql(given);
  });

  it("let an operation's header override one whose name differs in case", async () => {
    const header = (name) => ({ parameters: [{ name, in: 'header' }] });
    const paths = { '/': { ...header('etag'), get: header('ETag') } };
    const { spec } = await resolve(api({}, { paths }));
    expect(spec.paths['/'].get).to.eql(header('ETag'));
  });

  it('take a base from the $id of a schema, and of nothing else', async () => {
    const items = { $ref: 'b.json' };
    const schemas = { A: ref('B/items'), B: { $id: 'inner/', items }, C: { ...items } };
    const files = { '/b.json': '{"title": "Outer"}', '/inner/b.json': '{"title": "Inner"}' };
    const given = api({ $id: 'other/', schemas });
    for (const [name, title] of Object.entries({ A: 'Inner', C: 'Outer' })) {
      const pathDiscriminator = ['components', 'schemas', name];
      const { spec } = await resolve(given, { pathDiscriminator, ...serving(files) });
      expect(spec.components.schemas[name]).to.eql({ title });
    }
  });

  it('work only on the subtree that is asked for', async () => {
    const seen = [];
    const schemas = { A: { items: ref('B') }, B: { type: 'null' }, C: { $ref: 'other.json' } };
    const { spec, errors } = await resolve(api({ schemas }), {
      pathDiscriminator: ['components', 'schemas', 'A'],
      ...serving({}, seen),
    });
    expect([spec.components.schemas.A, errors, seen]).to.eql([{ items: { type: 'null' } }, [], []]);
    expect(spec.components.schemas.C).to.equal(schemas.C);
  });

  it('normalise only the subtree of a description that is normalised already', async () => {
    const paths = { '/a': ref('A', 'pathItems'), '/b': { get: { operationId: 'get b' } } };
    const given = strategies[1].normalize(
      api({ pathItems: { A: { get: {} } } }, { paths, security: [{ key: [] }] }),
    );
    const { spec } = await resolve(given, { pathDiscriminator: ['paths', '/a'] });
    expect(spec.paths['/a'].get).to.eql({ security: [{ key: [] }] });
    expect(spec.paths['/b']).to.equal(given.paths['/b']);
  });

  it('fetch other documents through the interceptors, each once', async () => {
    const seen = [];
    const files = {
      '/parts/a.yaml': 'A: {items: {$ref: b.json}}',
      '/parts/b.json': '{"type": "TYPE"}',
      '/note.txt': 'Hello',
    };
    const components = {
      schemas: {
        A: { $ref: 'parts/a.yaml#/A' },
        B: { $ref: 'parts/b.json' },
        C: { $ref: 'none.json' },
        D: { $ref: 'file:///api.json' },
      },
      examples: { E: { externalValue: 'note.txt' } },
    };
    const responseInterceptor = (response) => ({
      ...response,
      text: String(response.text).replace('TYPE', 'null'),
    });
    const { spec, errors } = await resolve(api(components), {
      ...serving(files, seen),
      responseInterceptor,
    });
    expect([spec.components.schemas.A, spec.components.examples.E.value]).to.eql([
      { items: { type: 'null' } },
      'Hello',
    ]);
    expect(seen.map(([url, key]) => `${new URL(url).pathname} ${key}`)).to.eql(
      ['/parts/a.yaml', '/parts/b.json', '/none.json', '/note.txt'].map(
        (path) => `${path} Bearer key`,
      ),
    );
    expect(errors.map(({ cause }) => cause.code)).to.eql(['http', 'access-denied']);
  });

  it('fetch nothing for a relative reference of a description without a URL', async () => {
    const seen = [];
    const given = api({ schemas: { A: { $ref: 'a.json' }, B: ref('None') } });
    const { errors } = await resolve(given, { baseDoc: undefined, ...serving({}, seen) });
    expect([errors.map(({ cause }) => cause.code), seen]).to.eql([
      ['access-denied', 'unresolved-reference'],
      [],
    ]);
  });

  it('fetch with the function that they are given', async () => {
    const http = async ({ url }) => ({ ok: true, text: JSON.stringify({ title: url }) });
    const { spec } = await resolve(
      api({ schemas: { A: { $ref: 'a.json' } } }),
      {},
      strategiesWith({ http }),
    );
    expect(spec.components.schemas.A.title).to.equal('https://example.com/a.json');
  });

  it('leave the given description as it is, and leave only the references that end cycles', () => {
    const name = fc.constantFrom('A', 'B', 'C', '__proto__');
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.record({ type: fc.constant('object') }),
        fc.record({ items: name.map((one) => ref(one)) }),
        fc.record({
          allOf: fc.array(tie('schema'), { maxLength: 2 }),
          properties: fc.dictionary(name, tie('schema')),
        }),
      ),
    }));
    return fc.assert(
      fc.asyncProperty(fc.tuple(schema, schema, schema, schema), async (all) => {
        const schemas = Object.fromEntries(
          ['A', 'B', 'C', '__proto__'].map((key, at) => [key, all[at]]),
        );
        const before = JSON.stringify(schemas);
        const { spec, errors } = await resolve(api({ schemas }), { modelPropertyMacro: () => 1 });
        expect([JSON.stringify(schemas), errors]).to.eql([before, []]);
        expect(JSON.stringify(spec)).not.to.match(/"\$ref":"#|"allOf"/);
      }),
      runs(100),
    );
  });
});

describe('swaggerUiPlugin', () => {
  it("adds the strategies for the versions that they take, with Swagger UI's own fetch", async () => {
    const fn = {
      fetch: async () => ({ ok: true, text: '{"title": "Fetched"}' }),
      resolveSubtree: (spec, path, options) => options,
    };
    swaggerUiPlugin().afterLoad({ fn });
    expect(fn.resolveSubtree({ openapi: '3.0.4' }, [], { baseDoc: BASE })).to.eql({
      baseDoc: BASE,
    });
    const given = api({ schemas: { A: { $ref: 'a.json' } } });
    const { spec } = await resolve(given, {}, fn.resolveSubtree(given, []).strategies);
    expect(spec.components.schemas.A.title).to.equal('Fetched');
  });
});
