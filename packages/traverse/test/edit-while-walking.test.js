import { refract, toValue } from '@specdom/datamodel';
import { parse } from '@specdom/parser';
import { dereferenceApiDOM } from '@specdom/reference';
import { traverse, visit } from '@specdom/traverse';
import { expect } from 'chai';

const numbered = (size) =>
  Object.fromEntries(Array.from({ length: size }, (_, at) => [`k${at}`, at]));

for (const size of [6, 40]) {
  describe(`removing members of an object of ${size}`, () => {
    const loops = {
      'for…of': (object, each) => {
        for (const member of object) each(member);
      },
      map: (object, each) => object.map((_, __, member) => each(member)),
      'content.forEach': (object, each) => object.content.forEach(each),
      visit: (object, each) => visit(object, { MemberElement: (member) => void each(member) }),
      traverse: (object, each) =>
        traverse(object, { MemberElement: ({ node }) => void each(node) }),
    };
    for (const [name, loop] of Object.entries(loops)) {
      it(`skips none in ${name}`, () => {
        const object = refract(numbered(size));
        loop(object, (member) => object.remove(member.key));
        expect(object.keys()).to.deep.equal([]);
      });
    }

    const odd = Object.entries(numbered(size)).filter(([, value]) => value % 2 === 1);
    const negated = Object.fromEntries(odd.map(([key, value]) => [key, -value]));

    it('keeps them removed in the copy that visit makes', () => {
      const object = refract(numbered(size));
      const copy = visit(object, {
        NumberElement: ({ content }, _key, { key }) =>
          content % 2 === 0 ? void object.remove(key) : -content,
      });
      expect(toValue(copy)).to.deep.equal(negated);
    });

    it('loses no edit that traverse makes in place', () => {
      const object = refract({ ...numbered(size), last: true });
      const MemberElement = (path) => {
        const { key, value } = path.node;
        if (value.content === true) path.remove();
        else if (value.content % 2 === 0) object.remove(key);
        else path.replaceWith(refract({ [key.content]: -value.content }).first);
      };
      traverse(object, { MemberElement }, { mutable: true });
      expect(toValue(object)).to.deep.equal(negated);
    });
  });
}

describe('an edit of an item', () => {
  it('reaches that item after a handler has moved it', () => {
    const list = refract(['a', 'b', 'c']);
    const copy = visit(list, {
      StringElement({ content }) {
        if (content === 'c') list.shift();
        return content === 'b' ? 'B' : undefined;
      },
    });
    expect(toValue(copy)).to.deep.equal(['B', 'c']);
  });
});

describe('a dereferenced target', () => {
  for (const size of [3, 40]) {
    it(`shows each edit of its ${size} members at every place`, async () => {
      const schemas = { A: numbered(size), B: { $ref: '#/components/schemas/A' } };
      const { api } = await parse(
        JSON.stringify({ openapi: '3.0.3', components: { schemas: { ...schemas, C: schemas.B } } }),
      );
      const places = (await dereferenceApiDOM(api)).components.schemas.map((schema) => schema);
      const answers = (key) => places.map((place) => place.hasKey(key));
      for (const [at, place] of places.entries()) {
        place.remove(`k${at}`);
        for (let lookups = 0; lookups < 10; lookups++)
          expect(answers(`k${at}`)).to.deep.equal([false, false, false]);
        place.content.splice(-1, 1, refract({ [`new${at}`]: 0 }).first);
        place.set(`more${at}`, 0);
        expect(answers(`new${at}`)).to.deep.equal([true, true, true]);
      }
    });
  }
});
