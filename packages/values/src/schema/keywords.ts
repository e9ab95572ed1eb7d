// The keywords that hold no schema. One with a value of the wrong type is left out: validating the description reports it.
import { type Element, isArrayElement, type ObjectElement, toValue } from '@specdom/core';
import { toRegExp } from '@specdom/core/internal';

export interface JsonSchemaObject {
  [keyword: string]: unknown;
}
export type JsonSchema = JsonSchemaObject | boolean;

/** The value of a keyword that holds a list, past any reference. */
type ListAt = (keyword: string) => Element | undefined;

/** What a string holds. An upload is read by these. */
export const CONTENT_ANNOTATIONS = ['contentMediaType', 'contentEncoding'];

/** What describes a value, and judges nothing. */
export const ANNOTATIONS = [
  'title',
  'description',
  'deprecated',
  'example',
  'examples',
  'xml',
  ...CONTENT_ANNOTATIONS,
];

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const COUNTS = /^(?:min|max)(?:Length|Items|Properties|Contains)$/;

const stringsIn = (value: unknown) =>
  Array.isArray(value) ? [...new Set(value.filter((item) => typeof item === 'string'))] : [];

const isFinite = (value: unknown) => Number.isFinite(value) || typeof value === 'bigint';

function translated(
  name: string,
  schema: ObjectElement,
  listAt: ListAt,
  bigint: boolean,
): JsonSchemaObject | false {
  const value = (): unknown => toValue(schema.get(name), { bigint });
  const keep = (isSound: boolean) => isSound && { [name]: value() };
  switch (name) {
    case 'type': {
      const written = value();
      if (TYPES.includes(written as string)) return { type: written };
      const types = stringsIn(written).filter((type) => TYPES.includes(type));
      return types.length > 0 && { type: types.length > 1 ? types : types[0] };
    }
    case 'minimum':
    case 'maximum': {
      const exclusive = name === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum';
      return (
        isFinite(value()) && {
          [schema.getValue(exclusive) === true ? exclusive : name]: value(),
        }
      );
    }
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return keep(isFinite(value()));
    case 'multipleOf':
      return keep(isFinite(value()) && (value() as number) > 0);
    case 'required': {
      const required = stringsIn(toValue(listAt(name)));
      return required.length > 0 && { required };
    }
    case 'enum': {
      const values = listAt(name);
      return isArrayElement(values) && !values.isEmpty && { enum: toValue(values, { bigint }) };
    }
    case 'pattern':
      return keep(typeof value() === 'string' && toRegExp(value() as string) !== undefined);
    case 'format':
    case 'formatMinimum':
    case 'formatMaximum':
    case 'formatExclusiveMinimum':
    case 'formatExclusiveMaximum':
      return keep(typeof value() === 'string');
    case 'uniqueItems':
      return keep(value() === true);
    default:
      return keep(
        name === 'const' || name === 'default' || (COUNTS.test(name) && Number.isInteger(value())),
      );
  }
}

/** @param bigint Gives the integers that a number cannot hold safely as bigints. */
export function plainKeywords(
  schema: ObjectElement,
  listAt: ListAt,
  bigint: boolean,
): JsonSchemaObject {
  const keywords: JsonSchemaObject = {};
  for (const name of schema.keys())
    Object.assign(keywords, translated(name, schema, listAt, bigint));
  return keywords;
}

/** An escape, whose braces are no repeat; a class; a group's start; its end with a repeat; any other character. */
const TOKEN = /\\[pPu]\{[\w=]+\}|\\.|\[(?:\\.|[^\]\\])*\]|\(\??|\)[*+{]?|./gs;

/** Whether a repeated group has a repeat or a choice inside, which can take exponential time. */
function mayBacktrackWidely(pattern: string): boolean {
  const isAmbiguous = [false];
  for (const [token] of pattern.matchAll(TOKEN)) {
    if (token[0] === '(') isAmbiguous.push(false);
    const inner = token[0] === ')' && isAmbiguous.pop();
    if (inner && token.length > 1) return true;
    if (inner || /^\)?[*+{?|]$/.test(token)) isAmbiguous[isAmbiguous.length - 1] = true;
  }
  return false;
}

const LONGEST_RISKED = 16;

/**
 * Compiles an untrusted pattern. One that could take exponential time is tried only on short
 * strings, and passes all others.
 */
export function toBoundedRegExp(pattern: string): {
  test(text: string): boolean;
  toString(): string;
} {
  const regExp = toRegExp(pattern)!;
  return mayBacktrackWidely(pattern)
    ? {
        test: (text) => text.length > LONGEST_RISKED || regExp.test(text),
        toString: () => String(regExp),
      }
    : regExp;
}
