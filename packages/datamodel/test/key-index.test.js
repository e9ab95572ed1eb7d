import { MemberElement, ObjectElement, StringElement, toValue } from '@specdom/datamodel';
import { InfoElement } from '@specdom/ns-openapi-3-1';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

const objectOf = (size) =>
  new ObjectElement(Object.fromEntries(Array.from({ length: size }, (_, at) => [at, at])));
const member = (key) => new MemberElement(key, 0);

/** `held` is the content as it was handed out earlier. */
const changes = {
  set: ({ object, key }) => object.set(key, 0),
  remove: ({ object, key }) => object.remove(key),
  unshift: ({ object, key }) => object.unshift(member(key)),
  shift: ({ object, key }) => object.shift() && object.push(member(key)),
  rename: ({ object, key, at }) => (object.getIndex(at).key = key),
  respell: ({ object, key, at }) => object.getIndex(at).key.set(key),
  typedKey: ({ object, at }) =>
    (object.getIndex(at).key = new InfoElement({ version: 'v' }).version),
  push: ({ held, key }) => held.push(member(key)),
  overwrite: ({ held, key, at }) => (held[at] = member(key)),
  define: ({ held, key, at }) => Object.defineProperty(held, at, { value: member(key) }),
  splice: ({ held, key, at }) => held.splice(at, 1, member(key)),
  borrowedSplice: ({ held, key, at }) => [].splice.call(held, at, 1, member(key)),
  popAndPush: ({ held, key }) => held.pop() && held.push(member(key)),
  refill: ({ held, key }) => held.push(...held.splice(0).slice(1), member(key)),
  truncate: ({ held, key }) => held.length-- && held.push(member(key)),
  reverse: ({ held }) => held.reverse(),
  sort: ({ held }) => held.sort((a, b) => toValue(a.key).localeCompare(toValue(b.key))),
  copyWithin: ({ held, at }) => held.copyWithin(at, 0, 2),
};

describe('looking up a key', () => {
  it('finds the last member with it, however and whenever the members were changed', () => {
    const names = Array.from({ length: 45 }, (_, at) => String(at));
    const step = fc.tuple(
      fc.constantFrom(...Object.keys(changes)),
      fc.constantFrom(...names),
      fc.nat(5),
      fc.boolean(),
    );
    const sizes = fc.constantFrom(22, 24, 25, 40);
    const property = fc.property(sizes, fc.array(step, { maxLength: 12 }), (size, steps) => {
      const object = objectOf(size);
      let held = object.content;
      for (const [change, key, at, isRead] of steps) {
        changes[change]({ object, held, key, at });
        if (change === 'remove') held = object.content;
        if (!isRead) continue;
        const lastByName = new Map([...object].map((item) => [toValue(item.key), item]));
        const wrong = [key, 'v', ...names].filter(
          (name) => object.getMember(name) !== lastByName.get(name),
        );
        expect(wrong).to.deep.equal([]);
      }
    });
    fc.assert(property, runs(1500));
  });

  it('reads few keys of a large object, also once its content is handed out and edited', () => {
    let reads = 0;
    class Counted extends MemberElement {
      _name() {
        reads++;
        return super._name();
      }
    }
    const size = 2000;
    const object = new ObjectElement(Array.from({ length: size }, (_, at) => new Counted(`${at}`)));
    const { content } = object;
    for (let at = 0; at < size; at++) {
      if (!object.hasKey(`new ${at}`)) content[at] = new Counted(`new ${at}`, at);
      new MemberElement('elsewhere').key = new StringElement('renamed');
    }
    expect(object.getValue('new 7')).to.equal(7);
    expect(reads).to.be.below(size * 30);
  });

  it('hands out one array, which is like any other', () => {
    const object = objectOf(40);
    expect(object.content).to.equal(object.content).and.be.an('array');
    expect(object.content.reverse()).to.equal(object.content);
    expect(Object.isFrozen(object.freeze().content)).to.equal(true);
    expect(() => object.content.push(member('more'))).to.throw(TypeError);
  });
});
