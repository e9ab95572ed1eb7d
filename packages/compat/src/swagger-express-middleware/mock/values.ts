// From stored data to what a response's schema asks for.
import type { Place } from '@specdom/description';
import type { Upload } from '@specdom/express/internal';
import { isRecord, type Shape } from '@specdom/values/internal';

export const isFile = (schema: Place): boolean =>
  schema.at('type').text === 'file' || schema.at('format').text === 'binary';

/** A store keeps JSON, in which a `Buffer` has become an object. */
export function bytesIn(value: unknown): Buffer | undefined {
  if (Buffer.isBuffer(value)) return value;
  return isRecord(value) && value.type === 'Buffer' && Array.isArray(value.data)
    ? Buffer.from(value.data as number[])
    : undefined;
}

/** The value itself, or the first of a form's fields that is a file. */
export function uploadIn(value: unknown): Upload | undefined {
  const candidates = isRecord(value) ? [value, ...Object.values(value)] : [];
  return candidates.find(
    (one) => isRecord(one) && (typeof one.path === 'string' || bytesIn(one.buffer)),
  ) as Upload | undefined;
}

/** A copy with dates, bytes and large integers in the form that the schema gives them. */
export function presented(value: unknown, shape: Shape): unknown {
  const plain = value instanceof Date ? value.toJSON() : value;
  // The handlers and the store have such an integer as a string of digits.
  if (typeof plain === 'string' && /^-?\d{16,}$/.test(plain) && !shape.allows('string'))
    return BigInt(plain);
  if (typeof plain === 'string')
    return shape.get('format') === 'date' ? plain.replace(/^(\d{4}-\d\d-\d\d)T.*/, '$1') : plain;
  if (bytesIn(plain)) return shape.types.has('string') ? bytesIn(plain)!.toString() : plain;
  if (Array.isArray(plain)) return plain.map((item, at) => presented(item, shape.item(at)));
  if (!isRecord(plain) || typeof plain.toJSON === 'function') return plain;
  return Object.fromEntries(
    Object.entries(plain).map(([name, part]) => [name, presented(part, shape.property(name))]),
  );
}
