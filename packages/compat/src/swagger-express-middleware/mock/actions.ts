// What a request does to the store.
import { promisify } from 'node:util';
import { type Operation, type Request, WRITING_METHODS } from '@specdom/express/internal';
import { isRecord } from '@specdom/values/internal';
import { type Callback, type DataStore, replacements } from '../store/data-store.js';
import { Resource } from '../store/resource.js';
import { named } from './names.js';

export interface Result {
  /** The resources that the request has read, saved or deleted. */
  readonly touched: readonly Resource[];
  /**
   * A collection's path. If the response is a list, it shows this whole collection instead of
   * `touched`.
   */
  readonly listed?: string;
  /** The path of the one resource that was added. */
  readonly added?: string;
}

const ask = <Value>(call: (callback: Callback<Value>) => void) => promisify(call)();

export const resourcesIn = (store: DataStore, collection: string): Promise<Resource[]> =>
  ask<Resource[]>((done) => store.getCollection(collection, done));

const change = (store: DataStore, method: 'save' | 'delete', resources: Resource[]) =>
  ask<Resource | Resource[] | undefined>((done) => store[method](resources, done)) as Promise<
    Resource[]
  >;

function save(store: DataStore, { method }: Request, resources: Resource[]): Promise<Resource[]> {
  if (method === 'PUT') for (const resource of resources) replacements.add(resource);
  return change(store, 'save', resources);
}

/** The data that a request has sent: its body, with a form's files among the fields. */
const sentWith = ({ body, files }: Request) =>
  isRecord(files) && isRecord(body) ? { ...body, ...files } : body;

/** @param name Such as `vet.address.city`. */
const valueIn = (data: unknown, name: string): unknown =>
  name
    .split('.')
    .reduce(
      (part, key) => (isRecord(part) && Object.hasOwn(part, key) ? part[key] : undefined),
      data,
    );

const isSame = (stored: unknown, wanted: unknown) =>
  wanted instanceof Date
    ? typeof stored === 'string' && Date.parse(stored) === wanted.getTime()
    : stored === wanted;

/**
 * Whether a resource passes the filter of one query parameter. A stored list must have all the
 * wanted values.
 */
function agrees({ data }: Resource, name: string, wanted: unknown): boolean {
  const stored = [valueIn(data, name)].flat();
  return [wanted].flat().every((item) => stored.some((one) => isSame(one, item)));
}

export async function actOnCollection(
  store: DataStore,
  request: Request,
  operation: Operation,
): Promise<Result> {
  const { path, method, query } = request;
  if (WRITING_METHODS.includes(method!)) {
    const sent = sentWith(request);
    const resources = (Array.isArray(sent) ? sent : [sent])
      .map((one) => named(one, operation))
      .map(({ name, data }) => new Resource(path, name, data));
    const added = Array.isArray(sent) ? undefined : resources[0].toString();
    return { touched: await save(store, request, resources), listed: path, added };
  }
  const filters = operation.parameters.filter(
    ({ location, name }) => location === 'query' && query[name] !== undefined,
  );
  if (method === 'DELETE' && filters.length === 0)
    return { touched: await ask<Resource[]>((done) => store.deleteCollection(path, done)) };
  const chosen = (await resourcesIn(store, path)).filter((one) =>
    filters.every(({ name }) => agrees(one, name, query[name])),
  );
  return { touched: method === 'DELETE' ? await change(store, 'delete', chosen) : chosen };
}

export async function actOnResource(store: DataStore, request: Request): Promise<Result> {
  const resource = new Resource(request.path, sentWith(request));
  const listed = resource.collection;
  if (WRITING_METHODS.includes(request.method!))
    return { touched: await save(store, request, [resource]), listed };
  if (request.method === 'DELETE')
    return { touched: await change(store, 'delete', [resource]), listed };
  const stored = await ask<Resource | undefined>((done) => store.get(resource, done));
  return { touched: stored ? [stored] : [] };
}
