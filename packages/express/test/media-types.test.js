import { expect } from 'chai';
import fc from 'fast-check';
import { openApi, runs } from '../../../config/test-support.js';
import { negotiate, parseMediaType } from '../dist/media-types.js';
import { onBothVersions } from './support.js';

const guarded = (middleware) => [middleware.validateRequest(), (_, response) => response.end()];
const offering = (...types) => ({ content: Object.fromEntries(types.map((type) => [type, {}])) });

onBothVersions('Content-Type', (serve) => {
  /** The key whose schema judged the body, or else the status. Each schema requires its key's position. */
  async function keyFor(sent, keys) {
    const content = Object.fromEntries(
      keys.map((key, at) => [key, { schema: { required: [`${at}`] } }]),
    );
    const paths = { '/a': { post: { requestBody: { content } } } };
    const send = await serve(openApi('3.1.0', { paths }), guarded);
    const { status, body } = await send('POST /a', { json: {}, headers: { 'content-type': sent } });
    return status === 400 ? keys[body.field.slice(1)] : status;
  }
  const [json, v1, v2] = ['', '; version=1', '; version=2'].map((end) => `application/json${end}`);
  const utf8 = `${json}; charset=utf-8`;

  for (const [sent, keys, expected] of [
    [v2, [v1, v2], v2],
    [v2, ['*/*', json, v2], v2],
    ['Application/JSON;charset=UTF-8;VERSION="2"', [v1, json, v2], v2],
    [`${json}; note="a;version=1"; version=2`, [v1, v2], v2],
    [`${json}; version=3`, [v1, v2], 415],
    [`${json}; version=3`, [v1, json], json],
    [`${json}; version=3`, [v1, '*/*'], '*/*'],
    [`${json}; profile=A`, [`${json}; profile=a`], 415],
    [json, [v1, json], json],
    [json, [v1, utf8], utf8],
    [json, [v1], v1],
    [json, ['*/*', utf8], utf8],
    [json, [utf8, json], json],
    [`${json}; charset="UTF-8"`, [json, utf8], utf8],
    [`${json}; charset=utf-16`, [utf8], 415],
    ['application/a+json', ['*/*', 'application/*', 'application/*+json'], 'application/*+json'],
  ])
    it(`takes ${sent} for ${expected}, among ${keys.join(' and ')}`, async () =>
      expect(await keyFor(sent, keys)).to.equal(expected));
});

onBothVersions('Accept', (serve) => {
  const [json, csv, problem] = ['application/json', 'text/csv', 'application/problem+json'];
  const statusFor = async (accept, description) =>
    (await (await serve(description, guarded))('GET /a', { headers: { accept } })).status;

  for (const [what, responses, accept, status] of [
    ['a success without content', { 204: {}, 404: offering(problem) }, json, 200],
    ['a 204 that claims content', { 204: offering(csv) }, json, 200],
    ["only an error's type", { 200: offering(json), 404: offering(problem) }, problem, 406],
    ['a second success', { 200: offering(json), 202: offering(csv) }, csv, 200],
    ['a range of successes', { '2XX': offering(json), default: offering(csv) }, csv, 406],
    ['a default alone', { default: offering(json) }, csv, 406],
    ['a default beside a success', { 204: {}, default: offering(problem) }, json, 200],
    ['a redirect', { 302: {}, default: offering(problem) }, 'text/html', 200],
    ['errors alone', { 404: offering(problem) }, json, 200],
    ['a charset', { 200: offering(json) }, `${json}; charset=utf-8`, 200],
    ['the same version', { 200: offering(`${json};v=1`) }, `${json};v=1`, 200],
    ['another version', { 200: offering(`${json};v=1`) }, `${json};v=2`, 406],
    ['a weight of nothing', { 200: offering(json) }, `*/*, ${json};q=0`, 406],
    ['a type in a range', { 200: offering('image/*') }, 'image/png', 200],
    ['a type outside a range', { 200: offering('image/*') }, json, 406],
  ])
    it(`answers ${status} for ${what}`, async () => {
      const description = openApi('3.1.0', { paths: { '/a': { get: { responses } } } });
      expect(await statusFor(accept, description)).to.equal(status);
    });

  it("holds it against OpenAPI 2's produces, if a success has a schema", async () => {
    const giving = (responses) =>
      openApi('2.0', { produces: [json], paths: { '/a': { get: { responses } } } });
    expect(await statusFor(csv, giving({ 200: { schema: {} } }))).to.equal(406);
    expect(await statusFor(csv, giving({ 200: {}, 404: { schema: {} } }))).to.equal(200);
  });
});

describe('negotiate', () => {
  for (const [accept, offers, expected] of [
    [undefined, ['a/a', 'a/b'], 'a/a'],
    ['', ['a/a', 'a/b'], 'a/a'],
    ['a/b, a/a', ['a/a', 'a/b'], 'a/b'],
    ['a/*, a/b', ['a/a', 'a/b'], 'a/b'],
    ['a/b;q=0.5, */*;q=0.6', ['a/b', 'a/a'], 'a/a'],
    ['a/a;v=2', ['a/a', 'a/a;v=1', 'a/a;v=2'], 'a/a;v=2'],
    ['a/a;v=1;q=0, */*', ['a/a;v=1', 'a/a'], 'a/a'],
    ['a/a;v="1,a/b"', ['a/b'], undefined],
    ['text/html, *; q=.2', ['a/a'], 'a/a'],
  ])
    it(`chooses ${expected} for "${accept}"`, () =>
      expect(negotiate(accept, offers, parseMediaType)).to.equal(expected));

  it('chooses the offer with the greatest weight, in any order', () => {
    const weights = fc.uniqueArray(fc.integer({ min: 1, max: 1000 }), { minLength: 1 });
    const property = fc.property(weights, (list) => {
      const accept = list.map((weight) => `a/t${weight};q=${weight / 1000}`).join(', ');
      const offers = list.map((weight) => `a/t${weight}`).sort();
      expect(negotiate(accept, offers, parseMediaType)).to.equal(`a/t${Math.max(...list)}`);
    });
    fc.assert(property, runs(100));
  });
});
