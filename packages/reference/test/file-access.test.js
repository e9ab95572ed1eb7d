import path from 'node:path';
import { dereference } from '@specdom/reference';
import { expect } from 'chai';
import { failure, inTemporaryFolder, withVariables } from '../../../config/test-support.js';
import { ref, valueAt } from './support.js';

describe('access to files', () => {
  const save = inTemporaryFolder();
  const setVariables = withVariables('SPECDOM_ALLOW');

  it('takes in Avro schemas', async () => {
    save({ 'bike.avsc': '{ "type": "record" }' });
    const result = await dereference(save({ 'main.json': { a: ref('bike.avsc') } }));
    expect(valueAt(result, '/a/type')).to.equal('record');
  });

  it('is widened by SPECDOM_ALLOW, whose empty items allow nothing', async () => {
    save({ 'shared/a.json': { ok: true } });
    const entry = save({ 'api/main.json': { a: ref('../shared/a.json') } });
    const list = (...items) => setVariables({ SPECDOM_ALLOW: items.join(path.delimiter) });
    list('', save.pathOf('other'), '');
    expect((await failure(dereference(entry))).message).to.include('SPECDOM_ALLOW');
    list(save.pathOf('other'), save.pathOf('shared'));
    expect(valueAt(await dereference(entry), '/a/ok')).to.equal(true);
  });
});
