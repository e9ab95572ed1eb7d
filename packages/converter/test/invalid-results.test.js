import { filter } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { applyOverlay } from '@specdom/edit';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { answering, ref } from './support.js';

const documentOf = (version) =>
  openApi(version, {
    paths: {
      '/a/{id}': {
        post: {
          parameters: [
            ref('#/components/parameters/id'),
            { name: 'q', in: 'query', content: { 'text/plain': {} } },
          ],
          requestBody: { content: { 'text/plain': {} } },
          ...answering({ type: 'array', items: { allOf: [ref('#/components/schemas/A')] } }),
        },
      },
    },
    components: {
      parameters: { id: { name: 'id', in: 'path', required: true, schema: { type: 'string' } } },
      schemas: { A: { type: 'object' } },
      securitySchemes: {
        a: { type: 'oauth2', flows: { password: { tokenUrl: 'https://a.example', scopes: {} } } },
      },
    },
  });

describe('an invalid result', () => {
  for (const version of ['3.0.4', '3.1.0'])
    it(`of a filter has a warning, whichever object of ${version} goes`, async () => {
      const document = documentOf(version);
      let count = 0;
      filter(document, () => ++count);
      for (let doomed = 0; doomed < count; doomed++) {
        let at = 0;
        const { api, warnings } = filter(document, () => at++ !== doomed);
        const { valid, diagnostics } = await validate(api);
        const warns = warnings.some(({ code }) => code.content === 'invalid-result');
        expect(warns, JSON.stringify([diagnostics, warnings.map(toValue)])).to.equal(!valid);
      }
    });

  it('of an overlay has a warning for each reference that it leaves dangling', () => {
    const document = { ...documentOf('3.1.0'), 'x-broken': ref('#/nowhere') };
    const messagesOf = (action) =>
      applyOverlay(document, { overlay: '1.1.0', actions: [action] }).warnings.map(toValue);
    expect(messagesOf({ target: '$.components.schemas.A', remove: true })).to.eql([
      '"#/components/schemas/A" has no target after the overlay',
    ]);
    expect(messagesOf({ target: '$.components.schemas', update: { B: ref('#/C') } })).to.eql([
      '"#/C" has no target after the overlay',
    ]);
    expect(messagesOf({ target: '$.paths.*', remove: true })).to.eql([]);
  });
});
