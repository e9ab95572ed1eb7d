// Stands in for `@apidevtools/swagger-parser`.
import { isRemote } from '@specdom/reference/internal';
import type { Diagnostic } from '@specdom/validator';
import { structureCodes } from '@specdom/validator/internal';
import { toAjvErrors } from './plain/ajv-errors.js';
import { isData, ownValue } from './plain/data.js';
import { type Description, sourceOf } from './plain/description.js';
import { inWords, filePositionOf } from './plain/file-position.js';
import type { Source } from './plain/source.js';
import { judge, NO_VERSION, positionOfDiagnostic, versionOf } from './plain/verdict.js';
import type { Arguments } from './ref-parser/job.js';
import type { ParserOptions } from './ref-parser/options.js';
import { $RefParser } from './ref-parser/parser.js';
import type { $Refs } from './ref-parser/refs.js';
import type { Document } from './types/openapi.js';

/** A function takes the place of the built-in check. It is given the dereferenced API, and throws to refuse it. */
type Check = boolean | ((api: Document) => unknown);

export interface Options extends ParserOptions {
  readonly validate?: { readonly schema?: Check; readonly spec?: Check };
}

/** The original checks these, and only in OpenAPI 2. */
const SPEC_CODES = [
  'duplicate-operation-id',
  'duplicate-parameter',
  'undeclared-path-parameter',
  'unused-path-parameter',
  'body-parameter',
  'file-parameter',
];

function faultsOf(
  description: Description,
  { schema = true, spec = true }: NonNullable<Options['validate']>,
): Diagnostic[] {
  const checksSpec = spec === true && versionOf(description.root) === '2.0';
  if (schema !== true && !checksSpec) return [];
  // The original dereferences first, so a reference may stand anywhere.
  const off = schema === true ? ['misplaced-reference'] : structureCodes;
  const rules = Object.fromEntries<'error' | 'off'>([
    ...off.map((code) => [code, 'off'] as const),
    ...(checksSpec ? SPEC_CODES : []).map((code) => [code, 'error'] as const),
  ]);
  return judge(sourceOf(description.entry), description.others(), rules);
}

function refusal(faults: readonly Diagnostic[]): SyntaxError {
  const lines = faults.map(
    (fault) => `\n  #${fault.pointer}: ${fault.message}${inWords(positionOfDiagnostic(fault))}`,
  );
  const lead = faults.every(({ code }) => SPEC_CODES.includes(code))
    ? 'Validation failed.'
    : 'Swagger schema validation failed.';
  return Object.assign(new SyntaxError(lead + lines.join('')), positionOfDiagnostic(faults[0]), {
    details: faults.flatMap(toAjvErrors),
  });
}

/** A server's path is relative to the URL that served the description. */
function completeServers(api: unknown, origin: string): void {
  const valuesOf = (owner: unknown) => (isData(owner) ? Object.values(owner) : []);
  const items = ['paths', 'webhooks'].flatMap((field) => valuesOf(ownValue(api, field)));
  for (const server of [api, ...items, ...items.flatMap(valuesOf)].flatMap((owner) =>
    valuesOf(ownValue(owner, 'servers')),
  ))
    if (isData(server) && typeof server.url === 'string' && /^\/(?!\/)/.test(server.url))
      server.url = origin + server.url;
}

const make = <S extends object>() => new SwaggerParser() as unknown as $RefParser<S, Options>;

export class SwaggerParser extends $RefParser<Document, Options> {
  /** For `require`, which gives the class itself. */
  static readonly default = SwaggerParser;
  static readonly SwaggerParser = SwaggerParser;

  static override parse<S extends object = Document>(
    this: void,
    ...args: Arguments<S, Options>
  ): Promise<S> {
    return make<S>().parse(...args);
  }

  static override resolve(this: void, ...args: Arguments<$Refs, Options>): Promise<$Refs> {
    return make().resolve(...args);
  }

  static override bundle<S extends object = Document>(
    this: void,
    ...args: Arguments<S, Options>
  ): Promise<S> {
    return make<S>().bundle(...args);
  }

  static override dereference<S extends object = Document>(
    this: void,
    ...args: Arguments<S, Options>
  ): Promise<S> {
    return make<S>().dereference(...args);
  }

  static validate(this: void, ...args: Arguments<Document, Options>): Promise<Document> {
    return new SwaggerParser().validate(...args);
  }

  get api(): Document | null {
    return this.schema;
  }

  /** Dereferences, and throws a `SyntaxError` with `details` if the description is not valid. */
  validate(...args: Arguments<Document, Options>): Promise<Document> {
    return this._run(args, async (job, describe) => {
      const checks = job.options.validate ?? {};
      await job.load(describe(), 'dereference');
      const faults = faultsOf(describe(), checks);
      const api = this._dereference(job, describe());
      if (faults.length > 0) throw refusal(faults);
      for (const check of [checks.schema, checks.spec])
        if (typeof check === 'function') await check(api);
      return api;
    });
  }

  protected override _admit(source: Source): void {
    const { value, location } = source;
    const refuse = (reason: string, keys: string[]) => {
      const where = filePositionOf({ uri: location, position: source.positionOf(keys) });
      return Object.assign(new SyntaxError(reason + inWords(where)), where);
    };
    if (versionOf(value) === undefined)
      throw refuse(
        NO_VERSION,
        ['openapi', 'swagger'].filter((key) => ownValue(value, key) !== undefined).slice(0, 1),
      );
    if (typeof ownValue(ownValue(value, 'info'), 'version') === 'number')
      throw refuse('The API\'s "version" must be a string, not a number: put it in quotes', [
        'info',
        'version',
      ]);
    if (isRemote(location)) completeServers(value, new URL(location).origin);
  }
}

export const { parse, resolve, bundle, dereference, validate } = SwaggerParser;
export { SwaggerParser as 'module.exports' };
export default SwaggerParser;
