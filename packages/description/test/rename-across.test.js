import { pathToFileURL } from 'node:url';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import {
  addressOfComponent,
  ReadonlyDescription,
  renameAcross,
} from '@specdom/description/internal';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { answering, at, ref } from './support.js';

describe('a rename across descriptions', () => {
  const save = inTemporaryFolder();
  const uriOf = (name) => pathToFileURL(save.pathOf(name)).href;
  const modelOf = async (name) =>
    ReadonlyDescription._modelOf(await openDescription(save.pathOf(name)));
  const editedBy = ({ documents }) =>
    Object.fromEntries(
      documents.map(({ uri, root }) => [uri.slice(uriOf('.').length + 1), toValue(root)]),
    );

  it('edits a shared file once, and each description that has the entry', async () => {
    const filesFor = (name) => ({
      'shared.json': { [name]: { not: ref(`#/${name}`) } },
      'a.json': openApi('3.1.1', { components: { schemas: { A: ref(`shared.json#/${name}`) } } }),
      'b.json': openApi('3.0.3', {
        components: { schemas: { B: ref(`shared.json#/${name}/not`) } },
      }),
    });
    save({ ...filesFor('Old'), 'c.json': openApi('3.1.1') });
    const models = await Promise.all(['a.json', 'b.json', 'c.json'].map(modelOf));
    const renaming = await renameAcross(
      models,
      { uri: uriOf('shared.json'), keys: ['Old'] },
      'New',
      [],
    );
    expect([renaming.name, renaming.documents.length, editedBy(renaming)]).to.eql([
      'Old',
      3,
      filesFor('New'),
    ]);
    expect(renaming.bareUses.map(at)).to.eql(['shared.json#/Old', 'shared.json#/Old']);
  });

  const using = (name) => ({ tags: [name], security: [{ [name]: [] }], 'x-note': 1 });
  for (const [what, keys, field, after] of [
    ['tag', ['tags', '0'], 'name', { ...using('old'), tags: ['fresh'] }],
    [
      'security scheme',
      ['components', 'securitySchemes', 'old'],
      undefined,
      { ...using('fresh'), tags: ['old'] },
    ],
  ])
    it(`reaches a ${what} in what is unused, if that is like its used neighbours`, async () => {
      save({
        'api.json': openApi('3.1.1', {
          tags: [{ name: 'old' }, { name: 'other' }],
          paths: {
            '/a': {
              get: ref('all.json#/used'),
              put: ref('own/used.json'),
              post: answering(ref('data/a.json')),
            },
          },
          components: { securitySchemes: { old: {} } },
        }),
        'all.json': { used: {}, unused: using('old'), note: 'Text' },
        'own/used.json': {},
        'own/unused.json': using('old'),
        'own/other.json': using('other'),
        'own/unlike.json': { ...using('old'), colour: 'red' },
        'own/list.json': [using('old')],
        'data/a.json': {},
        'data/b.json': using('old'),
        'beside.json': using('old'),
      });
      const unused = [
        'own/unused',
        'own/other',
        'own/unlike',
        'own/list',
        'own/gone',
        'data/b',
        'beside',
      ];
      const renaming = await renameAcross(
        [await modelOf('api.json')],
        { uri: uriOf('api.json'), keys, field },
        'fresh',
        unused.map((name) => uriOf(`${name}.json`)),
      );
      const edited = editedBy(renaming);
      expect(edited).to.have.all.keys('api.json', 'all.json', 'own/unused.json');
      expect([edited['all.json'].unused, edited['own/unused.json']]).to.eql([after, after]);
    });

  const renameTag = (models) =>
    renameAcross(models, { uri: uriOf('tags.json'), keys: ['0'], field: 'name' }, 'fresh', []);
  const tagged = (item) => openApi('3.1.1', { tags: ref('tags.json'), paths: { '/a': item } });

  it('gives the edits of a file to the first description that has it, even if that needs none', async () => {
    save({
      'a.json': tagged({ get: answering(ref('all.json#/Bike')) }),
      'b.json': tagged({ get: ref('all.json#/list') }),
      'tags.json': [{ name: 'old' }],
      'all.json': { Bike: {}, list: { tags: ['old'] } },
    });
    const models = await Promise.all(['a.json', 'b.json'].map(modelOf));
    const { documents } = await renameTag(models);
    expect(documents.map((one) => models[0].files.includes(one))).to.eql([true, true]);
  });

  it('takes an unused entry for an operation, though schemas stand beside it too', async () => {
    save({
      'api.json': tagged({ get: ref('all.json#/used'), put: answering(ref('all.json#/Bike')) }),
      'tags.json': [{ name: 'old' }],
      'all.json': { used: {}, Bike: {}, unused: { tags: ['old'] } },
    });
    const edited = editedBy(await renameTag([await modelOf('api.json')]));
    expect(edited['all.json'].unused).to.eql({ tags: ['fresh'] });
  });

  it('takes no unknown field of a Path Item for an operation', async () => {
    save({
      'api.json': { ...tagged(ref('item.json')), webhooks: { a: { put: ref('item.json#/get') } } },
      'tags.json': [{ name: 'old' }],
      'item.json': { get: {}, notes: { tags: ['old'] } },
    });
    expect(editedBy(await renameTag([await modelOf('api.json')]))).to.have.all.keys('tags.json');
  });

  it('names a whole file by a component, if it is a schema', async () => {
    const responses = { 200: ref('fine.json') };
    save({
      'api.json': openApi('3.1.1', {
        paths: { '/a': { get: answering(ref('Bike.json')), put: { responses } } },
      }),
      'Bike.json': {},
      'fine.json': {},
    });
    const model = await modelOf('api.json');
    const addressOf = (name) => addressOfComponent(model, { uri: uriOf(name), keys: [] });
    expect(addressOf('Bike.json')).to.deep.include({
      uri: uriOf('api.json'),
      keys: ['components', 'schemas', 'Bike'],
    });
    expect(() => addressOf('fine.json')).to.throw('No component can give this file a name');
  });
});
