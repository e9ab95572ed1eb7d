import { toValue, visit } from '@specdom/core';
import {
  defineSpecification,
  extend,
  list,
  object,
  orReference,
  required,
  string,
} from '@specdom/core/tables';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';

const tables = {
  Menu: object({ dishes: list(orReference('Dish')) }),
  Dish: object({ name: required(string), content: string, side: 'Dish' }),
  Reference: object({ $ref: string }),
};
const define = (changes) =>
  defineSpecification({
    name: 'menu',
    title: 'Menu',
    root: 'Menu',
    tables: { ...tables, ...changes },
  });

describe('tables', () => {
  it('give classes, accessors, predicates and a key map', () => {
    const menu = define();
    const { dishes } = menu.rootClass.refract({ dishes: [{ content: 'rice' }, { $ref: '#/a' }] });
    expect(dishes.map((dish) => dish.constructor.name)).to.deep.equal([
      'DishElement',
      'ReferenceElement',
    ]);
    expect(toValue(dishes.first.contentProp)).to.equal('rice');
    expect(dishes.map(menu.predicate('Dish'))).to.deep.equal([true, false]);
    expect(menu.keyMap.DishElement).to.deep.equal(['content']);
  });

  it('let a later version replace an entry for all its users', () => {
    const next = define({ Dish: extend(tables.Dish, { price: string, name: null }) });
    const seen = [];
    visit(next.rootClass.refract({ dishes: [{ side: { price: '2', name: 'n' } }] }), {
      DishElement: ({ price, name }) => void seen.push([toValue(price), name]),
    });
    expect(seen).to.deep.equal([
      [undefined, undefined],
      ['2', undefined],
    ]);
  });

  it('name an entry that is missing', async () => {
    expect((await failure(() => define({ Dish: object({ side: 'Salad' }) }))).message).to.equal(
      'Dish uses Salad, which is not in the tables',
    );
  });
});
