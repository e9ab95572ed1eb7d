// What a request over a socket cannot show, or only the drop-in front asks for.
import { EventEmitter } from 'node:events';
import { loadApi, parseForm } from '@specdom/express/internal';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { isPlain, readPlainText } from '../dist/request/plain-text.js';
import { unreadableBody } from '../dist/request/refusal.js';

describe("a parser's error", () => {
  for (const [cause, status, field = ''] of [
    [{}, 400],
    [{ status: 403 }, 400],
    [{ status: 413 }, 413],
    [{ status: 415 }, 415],
    [{ code: 'LIMIT_FILE_SIZE', field: 'a/b' }, 413, '/a~1b'],
    [{ code: 'LIMIT_UNEXPECTED_FILE', field: 'a' }, 400, '/a'],
    [{ code: 'NO_LIMIT_SET' }, 400],
  ])
    it(`${JSON.stringify(cause)} is answered with ${status}`, () => {
      const { problem, headers } = unreadableBody({ ...cause, message: 'Why' });
      expect(problem).to.include({ status, field, detail: 'The body cannot be read: Why' });
      expect(headers).to.eql(status === 413 ? { Connection: 'close' } : {});
    });
});

describe('a plain body', () => {
  const request = (headers, state) => ({
    headers: { 'content-length': '9', ...headers },
    readable: true,
    readableEncoding: null,
    ...state,
  });

  it('has a known length within the limit, and is still to be read as bytes', () => {
    expect(isPlain(request(), 9)).to.equal(true);
    for (const other of [
      request({ 'content-length': '10' }),
      request({ 'content-encoding': 'gzip' }),
      request({ 'transfer-encoding': 'chunked' }),
      request({}, { readable: false }),
      request({}, { readableEncoding: 'utf8' }),
    ])
      expect(isPlain(other, 9), JSON.stringify(other)).to.equal(false);
  });

  /** The arguments of each call of the callback. A text is a chunk, and `null` the end. */
  function callsAfter(...events) {
    const [stream, calls] = [new EventEmitter(), []];
    readPlainText(stream, (...args) => calls.push(args));
    for (const event of events)
      if (event === null) stream.emit('end');
      else if (event instanceof Error) stream.emit('error', event);
      else stream.emit('data', Buffer.from(event));
    return calls;
  }

  it('is all its chunks', () => {
    for (const chunks of [[], ['a'], ['a', 'b'], ['a', 'b', 'c']])
      expect(callsAfter(...chunks, null)).to.eql([[undefined, chunks.join('')]]);
  });

  it('ends once, with its text or with an error', () => {
    const error = new Error('aborted');
    expect(callsAfter('a', null, error)).to.eql([[undefined, 'a']]);
    expect(callsAfter('a', error, 'b', null)).to.eql([[error, undefined]]);
  });
});

describe('a field of OpenAPI 2', () => {
  const adjust = (value) => (value === '' ? 'blank' : `${value}!`);

  for (const [title, changes, sent, expected] of [
    ['that is empty is replaced by what it is adjusted to', { adjust }, '', 'blank'],
    ['that is not empty stays as it was sent', { adjust }, 'x', 'x'],
    ['that is empty stays so without an adjustment', {}, '', ''],
  ])
    it(title, async () => {
      const parameters = [{ name: 'a', in: 'formData', type: 'string', default: 'y' }];
      const api = await loadApi(openApi('2.0', { paths: { '/a': { post: { parameters } } } }), {});
      const { formFields, bodyTypes } = api.operationOf(api.routes[0], 'POST');
      const operation = { formFields: [{ ...formFields[0], ...changes }], bodyTypes };
      const parts = [{ name: 'a', value: sent }];
      expect(parseForm({}, operation, bodyTypes[0], { parts })).to.eql({ a: expected });
    });
});
