import { SpecdomError } from '@specdom/ast';
import { createView, Reference, ReferenceSet } from '@specdom/reference';
import { specNameOf } from '@specdom/reference/internal';
import { operationsOf, type Place } from '@specdom/validator/internal';
import type { Request } from '../http.js';
import { Operation } from './operation.js';
import { Router } from './router.js';
import { Schemas } from './schemas.js';

export interface Route {
  readonly basePath: string;
  /** As in the description. */
  readonly template: string;
  readonly names: readonly string[];
  readonly pathItem: Place;
  /** By method, in capitals. */
  readonly operations: ReadonlyMap<string, Place>;
}

/** What a request is for. Under a base path it may still match no route, or no method. */
export interface Target {
  readonly route?: Route;
  readonly operation?: Operation;
  /** By name, as they were sent. */
  readonly pathValues: ReadonlyMap<string, string>;
  /** The methods that its path allows. */
  readonly methods: () => readonly string[];
}

/** The paths of a server's URL, for the default of each variable and for the values of its `enum`. */
function pathsOf(server: Place): string[] {
  let urls = [server.at('url').text ?? ''];
  for (const variable of server.at('variables').children()) {
    const values = [variable.at('default'), ...variable.at('enum').children()].flatMap(
      ({ text }) => text ?? [],
    );
    urls = urls
      .flatMap((url) => [
        ...new Set(values.map((value) => url.replaceAll(`{${variable.key}}`, () => value))),
      ])
      .slice(0, 100);
  }
  return urls.map((url) =>
    `/${url.replace(/^(?:[^/]*:)?\/\/[^/]*|[?#].*/g, '').replace(/^\.?\/|^\.$/, '')}`.replace(
      /\/+$/,
      '',
    ),
  );
}

export class Api {
  readonly routes: Route[] = [];
  /** The first is the main one. */
  readonly basePaths: readonly string[];
  readonly schemas = new Schemas();
  readonly #router = new Router<Route>();
  readonly #operations = new Map<Place, Operation>();
  #view: unknown;

  constructor(readonly root: Place) {
    if (!specNameOf(root.element)?.startsWith('openapi'))
      throw new SpecdomError('This is no OpenAPI description', {
        code: 'unknown-version',
        uri: root.file,
      });
    const basePathsOf = (...owners: Place[]) => {
      const servers = [...owners, root]
        .map((owner) => owner.at('servers').children())
        .find(({ length }) => length > 0);
      return new Set(
        servers?.flatMap(pathsOf) ?? [(root.at('basePath').text ?? '').replace(/\/$/, '')],
      );
    };
    const usual = basePathsOf();
    for (const pathItem of root.at('paths').children()) {
      const template = String(pathItem.key);
      const byBasePath = new Map<string, Map<string, Place>>();
      for (const operation of operationsOf(pathItem)) {
        const hasOwn = operation.at('servers').exists || pathItem.at('servers').exists;
        for (const basePath of hasOwn ? basePathsOf(operation, pathItem) : usual)
          byBasePath.set(
            basePath,
            (byBasePath.get(basePath) ?? new Map<string, Place>()).set(
              String(operation.key).toUpperCase(),
              operation,
            ),
          );
      }
      const path = template.replace(/[?#].*/, '');
      for (const [basePath, operations] of byBasePath) {
        const route = {
          basePath,
          template,
          names: Array.from(`${basePath}${path}`.matchAll(/\{([^{}]*)\}/g), ([, name]) => name),
          pathItem,
          operations,
        };
        this.routes.push(route);
        this.#router.add(basePath + path, route);
      }
    }
    this.basePaths = [...new Set([...usual, ...this.routes.map(({ basePath }) => basePath)])];
  }

  /** The entry and the files that it refers to. */
  get documents(): ReferenceSet {
    const { entry, refSet } = this.root._origin.links.documents;
    return new ReferenceSet({
      refs: [{ uri: entry.location ?? '', value: entry.value }, ...refSet].map(
        ({ uri, value }) => new Reference({ uri, value }),
      ),
    });
  }

  /** As read-only plain values, which follow references when they are read. */
  get view(): Readonly<Record<string, unknown>> {
    return (this.#view ??= createView(this.documents)) as Record<string, unknown>;
  }

  operationOf({ operations, pathItem }: Route, method: string): Operation | undefined {
    const place = operations.get(method) ?? (method === 'HEAD' ? operations.get('GET') : undefined);
    if (place && !this.#operations.has(place))
      this.#operations.set(place, new Operation(place, pathItem, this.root, this.schemas));
    return place && this.#operations.get(place);
  }

  /** `undefined` outside the base paths. A base path may be the router's mount point, or lie below that. */
  targetOf({ path, baseUrl, method = 'GET' }: Request): Target | undefined {
    const paths = baseUrl ? [path, baseUrl + path] : [path];
    const matches = this.#router.match(path);
    if (baseUrl) matches.push(...this.#router.match(paths[1]));
    const isInside = (one: string) =>
      this.basePaths.some((basePath) =>
        `${one}/`.toLowerCase().startsWith(`${basePath}/`.toLowerCase()),
      );
    if (matches.length === 0)
      return paths.some(isInside) ? { pathValues: new Map(), methods: () => [] } : undefined;
    const { route, values } =
      matches.find((match) => this.operationOf(match.route, method)) ?? matches[0];
    return {
      route,
      operation: this.operationOf(route, method),
      pathValues: new Map(route.names.map((name, at) => [name, values[at]])),
      methods: () => [...new Set(matches.flatMap((match) => [...match.route.operations.keys()]))],
    };
  }
}
