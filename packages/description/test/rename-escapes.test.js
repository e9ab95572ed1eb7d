import { openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

describe('renaming a schema', () => {
  for (const written of [
    '#/components/schemas%2FOld',
    '#%2fcomponents%2fschemas%2fOld',
    '#/components/schemas/Old%2Fitems',
  ]) {
    it(`follows ${written}, whose slashes are percent-encoded`, () => {
      const schemas = { Old: { items: {} }, User: { $ref: written } };
      const description = openDescriptionSync(openApi('3.1.0', { components: { schemas } }));
      description.rename('Old', 'New');
      const user = description.root.at('components', 'schemas', 'User', '$ref');
      expect(user.text).to.equal(written.replace('Old', 'New'));
    });
  }
});
