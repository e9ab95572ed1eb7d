import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { bundle } from '@specdom/reference';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { answering, ref } from './support.js';

describe('renaming a schema that is a whole file', () => {
  const save = inTemporaryFolder();
  const open = (fields, schema = ref('parts/Bike.json')) =>
    openDescription(
      save({
        'api.json': openApi('3.0.3', { paths: { '/a': { get: answering(schema) } }, ...fields }),
        'parts/Bike.json': { properties: { spare: ref('Bike.json') } },
      }),
    );
  const bundled = async (description) => {
    await description.save();
    return toValue((await bundle(description.root.file)).result);
  };

  for (const spelt of ['Bike', 'schemas/Bike', 'parts/Bike.json'])
    it(`gives ${spelt} a component`, async () => {
      const description = await open();
      description.rename(spelt, 'Cycle');
      expect(description.changes()).to.have.lengthOf(1);
      expect((await bundled(description)).components).to.deep.equal({
        schemas: { Cycle: { properties: { spare: ref('#/components/schemas/Cycle') } } },
      });
    });

  it('renames the component that it has', async () => {
    const description = await open({ components: { schemas: { Old: ref('parts/Bike.json') } } });
    description.rename('parts/Bike.json', 'Cycle');
    expect(description.components().map(({ name }) => name)).to.deep.equal(['Cycle']);
  });

  it("keeps a discriminator's value", async () => {
    const choice = { oneOf: [ref('parts/Bike.json')], discriminator: { propertyName: 'kind' } };
    const description = await open({}, choice);
    description.rename('Bike', 'Cycle');
    const { content } = (await bundled(description)).paths['/a'].get.responses[200];
    expect(content['application/json'].schema.discriminator.mapping).to.have.keys('Bike');
  });

  it('changes nothing if the name is refused', async () => {
    const description = await open();
    const error = await failure(() => description.rename('Bike', 'No spaces'));
    expect(error.message).to.include('must match');
    expect(description.changes()).to.deep.equal([]);
  });
});
