// The checks that need nothing of the body but its headers.
import { pairsOf } from '@specdom/values/internal';
import type { Target } from '../description/api.js';
import type { Operation, Scheme } from '../description/operation.js';
import { queryOf, type Request } from '../http.js';
import { negotiate } from '../media-types.js';
import { headerText, inHeader, RequestError } from '../problem.js';
import { bodyTypeOf } from './body-type.js';

const authSchemeOf = ({ type, scheme = '' }: Scheme) =>
  type === 'http' ? scheme : type === 'basic' ? 'basic' : type === 'apiKey' ? 'ApiKey' : 'bearer';

/** Whether credentials were sent. They are not verified. */
function isPresent(request: Request, scheme: Scheme): boolean {
  const { headers } = request;
  const { type, location, name } = scheme;
  // A proxy may have terminated TLS, so the client's certificate cannot be checked here.
  if (type === 'mutualTLS') return true;
  if (type !== 'apiKey')
    return (
      /^(\S+) +\S/.exec(headers.authorization ?? '')?.[1].toLowerCase() ===
      authSchemeOf(scheme).toLowerCase()
    );
  if (location === 'header') return Boolean(headers[name.toLowerCase()]);
  return pairsOf(
    location === 'cookie' ? (headers.cookie ?? '') : queryOf(request),
    location ?? '',
  ).some(([key, value]) => key === name && value !== '');
}

function checkSecurity(request: Request, { security }: Operation): void {
  if (
    security.length === 0 ||
    security.some((schemes) => schemes.every((scheme) => isPresent(request, scheme)))
  )
    return;
  const realm = headerText(request.headers.host?.replace(/:\d+$/, '') ?? 'api');
  const challenges = new Set(
    security.flat().map(
      (scheme) =>
        `${authSchemeOf(scheme)
          .replace(/[^\w-]/g, '')
          .replace(/^./, (first) => first.toUpperCase())} realm="${realm}"`,
    ),
  );
  const { type, location = '', name } = security[0].find((scheme) => !isPresent(request, scheme))!;
  const field = type === 'apiKey' ? { in: location, field: name } : inHeader('Authorization');
  const wanted = security.map((schemes) => schemes.map(({ id }) => id).join(' and ')).join(', or ');
  throw new RequestError(
    401,
    `The ${field.in} "${field.field}" lacks credentials: the operation needs ${wanted}`,
    field,
    { 'WWW-Authenticate': [...challenges].join(', ') },
  );
}

function checkAccept({ headers }: Request, { successTypes }: Operation): void {
  if (successTypes.length === 0 || negotiate(headers.accept, successTypes, (type) => type)) return;
  throw new RequestError(
    406,
    `Accept must allow one of ${successTypes.map(({ text }) => text).join(', ')}`,
    inHeader('Accept'),
    { Vary: 'Accept' },
  );
}

/** A `GET` operation answers `HEAD` too (RFC 9110 §9.3.2). */
const withHead = (methods: readonly string[]) =>
  methods.includes('HEAD')
    ? methods
    : methods.flatMap((method) => (method === 'GET' ? [method, 'HEAD'] : method));

/** Throws 404, 405, 401, 406, 413 or 415, in that order. */
export function admit(request: Request, { route, operation, methods }: Target): void {
  if (route === undefined)
    throw new RequestError(404, `The API has no path ${request.path}`, {
      in: 'path',
      field: request.path,
    });
  if (operation === undefined)
    throw new RequestError(
      405,
      `${route.template} does not allow ${request.method}`,
      { in: 'method', field: request.method! },
      { Allow: headerText(withHead(methods()).join(', ')) },
    );
  checkSecurity(request, operation);
  checkAccept(request, operation);
  bodyTypeOf(request, operation);
}
