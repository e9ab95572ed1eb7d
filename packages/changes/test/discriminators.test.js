import { compare } from '@specdom/changes';
import { expect } from 'chai';
import { integer, object, receiving, ref, sending, string } from './support.js';

const kinded = (properties, kind = string) =>
  object({ kind, ...properties }, { required: ['kind'] });
const discriminator = (mapping) => ({ propertyName: 'kind', mapping });
const base = (mapping) => ({ ...kinded(), discriminator: discriminator(mapping) });
const extending = (name, properties) => ({ allOf: [ref(name), object(properties)] });
const choosing = (names, mapping) => ({
  oneOf: names.map((name) => ref(name)),
  discriminator: discriminator(mapping),
});

async function toldOf(using, ...sides) {
  const { changes } = await compare(
    ...sides.map((schemas) => using(ref('Pet'), { components: { schemas } })),
  );
  return changes.map(({ level, message, example }) =>
    [
      `${level}:`,
      message.replace(/the (?:request body|response 200)/i, 'it'),
      JSON.stringify(example) ?? [],
    ]
      .flat()
      .join(' '),
  );
}

describe('a new value of a discriminator', () => {
  const [Cat, Dog] = [{ lives: integer }, { bark: string }].map((one) => extending('Pet', one));
  const alike = { Cat: kinded(), Dog: kinded(), Fish: kinded() };

  for (const [name, old, now, message, level, example] of [
    ['a first subtype', { Pet: base() }, { Pet: base(), Cat }, 'now has the option "Cat"', 'risky'],
    [
      'a further subtype',
      { Pet: base(), Cat },
      { Pet: base(), Cat, Dog },
      'now has the option "Dog"',
      'risky',
    ],
    [
      'a subtype of a subtype',
      { Pet: base(), Cat },
      { Pet: base(), Cat, Lion: extending('Cat', {}) },
      'now has the option "Lion"',
      'risky',
    ],
    [
      'a mapped subtype',
      { Pet: base({ cat: 'Cat' }), Cat },
      { Pet: base({ cat: 'Cat', dog: 'Dog' }), Cat, Dog },
      'now has the option "Dog"',
      'risky',
    ],
    [
      'an option that is like another',
      { Pet: choosing(['Cat', 'Dog']), ...alike },
      { Pet: choosing(['Cat', 'Dog', 'Fish']), ...alike },
      'now has the option "Fish"',
      'breaking',
      ' {"kind":"Fish"}',
    ],
    [
      'a further value for an option',
      { Pet: choosing(['Cat', 'Dog'], { cat: 'Cat' }), ...alike },
      { Pet: choosing(['Cat', 'Dog'], { cat: 'Cat', kitten: 'Cat' }), ...alike },
      'now has "cat" or "kitten" in "kind" where it had "cat"',
      'breaking',
      ' {"kind":"kitten"}',
    ],
  ])
    it(`is ${level} in a response and safe in a request, for ${name}`, async () => {
      expect(await toldOf(receiving, old, now)).to.eql([`${level}: it ${message}${example ?? ''}`]);
      expect(await toldOf(sending, old, now)).to.eql([`safe: it ${message}`]);
    });

  it('breaks a request when it goes again, though another option is like it', async () =>
    expect(
      await toldOf(
        sending,
        { Pet: choosing(['Cat', 'Dog', 'Fish']), ...alike },
        { Pet: choosing(['Cat', 'Dog']), ...alike },
      ),
    ).to.eql(['breaking: it no longer has the option "Fish" {"kind":"Fish"}']));

  it("is told once if the property's own schema changes with it", async () => {
    const withValues = (...values) => ({
      Pet: choosing(['Cat', 'Dog'], Object.fromEntries(values.map((value) => [value, 'Cat']))),
      Cat: kinded({}, { enum: values }),
      Dog: kinded(),
    });
    const told = await toldOf(receiving, withValues('cat'), withValues('cat', 'kitten'));
    expect(told.join()).to.match(/^breaking: "kind" in it may now be "kitten"[^,]*$/);
  });

  it('is none if its option does not allow it', async () => {
    const Cat = kinded({}, { const: 'cat' });
    const [old, now] = [['Cat'], ['Cat', 'Twin']].map((names) => ({
      Pet: choosing(names, { cat: 'Cat' }),
      Cat,
      Twin: Cat,
    }));
    expect(await toldOf(receiving, old, now)).to.eql([]);
  });
});

describe('a discriminator', () => {
  const options = { Cat: kinded({ lives: integer }), Dog: kinded({ bark: string }) };
  const plain = { oneOf: [ref('Cat'), ref('Dog')] };

  it('breaks both ways when a value names its option no longer', async () => {
    const [old, now] = ['cat', 'puss'].map((value) => ({
      Pet: choosing(['Cat', 'Dog'], { [value]: 'Cat' }),
      ...options,
    }));
    const message = 'breaking: it now has "puss" in "kind" where it had "cat"';
    expect(await toldOf(sending, old, now)).to.eql([`${message} {"kind":"cat"}`]);
    expect(await toldOf(receiving, old, now)).to.eql([`${message} {"kind":"puss"}`]);
  });

  it('lets an option be renamed if the mapping keeps its value', async () => {
    const now = {
      Pet: choosing(['Puss', 'Dog'], { Cat: 'Puss' }),
      Puss: options.Cat,
      Dog: options.Dog,
    };
    expect(await toldOf(sending, { Pet: choosing(['Cat', 'Dog']), ...options }, now)).to.eql([]);
  });

  const listing = (...values) => kinded({}, { enum: values });
  for (const [name, Cat, Dog, level] of [
    ['their own values', listing('Cat'), listing('Dog'), 'safe'],
    ['any value', listing('Cat'), kinded(), 'risky'],
    ['a common value', listing('Cat', 'Pet'), listing('Dog', 'Pet'), 'risky'],
    [
      'values that they do not require',
      listing('Cat'),
      { ...listing('Dog'), required: [] },
      'risky',
    ],
  ])
    it(`is ${level} when it is new, if the options had ${name}`, async () => {
      const now = { Pet: choosing(['Cat', 'Dog']), Cat, Dog };
      expect(await toldOf(sending, { ...now, Pet: plain }, now)).to.eql([
        `${level}: it now has the discriminator "kind"`,
      ]);
    });

  it('is told when it goes, unless the value is no object any longer', async () => {
    const old = { Pet: choosing(['Cat', 'Dog']), ...options };
    expect(await toldOf(sending, old, { ...old, Pet: plain })).to.eql([
      'risky: it no longer has the discriminator "kind"',
    ]);
    expect(await toldOf(sending, old, { Pet: string })).to.have.lengthOf(1);
  });
});
