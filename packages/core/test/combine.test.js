import {
  ArrayElement,
  deepmerge,
  evaluateJsonPointer,
  evaluateRelativeJsonPointer,
  isObjectElement,
  mergeLeft,
  mergeRight,
  NumberElement,
  ObjectElement,
  refract,
  StringElement,
  toValue,
  transclude,
  Transcluder,
} from '@specdom/core';
import * as pointer from '@specdom/core/json-pointer';
import * as relative from '@specdom/core/json-pointer-relative';
import { InfoElement } from '@specdom/ns-openapi-3-1';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, runs, trickyString } from '../../../config/test-support.js';

describe('deepmerge', () => {
  const target = () => refract({ name: { first: 'a' }, list: [1], only: {} });
  const source = () => refract({ name: { last: 'b' }, list: [2], more: 3 });

  it('merges objects and joins arrays, into a copy', () => {
    const [ours, theirs] = [target(), source()];
    const merged = deepmerge(ours, theirs);
    expect(JSON.stringify(merged)).to.equal(
      '{"name":{"first":"a","last":"b"},"list":[1,2],"only":{},"more":3}',
    );
    expect([toValue(ours), toValue(theirs)]).to.deep.equal([toValue(target()), toValue(source())]);
    expect(merged.get('only')).not.to.equal(ours.get('only'));
    expect(deepmerge(ours, theirs, { clone: false }).get('only')).to.equal(ours.get('only'));
  });

  it("keeps the target's type, and merges a list", () => {
    expect(deepmerge(new InfoElement(), source())).to.be.instanceOf(InfoElement);
    expect(
      toValue(
        deepmerge.all([refract({ a: { b: 1 } }), refract({ a: { c: 2 } }), refract({ d: 3 })]),
      ),
    ).to.deep.equal({ a: { b: 1, c: 2 }, d: 3 });
    expect(toValue(deepmerge.all([]))).to.deep.equal({});
  });

  it('takes custom merges', () => {
    const merged = (options) => toValue(deepmerge(target(), source(), options));
    expect(merged({ arrayElementMerge: (_, theirs) => theirs }).list).to.deep.equal([2]);
    expect(merged({ objectElementMerge: (_, theirs) => theirs })).to.deep.equal(toValue(source()));
    expect(
      merged({
        customMerge: (key) =>
          toValue(key) === 'name' ? () => new StringElement('both') : undefined,
      }).name,
    ).to.equal('both');
    const withMeta = deepmerge(new ObjectElement({}, { a: 1 }), new ObjectElement({}, { b: 2 }), {
      customMetaMerge: mergeRight,
    });
    expect(toValue(withMeta.meta)).to.deep.equal({ a: 1, b: 2 });
  });

  it('takes an unmergeable element whole', () => {
    const info = new InfoElement({ title: 't' });
    const isMergeableElement = (element) => isObjectElement(element) && element !== info;
    expect(
      deepmerge(target(), new ObjectElement({ name: info }), { isMergeableElement }).get('name'),
    ).to.equal(info);
  });

  it('ends on cycles', () => {
    const [ours, theirs] = [refract({ a: 1 }), refract({ b: 2 })].map((object) =>
      object.set('self', object),
    );
    const merged = deepmerge(ours, theirs);
    expect(merged.get('self')).to.equal(merged);
  });

  it('has shallow forms', () => {
    expect(toValue(mergeRight(target(), source()))).to.deep.equal({
      ...toValue(target()),
      ...toValue(source()),
    });
    expect(toValue(mergeLeft(target(), source()))).to.deep.equal({
      ...toValue(source()),
      ...toValue(target()),
    });
  });
});

describe('transclude', () => {
  it('replaces in place', () => {
    const root = refract({ a: [1, 2] });
    expect(transclude(root.get('a').second, new NumberElement(4), root)).to.equal(root);
    expect(transclude(root.getKey('a'), new StringElement('b'), root)).to.equal(root);
    expect(transclude(new NumberElement(1), new NumberElement(5), root)).to.equal(undefined);
    expect(toValue(root)).to.deep.equal({ b: [1, 4] });
  });

  it('goes on working inside what it put in', () => {
    const root = new ArrayElement([1]);
    for (const transcluder of [
      Transcluder({ element: root }),
      new Transcluder({ element: root }),
    ]) {
      transcluder.transclude(root.first, refract([2]));
      transcluder.transclude(root.first.first, refract(3));
      expect(toValue(root)).to.deep.equal([[3]]);
    }
  });
});

describe('JSON Pointer', () => {
  it('finds any key', () => {
    const property = fc.property(
      fc.array(
        trickyString.map((key) => `${key.toWellFormed()}~/`),
        { maxLength: 3 },
      ),
      (keys) => {
        const root = refract(keys.reduceRight((inner, key) => ({ [key]: inner }), 'found'));
        const fragment = pointer.URIFragmentIdentifier.to(pointer.compile(keys));
        expect(
          toValue(pointer.evaluate(root, pointer.URIFragmentIdentifier.from(fragment))),
        ).to.equal('found');
      },
    );
    fc.assert(property, runs(200));
  });

  it('says what is wrong', async () => {
    const attempt = (text) => failure(() => evaluateJsonPointer(refract({ a: [1] }), text));
    expect((await attempt('/a/01')).message).to.equal(
      'The pointer "/a/01" names nothing: the array at "/a" has no item "01"',
    );
    for (const text of ['/a/-', '/b', '/a/0/c', '/constructor'])
      expect(await attempt(text)).to.include({ code: 'pointer-not-found' });
    for (const text of ['a', '/~2'])
      expect(await attempt(text)).to.include({ code: 'invalid-pointer' });
  });
});

describe('relative JSON Pointer', () => {
  const root = refract({ list: ['a', 'b'], deep: { flag: true } });
  const from = (text) => toValue(evaluateRelativeJsonPointer(text, root.get('list').second, root));

  it('goes up, along and down', () => {
    expect(['0', '0-1', '1/0', '2/deep/flag', '0#', '0-1#', '1#'].map(from)).to.deep.equal([
      'b',
      'a',
      'a',
      true,
      1,
      0,
      'list',
    ]);
    expect(relative.compile(relative.parse('1+2/a~1b'))).to.equal('1+2/a~1b');
  });

  it('says what is wrong', async () => {
    for (const text of ['3', '2#', '0+1', '1-1'])
      expect(await failure(() => from(text))).to.include({ code: 'pointer-not-found' });
    for (const text of ['', '01', '/a', '0#/a'])
      expect(await failure(() => from(text))).to.include({ code: 'invalid-pointer' });
  });
});
