import $RefParser from '@specdom/compat/ref-parser';
import { expect } from 'chai';
import { failure, inTemporaryFolder, withVariables } from '../../../config/test-support.js';

describe('an object in the ref-parser front', () => {
  const save = inTemporaryFolder();
  const setVariables = withVariables('SPECDOM_ALLOW');

  it('reaches what SPECDOM_ALLOW lists', async () => {
    const $ref = save({ 'shared/a.json': { ok: true } });
    const reading = () => $RefParser.dereference({ a: { $ref } });
    expect((await failure(reading())).message).to.include('SPECDOM_ALLOW');
    setVariables({ SPECDOM_ALLOW: save.pathOf('shared') });
    expect(await reading()).to.deep.equal({ a: { ok: true } });
  });

  it('does not reach the working directory because something else is allowed', async () => {
    const reading = (fileAllowList) =>
      $RefParser.dereference(
        { a: { $ref: 'package.json#/name' } },
        { resolve: { file: { fileAllowList } } },
      );
    expect((await failure(reading(['docs']))).message).to.include('no location');
    expect((await reading(['.'])).a).to.be.a('string');
  });
});
