// Each way into the library that reads YAML, with a string that goes on at its key's indentation.
import { expect } from 'chai';
import SwaggerParser from '@specdom/compat/swagger-parser';
import { toValue } from '@specdom/core';
import { print } from '@specdom/edit';
import { createMiddleware } from '@specdom/express';
import { LanguageService } from '@specdom/language-server';
import { parse } from '@specdom/parser';
import { dereference } from '@specdom/reference';
import { validate } from '@specdom/validator';
import { failure, inTemporaryFolder } from '../../config/test-support.js';

const INFO = 'info:\n  title: "Lends\n# books"\n  version: "1"\n';
const API = `openapi: 3.0.4\n${INFO}paths: {}\ncomponents: {schemas: {Book: {$ref: book.yaml}}}\n`;
const BOOK = { type: 'string', enum: ['new', 'used'] };

describe('YAML with too little indentation', () => {
  const save = inTemporaryFolder();
  let file;
  beforeEach(() => {
    file = save({ 'api.yaml': API, 'book.yaml': 'type: string\nenum: [new,\nused]\n' });
  });

  it('is dereferenced with lenient', async () => {
    expect((await failure(dereference(file))).code).to.equal('yaml-indentation');
    const { api } = await dereference(file, { parse: { parserOpts: { lenient: true } } });
    expect(toValue(api).components.schemas.Book).to.eql(BOOK);
  });

  it('is valid with lenient, in either spelling', async () => {
    expect((await validate(file)).valid).to.equal(false);
    for (const options of [{ lenient: true }, { parse: { parserOpts: { lenient: true } } }]) {
      const { diagnostics } = await validate(file, options);
      expect(diagnostics.map(({ severity }) => severity)).to.eql(['warning', 'warning']);
    }
  });

  it('is loaded by the middleware with lenient', async () => {
    expect((await failure(createMiddleware(file).ready)).code).to.equal('yaml-indentation');
    await createMiddleware(file, { lenient: true }).ready;
  });

  it('is a warning in an editor with lenient', async () => {
    const service = new LanguageService({ lenient: true });
    service.update('untitled:a', `openapi: 3.0.4\n${INFO}paths: {}\n`);
    const diagnostics = await service.diagnostics('untitled:a');
    expect(diagnostics.map(({ code, severity }) => [code, severity])).to.eql([
      ['yaml-indentation', 2],
    ]);
  });

  it('is read by the fronts as it is', async () => {
    const { info, components } = await SwaggerParser.validate(file);
    expect([info.title, components.schemas.Book]).to.eql(['Lends # books', BOOK]);
  });

  it('is not moved so far left by print that a line ends the document', async () => {
    const { result } = await parse('a:\n  b: "x\n  ... y"\n', { lenient: true });
    result.set('b', result.get('a').get('b'));
    result.remove('a');
    expect(print(result)).to.equal('b: "x\n ... y"\n');
  });

  it('is kept by print, and can be edited', async () => {
    const edited = async (edit) => {
      const { result } = await parse(`${INFO}tags: [a,\nb]\n`, { lenient: true });
      edit(result.get('info'), result.get('tags'));
      return print(result);
    };
    expect(await edited((info, tags) => (info.remove('version'), tags.push('c')))).to.equal(
      'info:\n  title: "Lends\n# books"\ntags: [a,\nb,\nc]\n',
    );
    expect(await edited((info) => info.set('title', 'Books'))).to.equal(
      'info:\n  title: "Books"\n  version: "1"\ntags: [a,\nb]\n',
    );
  });
});
