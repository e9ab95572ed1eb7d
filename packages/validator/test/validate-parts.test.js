import { openDescription } from '@specdom/description';
import { validateParts } from '@specdom/validator';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const schemas = {
  Bike: { minLength: 'one', properties: { name: { maxLength: 'two' } } },
  Rider: { items: { $ref: '#/components/schemas/Bike' } },
};

async function faultsAt(keys, options) {
  const description = await openDescription(openApi('3.1.1', { components: { schemas } }));
  const place = description.root.at('components', 'schemas', ...keys);
  return validateParts(description, [place], options).map(
    ({ code, pointer }) => `${code} ${pointer.replace('/components/schemas', '')}`,
  );
}

describe('validateParts', () => {
  const BOTH = ['wrong-type /Bike/minLength', 'wrong-type /Bike/properties/name/maxLength'];

  it('judges all below a place', async () =>
    expect(await faultsAt(['Bike'])).to.have.members(BOTH));

  it('judges the fields of the object that holds it', async () =>
    expect(await faultsAt(['Bike', 'minLength'])).to.eql([BOTH[0]]));

  it('leaves out the rest, and follows no reference', async () =>
    expect(await faultsAt(['Rider', 'items'])).to.eql([]));

  it('takes the settings of validate', async () =>
    expect(await faultsAt(['Bike'], { rules: { 'wrong-type': 'off' } })).to.eql([]));
});
