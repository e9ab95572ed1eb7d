import { isContainer } from '../data.js';
import type { FunctionContext } from '../types.js';
import { define, ofType, PROPERTY } from './define.js';

type Item = string | number;

const isItem = (value: unknown): value is Item =>
  typeof value === 'string' || typeof value === 'number';

/** Two strings are compared as text even if they hold numbers. */
function compare(a: Item, b: Item): number {
  const difference = Number(a) - Number(b);
  return (typeof a === 'number' || typeof b === 'number') && !Number.isNaN(difference)
    ? difference
    : String(a).localeCompare(String(b));
}

/** JavaScript lists keys such as "404" in ascending order, so their real order is taken from the file. */
function keysAsWritten(object: object, context: FunctionContext): string[] {
  const keys = Object.keys(object);
  if (!/^\d+$/.test(keys[0] ?? '')) return keys;
  const item = context.documentInventory.findAssociatedItemForPath(context.path, true);
  const placed = keys.map((key) => ({
    key,
    line: 0,
    character: 0,
    ...item?.document.getRangeForJsonPath([...item.path, key])?.start,
  }));
  return placed.sort((a, b) => a.line - b.line || a.character - b.character).map(({ key }) => key);
}

/** Demands that an array's items or an object's keys are sorted. `keyedBy` names the property to sort items by. */
export const alphabetical = define<{ keyedBy?: string } | null>(
  'alphabetical',
  { options: { keyedBy: ofType('string') } },
  (input, options, context) => {
    if (!isContainer(input)) return [];
    const keyedBy = options?.keyedBy;
    let items: unknown[] = Array.isArray(input) ? input : keysAsWritten(input, context);
    if (items.length < 2) return [];
    if (keyedBy !== undefined) {
      if (!items.every(isContainer))
        return [{ message: `${PROPERTY}must list objects, to be sorted by "${keyedBy}"` }];
      items = items.map((item) => item[keyedBy]);
    }
    if (!items.every(isItem))
      return [{ message: `${PROPERTY}can be sorted only by strings and numbers` }];
    const at = items.slice(1).findIndex((next, index) => compare(items[index], next) > 0);
    if (at === -1) return [];
    const message = `${JSON.stringify(items[at])} belongs after ${JSON.stringify(items[at + 1])}`;
    if (keyedBy !== undefined) return [{ message }];
    return [{ message, path: [...context.path, Array.isArray(input) ? at : items[at]] }];
  },
);
