/** The key under which a merged visitor says whether any of its parts handles a type. */
export const HANDLES = Symbol('handles');

export type Handler = (this: object, ...args: never[]) => unknown;
export type VisitFnGetter = (
  visitor: object,
  type: string | undefined,
  isLeaving: boolean,
) => Handler | null | undefined;

type Table = Record<string, unknown>;

/** What a table holds for a type, under its name or under names joined by `|`. */
function entryFor(table: Table, type: string): unknown {
  const entry = table[type];
  if (entry != null && entry !== (Object.prototype as Table)[type]) return entry;
  for (const key in table) {
    if (key.includes('|') && key.split('|').some((name) => name.trim() === type)) return table[key];
  }
  return undefined;
}

const asHandler = (value: unknown) => (typeof value === 'function' ? (value as Handler) : null);

/**
 * A visitor's handler for the first of `types` that it names: `Type()`, `Type: { enter, leave }`
 * or `enter: { Type() }`. A general `enter` or `leave` serves the types that it does not name.
 */
export function findHandler(
  visitor: object,
  types: readonly string[],
  isLeaving: boolean,
): Handler | null {
  const phase = isLeaving ? 'leave' : 'enter';
  const general = (visitor as Table)[phase];
  for (const type of types) {
    const named = entryFor(visitor as Table, type);
    if (typeof named === 'function') return isLeaving ? null : (named as Handler);
    if (typeof named === 'object') return asHandler((named as Table)[phase]);
    if (typeof general === 'object' && general !== null) {
      const handler = asHandler(entryFor(general as Table, type));
      if (handler) return handler;
    }
  }
  return asHandler(general);
}

/** Finds the function that a visitor has for entering or leaving a type of node. */
export const getVisitFn: VisitFnGetter = (visitor, type, isLeaving) =>
  findHandler(visitor, type === undefined ? [] : [type], isLeaving);

export function handlesType(visitor: object, type: string): boolean {
  if (HANDLES in visitor) return (visitor[HANDLES] as (type: string) => boolean)(type);
  return (
    findHandler(visitor, [type], false) !== null || findHandler(visitor, [type], true) !== null
  );
}
