import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';
import { integer, object, ref, string, withGenerated } from './support.js';

const having = (name, kind = string) => object({ kind, [name]: integer }, ['kind', name]);
const [Book, Film] = [having('pages'), having('minutes')];
const by = (mapping, propertyName = 'kind') => ({ discriminator: { propertyName, mapping } });
const oneOf = [ref('Book'), ref('Film')];
const child = (name, parent = 'Pet') => ({
  allOf: [ref(parent), object({ [name]: integer }, [name])],
});
const verdicts = ({ is }, kinds, rest) => kinds.map((kind) => is({ kind, ...rest }));

describe('a discriminator', () => {
  const { fromSchemas, read, use } = withGenerated();

  for (const keyword of ['oneOf', 'anyOf'])
    it(`narrows ${keyword} by mapped values and by names, and refuses others`, async () => {
      const Item = { [keyword]: oneOf, ...by({ book: 'Book', novel: ref('Book').$ref }) };
      await fromSchemas({ Item, Book, Film });
      const { ItemDecoder, BookDecoder } = await use(`
        holds<Same<api.Item['kind'], 'book' | 'novel' | 'Film'>>();
        holds<Same<api.Book['kind'], string>>();
        export const size = (item: api.Item) => (item.kind === 'Film' ? item.minutes : item.pages);`);
      expect(verdicts(ItemDecoder, ['book', 'novel', 'Film'], { pages: 1 })).to.deep.equal([
        true,
        true,
        false,
      ]);
      expect((await failure(() => ItemDecoder.decode({ kind: 'x', pages: 1 }))).message).to.include(
        '/kind: must be one of "book", "novel", "Film"',
      );
      expect(BookDecoder.is({ kind: 'x', pages: 1 })).to.equal(true);
    });

  it('keeps the values that an option lists itself', async () => {
    const schemas = {
      Book: having('pages', { enum: ['book'] }),
      Film: having('minutes', { const: 'film' }),
    };
    await fromSchemas({ Item: { oneOf, ...by() }, ...schemas }, '3.1.0');
    expect(read('models.ts')).to.include('export type Item = Book | Film;');
    expect((await use()).ItemDecoder.is({ kind: 'book', pages: 1 })).to.equal(true);
  });

  it("keeps the values of an option's examples", async () => {
    await fromSchemas({
      Item: { oneOf, ...by() },
      Book: having('pages', { ...string, example: 'book' }),
      Film,
    });
    const { ItemDecoder } = await use(`holds<Same<api.Item['kind'], 'Book' | 'book' | 'Film'>>();`);
    expect(ItemDecoder.is({ kind: 'book', pages: 1 })).to.equal(true);
  });

  it('keeps the values that are listed beside it', async () => {
    const Item = { ...object({ kind: { enum: ['book', 'film'] } }), oneOf, ...by() };
    await fromSchemas({ Item, Book, Film });
    expect((await use()).ItemDecoder.is({ kind: 'book', pages: 1 })).to.equal(true);
  });

  it('takes a value without the property, where that is optional', async () => {
    await fromSchemas({ Item: { oneOf, ...by() }, Book: { ...Book, required: ['pages'] }, Film });
    const { ItemDecoder } = await use(`export const item: api.Item = { pages: 1 };`);
    expect(ItemDecoder.is({ pages: 1 })).to.equal(true);
  });

  it('narrows nothing by a property that no schema declares and no mapping explains', async () => {
    await fromSchemas({ Item: { oneOf, ...by(undefined, 'status') }, Book, Film });
    expect(read('models.ts')).to.include('export type Item = Book | Film;');
    expect((await use()).ItemDecoder.is({ status: 200, kind: 'x', pages: 1 })).to.equal(true);
  });

  it('adds a schema that only the mapping lists', async () => {
    await fromSchemas({ Item: { oneOf: [ref('Book')], ...by({ film: 'Film' }) }, Book, Film });
    await use(`export const item: api.Item = { kind: 'film', minutes: 1 };`);
  });

  it('narrows a union inside a union, by the same property or another', async () => {
    await fromSchemas({
      Item: { oneOf, ...by({ book: 'Book', film: 'Film' }) },
      Good: { oneOf: [ref('Item'), ref('Toy')], ...by({ toy: 'Toy' }) },
      Stock: { oneOf: [ref('Item'), ref('Toy')], ...by({ media: 'Item', toys: 'Toy' }, 'shelf') },
      ...{ Book, Film, Toy: having('age') },
    });
    const { GoodDecoder } = await use(`
      holds<Same<api.Good['kind'], 'book' | 'film' | 'toy'>>();
      export const pages = (one: api.Stock) => one.shelf === 'media' && one.kind === 'book' && one.pages;`);
    expect(verdicts(GoodDecoder, ['book', 'x'], { pages: 1 })).to.deep.equal([true, false]);
  });

  it('narrows a union of children that extend it', async () => {
    const Pet = { ...object({ kind: string }, ['kind']), oneOf: [ref('Cat'), ref('Dog')], ...by() };
    await fromSchemas({ Pet, Cat: child('lives'), Dog: child('tricks') });
    await use(
      `export const count = (pet: api.Pet) => (pet.kind === 'Cat' ? pet.lives : pet.tricks);`,
    );
  });

  it('leaves a parent without options one type, which programs can extend', async () => {
    await fromSchemas({
      Pet: { ...object({ kind: string }, ['kind']), ...by({ dog: 'Dog', other: 'Pet' }) },
      ...{ Cat: child('lives'), Dog: child('tricks') },
    });
    const { PetDecoder } = await use(`
      holds<Same<api.Pet['kind'], string>>();
      export interface Mine extends api.Pet { name: string }`);
    expect(verdicts(PetDecoder, ['Cat', 'other', 'dog', 'x'], { lives: 9 })).to.deep.equal([
      true,
      true,
      false,
      true,
    ]);
  });

  it('leaves any value to a default mapping', async () => {
    const Item = { oneOf, discriminator: { propertyName: 'kind', defaultMapping: 'Film' } };
    await fromSchemas({ Item, Book, Film }, '3.2.0');
    const { ItemDecoder } = await use(`export const item: api.Item = { kind: 'x', minutes: 1 };`);
    expect(ItemDecoder.is({ kind: 'x', minutes: 1 })).to.equal(true);
  });

  it('takes unknown values with openUnions', async () => {
    await fromSchemas({ Item: { oneOf, ...by() }, Book, Film }, '3.0.3', { openUnions: true });
    expect(read('models.ts')).to.include('export type Item = Book | Film;');
    expect((await use()).ItemDecoder.is({ kind: 'x', pages: 1 })).to.equal(true);
  });
});
