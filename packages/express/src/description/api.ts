import { SpecdomError } from '@specdom/ast';
import { fixedFields } from '@specdom/core';
import type { Description, Operation as Described, Server } from '@specdom/description';
import { createView, Reference, ReferenceSet } from '@specdom/reference';
import sortBy from 'ramda/es/sortBy';
import type { Request } from '../http.js';
import { Operation } from './operation.js';
import { Router } from './router.js';
import { Schemas } from './schemas.js';

export interface Route {
  readonly basePath: string;
  /** As in the description. */
  readonly template: string;
  readonly names: readonly string[];
  /** By method, in capitals. */
  readonly operations: ReadonlyMap<string, Described>;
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
function pathsOf({ url, place }: Server): string[] {
  let urls = [url];
  for (const variable of place.at('variables').children()) {
    const values = [variable.at('default'), ...variable.at('enum').children()].flatMap(
      ({ text }) => text ?? [],
    );
    urls = urls
      .flatMap((one) => [
        ...new Set(values.map((value) => one.replaceAll(`{${variable.key}}`, () => value))),
      ])
      .slice(0, 100);
  }
  return urls.map((one) =>
    `/${one.replace(/^(?:[^/]*:)?\/\/[^/]*|[?#].*/g, '').replace(/^\.?\/|^\.$/, '')}`.replace(
      /\/+$/,
      '',
    ),
  );
}

/** Methods are listed in the order of the Path Item's fields in the specification, and additional ones last. */
function rankOf({ pathItem, method }: Described): number {
  const fields = fixedFields(pathItem.element!);
  const at = fields.findIndex(({ name }) => name.toUpperCase() === method);
  return at === -1 ? fields.length : at;
}

/** The operations of the paths: by template, by base path and by method. */
function byTemplate(operations: readonly Described[]) {
  const ofPaths = operations.filter(({ kind }) => kind === 'path');
  const templates = new Map(
    ofPaths.map(({ path }) => [path, new Map<string, Map<string, Described>>()]),
  );
  const ranked = ofPaths.map((operation) => ({ operation, rank: rankOf(operation) }));
  for (const { operation } of sortBy(({ rank }) => rank, ranked)) {
    const byBasePath = templates.get(operation.path)!;
    for (const basePath of operation.servers.flatMap(pathsOf)) {
      const byMethod = byBasePath.get(basePath) ?? new Map<string, Described>();
      byBasePath.set(basePath, byMethod.set(operation.method.toUpperCase(), operation));
    }
  }
  return templates;
}

export class Api {
  readonly routes: Route[] = [];
  /** The first is the main one. */
  readonly basePaths: readonly string[];
  readonly schemas = new Schemas();
  readonly #router = new Router<Route>();
  readonly #operations = new Map<Described, Operation>();
  #view: unknown;

  constructor(readonly description: Description) {
    if (!description.specification?.startsWith('openapi'))
      throw new SpecdomError('This is no OpenAPI description', {
        code: 'unknown-version',
        uri: description.root.file,
      });
    for (const [template, byBasePath] of byTemplate(description.operations())) {
      const path = template.replace(/[?#].*/, '');
      for (const [basePath, operations] of byBasePath) {
        const route = {
          basePath,
          template,
          names: Array.from(`${basePath}${path}`.matchAll(/\{([^{}]*)\}/g), ([, name]) => name),
          operations,
        };
        this.routes.push(route);
        this.#router.add(basePath + path, route);
      }
    }
    const usual = description.servers().flatMap(pathsOf);
    this.basePaths = [...new Set([...usual, ...this.routes.map(({ basePath }) => basePath)])];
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

  operationOf({ operations }: Route, method: string): Operation | undefined {
    const described =
      operations.get(method) ?? (method === 'HEAD' ? operations.get('GET') : undefined);
    if (described && !this.#operations.has(described)) {
      const isSwagger = this.description.specification === 'openapi-2';
      this.#operations.set(described, new Operation(described, isSwagger, this.schemas));
    }
    return described && this.#operations.get(described);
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
