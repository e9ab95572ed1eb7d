/** Something that a client has stored in the mock, such as the pet at `/pets/1`. */
export interface Resource {
  /** The path of its collection, such as `/pets`. */
  readonly collection: string;
  readonly name: string;
  /** As JSON can hold it. `undefined` marks a resource that was deleted. */
  readonly data?: unknown;
  /** For bytes, which `data` has in base 64. */
  readonly mediaType?: string;
  /** Milliseconds since 1970. */
  readonly created: number;
  readonly modified: number;
}

/** Where the mock keeps its resources. Implement it to keep them in a database. */
export interface DataStore {
  get(collection: string, name: string): Promise<Resource | undefined>;
  /** Oldest first. */
  list(collection: string): Promise<Resource[]>;
  /** With `onlyNew`, it leaves a resource of that name as it is, and gives false. */
  save(resource: Resource, onlyNew?: boolean): Promise<boolean>;
}

/** Keeps copies of the mock's resources until the process ends. */
export class MemoryDataStore implements DataStore {
  readonly #collections = new Map<string, Map<string, Resource>>();

  get(collection: string, name: string): Promise<Resource | undefined> {
    return Promise.resolve(structuredClone(this.#collections.get(collection)?.get(name)));
  }

  list(collection: string): Promise<Resource[]> {
    return Promise.resolve(
      structuredClone([...(this.#collections.get(collection)?.values() ?? [])]),
    );
  }

  save(resource: Resource, onlyNew = false): Promise<boolean> {
    const resources = this.#collections.get(resource.collection) ?? new Map<string, Resource>();
    const saves = !(onlyNew && resources.has(resource.name));
    if (saves)
      this.#collections.set(
        resource.collection,
        resources.set(resource.name, structuredClone(resource)),
      );
    return Promise.resolve(saves);
  }
}
