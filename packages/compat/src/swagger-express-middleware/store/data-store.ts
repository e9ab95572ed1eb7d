import { callbackify, promisify } from 'node:util';
import { invalidArgument } from '@specdom/ast/internal';
import { percentDecoded } from '@specdom/values/internal';
import { comparable, type Routing } from '../routing.js';
import { collectionPath, Resource } from './resource.js';

export type Callback<Result> = (error: Error | null, result: Result) => void;
export type Opened = (error: Error | null, resources?: Resource[]) => void;
export type Saved = (error?: Error | null) => void;
type Given = Resource | readonly Resource[];
type Batch =
  Given[] | [...resources: Given[], callback: Callback<Resource | Resource[] | undefined>];

/** Resources that take the place of the stored ones, instead of being merged into them. */
export const replacements = new WeakSet<Resource>();

const queues = new WeakMap<DataStore, Promise<unknown>>();

/**
 * Runs the tasks of a store one at a time, since each reads a whole collection and may write it
 * back.
 */
function inTurn<Result>(store: DataStore, task: () => Promise<Result>, callback?: unknown): void {
  const result = (queues.get(store) ?? Promise.resolve()).then(task);
  queues.set(
    store,
    result.catch(() => undefined),
  );
  const warn = (error: Error | null) => error && process.emitWarning(error);
  callbackify(() => result)(typeof callback === 'function' ? (callback as Callback<Result>) : warn);
}

const keyOf = (store: DataStore, path: string) => comparable(path, store.__router);

const indexIn = (store: DataStore, stored: readonly Resource[], wanted: Resource) => {
  const nameOf = ({ name }: Resource) => keyOf(store, percentDecoded(name));
  const name = nameOf(wanted);
  return stored.findIndex((one) => nameOf(one) === name);
};

const open = async (store: DataStore, collection: string) =>
  (await promisify(store.__openDataStore.bind(store))(keyOf(store, collection))) ?? [];

const write = (store: DataStore, collection: string, resources: Resource[]) =>
  promisify(store.__saveDataStore.bind(store))(keyOf(store, collection), resources);

/** @param change Changes the stored list for one resource, and gives the resource to report, if it changed any. */
function changeEach(
  store: DataStore,
  args: readonly unknown[],
  change: (stored: Resource[], resource: Resource, at: number) => Resource | undefined,
): void {
  const callback = typeof args.at(-1) === 'function' ? args.at(-1) : undefined;
  const given = callback || args.at(-1) === undefined ? args.slice(0, -1) : args;
  const byCollection = new Map<string, Resource[]>();
  given.flat().forEach((resource, at) => {
    if (!(resource instanceof Resource))
      throw invalidArgument(`Item ${at + 1} is no Resource, but of the type ${typeof resource}`);
    const key = keyOf(store, resource.collection);
    if (!byCollection.get(key)?.push(resource)) byCollection.set(key, [resource]);
  });
  const task = async () => {
    const results: Resource[][] = [];
    for (const [collection, resources] of byCollection) {
      const stored = await open(store, collection);
      const changed = resources.flatMap(
        (one) => change(stored, one, indexIn(store, stored, one)) ?? [],
      );
      if (changed.length > 0) await write(store, collection, stored);
      results.push(changed);
    }
    return given.length === 1 && !Array.isArray(given[0]) ? results[0].at(0) : results.flat();
  };
  inTurn(store, task, callback);
}

/**
 * The base class of the mock's stores. A subclass says where the resources are kept, with
 * `__openDataStore` and `__saveDataStore`.
 */
export abstract class DataStore {
  /** The app or router whose settings say which paths are the same. `mock()` sets it. */
  declare __router?: Routing;
  declare remove: DataStore['delete'];
  declare removeCollection: DataStore['deleteCollection'];

  /** Gives a collection's resources, which the caller may change. */
  abstract __openDataStore(collection: string, callback: Opened): void;
  /** Replaces a collection's resources. */
  abstract __saveDataStore(collection: string, resources: Resource[], callback: Saved): void;

  get(resource: Resource | string, callback?: Callback<Resource | undefined>): void {
    const wanted = typeof resource === 'string' ? new Resource(resource) : resource;
    if (!(wanted instanceof Resource)) throw invalidArgument('get takes a path or a Resource');
    const task = async () => {
      const stored = await open(this, wanted.collection);
      return stored[indexIn(this, stored, wanted)];
    };
    inTurn(this, task, callback);
  }

  /**
   * Merges each resource into what is stored at its path. The given resources get the merged data,
   * and their dates.
   */
  save(...args: Batch): void {
    changeEach(this, args, (stored, resource, at) => {
      const old = at === -1 ? undefined : stored[at];
      if (old && !replacements.has(resource)) {
        old.merge(resource);
        resource.data = old.data;
      }
      resource.modifiedOn = new Date();
      resource.createdOn = old?.createdOn ?? new Date(resource.modifiedOn);
      return (stored[old ? at : stored.length] = resource);
    });
  }

  /** Deletes resources, and gives the callback those that existed. */
  delete(...args: Batch): void {
    changeEach(this, args, (stored, _, at) => (at === -1 ? undefined : stored.splice(at, 1)[0]));
  }

  getCollection(collection: string, callback?: Callback<Resource[]>): void {
    inTurn(this, () => open(this, collectionPath(collection)), callback);
  }

  deleteCollection(collection: string, callback?: Callback<Resource[]>): void {
    const task = async () => {
      const stored = await open(this, collectionPath(collection));
      await write(this, collectionPath(collection), []);
      return stored;
    };
    inTurn(this, task, callback);
  }
}

const methods = Object.getOwnPropertyDescriptors(DataStore.prototype);
Object.defineProperties(DataStore.prototype, {
  remove: methods.delete,
  removeCollection: methods.deleteCollection,
});
