// The texts of path parameters that the router alone cannot find.
import { decodeWire, pairsOf } from '@specdom/values/internal';
import type { Target } from '../description/api.js';
import type { Parameter } from '../description/operation.js';
import { queryOf, type Request } from '../http.js';

/** Two names in one segment, with the fixed text between them. */
const NEIGHBOURS = /\{([^{}]*)\}(?=([^{}/?#]*)\{([^{}]*)\})/g;
/** Authors write `/rides?page={page}`, though a template has no query. */
const IN_QUERY = /[?&]([^?&=]+)=\{([^{}]*)\}/g;
/** As long as a file's name may be. It bounds the search for a split. */
const LONGEST_PART = 255;

/**
 * Splits a segment such as `{name}.{extension}` again. The router splits it as early as it can, but
 * a later split is taken if only that makes both values fit.
 */
function splitAnew(
  values: Map<string, string>,
  first: Parameter,
  between: string,
  second: Parameter,
): void {
  const fits = (parameter: Parameter, text: string) =>
    parameter.shape.fits(decodeWire(parameter, parameter.shape, text));
  const start = values.get(first.name)!;
  const whole = start + between + values.get(second.name)!;
  const last = Math.min(LONGEST_PART, whole.length - between.length - 1);
  for (let end = start.length; end <= last; end++) {
    const [left, right] = [whole.slice(0, end), whole.slice(end + between.length)];
    if (whole.startsWith(between, end) && fits(second, right) && fits(first, left)) {
      values.set(first.name, left).set(second.name, right);
      return;
    }
  }
}

/** By name, as they were sent. */
export function pathValuesOf(
  request: Request,
  { route, pathValues }: Target,
  parameters: readonly Parameter[],
): ReadonlyMap<string, string> {
  const template = route?.template ?? '';
  if (!/\}[^/]*\{|\?/.test(template)) return pathValues;
  const values = new Map(pathValues);
  const named = (name: string) =>
    parameters.find((one) => one.location === 'path' && one.name === name && values.has(name));
  for (const [, one, between, other] of template.matchAll(NEIGHBOURS)) {
    const [first, second] = [named(one), named(other)];
    if (first && second) splitAnew(values, first, between, second);
  }
  for (const [, key, name] of template.matchAll(IN_QUERY)) {
    const texts = pairsOf(queryOf(request), 'query').filter(([sent]) => sent === key);
    if (texts.length > 0 && !values.has(name))
      values.set(name, texts.map(([, text]) => text.replaceAll('+', '%20')).join());
  }
  return values;
}
