import { openDescriptionSync } from '@specdom/description';
import { parse } from '@specdom/parser';
import { dereferenceApiDOM } from '@specdom/reference';
import { compileSchema, ShapeReader } from '@specdom/values';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

export const [string, integer, number, boolean] = ['string', 'integer', 'number', 'boolean'].map(
  (type) => ({ type }),
);
export const listOf = (items, more) => ({ type: 'array', items, ...more });
export const objectOf = (properties, more) => ({ type: 'object', properties, ...more });

/** The place of the first schema, in a description of these schemas. */
export const placeOf = (schemas, version = '3.1.0') =>
  openDescriptionSync(openApi(version, { components: { schemas } }))
    .root.at('components', 'schemas')
    .children()[0];

/** The shape of the first schema. */
export const shapeOf = (schemas, { version, ...options } = {}) =>
  new ShapeReader(options).of(placeOf(schemas, version));

/** Each case is a value, and its misfit if it has one. */
export function expectVerdicts(misfitOf, cases) {
  const said = cases.map(([value]) => {
    const misfit = misfitOf(value);
    return misfit ? [value, `${misfit.pointer} ${misfit.message}`.trim()] : [value];
  });
  expect(said).to.deep.equal(cases);
}

/** A test of one schema that is in no description. */
export const judges = (title, schema, cases, options) =>
  it(title, () => expectVerdicts(compileSchema(schema, options), cases));

/** Without this, a dereferenced schema does not know the subtypes that only its mapping names. */
export const FOLLOWING_MAPPINGS = {
  dereference: { strategyOpts: { 'openapi-3-1': { dereferenceDiscriminatorMapping: true } } },
};

/** The first schema's validators: with references, and dereferenced. */
async function validators(version, schemas, { dereference = {}, ...options } = {}) {
  const { api } = await parse(JSON.stringify(openApi(version, { components: { schemas } })));
  const first = (root) => root.components.schemas.first.value;
  return [
    compileSchema(first(api), { root: api, ...options }),
    compileSchema(first(await dereferenceApiDOM(api, { dereference })), options),
  ];
}

/** Each case is a value, and its misfit with the first schema if it has one. */
export async function expectMisfits(version, schemas, cases, options) {
  for (const misfitOf of await validators(version, schemas, options))
    expectVerdicts(misfitOf, cases);
}
