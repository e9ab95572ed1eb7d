import type { JsonSchema } from '../schema/keywords.js';
import { isSameValue } from '../schema/large-integers.js';
import type { Shape } from '../schema/shape.js';
import { countsOf } from './counts.js';
import type { Making } from './making.js';

const TRIES_FOR_UNIQUE = 30;

/** `undefined` if none is found. */
export function sampleArray(
  shape: Shape,
  { random, isMinimal, part }: Making,
): unknown[] | undefined {
  const [least, most] = countsOf(shape, 'Items');
  const isUnique = shape.get('uniqueItems') === true;
  /** One entry for each item that `contains` still asks for. */
  const wanted = shape.parts.flatMap(({ contains, minContains = 1 }) =>
    contains === undefined
      ? []
      : Array<JsonSchema>(Math.min(Math.max(minContains as number, 0), 1000)).fill(
          contains as JsonSchema,
        ),
  );
  const usual = isMinimal
    ? 0
    : Math.max(shape.prefixLength, random.chance(0.1) ? 0 : random.integer(1, 3));
  const items: unknown[] = [];

  function next(itemShape: Shape): unknown {
    for (let tries = 0; tries < TRIES_FOR_UNIQUE; tries++) {
      const item = part(itemShape, tries === 0 ? random : random.varied());
      if (item === undefined || !isUnique || !items.some((other) => isSameValue(item, other)))
        return item;
    }
    return undefined;
  }

  while (items.length < most && (items.length < Math.max(least, usual) || wanted.length > 0)) {
    const itemShape = shape.item(items.length);
    let item = wanted.length > 0 ? next(itemShape.and([wanted[0]])) : undefined;
    if (item !== undefined) wanted.shift();
    else if (wanted.length > 0 && items.length >= shape.prefixLength) return undefined;
    else item = next(itemShape);
    if (item === undefined) break;
    items.push(item);
  }
  return items.length >= least ? items : undefined;
}
