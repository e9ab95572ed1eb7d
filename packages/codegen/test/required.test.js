import { compose, object as objectOf, optional, string as text } from '@specdom/codegen';
import { expect } from 'chai';
import { integer, object, ref, string, withGenerated } from './support.js';

const Draft = object({ title: string, year: integer, author: object({ name: string }) });

describe('what a model requires', () => {
  const { fromSchemas, read, use } = withGenerated();

  it('shows an inherited property with its type', async () => {
    await fromSchemas({ Draft, Book: { allOf: [ref('Draft')], required: ['title'] } });
    expect(read('models.ts')).to.include('export type Book = {\n  title: string;\n} & Draft;');
  });

  it('heeds "required" wherever composition puts it', async () => {
    const required = ['title', 'author'];
    const books = {
      BesideReference: { ...ref('Draft'), required },
      InPart: { allOf: [ref('Draft'), { required }] },
      InTypedPart: { allOf: [ref('Draft'), { type: 'object', required }] },
      InNamedPart: { allOf: [ref('Draft'), ref('Needs')] },
      InOwnPart: { ...Draft, allOf: [{ required }] },
      BesideOneOf: { oneOf: [ref('Draft'), { ...Draft, maxProperties: 1 }], required },
      BesideAnyOf: { anyOf: [ref('Draft')], required },
      Closed: { type: 'object', allOf: [ref('Draft')], required, additionalProperties: false },
      Inherited: { allOf: [ref('InPart')] },
    };
    await fromSchemas({ Draft, Needs: { required }, ...books }, '3.1.0');
    await use(
      Object.keys(books)
        .map(
          (name) => `
            holds<Same<api.${name}['title'], string>>();
            holds<Same<api.${name}['author'], { name?: string }>>();
            holds<Same<api.${name}['year'], number | undefined>>();`,
        )
        .join(''),
    );
  });

  it('asks for what one of the branches requires', async () => {
    const anyOf = [{ required: ['title'] }, { required: ['year'] }];
    await fromSchemas({ Draft, Query: { allOf: [ref('Draft')], anyOf } });
    await use(`
      export const queries: api.Query[] = [{ title: 'Emma' }, { year: 1815 }];
      // @ts-expect-error
      export const empty: api.Query = {};`);
  });

  it('ends at a property that requires itself', async () => {
    const next = { allOf: [ref('Link')], required: ['next'] };
    await fromSchemas({ Link: object({ next }) });
    await use(`export const second = (link: api.Link) => link.next?.next.next.next;`);
  });

  it('keeps the other types that a part without "type" lets through', async () => {
    await fromSchemas({
      Draft: { ...Draft, nullable: true },
      Book: { allOf: [ref('Draft')], required: ['title'] },
      Note: { properties: { text: string }, nullable: true },
    });
    await use(`export const none: [api.Book, api.Note] = [null, null];`);
  });

  it("lets an optional property be absent that has a name of Object's prototype", async () => {
    await fromSchemas({ Car: object({ constructor: string, valueOf: integer }) });
    await use(`export const cars: api.Car[] = [{}, { constructor: 'Lotus', valueOf: 1 }];`);
  });
});

describe('compose', () => {
  it('keeps optional properties optional', () => {
    const plain = object({ name: string, note: string }, ['name']);
    const built = objectOf({ size: text, colour: optional(text) });
    expect(compose(plain, built, object({ tag: string })).required).to.deep.equal(['name', 'size']);
  });

  it('lets the later source say whether a property is required', () => {
    const [loose, strict] = [object({ name: string }), objectOf({ name: text })];
    expect([
      compose(strict, loose).required,
      compose(loose, strict).required,
      compose(loose, { required: ['name'] }).required,
    ]).to.deep.equal([[], ['name'], ['name']]);
  });
});
