import { isContainer } from '../data.js';
import { define, listOf, VALUE } from './define.js';

const values = {
  expected: 'a list of strings, numbers, booleans or null',
  accepts: (value: unknown) => Array.isArray(value) && !value.some(isContainer),
};

/** Demands that a scalar is one of the `values`. */
export const enumeration = define<{ values: readonly unknown[] }>(
  'enumeration',
  { options: { values }, needs: ['values'] },
  (input, options) =>
    input === undefined || isContainer(input) || options.values.includes(input)
      ? []
      : [{ message: `${VALUE} is not one of ${listOf(options.values)}` }],
);
