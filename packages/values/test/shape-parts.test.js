import { ShapeReader } from '@specdom/values';
import { fillDefaults, forgivingPlaces, isRecord, Shapes } from '@specdom/values/internal';
import { expect } from 'chai';
import { runInNewContext } from 'node:vm';
import {
  boolean,
  integer,
  listOf,
  number,
  objectOf,
  placeOf,
  ref,
  shapeOf,
  string,
} from './support.js';

const of = (A, options) => shapeOf({ A }, options);
const typesOf = (shape) => [...shape.types].sort().join(' ');
const optionsOf = ({ choices }) =>
  choices.map(({ options }) => options.map(({ schemas }) => schemas));
const NULL = { type: 'null' };

describe('the types of a shape', () => {
  const ALL = ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'];
  for (const [schema, named, allowed = named, isTyped = true] of [
    [true, '', ALL.join(' '), false],
    [false, '', '', false],
    [{ allOf: [string, false] }, '', ''],
    [{ minimum: 1 }, '', ALL.join(' '), false],
    [number, 'number', 'integer number'],
    [{ ...number, enum: [1, 2] }, 'integer'],
    [{ allOf: [number, integer] }, 'integer'],
    [{ enum: [1.5, 'a', null, [], {}, true] }, 'array boolean null number object string'],
    [{ const: null, enum: ['a', null] }, 'null'],
    [{ properties: {} }, 'object', ALL.join(' ')],
    [{ additionalProperties: string }, 'object', ALL.join(' ')],
    [{ patternProperties: {} }, 'object', ALL.join(' ')],
    [{ items: string }, 'array', ALL.join(' ')],
    [{ prefixItems: [string] }, 'array', ALL.join(' ')],
    [{ anyOf: [string, NULL] }, 'null string'],
    [{ anyOf: [string, {}] }, 'string', ALL.join(' '), false],
    [{ anyOf: [string, boolean], oneOf: [string, {}] }, 'boolean string'],
  ])
    it(`are "${named}" for ${JSON.stringify(schema)}`, () => {
      const shape = of(schema);
      expect([
        typesOf(shape),
        ALL.filter((type) => shape.allows(type)).join(' '),
        shape.isTyped,
      ]).to.deep.equal([named, allowed, isTyped]);
    });

  it('are only null for a nullable schema that says nothing else of them', () => {
    const shape = of({ nullable: true, allOf: [{ minimum: 1 }] }, { version: '3.0.3' });
    expect([typesOf(shape), shape.isTyped, shape.choices]).to.deep.equal(['null', false, []]);
  });

  it('are not widened by nullable, except by null', () => {
    const shape = of({ nullable: true, oneOf: [string] }, { version: '3.0.3' });
    expect(['null', 'string', 'integer'].map((type) => shape.allows(type))).to.deep.equal([
      true,
      true,
      false,
    ]);
  });

  it('include null where a nullable schema allows nothing else', () =>
    expect(of({ nullable: true, allOf: [false] }, { version: '3.0.3' }).allows('null')).to.equal(
      true,
    ));
});

describe('the keywords of a shape', () => {
  const shape = () =>
    shapeOf({
      A: { minimum: 1, enum: [1, [2], 3], allOf: [true, ref('B')], anyOf: [{ minimum: 3 }] },
      B: { minimum: 2, maximum: 9, enum: [3, [2], 4] },
    });

  it('come from the parts that certainly apply, the outermost first', () => {
    expect(['minimum', 'maximum', 'pattern'].map((keyword) => shape().get(keyword))).to.deep.equal([
      1,
      9,
      undefined,
    ]);
    expect([shape().all('minimum'), shape().names]).to.deep.equal([
      [1, 2],
      ['A', 'B'],
    ]);
  });

  it('list the values that all parts have', () =>
    expect([shape().listedValues, of(string).listedValues]).to.deep.equal([[[2], 3], undefined]));

  it('list their own values before those of a choice', () =>
    expect([
      of({ enum: ['a'], oneOf: [{ enum: ['a', 'b'] }] }).possibleValues,
      of({ oneOf: [string], anyOf: [{ const: 'a' }, { enum: ['a', 'b'] }] }).possibleValues,
    ]).to.deep.equal([['a'], ['a', 'b']]));

  it('grow by further schemas, in a new shape', () => {
    const first = of(integer);
    expect([first.and([{ minimum: 2 }]).fits(1), first.fits(1)]).to.deep.equal([false, true]);
  });

  it('hold schemas that have shapes of their own', () => {
    const outer = shapeOf({ A: { not: ref('B') }, B: string });
    expect(typesOf(outer.inner(outer.get('not')))).to.equal('string');
    expect([true, false].map((schema) => outer.inner(schema).fits(1))).to.deep.equal([true, false]);
  });

  it('have the name of a component or a definition, and of nothing deeper', () => {
    const place = placeOf({ A: { allOf: [true], $defs: { b: { allOf: [true] } } } });
    const namesAt = (...keys) => new ShapeReader().of(place.at(...keys)).names;
    expect([namesAt(), namesAt('$defs', 'b')]).to.deep.equal([['A'], []]);
  });

  it('allow any value at a place that does not exist', () =>
    expect(new ShapeReader().of(placeOf({ A: {} }).child('items')).isSilent).to.equal(true));
});

describe('the choices of a shape', () => {
  const [a, b] = [{ required: ['a'] }, { required: ['b'] }];
  for (const [schema, expected] of [
    [{ oneOf: [a, b], anyOf: [b] }, [[[a], [b]], [[b]]]],
    [
      { if: a, then: b },
      [
        [
          [a, b],
          [{ not: a }, true],
        ],
      ],
    ],
    [
      { if: a, else: b },
      [
        [
          [a, true],
          [{ not: a }, b],
        ],
      ],
    ],
    [
      { if: a, then: false },
      [
        [
          [a, false],
          [{ not: a }, true],
        ],
      ],
    ],
    [{ if: a }, []],
    [{ then: a, anyOf: [b] }, [[[b]]]],
    [
      { dependentSchemas: { a: b, c: true } },
      [
        [
          [a, b],
          [{ not: a }, true],
        ],
      ],
    ],
    [
      { dependencies: { a: b, c: ['d'] } },
      [
        [
          [a, b],
          [{ not: a }, true],
        ],
      ],
    ],
  ])
    it(`are those of ${JSON.stringify(schema)}`, () =>
      expect(optionsOf(of(schema))).to.deep.equal(expected));

  it('are made one at a time', () => {
    const shape = of({ oneOf: [a, b], anyOf: [{ minProperties: 2 }] });
    const [{ key, options }] = shape.choices;
    const chosen = shape.choosing(key, options[1]);
    expect([chosen.required, optionsOf(chosen)]).to.deep.equal([['b'], [[[{ minProperties: 2 }]]]]);
  });

  it('are handed down to a property, from the options that are objects', () => {
    const size = of({
      properties: { size: { minimum: 1 } },
      oneOf: [objectOf({ size: integer }), objectOf({ size: boolean }), string],
    }).property('size');
    expect([2, true, 'a', 0].map((value) => size.fits(value))).to.deep.equal([
      true,
      true,
      false,
      false,
    ]);
    expect([size.misfitOf('a'), size.alone.fits('a'), size.alone.fits(0)]).to.deep.equal([
      undefined,
      true,
      false,
    ]);
    const [{ key, options }] = size.choices;
    expect([
      typesOf(size.choosing(key, options[0])),
      size.choosing(key, options[0]).choices,
    ]).to.deep.equal(['integer', []]);
  });

  it('all hold for a property, and stay when another one is made', () => {
    const sized = (...schemas) => schemas.map((size) => objectOf({ size }));
    const size = of({ oneOf: sized(integer, string), anyOf: sized(integer, boolean) }).property(
      'size',
    );
    expect([1, 'a', true].map((value) => size.fits(value))).to.deep.equal([true, false, false]);
    const [{ key, options }] = size.choices;
    expect(optionsOf(size.choosing(key, options[0]))).to.deep.equal([[[integer], [boolean]]]);
  });

  it('are not handed down where no option says anything', () => {
    const shape = of({ oneOf: [objectOf({ a: string }), objectOf({ b: string })] });
    expect(['a', 'c'].map((name) => shape.property(name).isSilent)).to.deep.equal([false, true]);
  });

  it('are handed down once for each schema, however deep the options nest', () => {
    const having = (id) => objectOf({ id });
    const id = shapeOf({
      A: {
        oneOf: [
          having(ref('Id')),
          { anyOf: [having(ref('Id')), having(string)] },
          having({ ...ref('Id'), minimum: 1 }),
        ],
      },
      Id: integer,
    }).property('id');
    expect(id.choices[0].options.map((one) => [typesOf(one), one.get('minimum')])).to.deep.equal([
      ['integer', undefined],
      ['string', undefined],
      ['integer', 1],
    ]);
  });

  it('are handed down with all that each option says', () => {
    const narrowed = (more) => ({ properties: { id: ref('Id') }, ...more });
    const id = shapeOf({
      A: {
        anyOf: [
          narrowed({ allOf: [objectOf({ id: { const: 1 } })] }),
          narrowed({ allOf: [objectOf({ id: { const: 2 } })] }),
          narrowed({ oneOf: [objectOf({ id: { enum: [3, 'a'] } })] }),
          narrowed({ oneOf: [objectOf({ id: { const: 4 } })] }),
        ],
      },
      Id: integer,
    }).property('id');
    expect([1, 2, 3, 4, 5, 'a'].filter((value) => id.fits(value))).to.deep.equal([1, 2, 3, 4]);
  });
});

describe('the parts of a value', () => {
  it('have their own schema and those of the patterns that match, or else the additional one', () => {
    const shape = of({
      properties: { ab: { minimum: 1 } },
      patternProperties: { '^a': { minimum: 2 }, b$: { minimum: 3 } },
      additionalProperties: { minimum: 4 },
    });
    expect(
      ['ab', 'a', 'b', 'c', 'constructor'].map((name) => shape.property(name).all('minimum')),
    ).to.deep.equal([[1, 2, 3], [2], [3], [4], [4]]);
    expect(shape.otherProperties.all('minimum')).to.deep.equal([4]);
  });

  it('are additional to each part and option that does not declare them', () => {
    const closed = { patternProperties: { '^x': true }, additionalProperties: integer };
    const own = { properties: { toString: true }, patternProperties: { '^n': true } };
    for (const schema of [
      { ...own, allOf: [{ properties: {}, ...closed }] },
      { ...own, oneOf: [closed] },
    ])
      expect(
        ['toString', 'n', 'x'].map((name) => typesOf(of(schema).property(name))),
      ).to.deep.equal(['integer', 'integer', '']);
  });

  it('are unevaluated only if no pattern and no additional schema takes them', () => {
    const unevaluated = (part) =>
      of({ allOf: [part], unevaluatedProperties: integer }).property('n');
    expect(
      [{ patternProperties: { n: string } }, { additionalProperties: string }, {}].map((part) =>
        typesOf(unevaluated(part)),
      ),
    ).to.deep.equal(['string', 'string', 'integer']);
  });

  it('are unevaluated items only after the leading ones, and without items or contains', () => {
    const types = (part) =>
      [0, 1].map((at) => typesOf(of({ allOf: [part], unevaluatedItems: integer }).item(at)));
    expect(
      [{ prefixItems: [string] }, { items: string }, { contains: string }].map(types),
    ).to.deep.equal([
      ['string', 'integer'],
      ['string', 'string'],
      ['', ''],
    ]);
  });

  it('have as many leading items as the longest option', () =>
    expect(
      [listOf(string), { prefixItems: [true], anyOf: [{ prefixItems: [true, true] }] }].map(
        (schema) => of(schema).prefixLength,
      ),
    ).to.deep.equal([0, 2]));

  for (const [id, expected] of [
    [{ allOf: [{ readOnly: true }] }, 'readOnly'],
    [{ writeOnly: true }, undefined],
    [{ oneOf: [{ readOnly: true }, NULL], anyOf: [string] }, 'readOnly'],
    [{ oneOf: [{ readOnly: true }, string] }, undefined],
    [{ oneOf: [NULL] }, undefined],
  ])
    it(`are ${expected ? '' : 'not '}withheld from a request by ${JSON.stringify(id)}`, () =>
      expect(of(objectOf({ id }), { direction: 'request' }).property('id').withheld).to.equal(
        expected,
      ));

  it('are required of a form only where its field is', () => {
    const schema = placeOf({ A: string });
    const fields = [true, false].map((required) => ({ name: String(required), required, schema }));
    expect(new ShapeReader().ofFields(fields).required).to.deep.equal(['true']);
  });
});

describe('a reference that fails', () => {
  for (const [title, schemas, code] of [
    ['leads nowhere', { A: ref('Gone') }, 'unresolved-reference'],
    ['leads to one that fails', { A: ref('B'), B: ref('Gone') }, 'unresolved-reference'],
    ['leads in a circle', { A: ref('B'), B: ref('A') }, 'circular-reference'],
    ['stands for a list', { A: { required: ref('Gone') } }, 'unresolved-reference'],
  ])
    it(`throws if it ${title}, unless the caller forgives it`, () => {
      expect(() => shapeOf(schemas))
        .to.throw()
        .with.property('code', code);
      expect(new Shapes(forgivingPlaces).of(placeOf(schemas)).schemas).to.deep.equal([{}]);
    });

  it('does not spoil the next schema of the same reader', () => {
    const [reader, place] = [new ShapeReader(), placeOf({ A: { not: ref('Gone') } })];
    for (let count = 0; count < 2; count++) expect(() => reader.of(place)).to.throw('Gone');
  });
});

describe('defaults', () => {
  const filled = (A, value, options) => (fillDefaults(value, of(A, options)), value);
  const sized = objectOf({ size: { default: 'M' }, colour: string });

  it('fill what is missing or undefined, at every depth', () =>
    expect(
      filled(objectOf({ one: sized, all: listOf(sized), none: sized }), {
        one: { size: undefined },
        all: [{}, { size: null }, 'text'],
        none: null,
        other: {},
      }),
    ).to.deep.equal({
      one: { size: 'M' },
      all: [{ size: 'M' }, { size: null }, 'text'],
      none: null,
      other: {},
    }));

  it('fill no list and no inherited name wrongly', () => {
    expect(Object.keys(filled(sized, []))).to.deep.equal([]);
    expect(filled(objectOf({ toString: { default: 1 } }), {})).to.deep.equal({ toString: 1 });
  });

  it('are copies', () => {
    const shape = of(objectOf({ tags: { default: [] } }));
    const [first, second] = [{}, {}];
    for (const value of [first, second]) fillDefaults(value, shape);
    first.tags.push('a');
    expect(second).to.deep.equal({ tags: [] });
  });

  it('stay out where they are withheld or belong to an option', () => {
    const schema = objectOf({ id: { default: 1, readOnly: true } }, { oneOf: [sized] });
    expect(filled(schema, {}, { direction: 'request' })).to.deep.equal({});
  });

  it('go into plain objects of any realm, and into no other', () =>
    expect(
      [{}, Object.create(null), runInNewContext('({})'), new Date(), [], null, 'a'].map(isRecord),
    ).to.deep.equal([true, true, true, false, false, false, false]));
});
