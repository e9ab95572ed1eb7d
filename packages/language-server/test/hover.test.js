import { LanguageService } from '@specdom/language-server';
import { specifications } from '@specdom/parser/internal';
import { expect } from 'chai';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { purposeOf } from '../dist/purposes/index.js';

/** Each fixed field in a type, after the name under which its object's sentences are kept. */
function* fieldsIn(type, path) {
  if (type === undefined) return;
  const name = type.kind === 'object' ? (type.name ?? path) : path;
  for (const { fields = {} } of [type, ...(type.variants ?? [])])
    for (const [field, inner] of Object.entries(fields)) {
      yield [name, field];
      yield* fieldsIn(inner, `${name}/${field}`);
    }
  const { item, value, target, then, otherwise, entries, options = [] } = type;
  for (const part of [item, value, target, then, otherwise, entries?.value, ...options])
    yield* fieldsIn(part, name);
}

describe('hover', () => {
  for (const { definition } of specifications)
    it(`has one sentence for each field of ${definition.name}`, () => {
      const fields = Object.entries(definition.tables).flatMap(([name, type]) => [
        ...fieldsIn({ ...type, name }, name),
      ]);
      const lacking = fields.filter(
        (field) => !/^[A-Z](?:(?!\. ).)+\.$/.test(purposeOf(definition.name, ...field) ?? ''),
      );
      expect(fields).to.not.eql([]);
      expect(lacking.map((field) => field.join(' '))).to.eql([]);
    });

  async function paragraphsAt(marked) {
    const service = new LanguageService();
    const document = TextDocument.create('untitled:1', '', 1, marked.replace('‸', ''));
    service.update(document.uri, document.getText());
    const hover = await service.hover(document.uri, document.positionAt(marked.indexOf('‸')));
    return hover.contents.value.split('\n\n');
  }

  it('says what a field is for in its own object', async () => {
    for (const [marked, start] of [
      ['swagger: "2.0"\nparameters: {a: {in: query, req‸uired: true}}', 'Whether each request'],
      ['openapi: 3.2.0\ncomponents: {schemas: {A: {req‸uired: []}}}', 'The properties that'],
      ['openapi: 3.0.3\ncomponents: {schemas: {A: {null‸able: true}}}', 'Whether `null`'],
      ['{"arazzo": "1.0.1", "workflows": [{"inputs": {"ty‸pe": "object"}}]}', 'The kind of data'],
      ['overlay: 1.0.0\nactions: [rem‸ove: true]', 'Whether to take'],
      ['$schema: http://json-schema.org/draft-07/schema#\ni‸f: {}', 'A test whose'],
      [
        'asyncapi: 3.0.0\noperations: {a: {bindings: {sns: {consumers: [endpoint: {a‸rn: a}]}}}}',
        'The Amazon Resource Name',
      ],
    ])
      expect((await paragraphsAt(marked))[1], marked).to.include(start);
  });

  it("has no sentence for an author's name that is also that of a field", async () => {
    const marked = 'openapi: 3.1.0\ncomponents: {schemas: {A: {properties: {ti‸tle: {}}}}}';
    expect((await paragraphsAt(marked))[1]).to.match(/^\[Schema Object\]/);
  });
});
