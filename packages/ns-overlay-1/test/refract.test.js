import { toValue } from '@specdom/core';
import { isActionElement, refract } from '@specdom/ns-overlay-1';
import { expect } from 'chai';

describe('Overlay', () => {
  it('types actions, and leaves their updates generic', () => {
    const [action] = refract({
      overlay: '1.1.0',
      actions: [{ target: '$', update: { info: {} }, copy: '$.a', remove: true }],
    }).actions;
    expect([isActionElement(action), action.update.get('info').element]).to.deep.equal([
      true,
      'object',
    ]);
    expect(
      [action.target, action.copy, action.removeProp].map((field) => toValue(field)),
    ).to.deep.equal(['$', '$.a', true]);
  });
});
