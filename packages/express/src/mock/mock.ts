import type { ServerResponse } from 'node:http';
import { isRecord, pairsOf, percentDecoded, type Shape } from '@specdom/values/internal';
import type { Api, Target } from '../description/api.js';
import type { Operation } from '../description/operation.js';
import { queryOf, type Request } from '../http.js';
import { RequestError } from '../problem.js';
import { bodyTypeOf } from '../request/body-type.js';
import { Answer, type Reply } from './answer.js';
import { type Content, contentOf } from './content.js';
import { fitted } from './fitting.js';
import { isResource, namesOf, type Posting } from './intent.js';
import { type Layout, layoutOf, WRITING_METHODS } from './layout.js';
import { areAlike, listIn, namesIn, resourceIn } from './likeness.js';
import { type Naming, withName } from './names.js';
import { outcomeFor, preferredOutcome, usualOutcomes } from './outcomes.js';
import { hasJsonPatch, jsonPatched, mergePatched } from './patches.js';
import { plainText } from './plain-text.js';
import { type Preferences, preferencesOf } from './preferences.js';
import { Presenter } from './presentation.js';
import type { Resources } from './resources.js';
import type { Resource } from './store.js';

/** One request's way through the store. */
export class Exchange {
  readonly #preferences: Preferences;
  readonly #answer: Answer;
  readonly #layout: Layout;
  readonly #presenter: Presenter;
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
    // What an earlier middleware has decided stands.
    const isDecided = response.statusCode !== 200 || response.body !== undefined;
    this.#preferences = isDecided ? {} : preferencesOf(request);
    this.#method = request.method!;
    this.#answer = this.#chooseAnswer();
    this.#layout = layoutOf(api, route!);
    const isReading = ![...WRITING_METHODS, 'DELETE'].includes(this.#method);
    this.#presenter = new Presenter(this.#answer, this.#layout, isReading);
    this.#path = route!.template
      .replace(/\{([^{}]*)\}/g, (_, name: string) =>
        encodeURIComponent(percentDecoded(pathValues.get(name) ?? '')),
      )
      .replace(/\/$/, '');
  }

  /** @param passesErrors Whether the app's error handlers answer for a deleted resource. */
  async run(passesErrors = false): Promise<void> {
    const { api, operation, request, response } = this;
    const answer = this.#answer;
    if (response.body !== undefined) return answer.send(response, { value: response.body });
    answer.checkAccept();
    if (answer.status >= (this.#preferences.code ? 300 : 400)) return answer.send(response);
    const reply = await (this.#layout.isCollection ? this.#onCollection() : this.#onResource());
    const { code, example } = this.#preferences;
    if (reply ?? code ?? example) return answer.send(response, reply);

    const outcome = outcomeFor(operation, 404);
    const notFound = new Answer(api.schemas, operation, request, outcome);
    // A sample of a catch-all error would say less than the problem does.
    const isDescribed = notFound.offer !== undefined && outcome.response?.status !== 'default';
    if (isDescribed && !passesErrors) return notFound.send(response);
    throw new RequestError(404, `${request.path} has been deleted`, {
      in: 'path',
      field: request.path,
    });
  }

  #chooseAnswer(): Answer {
    const { api, operation, request, response } = this;
    const { code, example } = this.#preferences;
    const outcomes =
      response.statusCode !== 200
        ? [outcomeFor(operation, response.statusCode)]
        : code
          ? [preferredOutcome(operation, code)]
          : usualOutcomes(operation);
    const [first, ...others] = outcomes
      .slice(0, example ? 1 : undefined)
      .map((outcome) => new Answer(api.schemas, operation, request, outcome, this.#preferences));
    // Another success may have a media type that the client accepts.
    const isRefused = first.offer !== undefined && !first.isWelcome;
    return (isRefused ? others.find(({ isWelcome }) => isWelcome) : undefined) ?? first;
  }

  get #bodyShape(): Shape | undefined {
    return bodyTypeOf(this.request, this.operation)?.shape;
  }

  get #givesResource(): boolean {
    const shape = this.#answer.offer?.shape;
    return shape !== undefined && this.#layout.models.some((model) => areAlike(model, shape));
  }

  #isResource(posting: Posting): boolean {
    return isResource(posting, this.#layout, this.#answer, this.#path);
  }

  #namingFor(content: Content, written: Shape | undefined): Naming {
    const { models, parameter } = this.#layout;
    const answered = this.#answer.offer?.shape;
    const own = answered?.types.has('array') ? listIn(answered)!.items : answered;
    const shapes = [...models, own].flatMap((one) => one ?? []);
    const shape = shapes.find(({ propertyNames }) => propertyNames.length > 0) ?? shapes.at(0);
    const names = namesOf({ content, shape: written });
    return { shape: shape && resourceIn(shape, names), parameter, written };
  }

  async #onCollection(): Promise<Reply> {
    if (WRITING_METHODS.includes(this.#method)) return this.#add();
    const stored = await this.resources.store.list(this.#path);
    const chosen = this.#filtered(stored.filter(({ data }) => data !== undefined));
    if (this.#method === 'DELETE')
      for (const { name } of chosen) await this.resources.update(this.#path, name, () => ({}));
    return stored.length === 0 ? {} : this.#presenter.ofList(chosen);
  }

  async #add(): Promise<Reply> {
    const { request } = this;
    const content = contentOf(request);
    const shape = this.#bodyShape;
    const isBatch = Array.isArray(content.data);
    const postings: Posting[] = isBatch
      ? (content.data as unknown[]).map((data) => ({
          content: { data },
          shape: shape?.items,
          isItem: true,
        }))
      : [{ content, shape, isItem: false }];
    if (hasJsonPatch(request) || !postings.every((one) => this.#isResource(one)))
      return this.#presenter.ofRequest(content.data, shape);

    const added: Resource[] = [];
    for (const one of postings)
      added.push(
        await this.resources.add(this.#path, one.content, this.#namingFor(one.content, one.shape)),
      );
    const location =
      added.length === 1
        ? `${request.baseUrl}${request.path.replace(/\/$/, '')}/${encodeURIComponent(added[0].name.replace(/\p{Surrogate}/gu, '\ufffd'))}`
        : undefined;
    const isList = isBatch || this.#answer.offer?.shape.types.has('array');
    return {
      ...(isList ? this.#presenter.ofList(added) : this.#presenter.ofResource(added[0])),
      location,
    };
  }

  /** `undefined` if the resource has been deleted. */
  async #onResource(): Promise<Reply | undefined> {
    const at = this.#path.lastIndexOf('/');
    const collection = this.#path.slice(0, Math.max(at, 0));
    const name = percentDecoded(this.#path.slice(at + 1));
    const update = async (change: (old: Resource | undefined) => Content) =>
      this.#presenter.ofResource(await this.resources.update(collection, name, change));
    const isJsonPatch = hasJsonPatch(this.request);
    if (WRITING_METHODS.includes(this.#method) && !isJsonPatch) {
      const change = this.#change();
      if (change) return update(change);
    }

    const stored = await this.resources.store.get(collection, name);
    if (stored && stored.data === undefined) return undefined;
    if (this.#method === 'DELETE') await this.resources.update(collection, name, () => ({}));
    if (isJsonPatch && stored && stored.mediaType === undefined)
      return update((old) => ({
        data: jsonPatched(this.#asRead(old?.data), this.request.body as unknown[]),
      }));
    // An action on a resource may be answered with that resource.
    if (
      this.#method === 'POST' &&
      this.request.body !== undefined &&
      !(stored && this.#givesResource)
    )
      return this.#presenter.ofRequest(this.request.body, this.#bodyShape);
    return stored ? this.#presenter.ofResource(stored) : {};
  }

  /** What a request does to the resource at its path. `undefined` if it leaves that alone. */
  #change(): ((old: Resource | undefined) => Content) | undefined {
    const { request } = this;
    const sent = contentOf(request);
    const shape = this.#bodyShape;
    if (this.#method === 'POST' && !this.#isResource({ content: sent, shape, isItem: false }))
      return undefined;
    const naming = this.#namingFor(sent, shape);
    const name = naming.parameter && request.pathParams?.[naming.parameter.name];
    const content = { ...sent, data: withName(sent.data, naming, name) };
    const isEmpty = isRecord(sent.data) && namesIn(sent.data).length === 0;
    const merges = this.#method === 'PATCH' || (this.#method === 'POST' && isEmpty);
    return (old) =>
      merges && !content.mediaType ? { data: mergePatched(old?.data, content.data) } : content;
  }

  /** A patch may name a property that the client has read, and that was only filled in for it. */
  #asRead(data: unknown): unknown {
    const model = this.#namingFor({ data }, undefined).shape;
    const read = model && fitted(data, model);
    return isRecord(data) && isRecord(read) ? { ...read, ...data } : data;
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
    const texts = (value: unknown) => [value].flat().map(plainText);
    return resources.filter((one) =>
      names.every((name) =>
        texts(valueOf(one, name)).some((text) => texts(this.request.query[name]).includes(text)),
      ),
    );
  }
}
