import { isObject } from '../data.js';
import { define, ofType, oneOf, VALUE } from './define.js';

const joined = (letters: string, joint: string) => (digits: string) =>
  `[${letters}][${letters}${digits}]*(?:${joint}[${letters}${digits}]+)*`;

/** A capital has a small letter or a digit after it, unless it ends the name. */
const humped = (first: string) => (digits: string) =>
  `[${first}](?:[A-Z]?[a-z${digits}])*(?:[A-Z]$)?`;

/** By case: its expression, for the digits that are allowed. */
const CASES = {
  flat: (digits: string) => `[a-z][a-z${digits}]*`,
  camel: humped('a-z'),
  pascal: humped('A-Z'),
  kebab: joined('a-z', '-'),
  cobol: joined('A-Z', '-'),
  snake: joined('a-z', '_'),
  macro: joined('A-Z', '_'),
};

interface Options {
  readonly type: keyof typeof CASES;
  readonly disallowDigits?: boolean;
  readonly separator?: { readonly char: string; readonly allowLeading?: boolean };
}

const compiled = new WeakMap<Options, RegExp>();

function expressionFor({ type, disallowDigits, separator }: Options): RegExp {
  const group = CASES[type](disallowDigits ? '' : '0-9');
  const single = new RegExp(`^${group}$`);
  if (!separator) return single;
  const char = separator.char.replace(/\W/, '\\$&');
  // If the separator is the one that the case already uses between words, matching it a second way
  // could take exponential time.
  const isJoint = ['a', 'A'].some((letter) => single.test(letter + separator.char + letter));
  const groups = isJoint ? group : `${group}(?:${char}${group})*`;
  return new RegExp(separator.allowLeading ? `^(?:${char}|${char}?${groups})$` : `^${groups}$`);
}

const separator = {
  expected: 'an object with one character as "char", and perhaps a boolean as "allowLeading"',
  accepts(value: unknown) {
    if (!isObject(value)) return false;
    const { char, allowLeading = false, ...others } = value;
    const isCharacter = typeof char === 'string' && [...char].length <= 1;
    return isCharacter && typeof allowLeading === 'boolean' && Object.keys(others).length === 0;
  },
};

/** Demands that a string is in the case that `type` names, such as `camel` or `kebab`. */
export const casing = define<Options>(
  'casing',
  {
    options: { type: oneOf(Object.keys(CASES)), disallowDigits: ofType('boolean'), separator },
    needs: ['type'],
  },
  (input, options) => {
    if (typeof input !== 'string' || input === '') return [];
    if (!compiled.has(options)) compiled.set(options, expressionFor(options));
    return compiled.get(options)!.test(input)
      ? []
      : [{ message: `${VALUE} is not in ${options.type} case` }];
  },
);
