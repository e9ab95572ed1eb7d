// The functions that ask whether something is there.
import { isObject } from '../data.js';
import { define, listOf, PROPERTY } from './define.js';

const demanding = (name: string, holds: (input: unknown) => boolean, fault: string) =>
  define(name, {}, (input) => (holds(input) ? [] : [{ message: PROPERTY + fault }]));

export const truthy = demanding('truthy', Boolean, 'is missing, empty or false');
export const falsy = demanding('falsy', (input) => !input, 'must be absent, empty or false');
export const defined = demanding('defined', (input) => input !== undefined, 'is missing');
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

export const or = choosing('or', Infinity);
export const xor = choosing('xor', 1);
