import { SpecdomError } from '@specdom/ast';
import type { Description, Operation as Described } from '@specdom/description';
import { createView, Reference, ReferenceSet } from '@specdom/reference';
import type { Request } from '../http.js';
import { Operation } from './operation.js';
import type { Match } from './router.js';
import { describedAt, type Route, Routes } from './routes.js';
import { Schemas } from './schemas.js';

export type { Route };

/** What a request is for. Under a base path it may still match no route, or no method. */
export interface Target {
  readonly route?: Route;
  readonly operation?: Operation;
  /** By name, as they were sent. */
  readonly pathValues: ReadonlyMap<string, string>;
  /** The methods that are described for its path. */
  readonly methods: () => readonly string[];
}

export class Api {
  readonly routes: readonly Route[];
  /** The first is the main one. */
  readonly basePaths: readonly string[];
  readonly schemas = new Schemas();
  readonly #routes: Routes;
  readonly #operations = new Map<Described, Operation>();
  #view: unknown;

  constructor(readonly description: Description) {
    if (!description.specification?.startsWith('openapi'))
      throw new SpecdomError('This is no OpenAPI description', {
        code: 'unknown-version',
        uri: description.root.file,
      });
    this.#routes = new Routes(description);
    this.routes = this.#routes.listed;
    this.basePaths = this.#routes.basePaths;
  }

  /** The entry and the files that it refers to. */
  get documents(): ReferenceSet {
    return new ReferenceSet({
      refs: this.description.documents.map(
        ({ file, result }) => new Reference({ uri: file, value: result }),
      ),
    });
  }

  /** As read-only plain values, which follow references when they are read. */
  get view(): Readonly<Record<string, unknown>> {
    return (this.#view ??= createView(this.documents)) as Record<string, unknown>;
  }

  operationOf(route: Route, method: string): Operation | undefined {
    const described = describedAt(route, method);
    if (described && !this.#operations.has(described)) {
      const isSwagger = this.description.specification === 'openapi-2';
      this.#operations.set(described, new Operation(described, isSwagger, this.schemas));
    }
    return described && this.#operations.get(described);
  }

  /**
   * `undefined` outside the base paths. A base path may be the router's mount point, or lie below that.
   * @param counts Which of the routes that match are taken. Without it, all are.
   */
  targetOf(
    { path, baseUrl, method = 'GET' }: Request,
    counts?: (match: Match<Route>) => boolean,
  ): Target | undefined {
    const paths = baseUrl ? [path, baseUrl + path] : [path];
    const all = this.#routes.match(paths, method);
    const matches = counts ? all.filter(counts) : all;
    if (matches.length === 0)
      return paths.some((one) => this.#routes.isInside(one))
        ? { pathValues: new Map(), methods: () => [] }
        : undefined;
    const { route, values } =
      matches.find((match) => describedAt(match.route, method)) ?? matches[0];
    return {
      route,
      operation: this.operationOf(route, method),
      pathValues: new Map(route.names.map((name, at) => [name, values[at]])),
      methods: () => [...new Set(matches.flatMap((match) => [...match.route.operations.keys()]))],
    };
  }
}
