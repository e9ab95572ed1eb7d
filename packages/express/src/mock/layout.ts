// What the paths around a route say of its resources.
import type { Shape } from '@specdom/values/internal';
import type { Api, Route } from '../description/api.js';
import { listIn, shareOf } from './likeness.js';
import type { Naming } from './names.js';
import { type Offer, offersOf } from './offers.js';
import { usualOutcomes } from './outcomes.js';

export const WRITING_METHODS = ['POST', 'PUT', 'PATCH'];

const templateOf = ({ template }: Route) => template.replace(/\/$/, '');
const parentOf = (template: string) => template.slice(0, Math.max(template.lastIndexOf('/'), 0));
/** Paths that differ only in the names of their parameters lead to the same resources. */
const unnamed = (template: string) => template.replace(/\{[^{}]*\}/g, '{}');

export class Layout {
  /** If not, the route is that of one resource. */
  readonly isCollection: boolean;
  /** The schema of the items that a collection lists. */
  readonly items: Shape | undefined;
  /** The ways in which a `GET` gives one resource. */
  readonly readings: readonly Offer[];
  readonly parameter: Naming['parameter'];
  readonly #api: Api;
  /** The collection, and the routes just below it. */
  readonly #family: readonly Route[];
  readonly #collection: string;

  constructor(api: Api, route: Route) {
    this.#api = api;
    const template = templateOf(route);
    const below = api.routes.find(
      (other) =>
        other.template.startsWith(template) &&
        /^\/\{[^{}]+\}\/?$/.test(other.template.slice(template.length)),
    );
    const listed = this.#readingsOf(route).at(0)?.shape;
    const list = listIn(listed);
    // A cart has a list of items, and is no collection of them if a whole cart is posted.
    const posted = this.#bodiesOf(route, ['POST']).at(0)?.propertyNames ?? [];
    const holdsPosted = list && shareOf(posted, list.items) >= shareOf(posted, listed!);
    this.isCollection =
      listed?.types.has('array') === true ||
      below !== undefined ||
      (!template.endsWith('}') &&
        route.operations.has('POST') &&
        (!route.operations.has('GET') || holdsPosted === true));
    this.items = this.isCollection ? list?.items : undefined;

    const single = this.isCollection ? below : route;
    this.readings = single ? this.#readingsOf(single) : [];
    this.parameter = single && this.#parameterOf(single);
    this.#collection = unnamed(this.isCollection ? template : parentOf(template));
    this.#family = api.routes.filter((other) => {
      const own = unnamed(templateOf(other));
      return own === this.#collection || parentOf(own) === this.#collection;
    });
  }

  /** The schemas by which a resource is read. None if no operation reads one. */
  get models(): Shape[] {
    const described = this.readings.find(({ isDescribed, isFile }) => isDescribed && !isFile);
    return [this.items, (described ?? this.readings.find(({ isFile }) => !isFile))?.shape].flatMap(
      (shape) => shape ?? [],
    );
  }

  /** The schemas of all the requests that can write a resource of some name. */
  writersOf(name: string): Shape[] {
    return this.#family
      .filter((route) => {
        const last = unnamed(templateOf(route)).slice(this.#collection.length + 1);
        return last === '' || last === name || last.includes('{}');
      })
      .flatMap((route) => this.#bodiesOf(route, WRITING_METHODS))
      .map((shape) => (this.isCollection && shape.types.has('array') ? shape.items : shape))
      .flatMap((shape) => (shape.types.has('array') ? [shape, shape.items] : shape));
  }

  #readingsOf(route: Route): readonly Offer[] {
    const getter = this.#api.operationOf(route, 'GET');
    return getter ? offersOf(usualOutcomes(getter)[0].response, getter, this.#api.schemas) : [];
  }

  #bodiesOf(route: Route, methods: readonly string[]): Shape[] {
    return methods.flatMap(
      (method) => this.#api.operationOf(route, method)?.bodyTypes.map(({ shape }) => shape) ?? [],
    );
  }

  #parameterOf(route: Route): Naming['parameter'] {
    const name = /\{([^{}]+)\}\/?$/.exec(route.template)?.[1];
    if (name === undefined) return undefined;
    const [method] = route.operations.keys();
    const { parameters } = this.#api.operationOf(route, method)!;
    return {
      name,
      shape: parameters.find((one) => one.location === 'path' && one.name === name)?.shape,
    };
  }
}

const known = new WeakMap<Route, Layout>();

export function layoutOf(api: Api, route: Route): Layout {
  if (!known.has(route)) known.set(route, new Layout(api, route));
  return known.get(route)!;
}
