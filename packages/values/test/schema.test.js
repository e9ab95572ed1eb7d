import { compileSchema } from '@specdom/values';
import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';
import { expectMisfits, ref } from './support.js';

describe('compileSchema', () => {
  it('reads nullable and boolean bounds in 3.0', () =>
    expectMisfits(
      '3.0.3',
      { A: { type: 'number', nullable: true, maximum: 5, exclusiveMaximum: true } },
      [[null], [4], [5, 'must be < 5']],
    ));

  it('ignores nullable in 3.1', () =>
    expectMisfits('3.1.0', { A: { type: 'string', nullable: true } }, [[null, 'must be string']]));

  it('heeds the siblings of $ref from 3.1 on', async () => {
    const schemas = {
      A: { properties: { a: { ...ref('B'), maximum: 1 } } },
      B: { type: 'integer' },
    };
    await expectMisfits('3.0.3', schemas, [[{ a: 2 }]]);
    await expectMisfits('3.2.0', schemas, [[{ a: 2 }, '/a must be <= 1']]);
  });

  it('knows the direction', async () => {
    const schemas = {
      A: { required: ['id', 'secret'], properties: { id: ref('Id'), secret: { writeOnly: true } } },
      Id: { readOnly: true },
    };
    await expectMisfits(
      '3.0.3',
      schemas,
      [[{ secret: 1 }], [{ id: 1, secret: 1 }, '/id is read-only'], [{}, '/secret is required']],
      { direction: 'request' },
    );
    await expectMisfits(
      '3.0.3',
      schemas,
      [[{ id: 1 }], [{ id: 1, secret: 1 }, '/secret is write-only']],
      { direction: 'response' },
    );
  });

  it('follows cycles', () =>
    expectMisfits(
      '3.1.0',
      { Node: { type: 'object', properties: { next: ref('Node'), id: { format: 'uuid' } } } },
      [
        [{ next: { next: {} } }],
        [{ next: { next: { id: 'x' } } }, '/next/next/id must match format "uuid"'],
      ],
    ));

  it('lets a discriminator choose, also among children that extend their parent', () =>
    expectMisfits(
      '3.0.3',
      {
        Pet: {
          required: ['kind'],
          oneOf: [ref('Cat'), ref('Dog')],
          discriminator: { propertyName: 'kind', mapping: { dog: '#/components/schemas/Dog' } },
        },
        Cat: { allOf: [ref('Pet'), { properties: { lives: { type: 'integer' } } }] },
        Dog: { allOf: [ref('Pet'), { required: ['tricks'] }] },
      },
      [
        [{ kind: 'Cat', tricks: 1 }],
        [{ kind: 'Cat', lives: 'many' }, '/lives must be integer'],
        [{ kind: 'dog' }, '/tricks is required'],
      ],
    ));

  it('ends on children that only the mapping lists, and on grandchildren', () => {
    const discriminator = { propertyName: 'kind', mapping: { dog: ref('Dog').$ref } };
    const schemas = {
      Pet: { oneOf: [ref('Lion')], discriminator },
      Cat: { allOf: [ref('Pet')] },
      Lion: { allOf: [ref('Cat'), { required: ['mane'] }] },
      Dog: { allOf: [ref('Pet'), { required: ['tricks'] }] },
    };
    const root = openApi('3.0.3', { components: { schemas } });
    const misfitOf = compileSchema(schemas.Pet, { root });
    const pets = [{ kind: 'Lion', mane: 1 }, { kind: 'dog', tricks: 1 }, { kind: 'dog' }];
    expect(pets.map((pet) => misfitOf(pet)?.pointer)).to.deep.equal([
      undefined,
      undefined,
      '/tricks',
    ]);
  });

  it('sees through references for unevaluatedProperties', () =>
    expectMisfits(
      '3.1.0',
      {
        A: { properties: { a: { allOf: [ref('B')], unevaluatedProperties: false } } },
        B: { properties: { b: true } },
      },
      [[{ a: { b: 1 } }], [{ a: { c: 1 } }, '/a/c is not allowed']],
    ));

  it('takes thousands of properties', () => {
    const properties = Object.fromEntries(
      Array.from({ length: 5000 }, (_, at) => [`p${at}`, { type: 'integer' }]),
    );
    const misfitOf = compileSchema({ properties, additionalProperties: false });
    expect(
      [{ p4999: 1 }, { p4999: 'a' }, { q: 1 }].map((value) => misfitOf(value)?.pointer),
    ).to.deep.equal([undefined, '/p4999', '/q']);
  });

  it('does not take inherited properties for data', () => {
    expect(compileSchema({ required: ['constructor'] })({})).to.include({
      pointer: '/constructor',
    });
  });

  it('refuses a reference that it cannot follow', async () => {
    expect(await failure(() => compileSchema({ $ref: 'other.yaml' }))).to.include({
      code: 'unresolved-reference',
    });
  });
});
