import { setOwn } from '@specdom/ast/internal';
import {
  decodeWire,
  fillDefaults,
  type Misfit,
  type Pair,
  pairsOf,
} from '@specdom/values/internal';
import type { Target } from '../description/api.js';
import type { Operation, Parameter } from '../description/operation.js';
import { queryOf, type Request } from '../http.js';
import { RequestError } from '../problem.js';

const describe = ({ pointer, message }: Misfit) =>
  pointer ? `is invalid: "${pointer}" ${message}` : message;

/** A decoded value, or else the default, once it is known to fit. */
export function checked(
  { name, location, isRequired, allowsEmptyValue, shape, misfitOf }: Parameter,
  value: unknown,
): unknown {
  const refuse = (problem: string) =>
    new RequestError(400, `The ${location} parameter "${name}" ${problem}`, {
      in: location,
      field: name,
    });
  if (value === undefined && isRequired)
    throw refuse(location === 'path' ? 'is not written in its style' : 'is required');
  if (value === undefined) return structuredClone(shape.get('default'));
  const misfit = value === '' && allowsEmptyValue ? undefined : misfitOf(value);
  if (misfit) throw refuse(describe(misfit));
  fillDefaults(value, shape);
  return value;
}

/** Decodes and validates the parameters outside the body, and puts their values on the request. */
export function parseParameters(
  request: Request,
  { pathValues }: Target,
  { parameters, parameterNames }: Operation,
): void {
  const pairs: Record<string, Pair[] | undefined> = {};
  const wireOf = ({ location, name }: Parameter) => {
    if (location === 'path') return pathValues.get(name);
    if (location === 'header') return request.headers[name.toLowerCase()]?.toString();
    if (location === 'querystring') return queryOf(request) || undefined;
    return (pairs[location] ??= pairsOf(
      location === 'cookie' ? (request.headers.cookie ?? '') : queryOf(request),
      location,
    ));
  };
  const values = parameters.map((parameter) => {
    const wire = wireOf(parameter);
    return checked(
      parameter,
      wire === undefined ? undefined : decodeWire(parameter, parameter.shape, wire, (key) => parameterNames.has(key)),
    );
  });

  // In Express 5, `query` is a getter that parses anew each time.
  const isAllDecoded = pairs.query?.every(([key]) =>
    parameters.some(({ location, name }) => location === 'query' && name === key),
  );
  if (pairs.query)
    Object.defineProperty(request, 'query', {
      value: isAllDecoded ? {} : { ...request.query },
      writable: true,
      enumerable: true,
      configurable: true,
    });
  request.pathParams = {};
  parameters.forEach(({ location, name }, at) => {
    const holder =
      location === 'path'
        ? request.pathParams!
        : location === 'header'
          ? request.headers
          : location === 'cookie'
            ? (request.cookies ??= {})
            : request.query;
    const key = location === 'header' ? name.toLowerCase() : name;
    // Express's own parser may have made a value of `name[]`, which has not been validated.
    if (values[at] === undefined) delete holder[key];
    else setOwn(holder, key, values[at]);
  });
}
