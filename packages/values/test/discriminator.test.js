import { openDescription, openDescriptionSync } from '@specdom/description';
import { compileSchema, sample, ShapeReader } from '@specdom/values';
import { forgivingPlaces, Shapes } from '@specdom/values/internal';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import {
  expectMisfits,
  expectVerdicts,
  FOLLOWING_MAPPINGS,
  integer,
  objectOf,
  placeOf,
  ref,
  shapeOf,
  string,
} from './support.js';

const by = (mapping, more) => ({ propertyName: 'kind', mapping, ...more });
const [Cat, Dog] = [{ required: ['lives'] }, { required: ['tricks'] }];
const child = (parent, more = {}) => ({ allOf: [ref(parent), more] });
const optionsOf = (shape) =>
  shape.choices[0].options.map((option) => shape.choosing(shape.choices[0].key, option));

describe('a discriminator, in validation', () => {
  const save = inTemporaryFolder();

  for (const [keyword, message] of [
    ['oneOf', 'must match exactly one schema in oneOf'],
    ['anyOf', 'must match a schema in anyOf'],
  ])
    it(`leaves an unknown value to ${keyword}`, () =>
      expectMisfits(
        '3.0.3',
        { Pet: { [keyword]: [ref('Cat'), ref('Dog')], discriminator: by() }, Cat, Dog },
        [
          [{ kind: 'Cat', lives: 9, tricks: 1 }],
          [{ kind: 'Cat', tricks: 1 }, '/lives is required'],
          [{ kind: 'Fox', tricks: 1 }],
          [{ kind: 'Fox' }, message],
          [{}, message],
        ],
      ));

  it('keeps the allOf and the anyOf beside its oneOf', () =>
    expectMisfits(
      '3.0.3',
      {
        Pet: {
          oneOf: [ref('Cat')],
          allOf: [{ required: ['name'] }],
          anyOf: [{ required: ['age'] }],
          discriminator: by(),
        },
        Cat,
      },
      [
        [{ kind: 'Cat', lives: 9, name: 'Tom', age: 1 }],
        [{ kind: 'Cat', lives: 9, age: 1 }, '/name is required'],
        [{ kind: 'Cat', lives: 9, name: 'Tom' }, 'must match a schema in anyOf'],
      ],
    ));

  it('takes a name in its mapping, and then no longer the name of the component', () =>
    expectMisfits(
      '3.0.3',
      { Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: by({ dog: 'Dog' }) }, Cat, Dog },
      [[{ kind: 'dog', lives: 9 }, '/tricks is required'], [{ kind: 'Dog', lives: 9 }]],
    ));

  it('lets its mapping take the name of another option', () =>
    expectMisfits(
      '3.0.3',
      { Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: by({ Cat: 'Dog' }) }, Cat, Dog },
      [[{ kind: 'Cat', lives: 9 }, '/tricks is required']],
    ));

  it('judges by the schema alone where it maps to itself, or to nothing that it knows', () =>
    expectMisfits(
      '3.1.0',
      { Pet: { required: ['kind'], discriminator: by({ pet: 'Pet', dog: 'Dog' }) }, Dog },
      [[{ kind: 'pet' }], [{ kind: 'fox' }], [{ kind: 'dog' }, '/tricks is required']],
      FOLLOWING_MAPPINGS,
    ));

  it('leaves options without names to oneOf', () =>
    expectMisfits('3.0.3', { Pet: { oneOf: [Cat, Dog], discriminator: by() } }, [
      [{ kind: '', lives: 9 }],
      [{ kind: '' }, 'must match exactly one schema in oneOf'],
    ]));

  it('passes over a mapping that leads nowhere', () => {
    const schemas = {
      Pet: { oneOf: [ref('Cat')], discriminator: by({ dog: '#/gone', fox: 1 }) },
      Cat,
    };
    const root = openApi('3.0.3', { components: { schemas } });
    for (const misfitOf of [
      compileSchema(schemas.Pet, { root }),
      (value) => shapeOf(schemas).misfitOf(value),
    ])
      expectVerdicts(misfitOf, [
        [{ kind: 'dog', lives: 9 }],
        [{ kind: 'dog' }, 'must match exactly one schema in oneOf'],
      ]);
  });

  it('does not choose again in a child that is asked for itself', () =>
    expectMisfits(
      '3.0.3',
      {
        Cat: child('Pet', Cat),
        Dog: child('Pet', Dog),
        Pet: { required: ['kind'], anyOf: [ref('Cat'), ref('Dog')], discriminator: by() },
      },
      [
        [{ kind: 'Dog', lives: 9 }],
        [{ kind: 'Fox', lives: 9 }],
        [{ lives: 9 }, '/kind is required'],
      ],
    ));

  it("holds a child to its parent's allOf, also through an alias of the parent", () =>
    expectMisfits(
      '3.0.3',
      {
        Cat: child('Animal', Cat),
        Animal: ref('Pet'),
        Pet: { allOf: [{ required: ['name'] }], oneOf: [ref('Cat')], discriminator: by() },
      },
      [[{ kind: 'Cat', lives: 9, name: 'Tom' }], [{ kind: 'Cat', lives: 9 }, '/name is required']],
    ));

  it('still chooses for an option that is itself a union of subtypes', () =>
    expectMisfits(
      '3.1.0',
      { A: { anyOf: [ref('Pet')] }, Pet: { discriminator: by({ dog: 'Dog' }) }, Dog },
      [[{ kind: 'dog', tricks: 1 }], [{ kind: 'dog' }, 'must match a schema in anyOf']],
      FOLLOWING_MAPPINGS,
    ));

  it('still chooses in a schema that extends the union and is none of its options', () =>
    expectMisfits(
      '3.0.3',
      {
        Named: child('Pet', { required: ['name'] }),
        Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: by() },
        Cat,
        Dog,
      },
      [
        [{ kind: 'Cat', name: 'Tom', lives: 9 }],
        [{ kind: 'Cat', name: 'Tom', tricks: 1 }, '/lives is required'],
      ],
    ));

  it('names an option in a file of its own after that file', async () => {
    const oneOf = ['pets/Cat.json', 'Dog.YML', 'more.json#/Fox'].map(($ref) => ({ $ref }));
    const description = await openDescription(
      save({
        'api.json': openApi('3.0.3', {
          components: { schemas: { Pet: { oneOf, discriminator: by() } } },
        }),
        'pets/Cat.json': Cat,
        'Dog.YML': Dog,
        'more.json': { Fox: { required: ['den'] } },
      }),
    );
    expectVerdicts(compileSchema(description.find('Pet')), [
      [{ kind: 'Cat' }, '/lives is required'],
      [{ kind: 'Dog' }, '/tricks is required'],
      [{ kind: 'Fox' }, '/den is required'],
    ]);
  });
});

describe('a discriminator, in a shape', () => {
  const save = inTemporaryFolder();
  const named = (shape) => optionsOf(shape).map((one) => one.discriminatorValues('kind'));

  it('adds the schemas that only its mapping names, with all their values', () => {
    const mapping = { cat: 'Cat', dog: 'Dog', hound: 'Dog' };
    const shape = shapeOf({ Pet: { oneOf: [ref('Cat')], discriminator: by(mapping) }, Cat, Dog });
    expect([shape.discriminator, shape.choices.length]).to.deep.equal(['kind', 1]);
    expect(named(shape)).to.deep.equal([['cat'], ['dog', 'hound']]);
    expect(optionsOf(shape)[1].property('kind').listedValues).to.deep.equal(['dog', 'hound']);
    expect(optionsOf(shape)[1].discriminatorValues('sort')).to.equal(undefined);
  });

  it('has the schema alone as its last option, if there is no oneOf', () =>
    expect(named(shapeOf({ Pet: { discriminator: by({ dog: 'Dog' }) }, Dog }))).to.deep.equal([
      ['dog'],
      undefined,
    ]));

  it('poses no choice if it knows no schema', () =>
    expect(shapeOf({ Pet: { discriminator: by() } }).choices).to.deep.equal([]));

  it('has made its choice in a child', () => {
    const shape = shapeOf({ Dog: child('Pet'), Pet: { discriminator: by({ dog: 'Dog' }) } });
    expect([shape.discriminator, shape.choices, shape.names]).to.deep.equal([
      undefined,
      [],
      ['Dog', 'Pet'],
    ]);
  });

  it('names a child by its component, also behind an alias or nullable', () => {
    const Pet = { discriminator: by() };
    const valuesOf = (schemas) =>
      shapeOf({ ...schemas, Pet }, { version: '3.0.3' }).discriminatorValues('kind');
    expect(valuesOf({ A: ref('Alias'), Alias: ref('Dog'), Dog: child('Pet') })).to.deep.equal([
      'Dog',
    ]);
    expect(valuesOf({ A: ref('Dog'), Dog: { ...child('Pet'), nullable: true } })).to.deep.equal([
      'Dog',
    ]);
    expect(valuesOf({ A: ref('Dog'), Dog: child('Other'), Other: {} })).to.equal(undefined);
  });

  it('has the name of each file that it refers to', async () => {
    const description = await openDescription(
      save({
        'api.json': openApi('3.0.3', { components: { schemas: { A: { $ref: 'Pet.json' } } } }),
        'Pet.json': { $ref: 'more.json#/all/Dog.json' },
        'more.json': { all: { 'Dog.json': Dog } },
      }),
    );
    expect(
      new ShapeReader().of(description.root.at('components', 'schemas', 'A')).names,
    ).to.deep.equal(['Pet', 'Dog.json']);
  });

  it('names no child that is no component', () => {
    const shape = new ShapeReader().of(
      placeOf({ A: objectOf({ pet: child('Pet') }), Pet: { discriminator: by() } }).at(
        'properties',
        'pet',
      ),
    );
    expect([shape.names, shape.discriminatorValues('kind')]).to.deep.equal([['Pet'], undefined]);
  });

  it('names an option of a union within a union by the inner one', () => {
    const shape = shapeOf({
      Animal: { oneOf: [ref('Pet')], discriminator: by({ pet: 'Pet' }) },
      Pet: { oneOf: [ref('Dog')], discriminator: by({ dog: 'Dog' }) },
      Dog,
    });
    expect([named(shape), named(optionsOf(shape)[0])]).to.deep.equal([[['pet']], [['dog']]]);
  });

  it('is just the name of a property in OpenAPI 2.0, and knows the children of a description', () => {
    const definitions = {
      Pet: { discriminator: 'kind' },
      Dog: { allOf: [{ $ref: '#/definitions/Pet' }, Dog] },
    };
    const description = openDescriptionSync(openApi('2.0', { definitions }));
    const [knowing, other] = [{ description }, {}].map((options) =>
      new ShapeReader(options).of(description.find('Pet')),
    );
    expect([named(knowing), other.choices]).to.deep.equal([[['Dog'], undefined], []]);
  });

  it('adds no children to the options of a oneOf', () => {
    const schemas = { Pet: { oneOf: [ref('Cat')], discriminator: by() }, Cat, Dog: child('Pet') };
    const description = openDescriptionSync(openApi('3.0.3', { components: { schemas } }));
    expect(named(new ShapeReader({ description }).of(description.find('Pet')))).to.deep.equal([
      ['Cat'],
    ]);
  });

  it('keeps its other values and its default mapping, for generated code', () => {
    const discriminator = by({ pet: 'Pet', dog: 'Dog', fox: '#/gone' }, { defaultMapping: 'Cat' });
    const shapes = new Shapes(forgivingPlaces);
    const read = (schemas) => shapes.of(placeOf(schemas, '3.2.0')).get('discriminator');
    const { otherValues, fallback } = read({ Pet: { discriminator }, Cat, Dog });
    expect([otherValues, shapes.definition(fallback)]).to.deep.equal([['pet', 'fox'], Cat]);
    expect(read({ Pet: { discriminator: by() } })).to.deep.include({
      otherValues: [],
      fallback: undefined,
    });
  });
});

describe('a discriminator, in a sample', () => {
  const pet = (kind, more) => objectOf({ kind }, { discriminator: by(), ...more });

  it('names a child also where only what is required is made', () =>
    expect(
      sample(placeOf({ Dog: child('Pet'), Pet: pet(string) }), { requiredOnly: true }),
    ).to.deep.equal({ kind: 'Dog' }));

  it('names a schema that has no children after itself', () =>
    expect(sample(placeOf({ A: ref('Pet'), Pet: pet(string) }))).to.deep.equal({ kind: 'Pet' }));

  it('gives way where the name does not fit its property, or that is withheld', () => {
    const dog = (kind, options) => sample(placeOf({ Dog: child('Pet'), Pet: pet(kind) }), options);
    expect(dog(integer)).to.deep.equal({ kind: 0 });
    expect(dog({ ...string, readOnly: true }, { direction: 'request' })).to.deep.equal({});
  });
});
