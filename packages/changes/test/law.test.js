import { changeCodes, compare } from '@specdom/changes';
import { compileSchema } from '@specdom/values';
import { expect } from 'chai';
import { NARROWINGS, OPERATION_EDITS, SCHEMA_EDITS } from './examples.js';
import { briefs, receiving, sending, verdict } from './support.js';

describe('the law of changes', () => {
  for (const [name, wide, narrow, code, reverse = code] of NARROWINGS)
    it(`lets a response have ${name}, and a request lose it`, async () => {
      expect(await verdict(sending(wide), sending(narrow))).to.equal(`breaking ${code}`);
      expect(await verdict(sending(narrow), sending(wide))).to.equal(`safe ${reverse}`);
      expect(await verdict(receiving(wide), receiving(narrow))).to.equal(`safe ${code}`);
      const comparison = await compare(receiving(narrow), receiving(wide));
      expect(briefs(comparison)).to.eql([`breaking ${reverse}`]);
      const [{ example, exampleOf }] = comparison.changes;
      expect(exampleOf).to.include({ operation: 'POST /bikes', acceptedBy: 'new' });
      expect(compileSchema(wide)(example)).to.equal(undefined);
      expect(compileSchema(narrow)(example)).to.be.an('object');
    });

  for (const [name, old, now, request, response] of SCHEMA_EDITS)
    it(`judges ${name} in a request and in a response`, async () => {
      expect(await verdict(sending(old), sending(now))).to.equal(request);
      expect(await verdict(receiving(old), receiving(now))).to.equal(response);
    });

  for (const [name, one, other, forth, back] of OPERATION_EDITS)
    it(`judges ${name}, there and back`, async () => {
      expect(await verdict(one, other)).to.equal(forth);
      expect(await verdict(other, one)).to.equal(back);
    });

  it('has an example for each code', () => {
    const verdicts = [...NARROWINGS, ...SCHEMA_EDITS, ...OPERATION_EDITS].flatMap((row) =>
      row.slice(3),
    );
    expect(verdicts.join(' ').split(/[ ,]+/)).to.include.members(changeCodes);
  });
});
