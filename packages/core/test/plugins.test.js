import { promisify } from 'node:util';
import {
  dispatchRefractorPlugins,
  filter,
  IdentityManager,
  ObjectElement,
  refract,
  refractorPluginElementIdentity,
  refractorPluginSemanticElementIdentity,
  StringElement,
  toValue,
} from '@specdom/core';
import { InfoElement, OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';

describe('refractor plugins', () => {
  it('run side by side, in one walk', () => {
    const log = [];
    const plugin = (name) => () => ({
      pre: () => log.push(`pre ${name}`),
      visitor: { NumberElement: (n) => void log.push(`${n.content}${name}`) },
      post: () => log.push(`post ${name}`),
    });
    ObjectElement.refract({ a: 1, b: 2 }, { plugins: [plugin('x'), plugin('y'), () => ({})] });
    expect(log.join()).to.equal('pre x,pre y,1x,1y,2x,2y,post x,post y');
  });

  it("see each other's edits, and leave the input alone", () => {
    const input = new ObjectElement({ title: 'a' });
    const replace = () => ({ visitor: { InfoElement: () => InfoElement.refract({ title: 'b' }) } });
    const append = () => ({
      visitor: { InfoElement: (info) => void (info.title = `${toValue(info.title)}c`) },
    });
    expect(
      toValue(InfoElement.refract(input, { plugins: [append, replace, append] })),
    ).to.deep.equal({ title: 'bc' });
    expect(toValue(input)).to.deep.equal({ title: 'a' });
  });

  it("get their specification's toolbox", () => {
    const seen = [];
    const plugin = ({ predicates, namespace, ancestorLineageToJSONPointer }) => ({
      visitor: {
        TagElement(tag, _key, parent, _path, ancestors) {
          seen.push(
            predicates.isTagElement(tag),
            tag instanceof namespace.elements.Tag,
            ancestorLineageToJSONPointer([...ancestors, parent, tag]),
          );
        },
      },
    });
    OpenApi3_1Element.refract({ tags: ['wrong', {}] }, { plugins: [plugin] });
    expect(seen).to.deep.equal([true, true, '/tags/1']);
  });

  it('can be dispatched later, and asynchronously', async () => {
    const plugin = () => ({ visitor: { NumberElement: async () => new StringElement('n') } });
    expect(
      toValue(await promisify(dispatchRefractorPlugins)(refract([1]), [plugin])),
    ).to.deep.equal(['n']);
  });

  it('explain a factory that was not called', async () => {
    const error = await failure(() =>
      ObjectElement.refract({}, { plugins: [refractorPluginElementIdentity] }),
    );
    expect(error.message).to.include('must be called first');
  });
});

describe('identity', () => {
  const ids = (plugin) =>
    filter(
      () => true,
      ObjectElement.refract({ a: 'b', info: InfoElement.refract({}) }, { plugins: [plugin] }),
    ).map(({ id }) => toValue(id));

  it('is given to all elements, or to semantic ones', () => {
    expect(new Set(ids(refractorPluginElementIdentity())).size).to.equal(7);
    expect(
      ids(refractorPluginSemanticElementIdentity({ length: 36 })).map(({ length }) => length),
    ).to.deep.equal([0, 0, 0, 0, 0, 0, 36]);
  });

  it('is stable and unique, and does not change the element', () => {
    const manager = new IdentityManager({ length: 2 });
    const element = refract(1);
    expect(manager.identify(element)).to.equal(manager.identify(element));
    expect([element.meta.length, manager.forget(element), manager.forget(element)]).to.deep.equal([
      0,
      true,
      false,
    ]);
    expect(new Set(Array.from({ length: 3000 }, () => manager.generateId())).size).to.equal(3000);
  });
});
