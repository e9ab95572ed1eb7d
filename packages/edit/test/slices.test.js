import { ArrayElement, from, MemberElement, refract, toValue, visit } from '@specdom/core';
import { print } from '@specdom/edit';
import { OpenApi3_1Element, PathsElement } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { expect } from 'chai';

describe("an object's filter", () => {
  const stores = {
    set: (slice) => refract({}).set('a', slice).get('a'),
    'set of many keys': (slice) => refract({}).set(slice),
    'a plain object': (slice) => refract({ a: [slice] }).get('a').first,
    push: (slice) => new ArrayElement().push(slice).first,
    'a member': (slice) => new MemberElement('a', slice).value,
    'an accessor': (slice) => Object.assign(new OpenApi3_1Element(), { paths: slice }).paths,
    refract: (slice) => PathsElement.refract(slice),
    from: (slice) => from(slice),
    'a handler': (slice) => visit(refract([0]), { NumberElement: () => slice }).first,
  };
  for (const [name, store] of Object.entries(stores)) {
    it(`stays an object in ${name}`, () => {
      const object = refract({ '/piers': {}, '/admin': null });
      const kept = object.reject((value) => value.element === 'null');
      expect(toValue(store(kept))).to.deep.equal({ '/piers': {} });
      expect(toValue(store(object.filter(() => false)))).to.deep.equal({});
    });
  }

  it('takes the type of its place, and keeps its values and their text', async () => {
    const text = 'openapi: 3.1.0\npaths:\n  /admin: {}\n  # Public.\n  "/piers": { get: {} }\n';
    const { api } = await parse(text);
    const piers = api.paths.get('/piers');
    api.paths = api.paths.filter((item) => item === piers);
    expect(api.paths).to.be.instanceOf(PathsElement);
    expect(api.paths.get('/piers')).to.equal(piers);
    expect(print(api)).to.equal(text.replace('  /admin: {}\n', ''));
  });
});
