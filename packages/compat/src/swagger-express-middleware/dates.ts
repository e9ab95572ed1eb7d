import { setOwn } from '@specdom/ast/internal';
import { isRecord, type Shape } from '@specdom/values/internal';

export const isDate = (shape: Shape): boolean =>
  ['date', 'date-time'].includes(shape.get('format') as string);

/**
 * Replaces each text whose schema has a date format with a `Date`, in place. The value must fit its
 * schema.
 */
export function withDates(value: unknown, shape: Shape): unknown {
  if (typeof value === 'string') {
    // A text where the schema wants a list can only be a default that is written as `a,b`.
    if (shape.types.has('array') && !shape.allows('string'))
      return withDates(value.split(','), shape);
    // A leap second is valid, but no `Date` can hold it, so it stays a text.
    return isDate(shape) && !Number.isNaN(Date.parse(value)) ? new Date(value) : value;
  }
  if (Array.isArray(value)) return value.map((item, at) => withDates(item, shape.item(at)));
  if (isRecord(value) && !Buffer.isBuffer(value))
    for (const name of Object.keys(value))
      setOwn(value, name, withDates(value[name], shape.property(name)));
  return value;
}
