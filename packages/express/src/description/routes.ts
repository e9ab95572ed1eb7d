// A description's paths under its servers.
import { fixedFields } from '@specdom/core';
import type { Description, Operation as Described, Server } from '@specdom/description';
import sortBy from 'ramda/es/sortBy';
import { type Match, Router, segmentsOf } from './router.js';
import { listedPathsOf, type OpenPath, openPathsOf } from './servers.js';

export interface Route {
  readonly basePath: string;
  /** As in the description. */
  readonly template: string;
  readonly names: readonly string[];
  /** By method, in capitals. */
  readonly operations: ReadonlyMap<string, Described>;
}

export const describedAt = ({ operations }: Route, method: string): Described | undefined =>
  operations.get(method) ?? (method === 'HEAD' ? operations.get('GET') : undefined);

/** Methods are listed in the order of the Path Item's fields in the specification, and additional ones last. */
function rankOf({ pathItem, method }: Described): number {
  const fields = fixedFields(pathItem.element!);
  const at = fields.findIndex(({ name }) => name.toUpperCase() === method);
  return at === -1 ? fields.length : at;
}

/** The operations of the paths: by template, by base and by method. */
function byTemplate<Base>(operations: readonly Described[], basesOf: (server: Server) => Base[]) {
  const templates = new Map(
    operations.map(({ path }) => [path, new Map<Base, Map<string, Described>>()]),
  );
  const ranked = operations.map((operation) => ({ operation, rank: rankOf(operation) }));
  for (const { operation } of sortBy(({ rank }) => rank, ranked)) {
    const byBase = templates.get(operation.path)!;
    for (const base of operation.servers.flatMap(basesOf)) {
      const byMethod = byBase.get(base) ?? new Map<string, Described>();
      byBase.set(base, byMethod.set(operation.method.toUpperCase(), operation));
    }
  }
  return templates;
}

/** @param start What the router has to match before the template. */
function addRoute(router: Router<Route>, start: string, unnamed: Omit<Route, 'names'>): Route {
  const path = start + unnamed.template.replace(/[?#].*/, '');
  const names = Array.from(path.matchAll(/\{([^{}]*)\}/g), ([, name]) => name);
  const route = { ...unnamed, names };
  // The router drops a path's first character, so a template that lacks its slash gets one.
  router.add(path.replace(/^(?=[^/])/, '/'), route);
  return route;
}

/** The routes below one base path that has a variable of any value. */
interface OpenBase {
  readonly path: OpenPath;
  readonly router: Router<Route>;
}

/**
 * Matches a path under a base path with an open variable. The variable's value may have slashes, so
 * the base path may end after any segment. Its length with the defaults is tried first, and then
 * the others from the shortest.
 */
function matchOpen({ path: base, router }: OpenBase, path: string, longest: number) {
  const segments = segmentsOf(path);
  const shortest = Math.max(0, segments.length - router.depth);
  const lengths = Array.from({ length: router.depth + 1 }, (_, more) => shortest + more);
  for (const length of [base.depth, ...lengths]) {
    if (length > Math.min(longest, segments.length)) continue;
    const matches = router.match(segments.slice(length), path.endsWith('/'));
    if (matches.length > 0 && base.matches(segments.slice(0, length))) return matches;
  }
  return [];
}

const isUnder = (basePath: string, path: string) =>
  `${path}/`.toLowerCase().startsWith(`${basePath}/`.toLowerCase());

export class Routes {
  /** Under the base paths that the description spells out. */
  readonly listed: Route[] = [];
  /** Those that it spells out. The first is the main one. */
  readonly basePaths: readonly string[];
  readonly #router = new Router<Route>();
  readonly #open: readonly OpenBase[];

  constructor(description: Description) {
    const open = new Map<string, OpenBase>();
    // Most operations share their servers.
    const known = new Map<unknown, (string | OpenBase)[]>();
    const basesOf = (server: Server) => {
      const key = server.element ?? server.url;
      if (!known.has(key)) {
        const paths = openPathsOf(server);
        for (const path of paths)
          if (!open.has(path.pattern)) open.set(path.pattern, { path, router: new Router() });
        known.set(key, [...listedPathsOf(server), ...paths.map((one) => open.get(one.pattern)!)]);
      }
      return known.get(key)!;
    };
    const ofPaths = description.operations().filter(({ kind }) => kind === 'path');
    for (const [template, byBase] of byTemplate(ofPaths, basesOf))
      for (const [base, operations] of byBase)
        if (typeof base === 'string')
          this.listed.push(addRoute(this.#router, base, { basePath: base, template, operations }));
        else addRoute(base.router, '', { basePath: base.path.usual, template, operations });
    const usual = description.servers().flatMap(listedPathsOf);
    this.basePaths = [...new Set([...usual, ...this.listed.map(({ basePath }) => basePath)])];
    this.#open = [...open.values()];
  }

  /** The best first. @param paths The ways to read one request's path. */
  match(paths: readonly string[], method: string): Match<Route>[] {
    const matches: Match<Route>[] = [];
    for (const path of paths)
      matches.push(...this.#router.match(segmentsOf(path), path.endsWith('/')));
    if (this.#open.length === 0 || matches.some(({ route }) => describedAt(route, method)))
      return matches;
    for (const path of paths) {
      // A path under a listed base path belongs to that base, so a variable's value may not reach
      // beyond it.
      const spelt = [
        ...matches.map(({ route }) => route.basePath),
        ...this.basePaths.filter((basePath) => basePath !== '' && isUnder(basePath, path)),
      ].map((basePath) => segmentsOf(basePath).length);
      const longest = spelt.length > 0 ? Math.max(...spelt) : Infinity;
      matches.push(...this.#open.flatMap((base) => matchOpen(base, path, longest)));
    }
    return matches;
  }

  /**
   * Whether a path that matches no route still lies under the API's base paths, and so gets a 404.
   */
  isInside(path: string): boolean {
    const segments = segmentsOf(path);
    return (
      this.basePaths.some((basePath) => isUnder(basePath, path)) ||
      this.#open.some(
        ({ path: base }) =>
          base.hasFixedSegment &&
          segments.length > base.depth &&
          base.matches(segments.slice(0, base.depth)),
      )
    );
  }
}
