import { openDescription } from '@specdom/description';
import { Exploration, linksAt, rangeOf, toRange } from '@specdom/description/internal';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { at, on, opened, ref, schemaRef } from './support.js';

const withSchemas = (schemas, more) => openApi('3.1.1', { components: { schemas }, ...more });

describe('a reference to an id that a later file declares', () => {
  const save = inTemporaryFolder();

  for (const [name, pointer, example] of [
    ['a part that has not been walked', '/example', { not: ref('c.json') }],
    ['a file that has not been loaded', '/example/not', ref('c.json')],
  ])
    it(`may lead on to ${name}`, async () => {
      const { documents, diagnostics } = await openDescription(
        save({
          'api.json': withSchemas({ A: ref(`named.json#${pointer}`), B: ref('b.json#/B') }),
          'b.json': { B: { $id: 'named.json', example } },
          'c.json': { not: {} },
        }),
      );
      expect(diagnostics).to.eql([]);
      expect(documents.map(({ root }) => at(root))).to.eql(['api.json#', 'b.json#', 'c.json#']);
    });
});

describe('an exploration', () => {
  /** Follows the references of the entry's schemas, until it needs a file. */
  function explore(schemas, reached) {
    const description = opened(withSchemas(schemas), { 'a.json': { not: {} } });
    const { root } = description;
    const walked = [];
    const exploration = new Exploration(root._origin.links, {
      reached,
      walk(start, follow) {
        walked.push(at(start));
        if (start !== root) return;
        for (const { place } of description.components()) linksAt(place).forEach(follow);
      },
    });
    exploration.run(root).next();
    return { exploration, walked };
  }

  it('counts the links that fail, lead to a reference or wait for a file', () => {
    const schemas = { Lost: ref('#/gone'), Alias: schemaRef('Near'), Near: schemaRef('End') };
    const { exploration } = explore({ ...schemas, End: {}, Far: ref('far.json') });
    expect(exploration.unsettledCount).to.equal(3);
  });

  it('walks each fragment once, and no typed part of the entry again', () => {
    const schemas = { A: ref('a.json'), B: ref('./a.json#'), C: schemaRef('D'), D: {} };
    expect(explore(schemas).walked).to.eql(['api.json#', 'a.json#']);
  });

  it('keeps out of a target that is turned down', () =>
    expect(explore({ A: ref('a.json') }, () => false).walked).to.eql(['api.json#']));
});

describe('the links of a description', () => {
  it('tell a listener of each reference on a chain, also on one that is known', () => {
    const description = opened(withSchemas({ A: schemaRef('B'), B: schemaRef('C'), C: {} }));
    const [start, heard] = [description.find('A'), []];
    start.follow();
    start._origin.links.listener = ({ key }) => heard.push(key);
    expect([start.follow().key, heard]).to.eql(['C', ['B', 'C']]);
  });

  it('know whether an anchor has been met', () => {
    const hasIdentifiers = (schemas) =>
      opened(withSchemas(schemas)).root._origin.links.hasIdentifiers;
    expect(hasIdentifiers({ A: {} })).to.equal(false);
    expect(hasIdentifiers({ A: {}, B: schemaRef('A') })).to.equal(false);
    expect(hasIdentifiers({ A: { $anchor: 'a' }, B: ref('#a') })).to.equal(true);
  });

  it('find an anchor that an edit has added, and a place that it has moved', () => {
    const description = opened(withSchemas({ A: {}, B: ref('#a') }));
    const { element, parent } = description.find('A');
    expect(description.placeOf(element).key).to.equal('A');
    parent.element.remove('A');
    parent.element.set('C', element.set('$anchor', 'a'));
    description.noteEdits();
    expect([description.find('B').follow().key, description.placeOf(element).key]).to.eql([
      'C',
      'C',
    ]);
  });
});

describe('the range to mark', () => {
  const TEXT = 'openapi: 3.1.1\ninfo:\n  title: Red bikes\n';

  for (const [name, marking, range] of [
    ['a scalar', {}, on(2, 9, 18)],
    ['its key', { onKey: true }, on(2, 2, 7)],
    ['a part of its string', { span: { start: 4, end: 9 } }, on(2, 13, 18)],
  ])
    it(`may be ${name}`, async () => {
      const title = (await openDescription(TEXT)).root.at('info', 'title');
      expect(toRange(rangeOf(title, marking))).to.eql(range);
    });

  it('is not that of an empty key for the root', async () =>
    expect((await openDescription('a: 1\n"": 2\n')).root.range).to.eql(on(0, 0, 4)));
});
