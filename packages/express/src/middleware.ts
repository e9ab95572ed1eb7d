import type { ServerResponse } from 'node:http';
import { invalidArgument } from '@specdom/ast/internal';
import type { LoadOptions } from '@specdom/description';
import { toReferenceOptions } from '@specdom/description/internal';
import { type CorsOptions, setCorsHeaders } from './cors.js';
import type { Api, Target } from './description/api.js';
import { loadApi } from './description/load.js';
import type { Operation } from './description/operation.js';
import { fileServer, type FilesOptions } from './files.js';
import { type Handler, type Next, type Request, send } from './http.js';
import { metadataOf } from './metadata.js';
import { Exchange } from './mock/mock.js';
import { Resources } from './mock/resources.js';
import { type DataStore, MemoryDataStore } from './mock/store.js';
import { RequestError, sendProblem } from './problem.js';
import { admit } from './request/admission.js';
import { BodyReader, type ParseRequestOptions } from './request/body-parsers.js';
import { parseBody } from './request/body.js';
import { parseParameters } from './request/parameters.js';
import { intercept } from './response/intercept.js';
import { ResponseJudge } from './response/judge.js';
import { type ValidateResponseOptions, Watch } from './response/watch.js';

/** How the description is loaded, and how the middleware passes on refusals and values. */
export interface MiddlewareOptions extends LoadOptions {
  /** Hands each refusal to the app's error handlers, instead of answering it. */
  readonly passErrors?: boolean;
  /** How handlers get an integer beyond 2^53. The default is a string of its digits, which `JSON.stringify` takes. */
  readonly largeIntegers?: 'string' | 'bigint';
}

/** A path, a URL, text, an object, an element, or what `openDescription` gives. */
type Description = string | URL | object;
type Callback = (
  error: Error | null,
  middleware: Middleware,
  api?: Readonly<Record<string, unknown>>,
) => void;
/** An Express app or router. It may be given before the options, and is not needed. */
type App = (...args: never[]) => unknown;

interface State {
  readonly target: Target | undefined;
  isParsed?: boolean;
  /** The answer is a refusal, a preflight's or a file of the description, and so none of the operation's. */
  isAnsweredHere?: boolean;
}

type Step = (
  request: Request,
  response: ServerResponse,
  next: Next,
  api: Api,
  state: State,
) => void | Promise<void>;

const optionsIn = <T extends object>(args: readonly unknown[]) =>
  args.find((arg) => typeof arg === 'object' && arg !== null) as T | undefined;

/** Makes middleware from one description. A request that comes while that is loading waits for it. */
export class Middleware {
  #loading: Promise<Api> | undefined;
  #api: Api | undefined;
  #reader: BodyReader | undefined;
  #validates = false;
  /**
   * The key of a request's state in `response.locals`. A WeakMap, or a new property of the request,
   * would cost more than validating.
   */
  readonly #stateKey = Symbol('state');
  readonly #options: MiddlewareOptions;

  constructor(...args: [app?: App | MiddlewareOptions, options?: MiddlewareOptions]) {
    this.#options = optionsIn(args) ?? {};
    if (![undefined, 'string', 'bigint'].includes(this.#options.largeIntegers))
      throw invalidArgument('The option largeIntegers must be "string" or "bigint"');
  }

  /** Settles when the description is loaded. */
  get ready(): Promise<void> {
    return (
      this.#loading?.then(() => undefined) ??
      Promise.reject(invalidArgument('The middleware has no description: call init first'))
    );
  }

  /** Each operation's method and path, once the description is loaded. */
  get routes(): { method: string; path: string }[] {
    return (
      this.#api?.routes.flatMap(({ basePath, template, operations }) =>
        Array.from(operations.keys(), (method) => ({ method, path: basePath + template })),
      ) ?? []
    );
  }

  init(description: Description, callback?: Callback): this {
    this.#loading = loadApi(description, this.#options).then((api) => (this.#api = api));
    // Without a callback, a failure shows in `ready` and at each request.
    this.#loading.then(
      (api) => callback?.(null, this, callback.length > 2 ? api.view : undefined),
      (error: Error) => callback?.(error, this),
    );
    return this;
  }

  /** Serves the bundle and the description's own files. */
  files(...args: [app?: App | FilesOptions, options?: FilesOptions]): Handler[] {
    let find: ReturnType<typeof fileServer> | undefined;
    return this.#handlers((request, response, next, api, state) => {
      const served = ['GET', 'HEAD'].includes(request.method!)
        ? (find ??= fileServer(api, optionsIn(args) ?? {}, toReferenceOptions(this.#options)))(
            request.path,
          )
        : undefined;
      if (served) state.isAnsweredHere = true;
      return served
        ? served.then(({ mediaType, text }) => send(response, mediaType, text))
        : next();
    });
  }

  /** Sets `request.swagger`, for a request under a base path. */
  metadata(_app?: App): Handler[] {
    return this.#handlers((request, _, next, api, { target }) => {
      if (target) Object.assign(request, { swagger: metadataOf(api, target) });
      next();
    });
  }

  CORS(options: CorsOptions = {}): Handler[] {
    if (options.credentials && !options.origins)
      throw invalidArgument('Credentials need a list of origins');
    return this.#handlers((request, response, next, api, state) => {
      if (!setCorsHeaders(request, response, api, state.target, options)) return next();
      state.isAnsweredHere = true;
      response.writeHead(204).end();
    });
  }

  /** Reads the body, and decodes and validates it and the parameters. */
  parseRequest(
    ...args: [app?: App | ParseRequestOptions, options?: ParseRequestOptions]
  ): Handler[] {
    this.#reader = new BodyReader(optionsIn(args) ?? {});
    return this.#handlers((request, response, next, _, state) => {
      // A request without credentials is told that, whatever else is wrong with it.
      if (this.#validates && state.target?.operation) admit(request, state.target);
      this.#parse(request, response, next, state);
    });
  }

  /** Refuses what the description does not allow. It parses the request if nothing has yet. */
  validateRequest(_app?: App): Handler[] {
    this.#validates = true;
    return this.#handlers((request, response, next, _, state) => {
      if (state.target && !state.isParsed) admit(request, state.target);
      this.#parse(request, response, next, state);
    });
  }

  /** Judges what later handlers send. A response that the description does not allow becomes a 500. */
  validateResponse(options: ValidateResponseOptions = {}): Handler[] {
    const judges = new Map<Operation, ResponseJudge>();
    return this.#handlers((_, response, next, api, state) => {
      const operation = state.target?.operation;
      if (operation === undefined) return next();
      if (!judges.has(operation)) judges.set(operation, new ResponseJudge(operation, api.schemas));
      const around = {
        ...options,
        judge: judges.get(operation)!,
        isExempt: () => state.isAnsweredHere === true,
        pass: this.#options.passErrors ? next : undefined,
      };
      intercept(response, (outlet) => new Watch(response, outlet, around));
      next();
    });
  }

  /** Answers from what was stored, or else from examples, defaults and schemas. */
  mock(...args: [app?: App | DataStore, store?: DataStore]): Handler[] {
    const byStore = new Map<unknown, Resources>();
    const given = optionsIn<DataStore>(args);
    return this.#handlers((request, response, next, api, state) => {
      const { target } = state;
      const operation = target?.operation;
      if (operation === undefined || request.app.get('mock') === false) return next();
      const store = given ?? (request.app.get('mock data store') as DataStore | undefined);
      if (!byStore.has(store)) byStore.set(store, new Resources(store ?? new MemoryDataStore()));
      const answer = async () =>
        new Exchange(api, byStore.get(store)!, target!, operation, request, response).run(
          this.#options.passErrors,
        );
      this.#parse(
        request,
        response,
        (error) => void (error ? next(error) : answer().catch(next)),
        state,
      );
    });
  }

  #parse(request: Request, response: ServerResponse, next: Next, state: State): void {
    const { target, isParsed } = state;
    const operation = target?.operation;
    if (operation === undefined || isParsed) return next();
    const { largeIntegers = 'string' } = this.#options;
    const reader = (this.#reader ??= new BodyReader());
    reader.readCookies(request, response);
    parseParameters(request, target!, operation, largeIntegers);
    reader.readBody(request, response, (failure, received) => {
      try {
        if (!failure) parseBody(request, operation, largeIntegers, received);
      } catch (error) {
        return next(error);
      }
      state.isParsed = !failure;
      next(failure);
    });
  }

  #handlers(step: Step): Handler[] {
    const run = (request: Request, response: ServerResponse, onward: Next, api: Api) => {
      let state: State | undefined;
      const next: Next = (error) => {
        if (!(error instanceof RequestError)) return onward(error);
        if (state) state.isAnsweredHere = true;
        return this.#options.passErrors ? onward(error) : sendProblem(response, error);
      };
      try {
        state = (response as unknown as { locals: Record<symbol, State | undefined> }).locals[
          this.#stateKey
        ] ??= { target: api.targetOf(request) };
        step(request, response, next, api, state)?.catch(next);
      } catch (error) {
        next(error);
      }
    };
    return [
      (request, response, next) =>
        this.#api
          ? run(request as Request, response, next, this.#api)
          : void this.ready.then(() => run(request as Request, response, next, this.#api!), next),
    ];
  }
}

/** The arguments after the description may each be left out. */
export function createMiddleware(
  description: Description,
  ...args: (App | MiddlewareOptions | Callback | undefined)[]
): Middleware {
  const callback = args.find((arg) => typeof arg === 'function' && !('use' in arg)) as
    Callback | undefined;
  return new Middleware(optionsIn<MiddlewareOptions>(args)).init(description, callback);
}
