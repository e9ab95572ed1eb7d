// The functions that ask whether something is there.
import { isObject } from '../data.js';
import { define, listOf, PROPERTY } from './define.js';

const demanding = (name: string, holds: (input: unknown) => boolean, fault: string) =>
  define(name, {}, (input) => (holds(input) ? [] : [{ message: PROPERTY + fault }]));

/** Demands a value that is there, and is not `false`, `0`, `null` or an empty string. */
export const truthy = demanding('truthy', Boolean, 'is missing, empty or false');
/** Demands that a value is absent, `false`, `0`, `null` or an empty string. */
export const falsy = demanding('falsy', (input) => !input, 'must be absent, empty or false');
/** Demands that a field is there, whatever its value. */
export const defined = demanding('defined', (input) => input !== undefined, 'is missing');
/** Demands that a field is not there. Rulesets call it `undefined`. */
export const absent = demanding('undefined', (input) => input === undefined, 'is not allowed');

const properties = {
  expected: 'a list of at least two names',
  accepts: (value: unknown) =>
    Array.isArray(value) && value.length > 1 && value.every((name) => typeof name === 'string'),
};

const choosing = (name: string, most: number) =>
  define<{ properties: readonly string[] }>(
    name,
    { options: { properties }, needs: ['properties'] },
    (input, options) => {
      if (!isObject(input)) return [];
      const present = Object.keys(input).filter((key) => options.properties.includes(key));
      if (present.length === 0)
        return [{ message: `One of ${listOf(options.properties)} is needed` }];
      return present.length > most
        ? [{ message: `Only one of ${listOf(present)} is allowed` }]
        : [];
    },
  );

/** Demands that an object has at least one of the `properties`. */
export const or = choosing('or', Infinity);
/** Demands that an object has exactly one of the `properties`. */
export const xor = choosing('xor', 1);
