// What is posted, and how it is named and changed.
import { randomUUID } from 'node:crypto';
import { isRecord, sampleOf, type Shape } from '@specdom/values/internal';
import { essenceOf, type Request } from '../http.js';
import type { DataStore, Resource } from './store.js';

export type Content = Pick<Resource, 'data' | 'mediaType'>;

const NAMING_FIELDS = ['id', 'key', 'code', 'number', 'num', 'nbr', 'username', 'name'];

export function contentOf({ body, files, headers }: Request): Content {
  if (Buffer.isBuffer(body))
    return {
      data: body.toString('base64'),
      mediaType: essenceOf(headers['content-type'] ?? 'application/octet-stream'),
    };
  const uploads = Object.values(files ?? {}).flat();
  const described = uploads.map(
    ({ fieldname, originalname, mimetype, size, buffer }) =>
      [fieldname, { originalname, mimetype, size, base64: buffer?.toString('base64') }] as const,
  );
  return {
    data:
      uploads.length > 0 ? { ...(body as object), ...Object.fromEntries(described) } : (body ?? {}),
  };
}

/** RFC 7396 */
export function patched(target: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch;
  const merged = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) merged.delete(name);
    else merged.set(name, patched(merged.get(name), value));
  }
  return Object.fromEntries(merged);
}

/** A stored value as a response has it: with what the schema requires, and without what is only written. */
export function presented(data: unknown, shape: Shape | undefined): unknown {
  if (!isRecord(data) || shape === undefined) return data;
  const missing = shape.required
    .filter((name) => !Object.hasOwn(data, name))
    .map((name) => [name, sampleOf(shape.property(name))] as const);
  return Object.fromEntries(
    [...Object.entries(data), ...missing].filter(([name]) => !shape.property(name).withheld),
  );
}

/** The property that names a resource. @param parameter That of the path below the collection, such as `petId`. */
function namingField(
  data: Record<string, unknown>,
  shape: Shape | undefined,
  parameter = '',
): string | undefined {
  const given = Object.keys(data).filter(
    (name) => ['string', 'number'].includes(typeof data[name]) && data[name] !== '',
  );
  const known = [...given, ...(shape?.propertyNames ?? [])];
  const plain = (name: string) => name.toLowerCase().replace(/[-_]/g, '');
  return (
    known.find((name) => plain(name) === plain(parameter)) ??
    NAMING_FIELDS.find((name) => plain(parameter).endsWith(name) && known.includes(name)) ??
    NAMING_FIELDS.find((name) => (name === 'id' ? known : given).includes(name)) ??
    shape?.required.find((name) => given.includes(name))
  );
}

/** What is put at a path takes its name from there, unless it has one. */
export function named(
  content: Content,
  shape: Shape | undefined,
  parameter: string,
  name: unknown,
): Content {
  const { data } = content;
  const field =
    isRecord(data) && name !== undefined ? namingField(data, shape, parameter) : undefined;
  return field === undefined ? content : { data: { [field]: name, ...(data as object) } };
}

export class Resources {
  readonly #queues = new Map<string, Promise<unknown>>();
  readonly #lastNumbers = new Map<string, number>();

  constructor(readonly store: DataStore) {}

  /** One change at a time for each collection, so that none works on what another is about to replace. */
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
  add(
    collection: string,
    content: Content,
    shape: Shape | undefined,
    parameter: string | undefined,
  ): Promise<Resource> {
    const { data } = content;
    const field = isRecord(data) ? namingField(data, shape, parameter) : undefined;
    const own = field && (data as Record<string, unknown>)[field];
    if (typeof own === 'string' || typeof own === 'number')
      return this.update(collection, String(own), () => content);
    const property = field === undefined ? undefined : shape?.property(field);
    return this.#inTurn(collection, async () => {
      for (;;) {
        const number = (this.#lastNumbers.get(collection) ?? 0) + 1;
        this.#lastNumbers.set(collection, number);
        const id =
          property?.get('format') === 'uuid'
            ? randomUUID()
            : property?.types.has('string')
              ? String(number)
              : number;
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
