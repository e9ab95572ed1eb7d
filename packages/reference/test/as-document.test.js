import { toValue } from '@specdom/core';
import { bundle } from '@specdom/reference';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { ref, schemas } from './support.js';

const S = '#/components/schemas';

function withWarnings(result) {
  return { ...toValue(result.result), warnings: result.warnings.map(({ content }) => content) };
}

describe('a discriminator', () => {
  const save = inTemporaryFolder();
  const choice = (...oneOf) => ({ oneOf, discriminator: { propertyName: 'kind' } });

  it('gains a mapping for each alternative that bundling renames, and no other', async () => {
    const file = save({
      'api.json': openApi(
        '3.0.4',
        schemas({ Item: ref('shop.json#/components/schemas/Item'), Book: {}, Map: {} }),
      ),
      'shop.json': schemas({
        Item: choice(ref(`${S}/Book`), ref(`${S}/Film`), ref('kinds/Map.json'), ref(`${S}/Toy`)),
        Book: { title: 'Book' },
        Film: { title: 'Film' },
        Toy: ref('kinds/toy_model.json'),
      }),
      'kinds/Map.json': { title: 'Map' },
      'kinds/toy_model.json': { title: 'Toy' },
    });
    expect(withWarnings(await bundle(file)).components.schemas.Item.discriminator.mapping).to.eql({
      Book: `${S}/shop-Book`,
      Map: `${S}/kinds-Map`,
      Toy: `${S}/toy_model`,
    });
  });
});
