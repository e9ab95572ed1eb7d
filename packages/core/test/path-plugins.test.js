import {
  ElementIdentityError,
  defaultIdentityManager,
  fixedFields,
  refract,
  refractorPluginSemanticElementIdentity,
  sexprs,
  toValue,
} from '@specdom/core';
import {
  deepmerge,
  dispatchRefractorPlugins,
  dispatchRefractorPluginsAsync,
} from '@specdom/core/speclynx';
import * as openApi from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { Path } from '@specdom/traverse';
import { expect } from 'chai';

describe('refractInfo and its like', () => {
  it('give their plugins the toolbox, and each handler a Path', () => {
    const calls = [];
    const plugin = ({ predicates }) => ({
      pre: () => calls.push('pre'),
      visitor: {
        ContactElement(path) {
          calls.push([
            path instanceof Path,
            path.formatPath(),
            predicates.isContactElement(path.node),
          ]);
          path.remove();
        },
      },
      post: () => calls.push('post'),
    });
    const info = openApi.refractInfo({ title: 'Ferries', contact: {} }, { plugins: [plugin] });
    expect(calls).to.deep.equal(['pre', [true, '/contact', true], 'post']);
    expect([info.element, toValue(info)]).to.deep.equal(['info', { title: 'Ferries' }]);
  });

  it('leave the record of security requirements even if it is empty', () => {
    const value = { paths: { '/a': { get: {} } } };
    const plugins = [openApi.refractorPluginNormalizeSecurityRequirements()];
    const api = openApi.refractOpenApi3_1(value, { plugins });
    expect(api.getValue('x-normalized')).to.deep.equal({ 'security-requirements': [] });
    expect(toValue(openApi.refract(value, { plugins }))).to.deep.equal(value);
  });

  it('work as callbacks', () => {
    expect([{}, {}].map(openApi.refractTag).map(sexprs)).to.deep.equal([
      '(TagElement)',
      '(TagElement)',
    ]);
  });

  it("run specdom's own plugins as a class's refract does", async () => {
    const { result } = await parse(
      'info:\nservers:\n- \npaths:\n  /a:\n    parameters: [{ name: a, in: query }]\n    get: { operationId: a-b }\n',
    );
    const plugins = [
      openApi.refractorPluginReplaceEmptyElement(),
      openApi.refractorPluginNormalizeParameters(),
      openApi.refractorPluginNormalizeOperationIds(),
      refractorPluginSemanticElementIdentity(),
    ];
    const api = openApi.refractOpenApi3_1(result, { plugins });
    expect(sexprs(api)).to.equal(sexprs(openApi.OpenApi3_1Element.refract(result, { plugins })));
    expect([api.info.element, api.servers.first.element]).to.deep.equal(['info', 'server']);
    expect(api.paths.get('/a').GET.parameters).to.have.lengthOf(1);
    expect(api.paths.id.content).to.have.lengthOf(6);
  });
});

describe('specdom/core/speclynx', () => {
  const doubling = (wait) => () => ({
    visitor: { NumberElement: (path) => wait(() => path.replaceWith(path.node.content * 2)) },
  });

  it('dispatches plugins with Paths, and each sees the edits of those before it', async () => {
    const [now, later] = [(act) => act(), (act) => Promise.resolve().then(act)].map(doubling);
    expect(toValue(dispatchRefractorPlugins(refract([1]), [now, now]))).to.deep.equal([4]);
    expect(toValue(await dispatchRefractorPluginsAsync(refract([1]), [later, now]))).to.deep.equal([
      4,
    ]);
  });

  it('merges without copying scalars', () => {
    const source = refract({ a: [1] });
    const merged = deepmerge(refract({}), source);
    expect(merged.get('a')).to.not.equal(source.get('a'));
    expect(merged.get('a').first).to.equal(source.get('a').first);
  });

  it('takes the options of traverse', () => {
    const list = refract([1]);
    dispatchRefractorPlugins(list, [doubling((act) => act())], {
      traverseOptions: { mutable: true },
    });
    expect(toValue(list)).to.deep.equal([2]);
  });
});

describe('fixedFields', () => {
  it("lists the fields of a class, or of an element's", () => {
    const names = fixedFields(openApi.LicenseElement).map(({ name }) => name);
    expect(names).to.have.members(['name', 'url', 'identifier']);
    expect(fixedFields(new openApi.TagElement(), { indexed: true }).name.required).to.equal(true);
    expect(fixedFields(refract({ a: 1 }))).to.deep.equal([]);
  });
});

describe('IdentityManager', () => {
  it('refuses what is no element', () => {
    expect(() => defaultIdentityManager.identify({})).to.throw(ElementIdentityError);
  });
});
