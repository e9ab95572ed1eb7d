import { isContainer } from '../data.js';
import { define, ofType, PROPERTY } from './define.js';

function sizeOf(input: unknown): number | undefined {
  if (typeof input === 'number') return input;
  if (typeof input === 'string' || Array.isArray(input)) return input.length;
  return isContainer(input) ? Object.keys(input).length : undefined;
}

/** Demands that a number, or the size of a string, array or object, is within `min` and `max`. */
export const length = define<{ min?: number; max?: number }>(
  'length',
  { options: { min: ofType('number'), max: ofType('number') }, needs: ['min', 'max'] },
  (input, { min = -Infinity, max = Infinity }) => {
    const size = sizeOf(input);
    if (size === undefined) return [];
    const bounds = [size < min && `at least ${min}`, size > max && `at most ${max}`];
    const verb = typeof input === 'number' ? 'be' : 'have a length of';
    return bounds.filter(Boolean).map((bound) => ({ message: `${PROPERTY}must ${verb} ${bound}` }));
  },
);
