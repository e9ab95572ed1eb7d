import { setOwn } from '@specdom/ast/internal';
import { isRecord, type Shape } from '@specdom/values/internal';

export const isDate = (shape: Shape): boolean =>
  ['date', 'date-time'].includes(shape.get('format') as string);

/** A value that fits, with a `Date` for each text that its schema calls one. The value is changed. */
export function withDates(value: unknown, shape: Shape): unknown {
  if (typeof value === 'string') {
    // A text fits no list, so this one is a default in the manner of `a,b`.
    if (shape.types.has('array') && !shape.allows('string'))
      return withDates(value.split(','), shape);
    // A leap second is valid, and no `Date` can hold it.
    return isDate(shape) && !Number.isNaN(Date.parse(value)) ? new Date(value) : value;
  }
  if (Array.isArray(value)) return value.map((item, at) => withDates(item, shape.item(at)));
  if (isRecord(value) && !Buffer.isBuffer(value))
    for (const name of Object.keys(value))
      setOwn(value, name, withDates(value[name], shape.property(name)));
  return value;
}
