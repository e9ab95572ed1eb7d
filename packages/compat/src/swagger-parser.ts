// Stands in for `@apidevtools/swagger-parser`.
import { invalidArgument } from '@specdom/ast/internal';
import { isRemote } from '@specdom/reference/internal';
import { isData, ownValue } from './plain/data.js';
import { inWords, filePositionOf } from './plain/file-position.js';
import type { Source } from './plain/source.js';
import { NO_VERSION, versionOf } from './plain/verdict.js';
import type { Arguments } from './ref-parser/job.js';
import type { ParserOptions } from './ref-parser/options.js';
import { $RefParser } from './ref-parser/parser.js';
import type { $Refs } from './ref-parser/refs.js';
import { OPTION_NAMES, type OptionNames } from './ref-parser/unknown-options.js';
import { validated } from './swagger-validation/index.js';
import type { ResultDocument as Document } from './types/results.js';

/** A function takes the place of the built-in check. It is given the dereferenced API, and throws to refuse it. */
type Check = boolean | ((api: Document) => unknown);

/** The options of `$RefParser`, and which checks `validate` makes. */
export interface Options extends ParserOptions {
  readonly validate?: { readonly schema?: Check; readonly spec?: Check };
}

function checksIn({ validate: given }: Options): { schema: Check; spec: Check } {
  const checks = typeof given === 'boolean' ? { schema: given, spec: given } : given;
  const { schema = true, spec = true } = checks ?? {};
  for (const [name, check] of Object.entries({ schema, spec }))
    if (check && check !== true && typeof check !== 'function')
      throw invalidArgument(`The option validate.${name} must be a boolean or a function`);
  return { schema, spec };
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

/** Reads, bundles, dereferences and validates OpenAPI descriptions as plain values, with the API of swagger-parser. */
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
      const { schema, spec } = checksIn(job.options);
      await job.load(describe(), 'dereference');
      const api = validated(describe(), { schema: schema === true, spec: spec === true }, () =>
        this._dereference(job, describe()),
      );
      for (const check of [schema, spec]) if (typeof check === 'function') await check(api);
      return api;
    });
  }

  protected override _optionNames(): OptionNames {
    return { ...OPTION_NAMES, validate: { schema: true, spec: true } };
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

export const {
  /** Reads one OpenAPI document into plain values, and follows no reference. */
  parse,
  /** Loads a description and all that it refers to, and gives the `$Refs` that hold them. */
  resolve,
  /** Makes one description of many files, in which every `$ref` is internal. */
  bundle,
  /** Replaces each `$ref` with its target. Targets are shared, so the result may have cycles. */
  dereference,
  /** Gives the dereferenced description, or rejects if it breaks the specification. */
  validate,
} = SwaggerParser;
export { SwaggerParser as 'module.exports' };
export default SwaggerParser;
