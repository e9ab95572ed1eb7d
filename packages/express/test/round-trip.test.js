import { decodeParameter } from '@specdom/values';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs, trickyString } from '../../../config/test-support.js';
import {
  encodeMultipart,
  encodeParameter,
  encodeUrlencoded,
  Inexpressible,
} from '../../../scripts/lib/wire-encoding.js';
import { bodyOf, guard, URLENCODED, urlencoded } from './reading-support.js';
import { listOf, objectOf } from './short-schemas.js';
import { onBothVersions } from './support.js';

const text = fc.oneof(trickyString, fc.constantFrom('7', 'true', 'a.b', 'a;b=c', '%2C', '[1]'));
const exact = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

// A kind is a schema with the values that fit it.
const scalar = fc.constantFrom(
  { schema: { type: 'string' }, values: text.filter((one) => one.isWellFormed()) },
  { schema: { type: 'integer' }, values: fc.bigInt(-(2n ** 64n), 2n ** 64n).map(exact) },
  { schema: { type: 'number' }, values: fc.integer().map((whole) => whole / 8) },
  { schema: { type: 'boolean' }, values: fc.boolean() },
);
const list = (kinds) =>
  kinds.map(({ schema, values }) => ({
    schema: listOf(schema),
    values: fc.array(values, { minLength: 1, maxLength: 3 }),
  }));
const object = (kinds, names = ['a', 'b c', 'é', '0', '__proto__']) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...names), kinds), {
      minLength: 1,
      maxLength: 3,
      selector: ([name]) => name,
    })
    .map((fields) => ({
      schema: objectOf(Object.fromEntries(fields.map(([name, { schema }]) => [name, schema]))),
      values: fc
        .tuple(...fields.map(([, { values }]) => values))
        .map((parts) => Object.fromEntries(fields.map(([name], at) => [name, parts[at]]))),
    }));
const flat = fc.oneof(scalar, list(scalar), object(scalar));
const nested = fc.oneof(flat, list(flat), object(flat), object(list(object(flat))));
const withValue = (kinds) =>
  kinds.chain(({ schema, values }) => values.map((value) => ({ schema, value })));

/** Passes over a value that the style has no way to write. */
function written(encode) {
  try {
    return encode();
  } catch (error) {
    fc.pre(!(error instanceof Inexpressible));
    throw error;
  }
}

describe('a parameter that is encoded and decoded', () => {
  function survives(title, kinds, parameterOf) {
    it(`is the same ${title}`, () => {
      const property = fc.property(withValue(kinds), ({ schema, value }) => {
        const parameter = { name: 'p', ...parameterOf(schema) };
        const wire = written(() => encodeParameter(parameter, value));
        expect(decodeParameter(parameter, wire), wire).to.deep.equal(value);
      });
      fc.assert(property, runs(40));
    });
  }

  for (const [location, styles] of Object.entries({
    path: ['simple', 'label', 'matrix'],
    query: ['form', 'spaceDelimited', 'pipeDelimited'],
    header: ['simple'],
    cookie: ['form'],
  })) {
    for (const style of styles)
      for (const explode of [false, true])
        survives(`in the ${location} as ${style}, with explode ${explode}`, flat, (schema) => ({
          in: location,
          style,
          explode,
          schema,
        }));
    survives(`in the ${location} as JSON`, nested, (schema) => ({
      in: location,
      content: { 'application/json': { schema } },
    }));
  }
  survives('as deepObject', nested, (schema) => ({ in: 'query', style: 'deepObject', schema }));
  survives('as a querystring', object(flat), (schema) => ({
    in: 'querystring',
    content: { [URLENCODED]: { schema } },
  }));
  for (const collectionFormat of ['csv', 'ssv', 'tsv', 'pipes', 'multi']) {
    const kinds = collectionFormat === 'csv' ? list(scalar) : list(fc.oneof(scalar, list(scalar)));
    survives(`as ${collectionFormat}`, kinds, (schema) => ({
      in: 'query',
      collectionFormat,
      ...schema,
    }));
  }
});

onBothVersions('a form that is encoded and sent', (serve) => {
  const field = fc.oneof(
    fc.tuple(fc.constant({}), withValue(fc.oneof(flat, object(nested), list(object(flat))))),
    fc.tuple(
      fc.constantFrom({ contentType: 'application/json' }, { style: 'deepObject' }),
      withValue(nested),
    ),
    fc.tuple(fc.constantFrom({ explode: true }, { style: 'pipeDelimited' }), withValue(flat)),
  );

  for (const [mediaType, encode] of [
    [URLENCODED, (form, encodings) => urlencoded(encodeUrlencoded(form, encodings))],
    ['multipart/form-data', (form, encodings) => ({ form: encodeMultipart(form, encodings) })],
  ]) {
    it(`reaches the handler equal as ${mediaType}`, async () => {
      const names = fc.constantFrom('f', 'f[]', 'fé[x]');
      const property = fc.asyncProperty(
        names,
        field,
        async (name, [encoding, { schema, value }]) => {
          const [form, encodings] = [{ [name]: value }, { [name]: encoding }];
          const init = written(() => encode(form, encodings));
          const operation = bodyOf(mediaType, objectOf({ [name]: schema }), encodings);
          const seen = await (
            await guard(serve, operation, { options: { largeIntegers: 'bigint' } })
          )(init);
          expect(seen.body ?? seen).to.deep.equal(form);
        },
      );
      await fc.assert(property, runs(20));
    });
  }
});
