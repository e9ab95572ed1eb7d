import { parse } from '@specdom/parser';
import { expect } from 'chai';

describe('keys that look alike', () => {
  it('are told apart when only their middle differs', async () => {
    const { api } = await parse(
      'openapi: 3.1.0\ninfo: {}\nx-1: {}\npaths: {}\npeths: {}\nicko: {}',
    );
    expect(api.get('paths').element).to.equal('paths');
    expect(api.get('peths').element).to.equal('object');
    expect(api.get('icko').element).to.equal('object');
  });
});
