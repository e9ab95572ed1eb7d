import { inspect } from 'node:util';
import { bundle as bundleAsScalar, fetchUrls } from '@specdom/compat/json-magic';
import $RefParser from '@specdom/compat/ref-parser';
import { load } from '@specdom/compat/scalar';
import { dereference } from '@specdom/reference';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

describe("a URL's password is in no error or diagnostic", () => {
  const base = 'https://ci:sesame@a.example';
  const referring = ($ref) =>
    JSON.stringify(openApi('3.1.0', { components: { schemas: { A: { $ref } } } }));
  const documents = {
    broken: '{ "a": ',
    relative: referring('missing'),
    absolute: referring(`${base}/missing`),
    onward: referring(`${base}/absolute#/components/schemas/A`),
    pointer: referring(`${base}/relative#/missing`),
    invalid: referring('https://ci:a/sesame@a.example/'),
    'other-scheme': referring('ftp://ci:sesame@a.example/'),
  };
  async function fetch(url) {
    const text = documents[url.split('/').pop()];
    return new Response(text, { status: text ? 200 : 404 });
  }
  const resolve = { resolverOpts: { fetch } };
  const plugins = [fetchUrls({ fetch })];

  for (const [name, problemsOf] of Object.entries({
    dereference: (url) => dereference(url, { resolve }),
    validate: async (url) => (await validate(url, { resolve })).diagnostics,
    'ref-parser': (url) => $RefParser.dereference(url, { resolve: { http: { fetch } } }),
    scalar: async (url) => (await load(url, { plugins })).errors,
    'json-magic': async (url) => {
      const [warnings, { warn }] = [[], console];
      console.warn = (message) => warnings.push(message);
      await bundleAsScalar(url, { plugins }).finally(() => (console.warn = warn));
      return warnings;
    },
  })) {
    it(`of ${name}`, async () => {
      for (const path of ['missing', ...Object.keys(documents)]) {
        const problems = await problemsOf(`${base}/${path}`).catch((error) => error);
        expect(inspect(problems, { depth: null }), path).not.to.include('sesame');
      }
    });
  }
});
