import type { ServerResponse } from 'node:http';
import { toValue } from '@specdom/core';
import uniqBy from 'ramda/es/uniqBy';
import type { Api, Target } from './description/api.js';
import type { Operation } from './description/operation.js';
import { isHeaderName, type Request } from './http.js';
import { headerText } from './problem.js';

/** Which web origins may call the API from a browser. */
export interface CorsOptions {
  /** Default: any, without credentials. */
  readonly origins?: readonly string[];
  /** Lets the listed origins send cookies. */
  readonly credentials?: boolean;
}

/** Offered for a path that the description lacks. */
export const METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH'];

/** The `Access-Control-*` headers to which an operation's responses give a default. */
export function declaredCorsHeaders(operation: Operation | undefined): [string, string][] {
  const headers = operation?.responses.flatMap((one) => one.headers) ?? [];
  return headers.flatMap(({ name, place, schema }): [string, string][] => {
    const value = /^access-control-[a-z-]+$/i.test(name)
      ? toValue(place.at('default').element ?? schema.at('default').element)
      : undefined;
    return value === undefined ? [] : [[name, headerText([value as string].flat().join(', '))]];
  });
}

/**
 * The declared response headers to expose, since a script may read only those that are listed.
 * CORS's own headers are for the browser, and are left out.
 */
function exposedHeaders({ responses }: Operation): string[] {
  const names = responses
    .flatMap(({ headers }) => headers.map(({ name }) => name))
    .filter((name) => isHeaderName(name) && !/^access-control-/i.test(name));
  return uniqBy((name) => name.toLowerCase(), names);
}

/** True if the request is a preflight, which needs no more than these headers. */
export function setCorsHeaders(
  request: Request,
  response: ServerResponse,
  api: Api,
  target: Target | undefined,
  { origins, credentials }: CorsOptions,
): boolean {
  const {
    origin = '',
    'access-control-request-method': method,
    'access-control-request-headers': headers,
  } = request.headers;
  if (origins) response.appendHeader('Vary', 'Origin');
  if (origins?.includes(origin) !== false) {
    response.setHeader('Access-Control-Allow-Origin', origins ? origin : '*');
    response.setHeader(
      'Access-Control-Allow-Methods',
      headerText((target?.route ? target.methods() : METHODS).join(', ')),
    );
    if (headers) response.setHeader('Access-Control-Allow-Headers', headers);
    if (origins && credentials) response.setHeader('Access-Control-Allow-Credentials', 'true');
    const exposed = target?.operation ? exposedHeaders(target.operation) : [];
    if (exposed.length > 0)
      response.appendHeader('Access-Control-Expose-Headers', exposed.join(', '));
    const declaring = [
      target?.route && api.operationOf(target.route, 'OPTIONS'),
      target?.operation,
    ];
    for (const [name, value] of declaring.flatMap(declaredCorsHeaders))
      response.setHeader(name, value);
    if (response.getHeader('Access-Control-Allow-Origin') === '*')
      response.removeHeader('Access-Control-Allow-Credentials');
  }
  return request.method === 'OPTIONS' && (method !== undefined || target?.operation === undefined);
}
