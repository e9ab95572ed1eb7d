// Each contender loads its library and gives the function to time, from the text or the path to what it keeps.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../lib/repository.js';
import { changes } from './changes.js';
import { fronts } from './fronts.js';
import { linters } from './lint.js';
import { servers } from './servers.js';
import { swaggerClient } from './swagger-client.js';

function withVisit(parse, visit, options) {
  return async (text) => {
    const result = await parse(text);
    let elements = 0;
    visit(result, { enter: () => void elements++ }, options);
    return { result, elements };
  };
}

async function specdom() {
  const { parse } = await import('@specdom/parser');
  return async (text) => {
    const result = await parse(text, { sourceMap: true, strict: true });
    if (!result.api) throw new Error('not recognised');
    return result;
  };
}

async function apidom(format) {
  const { parse } = await import(`@swagger-api/apidom-parser-adapter-openapi-${format}-3-0`);
  return async (text) => {
    const result = await parse(text, { sourceMap: true });
    if (result.errors.length > 0 || !result.api) throw new Error('false syntax error');
    return result;
  };
}

/** Each run types one more letter on a line in the middle. */
async function typing(line) {
  const service = new (await import('@specdom/language-server')).LanguageService();
  let letters = '';
  const run = (text) => {
    service.update('file:///api.yaml', text);
    return service.diagnostics('file:///api.yaml');
  };
  const prepare = (text) => {
    const at = text.indexOf('\n      operationId:', text.length / 4);
    return Buffer.from(
      `${text.slice(0, at)}\n      ${line}${(letters += 'a')}${text.slice(at)}`,
    ).toString();
  };
  return Object.assign(run, { prepare });
}

const fromFile = (run) => Object.assign(run, { takesPath: true });

/** Each run types one more letter of an unknown field in one file of a description that is open already. */
async function typingIn(name) {
  const { LanguageService } = await import('@specdom/language-server');
  let service;
  let field = 'typo';
  const prepare = async (entry) => {
    const file = path.resolve(entry, '..', name);
    const [uri, text] = [pathToFileURL(file).href, fs.readFileSync(file, 'utf8')];
    if (service === undefined) {
      service = new LanguageService({ findEntries: async () => [pathToFileURL(entry).href] });
      service.update(uri, text);
      await service.diagnostics(uri);
    }
    return { uri, text: `${text}\n${(field += 'o')}: 1\n` };
  };
  async function run({ uri, text }) {
    service.update(uri, text);
    const found = await service.diagnostics(uri);
    if (!found.some(({ message }) => message.includes(field))) throw new Error('no diagnostic');
    return found;
  }
  return Object.assign(fromFile(run), { prepare });
}

/** A rival gives plain objects, and our elements are made only when they are read. So our result is read too. */
async function reading(job) {
  const { toValue } = await import('@specdom/core');
  return async (input) => ({ value: toValue((await job(input)).result) });
}

/** Both sides get the same plain object, which is made before the timing starts. */
const fromObject = (run) => Object.assign(run, { prepare: (text) => JSON.parse(text) });

async function redocly() {
  const { bundle, createConfig } = await import('@redocly/openapi-core');
  const config = await createConfig({});
  return fromFile((ref) => bundle({ ref, config }));
}

/** Without Node's own variables, which may add the same delay to both sides and so flatter the ratio. */
const spawning = (argsFor) =>
  fromFile((file) => execFileSync(process.execPath, argsFor(file), { env: {} }));

export const contenders = {
  ...changes,
  ...linters,
  ...servers,
  ...swaggerClient,
  ...fronts,
  'node -e 0': () => spawning(() => ['-e', '0']),
  'specdom validate, the command': () =>
    spawning((file) => [path.join(root, 'dist/command/bin.cjs'), 'validate', file]),
  'JSON.parse': () => (text) => JSON.parse(text),
  'js-yaml': async () => (await import('js-yaml')).load,
  specdom,
  'specdom + visit': async () => withVisit(await specdom(), (await import('@specdom/core')).visit),
  'specdom + toValue': async () => reading(await specdom()),
  'specdom + $..operationId': async () => {
    const [parse, { query }] = [await specdom(), await import('@specdom/core/json-path')];
    return async (text) => ({ matches: query((await parse(text)).api, '$..operationId') });
  },
  structuredClone: () => fromObject((object) => structuredClone(object)),
  'specdom refract + visit operations': async () => {
    const { visit } = await import('@specdom/core');
    const { OpenApi3_0Element } = await import('@specdom/ns-openapi-3-0');
    return fromObject((object) => {
      const api = OpenApi3_0Element.refract(object);
      let elements = 0;
      visit(api, { OperationElement: () => void elements++ });
      return { api, elements };
    });
  },
  ApiDOM: apidom,
  'ApiDOM + visit': async (format) =>
    withVisit(await apidom(format), (await import('@swagger-api/apidom-core')).visit),
  'specdom dereference': async () =>
    fromFile(await reading((await import('@specdom/reference')).dereference)),
  'json-schema-ref-parser': async () => {
    const { default: RefParser } = await import('@apidevtools/json-schema-ref-parser');
    return fromFile((file) => RefParser.dereference(file));
  },
  'specdom bundle': async () =>
    fromFile(await reading((await import('@specdom/reference')).bundle)),
  'Redocly bundle': redocly,
  'specdom print': async () => {
    const { print } = await import('@specdom/edit');
    const run = (result) => {
      // Near the end, where finding the place costs most.
      result.api.components.responses.last.value.set('description', 'Changed');
      const text = print(result);
      // Reading a joined string makes V8 copy it into one piece.
      return { text, last: text.charCodeAt(text.length - 1) };
    };
    return Object.assign(run, { prepare: await specdom() });
  },
  'specdom keystroke': () => typing('x-note: a'),
  'specdom keystroke, breaking the text': () => typing('x-note: "a'),
  'specdom keystroke, in an operation': () => typingIn('resources/droplets/droplets_list.yml'),
  'specdom keystroke, in a shared schema': () => typingIn('shared/models/error.yml'),
  'specdom keystroke, in the entry': () => typingIn('DigitalOcean-public.v2.yaml'),
  'specdom validate': async () => {
    const { validate } = await import('@specdom/validator');
    return fromFile((file) => validate(file));
  },
  'Scalar validate': async () => {
    const { validate } = await import('@scalar/openapi-parser');
    return fromFile((file) => validate(fs.readFileSync(file, 'utf8')));
  },
  'swagger-parser validate': async () => {
    const { default: SwaggerParser } = await import('@apidevtools/swagger-parser');
    return fromFile((file) => SwaggerParser.validate(file));
  },
  'Redocly lint': async () => {
    const { createConfig, lint } = await import('@redocly/openapi-core');
    const config = await createConfig({ extends: ['spec'] });
    return fromFile((ref) => lint({ ref, config }));
  },
};
