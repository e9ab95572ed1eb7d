// Elements that stand in several places, and elements that get their type after they are made.
import {
  cloneDeep,
  Element,
  MemberElement,
  ObjectElement,
  refract,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import { openDescriptionSync } from '@specdom/description';
import {
  ComponentsElement,
  InfoElement,
  LicenseElement,
  OpenApi3_0Element,
  PathsElement,
} from '@specdom/ns-openapi-3-0';
import { dereferenceApiDOM } from '@specdom/reference';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const numbered = (size) =>
  Object.fromEntries(Array.from({ length: size }, (_, at) => [`x-${at}`, at]));
const classesOf = (element) => toValue(element.meta).classes ?? [];

/** Looks keys up so often that a large object builds its index. */
function indexed(object) {
  for (let count = 0; count < 20; count++) object.hasKey('missing');
  return object;
}

describe('the uses of one target, after dereferencing', () => {
  async function usesOf(size) {
    const use = () => ({ $ref: '#/components/schemas/Target' });
    const schemas = { Target: numbered(size), A: use(), B: use() };
    const api = await dereferenceApiDOM(
      OpenApi3_0Element.refract(openApi('3.0.3', { components: { schemas } })),
    );
    return api.components.schemas.map(indexed);
  }

  for (const size of [2, 40]) {
    it(`all show an edit of any of them, with ${size} members`, async () => {
      const uses = await usesOf(size);
      uses[1].remove('x-0');
      uses[2].set('title', 'A');
      uses[0].remove('x-1');
      uses[1].remove('missing');
      uses[1].content.unshift(new MemberElement('type', 'string'));
      for (const use of uses) {
        expect(['x-0', 'x-1', 'title', 'type'].map((key) => indexed(use).getValue(key))).to.eql([
          undefined,
          undefined,
          'A',
          'string',
        ]);
        expect(use.content).to.equal(uses[0].content);
      }
    });

    it(`leave one that has got content of its own, or is frozen, with ${size} members`, async () => {
      const [target, own, frozen] = await usesOf(size);
      own.content = { title: 'Own' };
      Object.freeze(frozen);
      target.remove('x-0');
      expect([target.length, own.keys(), frozen.length]).to.eql([size - 1, ['title'], size]);
    });
  }
});

describe('a large object', () => {
  it('finds a key that is renamed in its clone, or in its typed copy', () => {
    const original = refract(numbered(40));
    original.map((_, key) => key);
    for (const copy of [cloneDeep(original), InfoElement.refract(original)]) {
      indexed(copy).last.key.set('renamed');
      expect([copy.getValue('renamed'), copy.hasKey('x-39')]).to.eql([39, false]);
    }
  });

  it('finds a member whose key changes from within', () => {
    const [object, key] = [refract(numbered(40)), refract([1])];
    indexed(object).push(new MemberElement(key, 'list'));
    indexed(object);
    key.push(2);
    expect([object.getValue('[1,2]'), object.hasKey('[1]')]).to.eql(['list', false]);
  });

  it('finds a member whose new key changes from within', () => {
    const [object, key] = [indexed(refract(numbered(40))), refract([1])];
    object.last.key = key;
    key.push(2);
    expect(object.getValue('[1,2]')).to.equal(39);
  });

  it('finds what is left after a member is deleted from its content', () => {
    const object = refract(numbered(40));
    const { content } = object;
    indexed(object);
    content.pop();
    expect([object.hasKey('x-39'), object.getValue('x-38')]).to.eql([false, 38]);
  });

  it('lends the methods of its content to other arrays', () => {
    const object = refract(numbered(40));
    expect([object.content.reverse.call([1, 2]), object.keys()[0]]).to.eql([[2, 1], 'x-0']);
  });

  it('has the same content at each read after Object.freeze', () => {
    const object = Object.freeze(refract(numbered(40)));
    expect(object.content).to.equal(object.content).and.have.length(40);
  });
});

describe('a copy', () => {
  it('gives a key the classes of its place, whether the key has been read or not', () => {
    const [unread, read] = [refract({ '/a': {} }), refract({ '/a': {} })];
    read.first.key.id = 'mine';
    for (const source of [unread, read]) {
      const paths = PathsElement.refract(source);
      for (const one of [paths, cloneDeep(paths)])
        expect(classesOf(one.first.key)).to.eql(['openapi-path-template', 'path-template']);
      expect(classesOf(LicenseElement.refract(paths).first.key)).to.eql([]);
    }
  });

  it('keeps a member without a value', () =>
    expect(cloneDeep(refract({ a: undefined })).first.value).to.equal(undefined));

  it('keeps a member in a clone as it is, also where its place has another role', () => {
    const info = new InfoElement().push(new MemberElement('license', {}));
    expect([classesOf(cloneDeep(info).first), cloneDeep(info).license.element]).to.eql([
      [],
      'object',
    ]);
  });

  it('keeps the sharing of typed elements, of members of meta, and of elements of no type', () => {
    const plain = new Element();
    plain.content = plain;
    for (const shared of [new InfoElement({}), plain]) {
      const [first, second] = cloneDeep(refract([shared, new StringElement('', { shared })]));
      expect(second.meta.get('shared')).to.equal(first).and.not.equal(shared);
    }
  });

  it('has the members of a slice with their meta', () => {
    const object = new ObjectElement([new MemberElement('a', 1, { id: 'mine' })]);
    const copy = refract(object.filter(() => true));
    copy.first.id.set('changed');
    expect([toValue(object.first.id), toValue(refract(object.filter(() => true)).first.id)]).to.eql(
      ['mine', 'mine'],
    );
  });

  it('has an element for each use of a value that is shared a thousand times', () => {
    const list = refract(Array(1000).fill({ a: 1 }));
    expect(new Set(list).size).to.equal(1000);
  });

  it("has the subclass that it was asked for, with that class's own fields", () => {
    class Own extends ComponentsElement {
      note = 'mine';
    }
    const own = Own.refract({ schemas: { A: {} } });
    for (const one of [own, Own.refract(refract({ schemas: { A: {} } })), cloneDeep(own)])
      expect([one.constructor, one.note, one.schemas.get('A').element]).to.eql([
        Own,
        'mine',
        'schema',
      ]);
  });
});

describe('a generic part that a reference reaches', () => {
  const types = (root) =>
    [root, ...root.recursiveChildren].map((one) => [one.element, ...classesOf(one)].join(' '));
  const callback = {
    '{$url}': {
      post: { tags: ['a'], parameters: [{ name: 'a' }, { $ref: '#/a' }], 'x-data': { a: 1 } },
    },
  };

  for (const isRead of [false, true])
    it(`gets the types of the reference's place, if it has ${isRead ? '' : 'not '}been read`, () => {
      const description = openDescriptionSync(
        openApi('3.0.3', {
          components: { callbacks: { A: { $ref: '#/x-shared' }, B: callback } },
          'x-shared': callback,
        }),
      );
      const shared = description.root.element.get('x-shared');
      if (isRead) types(shared);
      description.references();
      expect(types(shared)).to.eql(types(description.root.element.components.callbacks.get('B')));
    });
});
