import { refract } from '@specdom/core';
import { Reference, ReferenceSet } from '@specdom/reference';
import { expect } from 'chai';

describe("a ReferenceSet's rootRef", () => {
  const document = (uri) => new Reference({ uri, value: refract({ uri }) });

  it('is the next new document after it is unset', () => {
    const set = new ReferenceSet({ refs: [document('urn:a'), document('urn:b')] });
    expect(set.rootRef.uri).to.equal('urn:a');
    set.rootRef = undefined;
    expect(set.add(document('urn:b')).rootRef).to.equal(undefined);
    expect(set.add(document('urn:c')).add(document('urn:d')).rootRef.uri).to.equal('urn:c');
    set.clean();
    expect(set.rootRef).to.equal(undefined);
  });
});
