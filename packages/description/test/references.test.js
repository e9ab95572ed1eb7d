import { openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { answering, ref } from './support.js';

const schema = (name) => ref(`#/components/schemas/${name}`);
const open = (used, schemas, more) =>
  openDescriptionSync(
    openApi('3.2.0', {
      paths: { '/a': { get: answering(used) } },
      components: { schemas },
      ...more,
    }),
  );
const unusedOf = (...args) =>
  open(...args)
    .unused()
    .map(({ name }) => name);
const usesOf = (description, ...keys) =>
  description
    .usesOf(description.root.at(...keys))
    .map(({ kind, from }) => `${kind} ${from.pointer}`);

describe('what is unused', () => {
  it('is what only unused components refer to', () => {
    expect(
      unusedOf(schema('A'), {
        A: { items: schema('B') },
        B: {},
        C: { not: schema('D') },
        D: schema('C'),
      }),
    ).to.eql(['C', 'D']);
  });

  it('is not what an id, an anchor or a pointer through a reference reaches', () => {
    const schemas = {
      Anchored: { $anchor: 'bike' },
      Identified: { $id: 'urn:pier', items: ref('#/$defs/a'), $defs: { a: {} } },
      Alias: schema('Real'),
      Real: { properties: { name: {}, other: schema('Beside') } },
      Beside: {},
      Spare: {},
    };
    const used = { allOf: [ref('#bike'), ref('urn:pier'), schema('Alias/properties/name')] };
    expect(unusedOf(used, schemas)).to.deep.equal(['Spare']);
  });

  it('is no schema that a discriminator can choose', () => {
    const discriminator = {
      propertyName: 'kind',
      mapping: { m: 'Mapped' },
      defaultMapping: 'Other',
    };
    const schemas = {
      Item: { discriminator },
      Book: { allOf: [schema('Item')] },
      Novel: { allOf: [{ allOf: [schema('Book')] }] },
      Mapped: {},
      Other: {},
      Spare: { items: schema('Item') },
    };
    expect(unusedOf(schema('Item'), schemas)).to.deep.equal(['Spare']);
    expect(unusedOf({}, schemas)).to.deep.equal(Object.keys(schemas));
  });

  it('is not what an extension or a kept place refers to, unlike an example', () => {
    const description = open(
      { example: schema('A') },
      { A: {}, B: {}, C: schema('A') },
      { 'x-b': schema('B') },
    );
    const [a, c] = description.unused();
    expect([a.name, c.name]).to.deep.equal(['A', 'C']);
    expect(description.unused([c.place])).to.deep.equal([]);
  });
});

describe('references by name', () => {
  const description = openDescriptionSync(
    openApi('3.2.0', {
      tags: [{ name: 'rides' }, { name: 'bikes', parent: 'rides' }],
      security: [{ key: [], none: [] }],
      paths: {
        '/a': {
          get: { operationId: 'list', tags: ['rides'] },
          put: {
            responses: {
              200: {
                links: { a: { operationId: 'list' }, b: { operationRef: '#/paths/~1a/get' } },
              },
            },
          },
        },
      },
      components: { securitySchemes: { key: {} } },
    }),
  );

  it('lead from security requirements, links and tags', () => {
    expect(usesOf(description, 'components', 'securitySchemes', 'key')).to.eql([
      'security /security/0/key',
    ]);
    expect(usesOf(description, 'tags', 0)).to.have.members([
      'tag /tags/1/parent',
      'tag /paths/~1a/get/tags/0',
    ]);
    expect(usesOf(description, 'paths', '/a', 'get')).to.have.members([
      'link /paths/~1a/put/responses/200/links/a/operationId',
      'link /paths/~1a/put/responses/200/links/b/operationRef',
    ]);
  });

  it('have a definition, if it exists', () => {
    const definitionOf = (name) =>
      description.definitionOf(description.root.at('security', 0, name));
    expect(definitionOf('key').pointer).to.equal('/components/securitySchemes/key');
    expect(definitionOf('none')).to.equal(undefined);
  });
});

describe('reachedFrom', () => {
  it('gives all that a place needs, failures too', () => {
    const description = open(schema('A'), { A: { items: schema('Gone') }, B: schema('Lost') });
    const reached = description.reachedFrom([description.operations()[0].place]);
    expect(reached.map(({ failure }) => failure?.code)).to.eql([undefined, 'unresolved-reference']);
  });
});

describe('what is reached', () => {
  it('ends at a reference that does not count', () => {
    const description = open(schema('A'), {
      A: { items: schema('B') },
      B: { not: schema('C') },
      C: {},
    });
    const reached = description.reachedFrom(
      [description.root.at('paths')],
      ({ to }) => to.key !== 'B',
    );
    expect(reached.map(({ to }) => to.key)).to.deep.equal(['A']);
  });
});

describe('a document that is given', () => {
  it('is found by an id in it', () => {
    const $schema = 'https://json-schema.org/draft/2020-12/schema';
    const description = openDescriptionSync(
      { $schema, not: ref('urn:example:inner') },
      {
        documents: { 'urn:example:outer': { $schema, $defs: { a: { $id: 'urn:example:inner' } } } },
      },
    );
    expect(description.root.at('not').follow().pointer).to.equal('/$defs/a');
  });
});
