// Changes to the store.
import { isRecord } from '@specdom/values/internal';
import type { Content } from './content.js';
import { fitsPath, isName, type Naming, namingField, newName } from './names.js';
import type { DataStore, Resource } from './store.js';

export class Resources {
  readonly #queues = new Map<string, Promise<unknown>>();
  readonly #lastNumbers = new Map<string, number>();

  constructor(readonly store: DataStore) {}

  /**
   * Runs one change at a time for each collection, so that none works on what another is about to
   * replace.
   */
  #inTurn<T>(collection: string, change: () => Promise<T>): Promise<T> {
    const result = (this.#queues.get(collection) ?? Promise.resolve()).then(change);
    const last: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => this.#queues.get(collection) === last && this.#queues.delete(collection));
    this.#queues.set(collection, last);
    return result;
  }

  update(
    collection: string,
    name: string,
    change: (old: Resource | undefined) => Content,
  ): Promise<Resource> {
    return this.#inTurn(collection, async () => {
      const old = await this.store.get(collection, name);
      const resource = {
        collection,
        name,
        created: old?.created ?? now(),
        modified: now(),
        ...change(old),
      };
      await this.store.save(resource);
      return resource;
    });
  }

  /** Under the name that it has, or else under a new one. */
  add(collection: string, content: Content, naming: Naming): Promise<Resource> {
    const { data } = content;
    const naturalField = isRecord(data) ? namingField(data, naming) : undefined;
    const own = naturalField && (data as Record<string, unknown>)[naturalField];
    if (isName(own) && fitsPath(own, naming))
      return this.update(collection, String(own), () => content);
    // A posted value that cannot stand in the path stays as it is.
    const field = isName(own) ? undefined : naturalField;
    return this.#inTurn(collection, async () => {
      for (let tries = 0; ; tries++) {
        const number = (this.#lastNumbers.get(collection) ?? 0) + 1;
        this.#lastNumbers.set(collection, number);
        const id = newName(number, field, naming, tries);
        const resource = {
          collection,
          name: String(id),
          created: now(),
          modified: now(),
          ...content,
          ...(field && { data: { ...(data as object), [field]: id } }),
        };
        if (await this.store.save(resource, true)) return resource;
      }
    });
  }
}

/** Finer than `Date.now`, so that resources keep their order. */
const now = () => performance.timeOrigin + performance.now();
