import type { ScalarType } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import type { Constraint } from '../constraints.js';
import { listed, nearest, quoted } from '../suggest.js';
import { type Judge, subjectOf } from './judge.js';

/** RFC 3986 §2, with the other characters of an IRI, and the braces of the templates that real URLs have. */
const NOT_IN_URI = /[\s"<>\\^`|]|%(?![\da-f]{2})/i;

export function regExpProblem(pattern: string): string | undefined {
  try {
    new RegExp(pattern);
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/^.*: /s, '').toLowerCase();
  }
}

const FORMATS: Readonly<
  Record<NonNullable<ScalarType['format']>, (text: string) => string | false>
> = {
  uri: (text) =>
    !/^[a-z][a-z\d+.-]*:/i.test(text)
      ? 'be an absolute URI, with a scheme'
      : FORMATS['uri-reference'](text),
  'uri-reference': (text) =>
    NOT_IN_URI.test(text) &&
    `be a URI, in which ${quoted(NOT_IN_URI.exec(text)![0])} is percent-encoded`,
  'uri-template': (text) => !/^(?:[^{}]|\{[^{}]+\})*$/.test(text) && 'be a URI template',
  email: (text) => !/^[^\s@<>,;:]+@[^\s@<>,;:]+$/.test(text) && 'be an email address',
  regex: (text) =>
    regExpProblem(text) !== undefined && `be a regular expression (${regExpProblem(text)})`,
  'json-pointer': (text) => !/^(?:\/(?:[^~]|~[01])*)?$/.test(text) && 'be a JSON Pointer',
};

/** A requirement that a value fails. The words end the sentence "It must …". */
type Requirement = readonly [words: string, constraint: Constraint];

function unmetByNumber(type: ScalarType, value: number): Requirement | undefined {
  const { isInteger, minimum = -Infinity, maximum = Infinity, exclusiveMinimum } = type;
  if (isInteger && !Number.isInteger(value))
    return ['be an integer', { keyword: 'type', value: ['integer'] }];
  if (exclusiveMinimum !== undefined && value <= exclusiveMinimum)
    return [
      `be greater than ${exclusiveMinimum}`,
      { keyword: 'exclusiveMinimum', value: exclusiveMinimum },
    ];
  if (value < minimum) return [`be at least ${minimum}`, { keyword: 'minimum', value: minimum }];
  if (value > maximum) return [`be at most ${maximum}`, { keyword: 'maximum', value: maximum }];
  return undefined;
}

function unmetBy(type: ScalarType, value: unknown): Requirement | undefined {
  const { pattern, maxLength, format } = type;
  if (type.enum && !type.enum.includes(value as string))
    return [
      `be ${listed(type.enum.map(quoted), 'or')}`,
      { keyword: 'enum', value: [...type.enum] },
    ];
  if (typeof value === 'number') return unmetByNumber(type, value);
  if (pattern?.test(value as string) === false)
    return [
      type.patternRule ?? `match ${pattern.source}`,
      { keyword: 'pattern', value: pattern.source },
    ];
  if (maxLength !== undefined && (value as string).length > maxLength)
    return [`have at most ${maxLength} characters`, { keyword: 'maxLength', value: maxLength }];
  // A reference's format is not checked here, since a bad one fails when it is followed.
  const words = format && !type.refers && FORMATS[format](value as string);
  return words ? [words, { keyword: 'format', value: format }] : undefined;
}

/** Whether every value of its kind fits a type. */
export const isFree = (type: ScalarType): boolean =>
  type.kind !== 'number' &&
  !type.enum &&
  !type.pattern &&
  !type.maxLength &&
  (!type.format || type.refers === true);

/** @param condition Gives the end of the message, for a type that holds only under a condition. */
export function checkScalar(
  type: ScalarType,
  place: Place,
  judge: Judge,
  condition?: () => string,
): void {
  // Most strings are free text, and decoding them would be the main cost.
  if (isFree(type)) return;
  const value = place.element!.content;
  const unmet = unmetBy(type, value);
  if (!unmet) return;
  const [words, constraint] = unmet;
  const suggestion =
    typeof value === 'string' ? nearest(value, type.enum?.map(String) ?? []) : undefined;
  judge.report(
    place,
    `${subjectOf(place)} must ${words}${condition?.() ?? ''}, but is ${quoted(value)}`,
    {
      code: 'invalid-value',
      constraints: [constraint],
      suggestion,
    },
  );
  judge.flaw(place);
}
