import { toValue } from '@specdom/core';
import { bundle, dereference } from '@specdom/reference';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { ref, schemas } from './support.js';

const S = '#/components/schemas';
const asDocument = (file) =>
  dereference(file, { dereference: { dereferenceOpts: { asDocument: true } } });
const answering = (schema) => ({
  paths: {
    '/a': { get: { responses: { 200: { description: 'Fine', content: { 'a/b': { schema } } } } } },
  },
});

function withWarnings(result) {
  return { ...toValue(result.result), warnings: result.warnings.map(({ content }) => content) };
}

describe('a discriminator', () => {
  const save = inTemporaryFolder();
  const choice = (...oneOf) => ({ oneOf, discriminator: { propertyName: 'kind' } });

  it('gains a mapping for each alternative that bundling renames, and no other', async () => {
    const file = save({
      'api.json': openApi(
        '3.0.4',
        schemas({ Item: ref('shop.json#/components/schemas/Item'), Book: {}, Map: {} }),
      ),
      'shop.json': schemas({
        Item: choice(ref(`${S}/Book`), ref(`${S}/Film`), ref('kinds/Map.json'), ref(`${S}/Toy`)),
        Book: { title: 'Book' },
        Film: { title: 'Film' },
        Toy: ref('kinds/toy_model.json'),
      }),
      'kinds/Map.json': { title: 'Map' },
      'kinds/toy_model.json': { title: 'Toy' },
    });
    expect(withWarnings(await bundle(file)).components.schemas.Item.discriminator.mapping).to.eql({
      Book: `${S}/shop-Book`,
      Map: `${S}/kinds-Map`,
      Toy: `${S}/toy_model`,
    });
  });

  it("keeps a written mapping, and the entry's own names", async () => {
    const Item = choice(ref('a/Book.json'), ref('film.json'));
    Item.discriminator.mapping = { novel: 'a/Book.json' };
    const file = save({
      'api.json': openApi('3.1.0', schemas({ Item, Book: {}, Film: ref('film.json') })),
      'a/Book.json': { title: 'Book' },
      'film.json': { title: 'Film' },
    });
    const mappingAfter = async (job) =>
      toValue((await job(file)).result).components.schemas.Item.discriminator.mapping;
    expect(await mappingAfter(bundle)).to.eql({ novel: `${S}/a-Book` });
    expect(await mappingAfter(asDocument)).to.eql({ novel: `${S}/a-Book`, Film: `${S}/Film` });
  });

  it('has a bare name in its mapping follow the alternative that is renamed', async () => {
    const Item = choice(ref(`${S}/Book`));
    Item.discriminator.mapping = { novel: 'Book' };
    const file = save({
      'api.json': openApi('3.0.4', schemas({ Item: ref(`shop.json${S}/Item`), Book: {} })),
      'shop.json': schemas({ Item, Book: { title: 'Book' } }),
    });
    for (const job of [bundle, asDocument])
      expect(withWarnings(await job(file)).components.schemas.Item.discriminator.mapping).to.eql({
        novel: `${S}/shop-Book`,
      });
  });

  it('is warned of when its subtypes stay in their file', async () => {
    const subtype = { allOf: [ref('#/Pet')] };
    const file = save({
      'api.json': openApi(
        '3.0.4',
        schemas({ Pet: ref('pets.json#/Pet'), Dog: ref('pets.json#/Dog') }),
      ),
      'pets.json': { Pet: { discriminator: { propertyName: 'kind' } }, Cat: subtype, Dog: subtype },
    });
    expect(withWarnings(await bundle(file)).warnings.join()).to.match(
      /^Its discriminator cannot choose "Cat", to which/,
    );
  });

  it('names its subtypes, at any depth, once they hold copies of it', async () => {
    const file = save({
      'api.json': openApi(
        '3.0.4',
        schemas({
          Pet: { discriminator: { propertyName: 'kind' } },
          Cat: { allOf: [ref(`${S}/Pet`)] },
          Manx: { allOf: [{ allOf: [ref(`${S}/Cat`)] }] },
          Alias: ref(`${S}/Pet`),
        }),
      ),
    });
    expect(
      withWarnings(await asDocument(file)).components.schemas.Pet.discriminator.mapping,
    ).to.eql({
      Cat: `${S}/Cat`,
      Manx: `${S}/Manx`,
    });
    expect(
      withWarnings(await bundle(file)).components.schemas.Pet.discriminator,
    ).not.to.have.property('mapping');
  });

  it('gives an inlined alternative a component, also one that contains itself', async () => {
    const file = save({
      'api.json': openApi('3.0.4', answering(choice(ref('Cat.json')))),
      'Cat.json': { not: ref('#') },
    });
    const { paths, components } = withWarnings(await asDocument(file));
    expect(components.schemas).to.eql({ Cat: { not: ref(`${S}/Cat`) } });
    expect(JSON.stringify(paths)).to.include(`"mapping":{"Cat":"${S}/Cat"}`);
  });

  it('is warned of in OpenAPI 2, which has no mapping', async () => {
    const file = save({
      'api.json': openApi('2.0', {
        definitions: {
          Pet: { discriminator: 'kind' },
          Cat: {},
          Cats: { items: ref('more.json#/Cat') },
        },
      }),
      'more.json': { Cat: { allOf: [ref('api.json#/definitions/Pet')] } },
    });
    expect(withWarnings(await bundle(file)).warnings).to.eql([
      'The discriminator can no longer choose "Cat", which is now "more-Cat": this version has no mapping',
    ]);
    expect(withWarnings(await asDocument(file)).warnings[0]).to.include(
      '"Cat", which holds a copy',
    );
  });
});

describe('dereferencing as a document', () => {
  const save = inTemporaryFolder();

  it('leaves an external example out, and has its URL lead there from the entry', async () => {
    const file = save({
      'api.json': openApi('3.1.0', { components: { examples: { few: ref('parts/few.json') } } }),
      'parts/few.json': { externalValue: 'books.json' },
      'parts/books.json': [1],
    });
    const fewAfter = async (job) => toValue((await job(file)).result).components.examples.few;
    expect(await fewAfter(asDocument)).to.eql({ externalValue: 'parts/books.json' });
    expect(await fewAfter(dereference)).to.eql({ externalValue: 'parts/books.json', value: [1] });
  });

  it("keeps the references that AsyncAPI 3 demands, and points them at the root's channels", async () => {
    const file = save({
      'api.json': {
        asyncapi: '3.0.0',
        servers: { main: ref('main.json') },
        channels: { loans: ref('loans.json') },
        operations: { lend: ref('lend.json') },
      },
      'main.json': { host: 'broker', protocol: 'mqtt' },
      'loans.json': { servers: [ref('main.json')], messages: { lent: ref('lent.json') } },
      'lent.json': { payload: { type: 'string' } },
      'lend.json': {
        action: 'send',
        channel: ref('loans.json'),
        messages: [ref('loans.json#/messages/lent')],
      },
    });
    const { channels, operations, components } = withWarnings(await asDocument(file));
    expect(channels.loans).to.eql({
      servers: [ref('#/servers/main')],
      messages: { lent: { payload: { type: 'string' } } },
    });
    expect(operations.lend.channel).to.eql(ref('#/channels/loans'));
    expect(operations.lend.messages).to.eql([ref('#/channels/loans/messages/lent')]);
    expect(components).to.equal(undefined);
  });

  it("has a message stay that of its channel, where that was a component's", async () => {
    const messages = [ref('#/channels/loans/messages/lent')];
    const file = save({
      'api.json': {
        asyncapi: '3.0.0',
        channels: { loans: ref('#/components/channels/loans') },
        operations: { lend: { action: 'send', channel: ref('#/channels/loans'), messages } },
        components: { channels: { loans: { messages: { lent: {} } } } },
      },
    });
    expect(withWarnings(await asDocument(file)).operations.lend.messages).to.eql(messages);
  });

  it("has a link follow its operation, and a cycle use the entry's name", async () => {
    const file = save({
      'api.json': openApi('3.1.0', {
        paths: { '/a': ref('paths/a.json') },
        components: {
          links: { again: { operationRef: 'paths/a.json#/get' } },
          schemas: { Tree: ref('node.json') },
        },
      }),
      'paths/a.json': { get: {} },
      'node.json': { items: ref('#') },
    });
    expect(withWarnings(await asDocument(file)).components).to.eql({
      links: { again: { operationRef: '#/paths/~1a/get' } },
      schemas: { Tree: { items: ref(`${S}/Tree`) } },
    });
  });

  it('warns of an id that comes to stand twice, and of a dynamic reference that loses its scope', async () => {
    const file = save({
      'api.json': openApi('3.1.0', {
        paths: { '/a': ref('#/components/pathItems/A') },
        components: {
          pathItems: { A: { get: { operationId: 'list' } } },
          schemas: { Tree: ref('node.json') },
        },
      }),
      'node.json': { $dynamicAnchor: 'node', items: { $dynamicRef: '#node' } },
    });
    expect(withWarnings(await asDocument(file)).warnings).to.eql([
      'Inlining this repeats the operationId "list", which must be unique. Bundling keeps it so',
      'The dynamic reference "#node" loses its scope, and may lead elsewhere. Bundling keeps it',
    ]);
  });
});
