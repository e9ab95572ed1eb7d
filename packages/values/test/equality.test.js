import { compileSchema } from '@specdom/values';
import { expect } from 'chai';

describe('equality in const, enum and uniqueItems', () => {
  const fits = (schema, value) => compileSchema(schema)(value) === undefined;

  for (const key of ['toString', 'valueOf', 'constructor']) {
    it(`takes ${key} for an ordinary key`, () => {
      const [one, same, other] = [1, 1, 2].map((size) => ({ [key]: { size } }));
      for (const schema of [{ const: one }, { enum: [{}, one] }])
        expect([same, other].map((value) => fits(schema, value))).to.deep.equal([true, false]);
      expect(fits({ uniqueItems: true }, [one, other])).to.equal(true);
      expect(fits({ uniqueItems: true }, [one, same])).to.equal(false);
    });
  }

  it('does not depend on the prototype', () => {
    const bare = () => Object.assign(Object.create(null), { a: 1 });
    expect(fits({ const: { a: 1 } }, bare())).to.equal(true);
    expect(fits({ uniqueItems: true }, [bare(), bare()])).to.equal(false);
  });

  it('tells two dates apart', () => {
    expect(fits({ uniqueItems: true }, [new Date(1), new Date(2)])).to.equal(true);
    expect(fits({ uniqueItems: true }, [new Date(1), new Date(1)])).to.equal(false);
  });
});
