// Stores of user interfaces wrap or freeze what they hold. No result may show that, or what had been read before.
import { cloneDeep, dehydrate, sexprs, toJSON, toValue, toYAML, visit } from '@specdom/core';
import { print } from '@specdom/edit';
import { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { dereferenceApiDOM } from '@specdom/reference';
import { expect } from 'chai';

const piers = Array.from({ length: 30 }, (_, at) => `  /pier${at}: { $ref: '#/x-item' }\n`);
const text = `openapi: 3.1.0
info: &info { title: Ferries, x-crew: 1.0 } # Kept.
x-item: { get: { responses: { 200: { description: Fine } } } }
x-again: *info
paths:
${piers.join('')}`;
const read = async () => (await parse(text, { sourceMap: true })).api;

const isObject = (value) => typeof value === 'object' && value !== null;
const isWrappedByVue = (value) =>
  Object.isExtensible(value) && /Object|Array\]/.test({}.toString.call(value).slice(7, 14));

function deepProxy(isWrapped, traps = {}) {
  const proxies = new WeakMap();
  const made = new WeakSet();
  return function wrap(value) {
    if (!isObject(value) || made.has(value) || !isWrapped(value)) return value;
    if (!proxies.has(value))
      proxies.set(value, new Proxy(value, { get: (...at) => wrap(Reflect.get(...at)), ...traps }));
    made.add(proxies.get(value));
    return proxies.get(value);
  };
}

function freezeAll(value, seen = new Set()) {
  if (Object(value) !== value || seen.has(value)) return value;
  seen.add(value);
  for (const key of Reflect.ownKeys(value)) freezeAll(value[key], seen);
  return Object.freeze(value);
}

const holders = {
  'a reactive store': deepProxy(isWrappedByVue),
  'a store that ignores writes': deepProxy(isWrappedByVue, { set: () => true }),
  'a store that refuses writes': deepProxy(isWrappedByVue, { set: () => false }),
  'a Proxy that wraps every object': deepProxy(() => true),
  'Object.freeze': Object.freeze,
  'a deep freeze': freezeAll,
};

function everything(api) {
  const reached = [];
  const item = api.paths.get('/pier29');
  visit(api, { enter: (element) => void reached.push([element.element, element.startOffset]) });
  return {
    reached,
    values: [toValue(api), toValue(api.info.title), toJSON(api), toYAML(api)],
    types: [sexprs(cloneDeep(api)), sexprs(OpenApi3_1Element.refract(api))],
    stored: dehydrate(api.info, undefined, { sourceMap: true }),
    details: [api.info.get('x-crew').literal, item.startLine, item.attributes.length],
    meta: [item.meta.getValue('path'), api.paths.hasKey('/none'), api.getKey('info').endLine],
    isStable: api.info === api.info && api.first.key === api.first.key && item.meta === item.meta,
  };
}

for (const [name, hold] of Object.entries(holders)) {
  describe(`elements in ${name}`, () => {
    it('read as they do outside, whether they had been read or not', async () => {
      const wasRead = await read();
      const expected = everything(wasRead);
      expect(everything(hold(await read()))).to.deep.equal(expected);
      expect(everything(hold(wasRead))).to.deep.equal(expected);
    });

    it('read when they are held alone', async () => {
      const { info } = await read();
      expect(toValue(hold(info.title))).to.equal('Ferries');
      expect(toValue(hold(info.last))).to.deep.equal({ key: 'x-crew', value: 1 });
      expect(hold(info.first).key.startLine).to.equal(1);
    });

    it('read after dereferencing', async () => {
      const { paths } = hold(await dereferenceApiDOM(await read()));
      const item = paths.get('/pier3');
      expect(item.meta.getValue('ref-fields')).to.deep.equal({ $ref: '#/x-item' });
      expect(toValue(item.GET.responses)).to.deep.equal({ 200: { description: 'Fine' } });
    });
  });
}

describe('an edit below an element that was unread', () => {
  for (const name of ['a reactive store', 'Object.freeze']) {
    it(`counts when that was in ${name}`, async () => {
      const api = await read();
      holders[name](api.get('x-item')).get('get').set('operationId', 'sail');
      expect(toValue(api)['x-item'].get.operationId).to.equal('sail');
      expect(toJSON(cloneDeep(api))).to.include('"operationId":"sail"');
      expect(print(holders[name](api))).to.equal(
        text.replace('Fine } } }', 'Fine } }, operationId: sail }'),
      );
    });
  }
});

describe('a sealed element', () => {
  it('takes meta, and stores it', async () => {
    const title = Object.seal((await read()).info.title);
    title.meta = { owner: 'harbour' };
    expect(toValue(title.meta.get('owner'))).to.equal('harbour');
    expect(dehydrate(title).meta.owner.content).to.equal('harbour');
  });
});
