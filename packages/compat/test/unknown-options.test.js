import $RefParser from '@specdom/compat/ref-parser';
import SwaggerParser from '@specdom/compat/swagger-parser';
import { expect } from 'chai';

const api = () => ({ openapi: '3.0.3', info: { title: 'Shop', version: '1' }, paths: {} });

async function warningsOf(call, options) {
  const { emitWarning } = process;
  const heard = [];
  process.emitWarning = (message, { code }) =>
    heard.push(code === 'SPECDOM_UNKNOWN_OPTION' && message);
  try {
    expect(await call(api(), options)).to.deep.equal(api());
  } finally {
    process.emitWarning = emitWarning;
  }
  return heard;
}

describe('an option that the parser fronts do not know', () => {
  for (const [options, name, meant] of [
    [{ continueOnErrors: true }, 'continueOnErrors', 'continueOnError'],
    [{ circular: false }, 'circular', 'dereference.circular'],
    [{ dereference: { circluar: false } }, 'dereference.circluar', 'dereference.circular'],
    [{ bundle: { onbundle() {} } }, 'bundle.onbundle', 'bundle.onBundle'],
    [{ validate: { specs: false } }, 'validate.specs', 'validate.spec'],
    [{ resolve: { externals: false } }, 'resolve.externals', 'resolve.external'],
    [{ resolve: { https: { timeout: 1 } } }, 'resolve.https', 'resolve.http'],
    [{ resolve: { http: { timeOut: 1 } } }, 'resolve.http.timeOut', 'resolve.http.timeout'],
    [{ parse: { yml: false } }, 'parse.yml', 'parse.yaml'],
  ])
    it(`gets one warning for ${name}, and the call goes on`, async () => {
      expect(await warningsOf(SwaggerParser.validate, options)).to.deep.equal([
        `The option "${name}" is unknown, and has no effect: did you mean "${meant}"?`,
      ]);
      expect(await warningsOf(SwaggerParser.validate, options)).to.deep.equal([]);
    });

  it('may have the name of a field of every object', async () => {
    const options = JSON.parse('{ "__proto__": 1, "constructor": {} }');
    expect(await warningsOf($RefParser.bundle, options)).to.deep.equal([
      'The option "__proto__" is unknown, and has no effect',
      'The option "constructor" is unknown, and has no effect',
    ]);
  });

  it('gets none if it is not set, is a plugin, or is for the functions of one', async () => {
    const options = {
      unset: undefined,
      parse: { csv: { canParse: '.csv', parse: () => [], separator: ';' } },
      resolve: { db: { canRead: /^db:/, read: '{}' }, file: { read: () => '{}', folder: 'specs' } },
    };
    expect(await warningsOf($RefParser.dereference, options)).to.deep.equal([]);
  });
});
