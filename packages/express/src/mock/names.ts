// How a resource gets its name.
import { randomInt, randomUUID } from 'node:crypto';
import { coerce, isRecord, sampleOf, type Shape } from '@specdom/values/internal';
import { fitted } from './fitting.js';

export interface Naming {
  /** That of a resource. */
  readonly shape: Shape | undefined;
  /** The request's schema for it. */
  readonly written?: Shape;
  /** That of the path below the collection, such as `petId`. */
  readonly parameter?: { readonly name: string; readonly shape?: Shape };
}

type Name = string | number | bigint;

export const NAMING_FIELDS = ['id', 'key', 'code', 'number', 'num', 'nbr', 'username', 'name'];

/** A schema may allow only a few names, which may all be taken. */
const MOST_SAMPLES = 20;

export const isName = (value: unknown): value is Name =>
  ['string', 'number', 'bigint'].includes(typeof value);

/** The property that names a resource. */
export function namingField(
  data: Record<string, unknown>,
  { shape, written, parameter }: Naming,
): string | undefined {
  // The name shows in `Location`.
  const mayShow = (name: string) =>
    ![shape, written].some((one) => one?.property(name).hasFlag('writeOnly'));
  const given = Object.keys(data).filter(
    (name) => isName(data[name]) && data[name] !== '' && mayShow(name),
  );
  const known = [...given, ...(shape?.propertyNames ?? []).filter(mayShow)];
  const plain = (name = '') => name.toLowerCase().replace(/[-_]/g, '');
  const wanted = plain(parameter?.name);
  return (
    known.find((name) => plain(name) === wanted) ??
    NAMING_FIELDS.find((name) => wanted.endsWith(name) && known.includes(name)) ??
    NAMING_FIELDS.find((name) => known.includes(name) && (name === 'id' || given.includes(name))) ??
    shape?.required.find((name) => given.includes(name))
  );
}

/** A value with a name from its path, in the type that its schema expects, unless it has one. */
export function withName(data: unknown, naming: Naming, name: unknown): unknown {
  const field = isRecord(data) && name !== undefined ? namingField(data, naming) : undefined;
  if (field === undefined) return data;
  const property = naming.shape?.property(field);
  const spellings = property && isName(name) ? [name, coerce(String(name), property)] : [];
  const fitting = spellings.find((one) => fitted(one, property!) !== undefined);
  return { [field]: fitting ?? name, ...(data as object) };
}

/** Whether a request for a resource of some name would be admitted. */
export const fitsPath = (name: Name, { parameter }: Naming): boolean =>
  parameter?.shape?.fits(coerce(String(name), parameter.shape)) !== false;

/** The number itself, unless the naming field or the path's parameter asks for something else. */
export function newName(
  number: number,
  field: string | undefined,
  naming: Naming,
  tries: number,
): Name {
  const property = field === undefined ? undefined : naming.shape?.property(field);
  const fits = (name: unknown): name is Name =>
    isName(name) && name !== '' && property?.fits(name) !== false && fitsPath(name, naming);
  const usual = property?.types.has('string') ? String(number) : number;
  const plain = [usual, randomUUID()].find(fits);
  if (plain !== undefined || tries > MOST_SAMPLES) return plain ?? usual;
  const samples = [property, naming.parameter?.shape].map(
    (one) => one && sampleOf(one, { seed: randomInt(2 ** 31) }),
  );
  return samples.find(fits) ?? usual;
}
