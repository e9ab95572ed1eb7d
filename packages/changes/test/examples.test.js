import { compare } from '@specdom/changes';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const withOperation = (get) => openApi('3.1.0', { paths: { '/bikes': { get } } });

describe('what no client could notice', () => {
  it('is no example of a removed property', async () => {
    const sending = (properties) =>
      withOperation({
        requestBody: { content: { 'application/json': { schema: { properties } } } },
      });
    const { changes } = await compare(sending({ old: {} }), sending({ size: { type: 'string' } }));
    expect(changes[0].code).to.equal('property-removed');
    expect(changes[0]).not.to.have.property('example');
  });

  it('is no change of a parameter that loses null, unless it is JSON', async () => {
    const codes = async (wrap) => {
      const taking = (type) =>
        withOperation({ parameters: [{ name: 'q', in: 'query', ...wrap({ type }) }] });
      return (await compare(taking(['string', 'null']), taking('string'))).changes.map(
        ({ code }) => code,
      );
    };
    expect(await codes((schema) => ({ schema }))).to.eql([]);
    expect(await codes((schema) => ({ content: { 'application/json': { schema } } }))).to.eql([
      'type-changed',
    ]);
  });
});
