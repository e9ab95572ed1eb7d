// Parsing and dereferencing of Arazzo documents and their OpenAPI sources, from any kind of input.
import { SpecdomError } from '@specdom/ast';
import {
  type Element,
  isElement,
  type ParseResultElement,
  toJSON,
  refract,
  type TypedParseResult,
} from '@specdom/core';
import type * as adapters from '@specdom/parser/adapters';
import { looksLikeText, parseText } from '../api.js';
import { specNameOf } from '../engine/rules.js';
import { DereferenceError, ParseError, type ReferenceFailure } from '../errors.js';
import {
  dereference,
  dereferenceApiDOM,
  options as saturated,
  parse as parseLocation,
} from '../index.js';
import { mergeOptions, type PartialOptions } from '../options.js';

export { DereferenceError, ParseError };

interface Family {
  readonly title: 'Arazzo' | 'OpenAPI';
  readonly prefix: string;
}

type ApiOf<Adapter> = Adapter extends adapters.TypedAdapter<infer Api> ? Api : never;
type ArazzoRoot = ApiOf<typeof adapters.arazzoJson1>;
type OpenApiRoot = ApiOf<(typeof adapters)[`openApiJson${'2' | '3_0' | '3_1' | '3_2'}`]>;
type ResultOf<Root extends Element> = TypedParseResult<Root, Root>;

const ARAZZO: Family = { title: 'Arazzo', prefix: 'arazzo' };
const OPENAPI: Family = { title: 'OpenAPI', prefix: 'openapi' };

const { parse: parsing, resolve: resolving, dereference: dereferencing } = saturated;

/** The parsers and resolvers that this module's functions use, unless a call names others. */
export const defaultOptions: PartialOptions = {
  parse: { parsers: [...parsing.parsers], parserOpts: {} },
  resolve: { resolvers: [...resolving.resolvers], resolverOpts: {} },
};
/** `defaultOptions`, with the strategies that `dereferenceOpenAPI` uses. */
export const defaultDereferenceOpenAPIOptions = mergeOptions(defaultOptions, {
  dereference: { strategies: [...dereferencing.strategies] },
});
/** The defaults of `dereferenceArazzo`, which leave the source descriptions unloaded. */
export const defaultDereferenceArazzoOptions = mergeOptions(defaultDereferenceOpenAPIOptions, {
  dereference: { strategyOpts: { sourceDescriptions: false } },
});

/**
 * Runs a job, and wraps its failure in an error with a fixed message. The details are in `cause`.
 */
async function attempt<T>(
  Failure: typeof ReferenceFailure,
  message: string,
  job: () => Promise<T>,
): Promise<T> {
  try {
    return await job();
  } catch (cause) {
    throw new Failure(message, {
      code: cause instanceof SpecdomError ? cause.code : 'plugin-failed',
      cause,
    });
  }
}

function checked<T extends Element>(element: T, { title, prefix }: Family): T {
  const root =
    element.element === 'parseResult' ? (element as Element as ParseResultElement).api : element;
  if (specNameOf(root)?.startsWith(prefix)) return element;
  throw new SpecdomError(`It is not an ${title} document`, { code: 'unknown-version' });
}

const parser =
  <Root extends Element>(family: Family) =>
  (source: string | object, options?: PartialOptions): Promise<ResultOf<Root>> =>
    attempt(ParseError, `Failed to parse ${family.title} Document`, async () => {
      const isObject = typeof source !== 'string';
      if (isObject && options?.parse?.parserOpts?.sourceMap)
        throw new SpecdomError('An object has no source map', { code: 'invalid-argument' });
      const defaults = mergeOptions(mergeOptions(saturated, defaultOptions), {
        parse: { parserOpts: { strict: true, sourceMap: false } },
      });
      const merged = mergeOptions(defaults, options);
      const text = isObject ? toJSON(isElement(source) ? source : refract(source)) : source;
      return checked(
        await (isObject || looksLikeText(text)
          ? parseText(text, merged)
          : parseLocation(text, merged)),
        family,
      ) as ResultOf<Root>;
    });

const dereferencer =
  <Root extends Element>(family: Family, defaults: PartialOptions) =>
  (uri: string, options?: PartialOptions): Promise<ResultOf<Root>> =>
    attempt(
      DereferenceError,
      `Failed to dereference ${family.title} Document at "${uri}"`,
      async () =>
        checked(await dereference(uri, mergeOptions(defaults, options)), family) as ResultOf<Root>,
    );

const elementDereferencer =
  (family: Family, defaults: PartialOptions) =>
  <T extends Element>(element: T, options?: PartialOptions): Promise<T> =>
    attempt(DereferenceError, `Failed to dereference ${family.title} Document`, () =>
      dereferenceApiDOM(checked(element, family), mergeOptions(defaults, options)),
    );

/** Takes an object, JSON or YAML text, a path or a URL. */
export const parseArazzo = parser<ArazzoRoot>(ARAZZO);
/** Another name for `parseArazzo`. */
export const parse = parseArazzo;
/** Parses a document that must be an OpenAPI description, such as a source of a workflow. */
export const parseOpenAPI = parser<OpenApiRoot>(OPENAPI);

/** Loads an Arazzo document, and replaces each reference with its target. */
export const dereferenceArazzo = dereferencer<ArazzoRoot>(ARAZZO, defaultDereferenceArazzoOptions);
/** Loads an OpenAPI description, and replaces each reference with its target. */
export const dereferenceOpenAPI = dereferencer<OpenApiRoot>(
  OPENAPI,
  defaultDereferenceOpenAPIOptions,
);

/**
 * Dereferences a parse result or a root. For a part of a document, give the whole document in
 * `strategyOpts.parseResult`.
 */
export const dereferenceArazzoElement = elementDereferencer(
  ARAZZO,
  defaultDereferenceArazzoOptions,
);
/** `dereferenceOpenAPI` for an element that has been parsed already. */
export const dereferenceOpenAPIElement = elementDereferencer(
  OPENAPI,
  defaultDereferenceOpenAPIOptions,
);
