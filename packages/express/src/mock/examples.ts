// The examples of a response's body or header.
import { toValue } from '@specdom/core';
import type { Place } from '@specdom/description';
import { parseExactJson, type Shape } from '@specdom/values/internal';
import { fitted } from './fitting.js';
import { withoutWriteOnly } from './write-only.js';

export interface Example {
  readonly name?: string;
  /** `undefined` if the example gives only a text, or only a URL. */
  readonly value: unknown;
  /** OpenAPI 3.2's `serializedValue`. */
  readonly text?: string;
}

export const valueAt = ({ element }: Place): unknown => toValue(element, { bigint: true });

/** Of a Media Type Object or a Header Object. */
export function examplesIn(holder: Place): Example[] {
  const named = holder
    .at('examples')
    .children()
    .map((entry) => ({
      name: String(entry.key),
      value: valueAt(entry.at(entry.at('value').exists ? 'value' : 'dataValue')),
      text: entry.at('serializedValue').text,
    }));
  const single = holder.at('example');
  return single.exists ? [{ value: valueAt(single) }, ...named] : named;
}

function parsedOr(text: string, otherwise: unknown): unknown {
  try {
    return parseExactJson(text);
  } catch {
    return otherwise;
  }
}

/** An example as data, without what is only written. Authors often give JSON as a string of its text. */
export function dataOf({ value, text }: Example, shape: Shape): unknown {
  const data =
    value === undefined
      ? text && parsedOr(text, text)
      : typeof value === 'string' && !shape.allows('string')
        ? parsedOr(value, value)
        : value;
  return withoutWriteOnly(data, shape);
}

/** The first example that fits, or else the first that can be made to. */
export function fittingExample(examples: readonly Example[], shape: Shape): unknown {
  const values = examples.map((one) => dataOf(one, shape)).filter((one) => one !== undefined);
  const fitting = values.findIndex((value) => shape.fits(value));
  return fitting === -1
    ? values.map((value) => fitted(value, shape)).find((value) => value !== undefined)
    : values[fitting];
}
