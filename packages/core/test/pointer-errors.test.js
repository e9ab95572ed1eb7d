import { ApiDOMStructuredError, JSONPointerError, refract } from '@specdom/core';
import * as pointer from '@specdom/core/json-pointer';
import * as relative from '@specdom/core/json-pointer-relative';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';

describe('pointer errors', () => {
  const root = refract({ list: [1, { a: 2 }], text: 'x' });
  const at = (text) => () => pointer.evaluate(root, text);
  const from = (text) => () => relative.evaluate(text, root.get('list').get(1), root);
  const up = (parts) => () => relative.compile({ nonNegativeIntegerPrefix: 0, ...parts });

  for (const [name, code, calls] of [
    ['JSONPointerKeyError', 'pointer-not-found', [at('/none')]],
    ['JSONPointerIndexError', 'pointer-not-found', ['/list/2', '/list/-', '/list/01'].map(at)],
    ['JSONPointerTypeError', 'pointer-not-found', [at('/text/0')]],
    ['JSONPointerEvaluateError', 'invalid-pointer', ['list', '/~2'].map(at)],
    [
      'JSONPointerParseError',
      'invalid-pointer',
      [() => pointer.parse('list'), () => pointer.URIFragmentIdentifier.from('#%')],
    ],
    [
      'JSONPointerCompileError',
      'invalid-pointer',
      [() => pointer.compile([null]), () => pointer.compile('a')],
    ],
    ['InvalidRelativeJsonPointerError', 'invalid-pointer', ['/a', '0/~2'].map(from)],
    ['EvaluationRelativeJsonPointerError', 'pointer-not-found', ['9', '0+1', '0/b'].map(from)],
    [
      'CompilationRelativeJsonPointerError',
      'invalid-pointer',
      [{ nonNegativeIntegerPrefix: -1 }, { jsonPointerTokens: [{}] }].map(up),
    ],
  ]) {
    it(`throws ${name}`, async () => {
      for (const call of calls) {
        expect(await failure(call))
          .to.be.instanceOf(pointer[name] ?? relative[name])
          .and.instanceOf(JSONPointerError)
          .and.instanceOf(ApiDOMStructuredError)
          .and.include({ name, code });
      }
    });
  }

  it('says how far the pointer led', async () => {
    expect(await failure(at('/list/5/a')))
      .to.be.instanceOf(pointer.JSONPointerEvaluateError)
      .and.deep.include({
        jsonPointer: '/list/5/a',
        referenceTokens: ['list', '5', 'a'],
        referenceToken: '5',
        referenceTokenPosition: 1,
      })
      .and.include({ currentValue: root.get('list') });
  });
});
