import { toValue } from '@specdom/core';
import { Moves } from '@specdom/description/internal';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { opened, ref, schemaRef, valueOf } from './support.js';

/** A description of these schemas, with its references tracked. */
function tracked(schemas, documents, more) {
  const description = opened(openApi('3.1.1', { components: { schemas }, ...more }), documents);
  const roots = description.documents.map(({ root }) => root);
  const moves = new Moves(roots, description.references());
  const section = roots[0].at('components', 'schemas');
  return { moves, roots, section, textAt: (...keys) => section.at(...keys, '$ref').text };
}

function move(from, into, key) {
  from.parent.element.remove(from.key);
  into.element.set(key, from.element);
}

describe('a reference whose target moves', () => {
  it('follows it, time and again, and leaves the others as they are spelt', () => {
    const { moves, section, textAt } = tracked({
      A: { not: { allOf: [true] } },
      ToObject: ref('api.json#/components/schemas/A/not'),
      ToScalar: schemaRef('A/not/allOf/0'),
      Other: ref('#/components/schemas/%41'),
    });
    for (const [from, key] of [
      ['not', 'if'],
      ['if', 'else'],
    ]) {
      move(section.at('A', from), section.at('A'), key);
      expect(moves.mend()).to.eql([]);
      expect(['ToObject', 'ToScalar', 'Other'].map((name) => textAt(name))).to.eql([
        `api.json#/components/schemas/A/${key}`,
        `#/components/schemas/A/${key}/allOf/0`,
        '#/components/schemas/%41',
      ]);
    }
  });

  it('keeps an anchor, and starts a pointer at its id', () => {
    const { moves, section, textAt } = tracked({
      A: { $id: 'urn:a', not: { $anchor: 'inner' } },
      ByAnchor: ref('urn:a#inner'),
      ById: ref('urn:a'),
      ByPointer: ref('urn:a#/not'),
    });
    move(section.at('A', 'not'), section.at('A'), 'if');
    move(section.at('A'), section.parent, 'x-a');
    moves.mend();
    expect(['ByAnchor', 'ById', 'ByPointer'].map((name) => textAt(name))).to.eql([
      'urn:a#inner',
      'urn:a',
      'urn:a#/if',
    ]);
  });

  it('follows it into another file, and back', () => {
    const { moves, roots, section, textAt } = tracked(
      { A: {}, B: schemaRef('A'), Far: ref('parts/far.json') },
      { 'parts/far.json': {} },
    );
    move(section.at('A'), roots[1], 'not');
    moves.mend();
    expect(textAt('B')).to.equal('parts/far.json#/not');
    move(roots[1].child('not'), section, 'C');
    moves.mend();
    expect(textAt('B')).to.equal('#/components/schemas/C');
  });

  it('goes straight there once a reference on its way is gone, and not before', () => {
    const { moves, section, textAt } = tracked({
      Real: { not: {} },
      Near: schemaRef('Real'),
      Far: { items: schemaRef('Near') },
      User: schemaRef('Far/items/not'),
    });
    moves.mend();
    expect(textAt('User')).to.equal('#/components/schemas/Far/items/not');
    section.child('Far').child('items').element.remove('$ref');
    moves.mend();
    expect(textAt('User')).to.equal('#/components/schemas/Real/not');
  });

  it('leaves the file of a reference on its way that is gone', () => {
    const { moves, roots, textAt } = tracked(
      { Real: { items: {} }, User: ref('alias.json#/not/items') },
      { 'alias.json': { not: ref('api.json#/components/schemas/Real') } },
    );
    roots[1].child('not').element.remove('$ref');
    moves.mend();
    expect(textAt('User')).to.equal('#/components/schemas/Real/items');
  });

  it('starts at the root of its file again after it has gone straight', () => {
    const { moves, section, textAt } = tracked({
      Real: { not: { not: { not: {} } } },
      Alias: schemaRef('Real/not/not'),
      User: schemaRef('Alias/not'),
    });
    section.element.remove('Alias');
    moves.mend();
    move(section.at('Real'), section, 'Moved');
    moves.mend();
    expect(textAt('User')).to.equal('#/components/schemas/Moved/not/not/not');
  });

  it('starts a pointer at an id just below the root', () => {
    const { moves, roots, textAt } = tracked(
      { File: ref('a.json'), User: ref('urn:a#/not') },
      { 'a.json': { items: { $id: 'urn:a', not: {} } } },
    );
    move(roots[1].at('items', 'not'), roots[1].at('items'), 'if');
    moves.mend();
    expect(textAt('User')).to.equal('urn:a#/if');
  });

  it('takes the shortest way to a target that stands at several places', () => {
    const { moves, section, textAt } = tracked({ A: {}, Holder: {}, User: schemaRef('A') });
    section.at('Holder').element.set('not', section.at('A').element);
    move(section.at('A'), section, 'B');
    moves.mend();
    expect(textAt('User')).to.equal('#/components/schemas/B');
  });

  it('is not hindered by a member without a value', () => {
    const { moves, roots, section, textAt } = tracked(
      { A: { title: 'A' }, User: schemaRef('A'), Far: ref('far.json') },
      { 'far.json': {} },
    );
    section.at('A').element.getMember('title').value = undefined;
    expect(moves.carry(section.at('A'), roots[1]).keys()).to.eql(['title']);
    move(section.at('A'), section, 'B');
    moves.mend();
    expect(textAt('User')).to.equal('#/components/schemas/B');
  });

  it('leads to what has replaced it', () => {
    const { moves, section, textAt } = tracked({ A: {}, B: {}, User: schemaRef('A') });
    const replacements = new Map([[section.at('A').element, section.at('B').element]]);
    section.element.remove('A');
    expect([moves.mend(replacements), textAt('User')]).to.eql([[], '#/components/schemas/B']);
  });

  it('is left alone if it goes by name', () => {
    const more = {
      tags: [{ name: 'a' }, { name: 'b/c#/d' }],
      paths: { '/': { get: { tags: ['b/c#/d'] } } },
    };
    const { moves, roots } = tracked({}, {}, more);
    roots[0].at('tags').element.shift();
    expect([moves.mend(), valueOf(roots[0].at('paths'))]).to.eql([[], more.paths]);
  });
});

describe('a reference whose target is gone', () => {
  const pointersOf = (references) => references.map(({ from }) => from.keys[2]);

  it('is given once, unless it is gone too, had failed before, or is only implied', () => {
    const { moves, section } = tracked({
      Pet: { discriminator: { propertyName: 'kind' } },
      Cat: { allOf: [schemaRef('Pet')], not: schemaRef('Cat') },
      User: schemaRef('Cat'),
      Failed: schemaRef('Gone'),
    });
    section.element.remove('Cat');
    expect([pointersOf(moves.mend()), moves.mend()]).to.eql([['User'], []]);
  });

  it('is none that leads out of the files that are watched', () => {
    const schemas = { A: ref('a.json') };
    const description = opened(openApi('3.1.1', { components: { schemas } }), { 'a.json': {} });
    expect(new Moves([description.root], description.references()).mend()).to.eql([]);
  });

  it('may have led to a file that is dropped', () => {
    const { moves, roots } = tracked({ A: ref('a.json') }, { 'a.json': {} });
    moves.dropFile(roots[1]);
    expect(pointersOf(moves.mend())).to.eql(['A']);
  });
});

describe('an element that is carried', () => {
  const open = () =>
    tracked(
      { A: ref('parts/a.json#/A') },
      { 'parts/a.json': { A: { allOf: [ref('#/B')], title: '#/B' }, B: {} } },
    );

  it('is itself within its file', () => {
    const { moves, roots } = open();
    const from = roots[1].child('A');
    expect(moves.carry(from, roots[1])).to.equal(from.element);
  });

  it('is a copy in another file, whose references hold there and follow later moves', () => {
    const { moves, roots, section } = open();
    const copy = moves.carry(roots[1].child('A'), section);
    section.element.set('Copy', copy);
    expect(toValue(copy)).to.eql({ allOf: [ref('parts/a.json#/B')], title: '#/B' });
    move(roots[1].child('B'), section, 'B');
    moves.mend();
    expect([toValue(copy).allOf, valueOf(roots[1].at('A', 'allOf'))]).to.eql([
      [schemaRef('B')],
      [ref('../api.json#/components/schemas/B')],
    ]);
  });
});
