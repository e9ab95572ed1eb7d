import { invalidArgument, setOwn } from '@specdom/ast/internal';
import { comparable, type Routing } from '../routing.js';

const withoutOuterSlashes = (text: string) => text.replace(/^\//, '').replace(/\/$/, '');

/**
 * A collection's path in normal form: with a slash at its start and none at its end, or else empty.
 */
export function collectionPath(path: string): string {
  const inner = withoutOuterSlashes(path);
  return inner === '' ? '' : `/${inner}`;
}

/** A resource's name in normal form: with a slash at its start. A slash at its end stays. */
function resourceName(name: string): string {
  const inner = withoutOuterSlashes(name);
  if (inner.includes('/')) throw invalidArgument(`The resource name "${name}" has a slash inside`);
  return `/${inner}${inner !== '' && name.endsWith('/') ? '/' : ''}`;
}

function kindOf(value: unknown): 'array' | 'object' | undefined {
  if (Array.isArray(value)) return 'array';
  const isObject = Object.prototype.toString.call(value) === '[object Object]';
  return isObject ? 'object' : undefined;
}

/** Changes `old` where both are objects, or both are arrays. Items are merged by position. */
function merged(old: unknown, added: unknown): unknown {
  if (old === added || kindOf(old) === undefined || kindOf(old) !== kindOf(added)) return added;
  const whole = old as Record<string, unknown>;
  for (const [key, part] of Object.entries(added as object))
    if (part !== undefined)
      setOwn(whole, key, merged(Object.hasOwn(whole, key) ? whole[key] : undefined, part));
  return whole;
}

const dataOf = (value: unknown) => (value instanceof Resource ? value.data : value);

type Segment = string | number;

/** The data at one URL. */
export class Resource {
  /** Such as `/pets`. It is empty at the root. */
  collection: string;
  /** Such as `/Fido`. */
  name: string;
  data: unknown;
  createdOn: Date | null = null;
  modifiedOn: Date | null = null;

  constructor(
    ...args: [path?: Segment, data?: unknown] | [collection: Segment, name: Segment, data: unknown]
  ) {
    const path = String(args[0] ?? '');
    const end = Math.max(path.slice(0, -1).lastIndexOf('/'), 0);
    const isSplit = args.length === 3;
    this.collection = collectionPath(isSplit ? path : path.slice(0, end));
    this.name = resourceName(isSplit ? String(args[1]) : path.slice(end));
    this.data = dataOf(args[isSplit ? 2 : 1]);
  }

  /**
   * Makes resources from what `JSON.stringify` gives for one resource or a list, as text or parsed.
   */
  static parse(json: readonly unknown[]): Resource[];
  static parse(json: string | object): Resource | Resource[];
  static parse(json: string | object): Resource | Resource[] {
    type Stored = Pick<Resource, 'collection' | 'name' | 'data'> &
      Partial<Record<'createdOn' | 'modifiedOn', string | null>>;
    const revived = ({ collection, name, data, createdOn, modifiedOn }: Stored) =>
      Object.assign(new Resource(collection, name, data), {
        createdOn: createdOn ? new Date(createdOn) : null,
        modifiedOn: modifiedOn ? new Date(modifiedOn) : null,
      });
    const text = typeof json === 'string' ? json : JSON.stringify(json);
    const parsed = JSON.parse(text) as Stored | Stored[];
    return Array.isArray(parsed) ? parsed.map(revived) : revived(parsed);
  }

  /** Merges objects and arrays deeply. Any other value replaces the data. */
  merge(other?: unknown): void {
    this.data = merged(this.data, dataOf(other));
    this.modifiedOn = new Date();
  }

  toString(): string {
    return this.collection + this.name;
  }

  /** The path. With a router, in the spelling by which that router compares paths. */
  valueOf(routing?: Routing, collectionOnly = false): string {
    const path = collectionOnly ? this.collection : this.toString();
    return routing ? comparable(path, routing) : path;
  }
}
