import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { expect } from 'chai';

const TEXT = `openapi: 3.1.1
info: { title: Bikes, version: '1' }
components:
  schemas:
    Bike:
      items: { $ref: '#/components/schemas/Wheel' }
    Wheel: { type: string }
    Lost: { $ref: '#/nowhere' }
`;

describe('a description as it was read', () => {
  it("gives a place the range of its scalar, of a collection's key, or of the nearest place above", async () => {
    const { root } = await openDescription(TEXT);
    const on = (line, start, end) => ({
      start: { line, character: start },
      end: { line, character: end },
    });
    const bike = root.at('components', 'schemas', 'Bike');
    expect(root.at('info', 'title').range).to.eql(on(1, 15, 20));
    expect(bike.range).to.eql(on(4, 4, 8));
    expect(bike.child('missing').range).to.eql(on(4, 4, 8));
  });

  it('lists the references that resolve', async () => {
    const followed = (await openDescription(TEXT)).followed();
    expect(followed.map(({ from, to }) => [from.pointer, to.pointer])).to.eql([
      ['/components/schemas/Bike/items/$ref', '/components/schemas/Wheel'],
    ]);
  });

  it('keeps the original of an edited file', async () => {
    const description = await openDescription(TEXT);
    description.root.at('info').element.set('title', 'Trikes');
    expect(toValue(description.documents[0].original()).info.title).to.equal('Bikes');
  });

  it('has no original without a text', async () => {
    const { documents } = await openDescription({ openapi: '3.1.1' });
    expect(documents[0].original()).to.equal(undefined);
  });
});
