import { LimitError } from '@specdom/ast';
import { setOwn } from '@specdom/ast/internal';
import {
  claims,
  decodeWire,
  FieldSyntaxError,
  fillDefaults,
  type Misfit,
  type Pair,
  pairsOf,
} from '@specdom/values/internal';
import type { Target } from '../description/api.js';
import type { Operation, Parameter } from '../description/operation.js';
import { queryOf, type Request } from '../http.js';
import { RequestError } from '../problem.js';

import { forHandler, type LargeIntegers } from './large-integers.js';
import { pathValuesOf } from './path-values.js';

/** Of these headers, Node keeps only the first. It joins the values of all others. */
const SINGLE_HEADERS = new Set(
  'age authorization etag expires from host if-modified-since if-unmodified-since last-modified location max-forwards proxy-authorization referer retry-after server user-agent'.split(
    ' ',
  ),
);

const describe = ({ pointer, message }: Misfit) =>
  pointer ? `is invalid: "${pointer}" ${message}` : message;

const refusal = ({ name, location }: Parameter, problem: string) =>
  new RequestError(400, `The ${location} parameter "${name}" ${problem}`, {
    in: location,
    field: name,
  });

/** A decoded value, or else the default, once it is known to fit. */
export function checked(parameter: Parameter, sent: unknown): unknown {
  const { location, isRequired, allowsEmptyValue, shape, misfitOf, adjust } = parameter;
  const value = adjust ? adjust(sent) : sent;
  if (value === undefined && isRequired)
    throw refusal(parameter, location === 'path' ? 'is not written in its style' : 'is required');
  if (value === undefined) return structuredClone(shape.get('default'));
  const misfit = value === '' && allowsEmptyValue ? undefined : misfitOf(value);
  if (misfit) throw refusal(parameter, describe(misfit));
  fillDefaults(value, shape);
  return value;
}

function headerOf(request: Request, name: string): string | undefined {
  // A request that a serverless adapter has made may lack the list.
  const all = SINGLE_HEADERS.has(name) ? (request as Partial<Request>).headersDistinct?.[name] : [];
  return all && all.length > 1 ? all.join(', ') : request.headers[name]?.toString();
}

function decoded(parameter: Parameter, wire: string | Pair[], operation: Operation): unknown {
  const { location } = parameter;
  const isForeign = (key: string) =>
    operation.parameters.some(
      (other) =>
        other !== parameter && other.location === location && claims(other, other.shape, key),
    ) ||
    operation.security.some((schemes) =>
      schemes.some((scheme) => scheme.location === location && scheme.name === key),
    );
  try {
    return decodeWire(parameter, parameter.shape, wire, isForeign);
  } catch (error) {
    const isFaultOfRequest = error instanceof LimitError || error instanceof FieldSyntaxError;
    throw isFaultOfRequest ? refusal(parameter, `cannot be read: ${error.reason}`) : error;
  }
}

/** Decodes and validates the parameters outside the body, and puts their values on the request. */
export function parseParameters(
  request: Request,
  target: Target,
  operation: Operation,
  largeIntegers: LargeIntegers,
): void {
  const { parameters } = operation;
  const pathValues = pathValuesOf(request, target, parameters);
  const pairs: Record<string, Pair[] | undefined> = {};
  const wireOf = ({ location, name }: Parameter) => {
    if (location === 'path') return pathValues.get(name);
    if (location === 'header') return headerOf(request, name.toLowerCase());
    if (location === 'querystring') return queryOf(request) || undefined;
    return (pairs[location] ??= pairsOf(
      location === 'cookie' ? (request.headers.cookie ?? '') : queryOf(request),
      location,
    ));
  };
  const values = parameters.map((parameter) => {
    const wire = wireOf(parameter);
    const value = wire === undefined ? undefined : decoded(parameter, wire, operation);
    return forHandler(checked(parameter, value), largeIntegers);
  });

  // In Express 5, `query` is a getter that parses anew each time.
  const isAllDecoded = pairs.query?.every(([key]) =>
    parameters.some(({ location, name }) => location === 'query' && name === key),
  );
  const hasQuery = pairs.query || parameters.some(({ location }) => location === 'querystring');
  const query = isAllDecoded ? {} : hasQuery ? { ...request.query } : undefined;
  if (query)
    Object.defineProperty(request, 'query', {
      value: query,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  const pathParams = (request.pathParams = {});
  parameters.forEach(({ location, name }, at) => {
    const holder: Record<string, unknown> =
      location === 'path'
        ? pathParams
        : location === 'header'
          ? request.headers
          : location === 'cookie'
            ? (request.cookies ??= {})
            : (query ?? request.query);
    const key = location === 'header' ? name.toLowerCase() : name;
    // Express's own parser may have made a value of `name[]`, which has not been validated.
    if (values[at] === undefined) delete holder[key];
    else setOwn(holder, key, values[at]);
  });
}
