import { expectMisfits, ref } from './support.js';

const request = (schemas, cases, version = '3.0.3') =>
  expectMisfits(version, schemas, cases, { direction: 'request' });

const WithId = { properties: { id: { readOnly: true }, name: {} } };
const NeedsId = { required: ['id', 'name'] };
const usual = [[{ name: 1 }], [{}, '/name is required'], [{ name: 1, id: 1 }, '/id is read-only']];

describe('readOnly and writeOnly across composition', () => {
  const forms = {
    'required beside allOf': { ...NeedsId, allOf: [ref('WithId')] },
    'required in a shared schema': { ...WithId, allOf: [ref('NeedsId')] },
    'both in shared schemas': { allOf: [ref('NeedsId'), ref('WithId')] },
    'required two references away': { allOf: [ref('Further'), ref('WithId')] },
    'a nullable schema': { nullable: true, allOf: [ref('NeedsId'), ref('WithId')] },
    'the flag behind allOf': { ...NeedsId, properties: { id: { allOf: [ref('Id')] } } },
    'the flag two references away': { ...NeedsId, properties: { id: ref('Key') } },
  };
  const shared = { WithId, NeedsId, Further: { allOf: [ref('NeedsId')] } };
  for (const [name, A] of Object.entries(forms))
    it(`holds for ${name}`, () =>
      request({ A, ...shared, Key: ref('Id'), Id: { readOnly: true } }, usual));

  it('holds beside $ref, and for a reference or null', async () => {
    await request({ A: { ...ref('WithId'), ...NeedsId }, WithId }, usual, '3.1.0');
    const id = { anyOf: [{ readOnly: true }, { type: 'null' }] };
    await request({ A: { ...NeedsId, properties: { id } } }, usual, '3.1.0');
  });

  it('holds in the parts of a value', () =>
    request(
      {
        A: { allOf: [ref('Needs'), { properties: { list: { items: ref('WithId') } } }] },
        Needs: { properties: { list: { items: ref('NeedsId') } } },
        WithId,
        NeedsId,
      },
      [[{ list: [{ name: 1 }] }], [{ list: [{}] }, '/list/0/name is required']],
    ));

  it('leaves a shared schema strict in its other places', () =>
    request(
      { A: { properties: { a: forms['both in shared schemas'], b: ref('NeedsId') } }, ...shared },
      [[{ a: { name: 1 } }], [{ b: { name: 1 } }, '/b/id is required']],
    ));

  it('holds for what an option requires', () =>
    request({ A: { ...WithId, oneOf: [{ required: ['id'] }, { required: ['name'] }] } }, [
      [{}],
      [{ name: 1 }],
    ]));

  it('holds for the subtype that a discriminator chooses', () =>
    request(
      {
        A: { ...WithId, oneOf: [ref('NeedsId')], discriminator: { propertyName: 'kind' } },
        NeedsId,
      },
      [[{ kind: 'NeedsId', name: 1 }], [{ kind: 'NeedsId' }, '/name is required']],
    ));

  it('requires a property of the options that do not withhold it', () =>
    request(
      {
        A: {
          required: ['id'],
          oneOf: [{ ...WithId, required: ['name'] }, { required: ['other'] }],
        },
      },
      [[{ name: 1 }], [{ other: 1, id: 1 }], [{ other: 1 }, '/id is required']],
    ));

  it('reads what `not` rules out as it is written', () =>
    request({ A: { ...WithId, not: { required: ['id', 'name'] } } }, [[{ name: 1 }]]));

  it('ends on schemas that contain themselves', () =>
    request(
      {
        A: { allOf: [ref('Tree'), ref('Flagged')] },
        Tree: { required: ['id'], properties: { next: ref('Tree') } },
        Flagged: { properties: { id: { readOnly: true }, next: ref('Flagged') } },
      },
      [[{ next: { next: {} } }], [{ next: { id: 1 } }, '/next/id is read-only']],
    ));

  it('holds for writeOnly in a response', () =>
    expectMisfits(
      '3.1.0',
      { A: { required: ['pin'], allOf: [{ properties: { pin: { writeOnly: true } } }] } },
      [[{}], [{ pin: 1 }, '/pin is write-only']],
      { direction: 'response' },
    ));
});
