// From a request's path to the paths of a description: fixed segments before templated ones.
import { percentDecoded } from '@specdom/values/internal';
import { segmentPattern } from './segment-pattern.js';

export interface Match<Route> {
  readonly route: Route;
  /** As they were sent, in the order of the template's names. */
  readonly values: readonly string[];
}

class Branch<Route> {
  /**
   * The fixed segments, in lower case. Express ignores case, so a request in capitals must not
   * escape validation.
   */
  readonly fixed = new Map<string, Branch<Route>>();
  /** Those with more fixed text first. */
  readonly templated: {
    readonly shape: string;
    readonly pattern: RegExp;
    readonly branch: Branch<Route>;
  }[] = [];
  /** By whether the template ends in a slash. */
  readonly bare: Route[] = [];
  readonly slashed: Route[] = [];
}

/** The segments of a path. A slash at the end adds none. */
export const segmentsOf = (path: string): string[] =>
  path.length <= 1 ? [] : path.slice(1, path.endsWith('/') ? -1 : undefined).split('/');

export class Router<Route> {
  readonly #root = new Branch<Route>();
  /** The most segments that a template has. */
  depth = 0;

  add(template: string, route: Route): void {
    let branch = this.#root;
    // The names are dropped first, since one may hold a slash.
    const shapes = segmentsOf(template.replace(/\{[^{}]*\}/g, '{}').toLowerCase());
    this.depth = Math.max(this.depth, shapes.length);
    for (const shape of shapes) {
      const { fixed, templated } = branch;
      if (!shape.includes('{}')) {
        const key = percentDecoded(shape);
        branch = fixed.get(key) ?? fixed.set(key, new Branch()).get(key)!;
        continue;
      }
      if (!templated.some((known) => known.shape === shape)) {
        const pattern = segmentPattern(shape.split('{}'));
        templated.push({ shape, pattern, branch: new Branch() });
        templated.sort((a, b) => b.shape.length - a.shape.length);
      }
      branch = templated.find((known) => known.shape === shape)!.branch;
    }
    (template.endsWith('/') ? branch.slashed : branch.bare).push(route);
  }

  /** The best first. As in Express, a slash at the end is optional, but a template that agrees on it is better. */
  match(segments: readonly string[], endsInSlash: boolean): Match<Route>[] {
    const matches: Match<Route>[] = [];
    function descend(
      branch: Branch<Route> | undefined,
      at: number,
      values: readonly string[],
    ): void {
      if (branch === undefined) return;
      if (at === segments.length) {
        const { bare, slashed } = branch;
        for (const route of endsInSlash ? slashed : bare) matches.push({ route, values });
        for (const route of endsInSlash ? bare : slashed) matches.push({ route, values });
        return;
      }
      descend(branch.fixed.get(percentDecoded(segments[at]).toLowerCase()), at + 1, values);
      for (const { pattern, branch: next } of branch.templated) {
        const found = pattern.exec(segments[at]);
        if (found) descend(next, at + 1, [...values, ...found.slice(1)]);
      }
    }
    descend(this.#root, 0, []);
    return matches;
  }
}
