import type { ScalarType } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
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

/** What the value must do and does not, as it ends the sentence "It must …". */
function requirement(type: ScalarType, value: unknown): string | false | undefined {
  if (type.enum && !type.enum.includes(value as string))
    return `be ${listed(type.enum.map(quoted), 'or')}`;
  if (typeof value === 'number') {
    const { isInteger, minimum = -Infinity, maximum = Infinity, exclusiveMinimum } = type;
    if (isInteger && !Number.isInteger(value)) return 'be an integer';
    if (exclusiveMinimum !== undefined && value <= exclusiveMinimum)
      return `be greater than ${exclusiveMinimum}`;
    return value < minimum ? `be at least ${minimum}` : value > maximum && `be at most ${maximum}`;
  }
  if (type.pattern?.test(value as string) === false)
    return type.patternRule ?? `match ${type.pattern.source}`;
  if (type.maxLength !== undefined && (value as string).length > type.maxLength)
    return `have at most ${type.maxLength} characters`;
  // Whether a reference is sound shows when it is followed.
  return type.format && !type.refers && FORMATS[type.format](value as string);
}

/** @param condition Ends the message, for a type that holds only under one. */
export function checkScalar(type: ScalarType, place: Place, judge: Judge, condition = ''): void {
  // Most strings are free text, and decoding them would be the main cost.
  if (
    type.kind !== 'number' &&
    !type.enum &&
    !type.pattern &&
    !type.maxLength &&
    (!type.format || type.refers)
  )
    return;
  const value = place.element!.content;
  const unmet = requirement(type, value);
  if (!unmet) return;
  const suggestion =
    typeof value === 'string' ? nearest(value, type.enum?.map(String) ?? []) : undefined;
  judge.report(place, `${subjectOf(place)} must ${unmet}${condition}, but is ${quoted(value)}`, {
    code: 'invalid-value',
    suggestion,
  });
  judge.flaw(place);
}
