import { refract, toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { parse } from '@specdom/parser';
import { compileSchema, decodeParameter, ValExp } from '@specdom/values';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const integer = { type: 'integer' };

/** Each gives a root, and a function that finds a part of it. */
const ROOTS = {
  'parsed elements': async (document) => {
    const { api } = await parse(JSON.stringify(document));
    return [api, (keys) => keys.reduce((parent, key) => parent.get(key), api)];
  },
  'generic elements': (document) => {
    const root = refract(document);
    return [root, (keys) => keys.reduce((parent, key) => parent.get(key), root)];
  },
  'a plain object': (document) => [
    document,
    (keys) => keys.reduce((parent, key) => parent[key], document),
  ],
  'an opened description': async (document) => {
    const description = await openDescription(document);
    return [description, (keys) => description.root.at(...keys).element];
  },
};

/** In each, the schema A is an integer. */
const WAYS_TO_AN_INTEGER = {
  'an anchor': { A: { $ref: '#count' }, B: { $anchor: 'count', ...integer } },
  'an id': { A: { $ref: 'urn:example:count' }, B: { $id: 'urn:example:count', ...integer } },
  'a pointer under an id': {
    A: { $id: 'urn:example:a', $ref: '#/$defs/n', $defs: { n: integer } },
  },
  'a pointer through a reference': {
    A: ref('B/properties/n'),
    B: ref('C'),
    C: { properties: { n: integer } },
  },
};

for (const [kind, open] of Object.entries(ROOTS)) {
  describe(`references into ${kind}`, () => {
    for (const [way, schemas] of Object.entries(WAYS_TO_AN_INTEGER)) {
      it(`follows ${way}`, async () => {
        const parameters = {
          n: { $ref: '#/components/parameters/count' },
          count: { name: 'n', in: 'query', schema: ref('A') },
        };
        const [root, at] = await open(openApi('3.1.0', { components: { schemas, parameters } }));
        for (const schema of [at(['components', 'schemas', 'A']), ref('A')])
          expect([7, '7'].map(compileSchema(schema, { root })).map(Boolean)).to.deep.equal([
            false,
            true,
          ]);
        for (const parameter of [at(['components', 'parameters', 'n']), parameters.n]) {
          expect(decodeParameter(parameter, 'n=7', { root })).to.equal(7);
          const expression = new ValExp(parameter, { root });
          expect([7, '7'].map((value) => expression.test(value))).to.deep.equal([true, false]);
        }
      });
    }

    it('follows a mapping to an anchor', async () => {
      const schemas = {
        Pet: { discriminator: { propertyName: 'kind', mapping: { dog: '#dog' } } },
        Dog: { $anchor: 'dog', required: ['tricks'] },
      };
      const [root] = await open(openApi('3.1.0', { components: { schemas } }));
      expect(compileSchema(ref('Pet'), { root })({ kind: 'dog' }).pointer).to.equal('/tricks');
    });

    it('refuses references that lead nowhere or only to each other', async () => {
      const schemas = { A: ref('B'), B: ref('A'), C: ref('Gone') };
      const [root] = await open(openApi('3.1.0', { components: { schemas } }));
      expect((await failure(() => compileSchema(ref('A'), { root }))).code).to.equal(
        'circular-reference',
      );
      expect((await failure(() => compileSchema(ref('C'), { root }))).message).to.include(
        'no "Gone"',
      );
    });
  });
}

describe('references of a schema that is in no root', () => {
  const line = {
    $id: 'urn:example:line',
    properties: { id: { $ref: '#/$defs/id' } },
    $defs: { id: integer },
  };
  const order = {
    properties: { line: { $ref: '#line' } },
    $defs: { id: { type: 'string' }, line, link: { $anchor: 'line', $ref: line.$id } },
  };

  it('point to its own parts', () => {
    const misfitOf = compileSchema(order);
    expect([7, '7'].map((id) => misfitOf({ line: { id } })?.pointer)).to.deep.equal([
      undefined,
      '/line/id',
    ]);
  });

  it('point to its own parts before those of a root, under an id', () => {
    const misfitOf = compileSchema(line, { root: { $defs: { id: { type: 'string' } } } });
    expect([7, '7'].map((id) => misfitOf({ id })?.pointer)).to.deep.equal([undefined, '/id']);
  });

  it("point to its own parts if it is a parameter's", () => {
    const schema = { $ref: '#n', $defs: { n: { $anchor: 'n', ...integer } } };
    expect(decodeParameter({ name: 'n', in: 'query', schema }, 'n=7')).to.equal(7);
  });
});

describe('references of a schema beside a root', () => {
  const schemas = { Count: integer, Alias: ref('Count'), Loop: ref('Loop') };
  const root = openApi('3.1.0', { components: { schemas } });

  it('point into the root before its own parts, without an id', () => {
    const schema = { allOf: [{ $ref: '#/$defs/id' }], $defs: { id: { type: 'string' } } };
    expect(compileSchema(schema, { root: { $defs: { id: integer } } })('7').message).to.equal(
      'must be integer',
    );
  });

  it('go on from its own parts into the root', () => {
    const schema = { allOf: [{ $ref: '#/$defs/id' }], $defs: { id: ref('Alias') } };
    expect(compileSchema(schema, { root })('7').message).to.equal('must be integer');
  });

  it('point into the result of a parse', async () => {
    const result = await parse(JSON.stringify(root));
    expect(compileSchema(ref('Count'), { root: result })('7').message).to.equal('must be integer');
  });

  it('say what is missing where there is no root', () => {
    expect(() => compileSchema(ref('Count')))
      .to.throw(
        'Cannot resolve "#/components/schemas/Count": dereference the description, or give it as the option root',
      )
      .with.property('code', 'unresolved-reference');
    expect(() => decodeParameter({ $ref: '#/parameters/n' }, 'n=7')).to.throw(
      'Cannot resolve "#/parameters/n"',
    );
  });

  it('say what the root lacks', () =>
    expect(() => compileSchema(ref('Gone'), { root })).to.throw('no "Gone"'));

  it('do not point to its own parts if it is a part of the root', () => {
    const A = { allOf: [{ $ref: '#/$defs/id' }], $defs: { id: integer } };
    expect(() => compileSchema(A, { root: { A } })).to.throw('no "$defs"');
  });

  it('are refused if they lead only to each other', () =>
    expect(() => compileSchema({ $ref: '#/$defs/a', $defs: { a: { $ref: '#/$defs/a' } } }))
      .to.throw()
      .with.property('code', 'circular-reference'));

  for (const [kind, open] of Object.entries(ROOTS))
    it(`are read under the id around a list's item in ${kind}`, async () => {
      const A = {
        $id: 'urn:example:a',
        default: null,
        allOf: [true, { $ref: '#/$defs/n' }],
        $defs: { n: integer },
      };
      const [root, at] = await open(openApi('3.1.0', { components: { schemas: { A } } }));
      const schema = at(['components', 'schemas', 'A', 'allOf', 1]);
      expect(compileSchema(schema, { root })('7').message).to.equal('must be integer');
    });

  it('are read in a plain schema that is a part of a root with cycles', () => {
    const node = { properties: { id: ref('Count') } };
    node.properties.next = node;
    const misfitOf = compileSchema(node, {
      root: openApi('3.0.3', { components: { schemas: { ...schemas, node } } }),
    });
    expect(misfitOf({ next: { next: { id: '7' } } }).pointer).to.equal('/next/next/id');
  });
});

describe('references in a description', () => {
  const save = inTemporaryFolder();

  it("leave the caller's elements as they are", async () => {
    const document = openApi('3.1.0', {
      'x-shared': {
        A: { $ref: '#/x-shared/B/not' },
        B: { $ref: '#/x-shared/C' },
        C: { not: integer },
      },
    });
    const { api } = await parse(JSON.stringify(document));
    expect(compileSchema({ $ref: '#/x-shared/A' }, { root: api })('7').keyword).to.equal('type');
    expect(api.get('x-shared').get('A').element).to.equal('object');
    expect(toValue(api)).to.deep.equal(document);
  });

  it('lead from a place to other files, also for a map or a list', async () => {
    const A = {
      properties: { $ref: 'parts.json#/properties' },
      required: { $ref: 'parts.json#/required' },
    };
    const description = await openDescription(
      save({
        'api.json': openApi('3.0.3', { components: { schemas: { A } } }),
        'parts.json': {
          properties: { size: { enum: { $ref: '#/sizes' } } },
          required: ['size'],
          sizes: ['S'],
        },
      }),
    );
    const misfitOf = compileSchema(description.find('A'));
    expect(
      [{ size: 'S' }, { size: 'M' }, {}].map((value) => misfitOf(value)?.keyword),
    ).to.deep.equal([undefined, 'enum', 'required']);
  });
});
