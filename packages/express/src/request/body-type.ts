import type { BodyType, Operation } from '../description/operation.js';
import { hasBody, type Request } from '../http.js';
import { mostSpecific, parseMediaType } from '../media-types.js';
import { inHeader, RequestError } from '../problem.js';

/** The operation's description of the request's body. Throws 413 or 415 if it has none. */
export function bodyTypeOf(request: Request, { bodyTypes }: Operation): BodyType | undefined {
  if (!hasBody(request)) return undefined;
  if (bodyTypes.length === 0)
    throw new RequestError(
      413,
      'The operation takes no body',
      { in: 'body', field: '' },
      { Connection: 'close' },
    );
  const sent = request.headers['content-type'] ?? 'application/octet-stream';
  // A client mostly sends a key as it is written, and then no other is more specific.
  const type =
    bodyTypes.find(({ mediaType }) => mediaType.text === sent) ??
    mostSpecific(bodyTypes, parseMediaType(sent), ({ mediaType }) => mediaType);
  if (type) return type;
  const allowed = bodyTypes.map(({ mediaType }) => mediaType.text).join(', ');
  throw new RequestError(
    415,
    `Content-Type must be one of ${allowed}, but is ${sent}`,
    inHeader('Content-Type'),
    { Accept: allowed },
  );
}
