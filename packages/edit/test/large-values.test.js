import { dehydrate, refract, toJSON, toValue, toYAML } from '@specdom/core';
import { isUnread } from '@specdom/datamodel/internal';
import { print } from '@specdom/edit';
import { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { jsonValue, runs } from '../../../config/test-support.js';

const padding = Array.from({ length: 2000 }, (_, at) => at);
const largeWith = (example) => ({
  openapi: '3.1.0',
  components: { schemas: { Bike: { example, minimum: 1e21 } } },
  'x-padding': padding,
});

describe('refracting a large JavaScript value', () => {
  it('makes elements on demand, from a copy', () => {
    const given = largeWith({ gears: 3 });
    const api = OpenApi3_1Element.refract(given);
    given.components.schemas.Bike.example.gears = 4;
    expect(isUnread(api.get('components'))).to.equal(true);
    expect(toValue(api)).to.eql(largeWith({ gears: 3 }));
  });

  it('keeps what JSON lacks', () => {
    const exampleOf = (value) =>
      toValue(OpenApi3_1Element.refract(largeWith(value))).components.schemas.Bike.example;
    expect(exampleOf(-0)).to.eql(-0);
    expect(exampleOf(new Date(0))).to.equal('1970-01-01T00:00:00.000Z');
  });

  it('gives what making all elements at once does', () =>
    fc.assert(
      fc.asyncProperty(
        jsonValue,
        fc.constantFrom('a: { b: 1 }\n', '{"a": {}}'),
        async (value, text) => {
          const given = largeWith(value);
          const shown = async (makeApi) => {
            const { result } = await parse(text);
            result.set('a', makeApi().get('components'));
            const api = makeApi();
            return [print(result), print(api), toYAML(api), toJSON(api), dehydrate(api)];
          };
          expect(await shown(() => OpenApi3_1Element.refract(given))).to.eql(
            await shown(() => OpenApi3_1Element.refract(refract(given))),
          );
        },
      ),
      runs(25),
    ));
});
