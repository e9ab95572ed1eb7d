import { openDescription } from '@specdom/description';
import { sample, ShapeReader, writingOf } from '@specdom/values';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const schemas = {
  Thing: {
    type: 'object',
    required: ['id'],
    properties: { id: { type: 'integer', readOnly: true } },
  },
  Bike: {
    allOf: [{ $ref: '#/components/schemas/Thing' }],
    required: ['name'],
    properties: { name: { enum: ['Ada'] }, colour: { type: 'string', nullable: true } },
  },
};
const parameters = {
  plain: { name: 'a', in: 'query' },
  header: { name: 'a', in: 'header' },
  json: { name: 'a', in: 'query', allowReserved: true, content: { 'application/json': {} } },
};

describe('the parts of an open description', () => {
  let components;
  before(async () => {
    const { root } = await openDescription(
      openApi('3.0.4', { components: { schemas, parameters } }),
    );
    components = root.at('components');
  });
  const bike = (reader) => reader.of(components.at('schemas', 'Bike'));

  it('have shapes that see through references, for one direction', () => {
    const reader = new ShapeReader({ direction: 'request' });
    const shape = bike(reader);
    expect(shape.propertyNames).to.have.members(['id', 'name', 'colour']);
    expect(shape.required).to.eql(['name']);
    expect(bike(new ShapeReader({ direction: 'response' })).required).to.have.members([
      'id',
      'name',
    ]);
    expect(shape.property('id').withheld).to.equal('readOnly');
    expect(shape.property('colour').allows('null')).to.equal(true);
    expect(reader.placeOf(shape.property('id').parts[0]).pointer).to.equal(
      '/components/schemas/Thing/properties/id',
    );
  });

  it('have shapes to take samples of, with or without what is optional', () => {
    const shape = bike(new ShapeReader({ direction: 'request' }));
    expect(sample(shape)).to.have.keys('name', 'colour');
    expect(sample(shape, { requiredOnly: true })).to.eql({ name: 'Ada' });
    expect(sample(shape.and([{ required: ['colour'] }]), { requiredOnly: true })).to.have.keys(
      'name',
      'colour',
    );
  });

  it('have the subtypes of a discriminator as choices, also where a base is reached through an alias', async () => {
    const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
    const pets = {
      Pet: { properties: { kind: {} }, discriminator: { propertyName: 'kind' } },
      Animal: ref('Pet'),
      Cat: { allOf: [ref('Animal')], properties: { lives: { type: 'integer' } } },
    };
    const description = await openDescription(openApi('3.1.1', { components: { schemas: pets } }));
    const shapeOf = (name) => new ShapeReader({ description }).of(description.find(name));
    expect([9, 'nine'].map((lives) => shapeOf('Pet').fits({ kind: 'Cat', lives }))).to.eql([
      true,
      false,
    ]);
    expect(shapeOf('Cat').choices).to.eql([]);
  });

  it('have a way of writing, with its defaults', () => {
    const of = (name) => writingOf(components.at('parameters', name));
    expect(of('plain')).to.include({ style: 'form', explode: true, allowReserved: false });
    expect(of('header')).to.include({ style: 'simple', explode: false });
    expect(of('json')).to.include({ mediaType: 'application/json', allowReserved: true });
  });

  it('of OpenAPI 2.0 are written, and make up a form, as in OpenAPI 3', async () => {
    const field = {
      name: 'tags',
      in: 'formData',
      required: true,
      type: 'array',
      items: { type: 'string' },
      collectionFormat: 'pipes',
    };
    const description = await openDescription(
      openApi('2.0', { paths: { '/': { post: { parameters: [field] } } } }),
    );
    const { fields } = description.operations()[0].body;
    expect(writingOf(fields[0].place)).to.include({ style: 'pipeDelimited', explode: false });
    const shape = new ShapeReader().ofFields(fields);
    expect([{ tags: ['a'] }, { tags: 1 }, {}].map((one) => shape.fits(one))).to.eql([
      true,
      false,
      false,
    ]);
  });
});
