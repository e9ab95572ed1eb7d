// The text of a JSON body is parsed here and not by body-parser, which would round large integers.
import { setOwn } from '@specdom/ast/internal';
import {
  mayHoldLargeInteger,
  narrowIntegers,
  parseExactJson,
  type Shape,
} from '@specdom/values/internal';

type Reviver = (this: unknown, key: string, value: unknown) => unknown;

/** The options of body-parser that concern the parsing. */
export interface JsonOptions {
  readonly strict?: boolean;
  readonly reviver?: Reviver;
}

/** Calls a reviver as `JSON.parse` does: with the innermost values first. */
function revived(holder: Record<string, unknown>, key: string, reviver: Reviver): unknown {
  const value = holder[key] as Record<string, unknown> | null;
  if (typeof value === 'object' && value !== null) {
    for (const name of Object.keys(value)) {
      const part = revived(value, name, reviver);
      if (part === undefined) delete value[name];
      else setOwn(value, name, part);
    }
  }
  return reviver.call(holder, key, value);
}

export function parseJsonBody(
  text: string,
  shape: Shape,
  { strict, reviver }: JsonOptions,
): { value: unknown; mayHaveBigints: boolean } {
  // As in body-parser.
  if (text === '') return { value: {}, mayHaveBigints: false };
  if (strict && !/^\s*[[{]/.test(text)) throw new SyntaxError('It must be an object or an array');
  if (!mayHoldLargeInteger(text))
    return { value: JSON.parse(text, reviver), mayHaveBigints: false };
  const value = narrowIntegers(parseExactJson(text), shape);
  return { value: reviver ? revived({ '': value }, '', reviver) : value, mayHaveBigints: true };
}
