import type { Shape } from '../schema/shape.js';

/** The least and the most that all of a shape's parts allow. */
export const countsOf = (
  shape: Shape,
  what: 'Length' | 'Items' | 'Properties',
): [least: number, most: number] => [
  Math.max(0, ...(shape.all(`min${what}`) as number[])),
  Math.min(...(shape.all(`max${what}`) as number[])),
];
