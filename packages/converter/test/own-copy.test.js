// `upgrade` retypes its own copy in place, where `upgradeDescription` makes new elements.
import { upgrade, upgradeDescription } from '@specdom/converter';
import { visit } from '@specdom/core';
import { openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';

function typesIn(root) {
  const types = [];
  visit(root, {
    enter: (one) => void types.push([one.constructor.name, one.specName, one.meta.toValue()]),
  });
  return types;
}

describe('the types of an upgraded document', () => {
  const info = { title: 'Bikes', version: '1' };
  const frame = { $ref: '#/components/schemas/Frame' };
  const schemas = {
    Frame: { type: 'string', nullable: true, example: { size: 'L' } },
    Bike: { properties: { frame: { ...frame, nullable: true } }, xml: { attribute: true } },
    Pair: { items: [{ allOf: [frame], nullable: true }, frame] },
  };
  const document = { openapi: '3.0.3', info, paths: {}, components: { schemas } };

  for (const to of ['3.1', '3.2'])
    it(`are those of a description that is brought to ${to}`, () => {
      const description = openDescriptionSync(document);
      upgradeDescription(description, { to });
      expect(typesIn(upgrade(document, { to }).api)).to.eql(typesIn(description.root.element));
    });
});
