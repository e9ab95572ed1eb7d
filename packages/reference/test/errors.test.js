import * as core from '@specdom/core';
import { Parser } from '@specdom/parser';
import * as reference from '@specdom/reference';
import * as empty from '@specdom/reference/configuration/empty';
import JsonParser from '@specdom/reference/parse/parsers/json';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';

const { File, ParseError, ParserError, ResolverError } = reference;
const uri = 'urn:bikes';
const reading = (read) => ({ resolvers: [{ name: 'own', canRead: () => true, read }] });
const throwing = (error) => () => {
  throw error;
};

describe('the errors of plugins', () => {
  it("are made with ApiDOM's arguments", () => {
    const cause = new Error('root');
    expect(new empty.ParserError('Bad', { cause }))
      .to.be.instanceOf(ParseError)
      .and.include({ name: 'ParserError', message: 'Bad', code: 'plugin-failed', cause });
    expect(new ResolverError('Gone').code).to.equal('plugin-failed');
    expect(new reference.EvaluationJsonSchemaUriError('None').code).to.equal(
      'unresolved-reference',
    );
  });

  it('come from a parser as a ParserError, of this package and of core', async () => {
    const error = await failure(() =>
      new JsonParser({ strict: true }).parse(new File({ uri, data: '[1 2]' })),
    );
    expect(error).to.be.instanceOf(ParserError).and.instanceOf(core.ParserError);
    expect(error).to.include({ code: 'json-syntax', message: error.cause.message });
  });

  it("are the cause of a job's ParseError", async () => {
    const error = await failure(() =>
      reference.parse(uri, {
        resolve: reading(() => '{"a" 1}'),
        parse: { parserOpts: { strict: true } },
      }),
    );
    expect(error).to.include({ name: 'ParseError', code: 'json-syntax' });
    expect(error.cause).to.be.instanceOf(ParserError);
  });

  it('are wrapped if they have no known code', async () => {
    for (const cause of [
      new core.ApiDOMError('No'),
      new core.ApiDOMStructuredError('No', { code: 404 }),
    ]) {
      expect(
        await failure(() => reference.parse(uri, { resolve: reading(throwing(cause)) })),
      ).to.include({ name: 'ResolverError', code: 'plugin-failed', cause });
      const parser = new Parser().use({ detect: () => true, parse: throwing(cause) });
      expect(await failure(() => parser.parse('a'))).to.include({ code: 'adapter-failed', cause });
    }
  });
});
