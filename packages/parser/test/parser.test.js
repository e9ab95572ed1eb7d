import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import {
  createNamespace,
  hasElementSourceMap,
  ParseResultElement,
  refract,
  toValue,
  toYAML,
  visit,
} from '@specdom/core';
import openApi3_1, { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import Parser, { createParser, parse } from '@specdom/parser';
import * as jsonAdapter from '@specdom/parser-adapter-json';
import * as yamlAdapter from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, resaved, runs } from '../../../config/test-support.js';

const codes = ({ annotations }) => annotations.map(({ code }) => toValue(code));

describe('parse', () => {
  it("detects the specification from the root's keys", async () => {
    const expected = {
      '{"info": {}, "openapi": "3.0.3"}': 'openApi3_0',
      '{"op\\u0065napi": "3.1.9"}': 'openApi3_1',
      '# note\n"openapi": >-\n  3.1.0': 'openApi3_1',
      '{openapi: 3.1.0}': 'openApi3_1',
      '{"openapi": "3.1.0", "info": {,}': 'openApi3_1',
      'openapi: 3.1.0\ninfo: [': 'openApi3_1',
      '$schema: http://json-schema.org/draft-07/schema#': 'JSONSchemaDraft7',
      '$schema: https://json-schema.org/draft/2020-12/schema\nopenapi: 3.1.0': 'openApi3_1',
      'example:\n  openapi: 3.1.0': undefined,
      'text: |\n  openapi: 3.1.0': undefined,
      '{"a": {"openapi": "3.1.0"}}': undefined,
      'openapi: {}': undefined,
    };
    for (const [text, element] of Object.entries(expected))
      expect((await parse(text)).api?.element, text).to.equal(element);
  });

  it('lets a media type choose', async () => {
    const root = async (text, mediaType) =>
      (await parse(text, { mediaType, strict: true })).result.element;
    expect(await root('{"openapi": "3.1.0",}', 'application/yaml')).to.equal('object');
    expect(await root('{}', 'Application/JSON; charset=utf-8')).to.equal('object');
    for (const text of ['{}', 'a: 1'])
      expect(await root(text, 'application/vnd.oai.openapi;version=3.0.1')).to.equal('openApi3_0');
    expect(await root('{"openapi": "3.0.0"}', 'application/vnd.oai.openapi+json')).to.equal(
      'openApi3_0',
    );
    expect((await failure(root('{}', 'text/html'))).message).to.include('text/html');
  });

  it('reads bytes, and annotates those that it cannot decode', async () => {
    const bytes = Buffer.from('\ufeffopenapi: 3.1.0', 'utf16le');
    for (const source of [bytes, new Uint8Array(bytes).buffer])
      expect((await parse(source)).api).to.be.instanceOf(OpenApi3_1Element);
    const legacy = Buffer.from('a: é', 'latin1');
    expect(codes(await parse(legacy))).to.deep.equal(['encoding']);
    expect(await failure(parse(legacy, { strict: true }))).to.include({ code: 'encoding' });
  });

  it('names the limit that a document breaks', async () => {
    expect((await failure(parse('[1, 2]', { maxSize: 5 }))).message).to.include('maxSize');
    expect((await failure(parse('['.repeat(100_000)))).message).to.match(
      /1000 levels \(option maxDepth\) \(line 1, column 1001\)/,
    );
    expect(
      (await parse('['.repeat(5000) + ']'.repeat(5000), { maxDepth: 5000 })).errors,
    ).to.have.length(0);
    expect(await failure(parse({ openapi: '3.1.0' }))).to.include({ code: 'invalid-argument' });
  });

  it('gives positions only with sourceMap, but always to annotations', async () => {
    const { result, warnings } = await parse('{"a": 1, "a": 2}');
    expect([result.get('a'), warnings.first].map(hasElementSourceMap)).to.deep.equal([false, true]);
    expect(toValue(result)).to.deep.equal({ a: 2 });
  });

  it('gives each element a range that holds its text', () => {
    const texts = resaved(
      fc
        .tuple(jsonValue, fc.boolean())
        .map(([value, isJson]) =>
          isJson ? JSON.stringify([value], null, 1) : toYAML(refract([value])),
        ),
    );
    const property = fc.asyncProperty(texts, async (text) => {
      const placed = [];
      visit((await parse(Buffer.from(text), { sourceMap: true, strict: true })).result, {
        enter: (element) => void placed.push(element),
      });
      for (const element of placed) {
        const { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset } =
          element;
        for (const [offset, ...position] of [
          [startOffset, startLine, startCharacter],
          [endOffset, endLine, endCharacter],
        ]) {
          const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
          expect(position).to.deep.equal([lines.length - 1, lines.at(-1).length]);
        }
        const own = text.slice(startOffset, endOffset);
        // An indentation indicator means something else at another depth.
        if (element.element === 'member' || own.startsWith('|2')) continue;
        const indent = ' '.repeat(
          startCharacter - Number(startLine === 0 && text.startsWith('\ufeff')),
        );
        const alone = await yamlAdapter.parse(own.startsWith('|') ? own : indent + own, {
          strict: true,
        });
        expect(toValue(alone.result)).to.deep.equal(toValue(element));
      }
    });
    return fc.assert(property, runs(300));
  });

  it('does not show that it reads on demand', async () => {
    const { result } = await parse('a: [1]');
    expect(inspect(result)).to.equal('ObjectElement { a: ArrayElement [ NumberElement(1) ] }');
    expect(result.get('a')).to.equal(result.first.value);
    expect(result.first.key).to.equal(result.getKey('a'));
  });

  it('loads no recovery library for sound text', () => {
    const hook = `export function resolve(name, context, next) {
      if (name === '#yaml' || name === 'web-tree-sitter') throw new Error(name);
      return next(name, context);
    }`;
    const script = `(await import('node:module')).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
      const { parse } = await import('@specdom/parser');
      for (const text of ['{"a": 1}', 'a: 1', '{"a": 1,}', '? a']) console.log(await parse(text).then(() => 'read', (e) => e.message));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      encoding: 'utf8',
    });
    expect(output.trim().split('\n')).to.deep.equal(['read', 'read', 'read', '#yaml']);
  });
});

describe('an adapter', () => {
  it('types the document by a namespace, and runs plugins', async () => {
    const plugins = [() => ({ visitor: { InfoElement: (info) => void (info.title = 'New') } })];
    for (const namespace of [openApi3_1, createNamespace(openApi3_1)]) {
      const { api } = await jsonAdapter.parse('{"info": {}}', {
        namespace,
        refractorOpts: { plugins },
      });
      expect(toValue(api.info.title)).to.equal('New');
    }
  });
});

describe('Parser', () => {
  const generic = () => new Parser().use(jsonAdapter).use(yamlAdapter);

  it('refuses to parse without an adapter', async () => {
    expect(await failure(new Parser().parse('{}'))).to.include({
      name: 'ParserError',
      message: 'Source did not match any registered parsers',
    });
  });

  it('finds media types and namespaces', async () => {
    expect(await generic().findMediaType('{"prop", "value"}')).to.equal('application/json');
    expect(await generic().findMediaType('key: value')).to.equal('application/yaml');
    expect(await generic().findNamespace('a', { mediaType: 'application/json' })).to.equal(
      jsonAdapter.namespace,
    );
    expect(await createParser().findMediaType('openapi: 3.0.1')).to.equal(
      'application/vnd.oai.openapi+yaml;version=3.0.1',
    );
    expect((await createParser().findNamespace('openapi: 3.1.0')).elements.OpenApi3_1).to.equal(
      OpenApi3_1Element,
    );
  });

  it("takes a user's adapter, in the order of mounting, and passes options on", async () => {
    const lines = {
      detect: async (text) => text.startsWith('lines'),
      namespace: createNamespace(),
      parse: (text, { separator }) => new ParseResultElement(text.split(separator.trim())),
    };
    const parser = new Parser().use(lines).use(yamlAdapter);
    expect(toValue(await parser.parse(Buffer.from('lines;a'), { separator: ';' }))).to.deep.equal([
      'lines',
      'a',
    ]);
    expect(toValue((await parser.parse('a: 1')).result)).to.deep.equal({ a: 1 });
    const error = await failure(parser.parse('lines'));
    expect([error.code, error.cause.name]).to.deep.equal(['adapter-failed', 'TypeError']);
  });
});
