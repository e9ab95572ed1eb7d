import { parse } from '@specdom/parser';
import { dereferenceApiDOM } from '@specdom/reference';
import { compileSchema } from '@specdom/values';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** The first schema's validators: with references, and dereferenced. */
async function validators(version, schemas, options) {
  const { api } = await parse(JSON.stringify(openApi(version, { components: { schemas } })));
  const first = (root) => root.components.schemas.first.value;
  return [
    compileSchema(first(api), { root: api, ...options }),
    compileSchema(first(await dereferenceApiDOM(api)), options),
  ];
}

/** Each case is a value, and its misfit with the first schema if it has one. */
export async function expectMisfits(version, schemas, cases, options) {
  for (const misfitOf of await validators(version, schemas, options)) {
    const said = cases
      .map(([value]) => misfitOf(value))
      .map((misfit) => misfit && `${misfit.pointer} ${misfit.message}`.trim());
    expect(said).to.deep.equal(cases.map(([, expected]) => expected));
  }
}
