import { invalidArgument } from '@specdom/ast/internal';
import { compile } from '@specdom/core/json-pointer';
import { type Data, isRecord } from '../plain/data.js';

/**
 * A copy in which each object is what `transform` gives for it, the inner ones first.
 * As in the original, an array inside an array is kept as it is.
 */
export function traverse(
  content: object,
  transform: (value: Data, path: string[]) => object | undefined,
  path: readonly string[] = [],
): Data {
  const above = new Set<object>();

  function copy(object: object, keys: string[]): unknown {
    if (above.has(object))
      throw invalidArgument(
        `The object at #${compile(keys)} contains itself: use the document before it is dereferenced`,
      );
    above.add(object);
    const inner = (value: unknown, ...more: string[]) =>
      isRecord(value) ? copy(value, [...keys, ...more]) : value;
    const entries = Object.entries(object).map(([key, value]: [string, unknown]) => [
      key,
      Array.isArray(value)
        ? value.map((item, at) => inner(item, key, String(at)))
        : inner(value, key),
    ]);
    above.delete(object);
    return transform(Object.fromEntries(entries) as Data, keys);
  }

  return copy(content, [...path]) as Data;
}
