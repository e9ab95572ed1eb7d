import { setOwn } from '@specdom/ast/internal';
import { ResolverError } from '@specdom/reference';
import { resolveURI, splitFragment, toURI } from '@specdom/reference/internal';
import { type Data, isRecord, ownValue } from '../plain/data.js';
import { AllOfMerger } from './all-of.js';
import type { ResolutionError } from './errors.js';
import { Files, scopeInside } from './files.js';
import { bodyOf, type Http, type HttpRequest, usualHttp } from './http.js';
import { MacroApplier, type Macros } from './macros.js';
import { Normaliser } from './normalise.js';
import { type ReferenceOptions, References } from './references.js';
import { run, runAtOnce, type Task } from './task.js';
import { nameOf, roleOf, rootSlotOf, slotBelow } from './types.js';
import { once, walk } from './walk.js';

/** What swagger-client hands to a strategy. */
export interface ResolveOptions
  extends
    ReferenceOptions,
    Macros,
    Pick<HttpRequest, 'requestInterceptor' | 'responseInterceptor'> {
  readonly spec: object;
  /** The description's URL, if it is not `url`. */
  readonly baseDoc?: string;
  readonly url?: string;
  /** The keys of the subtree to resolve. */
  readonly pathDiscriminator?: readonly (string | number)[];
  readonly skipNormalization?: boolean;
  /** `strict` leaves `allOf` as it is. */
  readonly mode?: string;
  /** Milliseconds for each request. */
  readonly timeout?: number;
  /** The most redirects that a request follows, on platforms whose `fetch` lets them be counted. */
  readonly redirects?: number;
  readonly http?: Http;
}

/** An entry of swagger-client's `strategies`: it resolves the descriptions that its `match` accepts. */
export interface Strategy {
  readonly name: string;
  match(spec: unknown): boolean;
  normalize(spec: object): object;
  resolve(options: ResolveOptions): Promise<{ spec: object; errors: ResolutionError[] }>;
}

/**
 * Outside a browser page, swagger-client uses this as the URL of a description that has none. It
 * shows in `$$ref`.
 */
const CLIENT_BASE = 'https://swagger.io/';

function uriOf({ baseDoc, url }: ResolveOptions): string {
  const page = (globalThis as { document?: { baseURI: string } }).document?.baseURI;
  const base = splitFragment(page ?? CLIENT_BASE)[0];
  return toURI(resolveURI(base, splitFragment(baseDoc ?? url ?? '')[0]) ?? base);
}

function readerFor(options: ResolveOptions, http: Http) {
  const { requestInterceptor, responseInterceptor, timeout = 10_000, redirects = 10 } = options;
  const hasLocation = URL.canParse(options.baseDoc ?? options.url ?? '');
  return async (url: string) => {
    if (!hasLocation && url.startsWith(CLIENT_BASE) && uriOf(options).startsWith(CLIENT_BASE))
      throw new ResolverError('The description has no URL: give it one with the option baseDoc', {
        code: 'access-denied',
      });
    const response = await (options.http ?? http)({
      url,
      headers: {},
      signal: AbortSignal.timeout(timeout),
      credentials: 'same-origin',
      redirect: redirects === 0 ? 'error' : 'follow',
      follow: redirects,
      requestInterceptor,
      responseInterceptor,
    });
    return bodyOf(response);
  };
}

function normalise(files: Files, subtree: readonly string[] = []): void {
  const root = files.root as Data;
  runAtOnce(walk(files, root, rootSlotOf(root), new Normaliser(files, root, subtree)));
}

function* resolveSubtree(
  files: Files,
  keys: readonly string[],
  options: ResolveOptions,
  errors: ResolutionError[],
): Task<boolean> {
  if (files.at(files.entry.uri, keys) === undefined) return false;
  let scope = files.entry;
  let [holder, value, slot]: [Data | undefined, unknown, ReturnType<typeof slotBelow>] = [
    undefined,
    files.root,
    rootSlotOf(options.spec),
  ];
  for (const key of keys) {
    holder = value as Data;
    const role = roleOf(holder, slot);
    if (nameOf(role) === 'schema') scope = scopeInside(holder, scope);
    [value, slot] = [holder[key], slotBelow(holder, role, key)];
  }

  const references = new References(files, options, errors);
  const resolved = yield references.resolveAll(value, slot, scope);
  if (holder) setOwn(holder, keys.at(-1)!, resolved);
  const macros = new MacroApplier(files, options, references.defaultSources, errors);
  const merger =
    options.mode === 'strict' ? undefined : new AllOfMerger(files, references.cycleEnds, errors);
  yield walk(files, resolved, slot, {
    enters: once(),
    leave(typed) {
      macros.leave(typed);
      return merger?.leave(typed);
    },
  });
  macros.finish();
  return true;
}

/** @param version Such as `3.1`. */
function strategyFor(version: string, http: Http = usualHttp): Strategy {
  return {
    name: `openapi-${version.replace('.', '-')}-specdom`,
    match(spec) {
      const written = ownValue(spec, 'openapi');
      return (
        typeof written === 'string' && /^(\d\.\d)\.(?:0|[1-9]\d*)$/.exec(written)?.[1] === version
      );
    },
    normalize(spec) {
      if (!isRecord(spec) || spec.$$normalized) return spec;
      const files = new Files(spec, CLIENT_BASE);
      normalise(files);
      return Object.assign(files.root as Data, { $$normalized: true });
    },
    async resolve(options) {
      const files = new Files(options.spec, uriOf(options), readerFor(options, http));
      const errors: ResolutionError[] = [];
      const keys = (options.pathDiscriminator ?? []).map(String);
      if (!(await run(resolveSubtree(files, keys, options, errors))))
        return { spec: options.spec, errors };
      // swagger-client calls `normalize` before it asks for a subtree. So in a description that is
      // marked as normalised, only the subtree needs it again.
      if (!options.skipNormalization)
        normalise(files, ownValue(options.spec, '$$normalized') ? keys : []);
      return { spec: files.root as object, errors };
    },
  };
}

/** The strategies, with the function that fetches other documents, such as `SwaggerClient.http`. */
export const strategiesWith = ({ http }: { readonly http?: Http }): Strategy[] =>
  ['3.2', '3.1'].map((version) => strategyFor(version, http));

/** For the `strategies` option of `SwaggerClient.resolve` and `resolveSubtree`. They take OpenAPI 3.2 and 3.1. */
export const strategies: Strategy[] = strategiesWith({});
