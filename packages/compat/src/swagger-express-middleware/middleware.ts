import { invalidArgument } from '@specdom/ast/internal';
import type { Handler, Metadata, ParseRequestOptions } from '@specdom/express';
import { type Api, metadataOf, type Request } from '@specdom/express/internal';
import { checkAdmission } from './admission.js';
import { allowOrigin } from './cors.js';
import { FILES_OPTIONS, type FilesOptions, serveDescription } from './files.js';
import type { Exchange, Found, Response } from './http.js';
import { loadDescription } from './loading.js';
import { answerFrom } from './mock/mock.js';
import { parseValues } from './parsing.js';
import { typePathParams } from './path-params.js';
import { READER_OPTIONS, requestReader, Uploads } from './readers.js';
import {
  isRouter,
  type Router,
  type Routing,
  settingOf,
  splitArguments,
  targetOf,
} from './routing.js';
import { DataStore } from './store/data-store.js';
import { MemoryDataStore } from './store/stores.js';

export type InitCallback = (
  error: Error | null,
  middleware: Middleware,
  api?: Readonly<Record<string, unknown>>,
) => void;

interface Loaded {
  readonly api?: Api;
  readonly error?: Error;
}

/** Gives true if it has answered the request. */
type Step = (exchange: Exchange, loaded: Loaded) => boolean | Promise<boolean>;

/** The operation's own parameters come before those of its path. */
function swaggerOf({ api, target }: Found): Metadata {
  const metadata = { ...metadataOf(api, target) };
  const own = (metadata.operation?.parameters ?? []) as Metadata['params'];
  const isInherited = (one: Metadata['params'][number]) =>
    !own.some((other) => other.in === one.in && other.name === one.name);
  return { ...metadata, params: [...own, ...metadata.params.filter(isInherited)] };
}

/** Makes middleware from one description. A request that comes while that is loading waits for it. */
export class Middleware {
  readonly #routing: Routing | undefined;
  #loading: Promise<Loaded> = Promise.resolve({});
  #api: Api | undefined;
  readonly #found = new WeakMap<Request, Found | undefined>();
  /** The routers whose `request.params` are converted to their schemas' types. */
  readonly #routers = new Set<Router>();
  readonly #parsed = new WeakSet<Request>();
  readonly #uploads = new Uploads();

  constructor(router?: Routing) {
    this.#routing = splitArguments('Middleware', [router]).routing;
  }

  /** Settles when the description is loaded. */
  get ready(): Promise<void> {
    return this.#loading.then(({ api, error }) => {
      if (!api)
        throw error ?? invalidArgument('The middleware has no description: call init first');
    });
  }

  /**
   * Loads a description. It may be called again, and the middleware that has already been made then
   * uses the new description.
   */
  init(description: string | URL | object, callback?: InitCallback): void {
    const loading = loadDescription(description).then(
      (api): Loaded => {
        this.#api = api;
        for (const router of this.#routers) typePathParams(router, api);
        return { api };
      },
      (error: Error): Loaded => ({ error: Object.assign(error, { status: 500 }) }),
    );
    this.#loading = loading;
    void loading.then(({ api, error }) => {
      // The callback runs outside the promise, so that an error that it throws is an uncaught
      // exception.
      if (callback) process.nextTick(callback, error ?? null, this, api?.view);
      else if (error) process.emitWarning(error);
    });
  }

  /** Serves the dereferenced description and its own files. */
  files(...args: [router?: Routing | FilesOptions, options?: FilesOptions]): Handler[] {
    const { routing = this.#routing, options } = splitArguments<FilesOptions>(
      'files',
      args,
      FILES_OPTIONS,
    );
    return this.#handlers((exchange, { api }) => serveDescription(exchange, api, routing, options));
  }

  /** Sets `request.swagger`. The other middleware, apart from `files`, needs this one before it. */
  metadata(router?: Routing): Handler[] {
    const { routing = this.#routing } = splitArguments('metadata', [router]);
    return this.#handlers(({ request }, { api }) => {
      const target = api && targetOf(api, request, routing);
      this.#found.set(request, target && { api, target });
      const swagger = target
        ? swaggerOf({ api, target })
        : { api: null, pathName: '', path: null, operation: null, params: [], security: [] };
      Object.assign(request, { swagger });
      return false;
    });
  }

  /** Sets the CORS headers, and answers every `OPTIONS` request. */
  CORS(router?: Routing): Handler[] {
    const { routing } = splitArguments('CORS', [router]);
    return this.#handlers((exchange) => {
      const { request, response } = exchange;
      allowOrigin(exchange, this.#foundFor(request, routing));
      if (request.method === 'OPTIONS') response.end();
      return request.method === 'OPTIONS';
    });
  }

  /** Reads the cookies and the body, and validates and converts them and the parameters. */
  parseRequest(
    ...args: [router?: Routing | ParseRequestOptions, options?: ParseRequestOptions]
  ): Handler[] {
    const { routing, options } = splitArguments<ParseRequestOptions>(
      'parseRequest',
      args,
      READER_OPTIONS,
    );
    for (const router of [routing, this.#routing].filter(isRouter)) {
      this.#routers.add(router);
      if (this.#api) typePathParams(router, this.#api);
    }
    const read = requestReader(options, this.#uploads);
    return this.#handlers(async (exchange) => {
      const { request } = exchange;
      await read(exchange);
      const found = this.#foundFor(request, routing);
      // A request may pass this middleware once for each nested router, but its values can be
      // decoded only once.
      if (!found?.target.route || this.#parsed.has(request)) return false;
      request.pathParams ??= {};
      parseValues(request, found.target);
      this.#parsed.add(request);
      return false;
    });
  }

  /** Refuses a path, method, media type or lack of credentials that the description does not allow. */
  validateRequest(router?: Routing): Handler[] {
    const { routing } = splitArguments('validateRequest', [router]);
    return this.#handlers((exchange, { error }) => {
      if (error) throw error;
      const found = this.#foundFor(exchange.request, routing);
      if (found) checkAdmission(exchange, found.target);
      return false;
    });
  }

  /** Keeps what is sent in a store, and answers from that. */
  mock(...args: [router?: Routing | DataStore, store?: DataStore]): Handler[] {
    const [router, given] = args[0] instanceof DataStore ? [undefined, args[0]] : args;
    if (given !== undefined && !(given instanceof DataStore))
      throw invalidArgument("The mock's store must inherit from DataStore");
    const { routing = this.#routing } = splitArguments('mock', [router]);
    const own = given ?? new MemoryDataStore();
    own.__router = routing;
    return this.#handlers(async (exchange) => {
      const found = this.#found.get(exchange.request);
      const setting = (name: string) => settingOf(routing, name) ?? exchange.request.app.get(name);
      if (!found?.target.operation || setting('mock') === false) return false;
      const store = (setting('mock data store') as DataStore | false | undefined) || own;
      store.__router = routing;
      await answerFrom(store, exchange, found, this.#uploads);
      return true;
    });
  }

  /**
   * What `metadata()` has found for a request. If the caller has routing options of its own, the
   * path is matched again with those.
   */
  #foundFor(request: Request, routing: Routing | undefined): Found | undefined {
    const found = this.#found.get(request);
    if (!found || !routing || isRouter(routing)) return found;
    return { ...found, target: targetOf(found.api, request, routing)! };
  }

  #handlers(step: Step): Handler[] {
    const handler: Handler = (request, response, next) => {
      const exchange = { request: request as Request, response: response as Response };
      this.#loading
        .then((loaded) => step(exchange, loaded))
        .then((isAnswered) => isAnswered || next(), next);
    };
    return [handler];
  }
}
