import type { ServerResponse } from 'node:http';
import { isRecord, pairsOf, percentDecoded, type Shape } from '@specdom/values/internal';
import type { Api, Route, Target } from '../description/api.js';
import type { Operation } from '../description/operation.js';
import { queryOf, type Request } from '../http.js';
import { RequestError } from '../problem.js';
import { Answer } from './answer.js';
import { contentOf, named, patched, presented, type Resources } from './resources.js';
import type { Resource } from './store.js';

/** Where a response holds its list: itself, or a property such as `data`. */
function listIn(shape: Shape | undefined): { property?: string; items: Shape } | undefined {
  if (shape === undefined || shape.types.has('array')) return shape && { items: shape.items };
  const property = shape.propertyNames.find(
    (name) =>
      shape.property(name).types.has('array') && shape.property(name).items.types.has('object'),
  );
  return property === undefined ? undefined : { property, items: shape.property(property).items };
}

/** One request's way through the store. */
export class Exchange {
  readonly #answer: Answer;
  readonly #route: Route;
  /** With each value spelt in one way, and without the base path. */
  readonly #path: string;
  readonly #method: string;

  constructor(
    private readonly api: Api,
    private readonly resources: Resources,
    { route, pathValues }: Target,
    private readonly operation: Operation,
    private readonly request: Request,
    private readonly response: ServerResponse & { body?: unknown },
  ) {
    this.#answer = new Answer(
      api,
      operation,
      request,
      response.statusCode === 200 ? undefined : response.statusCode,
    );
    this.#route = route!;
    this.#path = route!.template
      .replace(/\{([^{}]*)\}/g, (_, name: string) =>
        encodeURIComponent(percentDecoded(pathValues.get(name) ?? '')),
      )
      .replace(/\/$/, '');
    this.#method = request.method!;
  }

  async run(): Promise<void> {
    const { response } = this;
    if (response.body !== undefined || this.#answer.status >= 400)
      return this.#answer.send(response, response.body ?? this.#answer.sample);
    const template = this.#route.template.replace(/\/$/, '');
    const below = this.api.routes.find(
      (other) =>
        other.template.startsWith(template) &&
        /^\/\{[^{}]+\}\/?$/.test(other.template.slice(template.length)),
    );
    const getter = this.api.operationOf(this.#route, 'GET');
    const listed = getter && new Answer(this.api, getter, this.request).shape;
    const isCollection =
      listed?.types.has('array') ||
      below !== undefined ||
      (!template.endsWith('}') &&
        this.#route.operations.has('POST') &&
        (!getter || listIn(listed)));
    await (isCollection
      ? this.#onCollection(listIn(listed)?.items, below?.names.at(-1))
      : this.#onResource());
  }

  async #onCollection(items: Shape | undefined, parameter: string | undefined): Promise<void> {
    const { resources, request } = this;
    const { shape } = this.#answer;
    if (['POST', 'PUT', 'PATCH'].includes(this.#method)) {
      const content = contentOf(request);
      const model = items ?? (shape?.types.has('array') ? shape.items : shape);
      const added: Resource[] = [];
      for (const one of Array.isArray(content.data)
        ? content.data.map((data: unknown) => ({ data }))
        : [content])
        added.push(await resources.add(this.#path, one, model, parameter));
      if (added.length === 1)
        this.response.setHeader(
          'Location',
          `${request.baseUrl}${request.path.replace(/\/$/, '')}/${encodeURIComponent(added[0].name.replace(/\p{Surrogate}/gu, '\ufffd'))}`,
        );
      if (!Array.isArray(content.data) && !shape?.types.has('array'))
        return this.#sendResource(added[0]);
      return this.#sendList(added);
    }
    const stored = await resources.store.list(this.#path);
    const chosen = this.#filtered(stored.filter(({ data }) => data !== undefined));
    if (this.#method === 'DELETE')
      for (const { name } of chosen) await resources.update(this.#path, name, () => ({}));
    return stored.length === 0
      ? this.#answer.send(this.response, this.#answer.sample)
      : this.#sendList(chosen);
  }

  async #onResource(): Promise<void> {
    const at = this.#path.lastIndexOf('/');
    const [collection, name] = [
      this.#path.slice(0, Math.max(at, 0)),
      percentDecoded(this.#path.slice(at + 1)),
    ];
    if (['POST', 'PUT', 'PATCH'].includes(this.#method)) {
      const parameter = /\{([^{}]+)\}\/?$/.exec(this.#route.template)?.[1] ?? '';
      const content = named(
        contentOf(this.request),
        this.#answer.shape,
        parameter,
        this.request.pathParams?.[parameter],
      );
      return this.#sendResource(
        await this.resources.update(collection, name, (old) =>
          this.#method === 'PATCH' && !content.mediaType
            ? { data: patched(old?.data, content.data) }
            : content,
        ),
      );
    }
    const stored = await this.resources.store.get(collection, name);
    if (stored && stored.data === undefined)
      throw new RequestError(404, `${this.request.path} has been deleted`, {
        in: 'path',
        field: this.request.path,
      });
    if (this.#method === 'DELETE') await this.resources.update(collection, name, () => ({}));
    return stored
      ? this.#sendResource(stored)
      : this.#answer.send(this.response, this.#answer.sample);
  }

  /** By the query parameters that were sent, and that are properties too. */
  #filtered(resources: Resource[]): Resource[] {
    const sent = new Set(pairsOf(queryOf(this.request), 'query').map(([name]) => name));
    const valueOf = ({ data }: Resource, name: string) =>
      isRecord(data) && Object.hasOwn(data, name) ? data[name] : undefined;
    const names = this.operation.parameters
      .filter(
        ({ location, name }) =>
          location === 'query' &&
          sent.has(name) &&
          resources.some((one) => valueOf(one, name) !== undefined),
      )
      .map(({ name }) => name);
    const texts = (value: unknown) =>
      [value].flat().map((part) => (typeof part === 'string' ? part : JSON.stringify(part)));
    return resources.filter((one) =>
      names.every((name) =>
        texts(valueOf(one, name)).some((text) => texts(this.request.query[name]).includes(text)),
      ),
    );
  }

  #sendResource({ data, mediaType, modified }: Resource): void {
    const answer = this.#answer;
    this.response.setHeader('Last-Modified', new Date(modified).toUTCString());
    const isOtherKind = mediaType !== undefined && answer.shape?.types.has('object');
    if (answer.shape === undefined || isOtherKind) return answer.send(this.response, answer.sample);
    answer.send(
      this.response,
      mediaType ? Buffer.from(data as string, 'base64') : presented(data, answer.shape),
      mediaType,
    );
  }

  #sendList(resources: readonly Resource[]): void {
    const answer = this.#answer;
    const list = listIn(answer.shape);
    const items = resources.map(({ data }) => presented(data, list?.items));
    answer.send(
      this.response,
      list === undefined
        ? answer.sample
        : list.property === undefined
          ? items
          : { ...(answer.sample as object), [list.property]: items },
    );
  }
}
