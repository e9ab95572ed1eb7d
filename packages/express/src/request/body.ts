import { LimitError } from '@specdom/ast';
import { compile as toPointer } from '@specdom/core/json-pointer';
import { coerce, DEEPEST_VALUE, FieldSyntaxError, isTooDeep } from '@specdom/values/internal';
import type { BodyType, Operation } from '../description/operation.js';
import { essenceOf, isJson, type Request } from '../http.js';
import { inHeader, RequestError } from '../problem.js';
import type { Received } from './body-parsers.js';
import { bodyTypeOf } from './body-type.js';
import { parseForm } from './form.js';
import { parseJsonBody } from './json-body.js';
import { addDefaults, forHandler, type LargeIntegers } from './large-integers.js';
import { checkSize } from './parts.js';
import { bodyRefusal, unreadableBody } from './refusal.js';

function checkDepth(body: unknown): void {
  if (isTooDeep(body)) throw bodyRefusal('', `nests more than ${DEEPEST_VALUE} levels deep`);
}

export function checkFit(body: unknown, type: BodyType): void {
  checkDepth(body);
  const misfit = type.misfitOf(body);
  if (misfit) throw bodyRefusal(misfit.pointer, misfit.message);
}

function parseJson(
  request: Request,
  type: BodyType,
  { text, options }: NonNullable<Received['json']>,
  as: LargeIntegers,
) {
  let parsed;
  try {
    parsed = parseJsonBody(text, type.shape, options);
  } catch (error) {
    throw unreadableBody(error);
  }
  checkFit((request.body = parsed.value), type);
  if (parsed.mayHaveBigints) request.body = forHandler(parsed.value, as);
}

/** A body that is neither JSON nor a form. */
function parseOther(request: Request, type: BodyType, isSwagger: boolean, as: LargeIntegers): void {
  const sent = essenceOf(request.headers['content-type']);
  const { shape } = type;
  if (sent === 'text/plain' && !shape.types.has('object')) {
    const value = coerce(request.body, shape);
    checkFit(value, type);
    request.body = forHandler(value, as);
  } else if (
    type.mediaType.essence === '*/*' &&
    isSwagger &&
    (shape.types.has('object') || shape.types.has('array'))
  ) {
    // The description names no media type, and only JSON and forms can be validated against its
    // schema.
    throw new RequestError(
      415,
      `Content-Type must be JSON or a form, but is ${sent}`,
      inHeader('Content-Type'),
      { Accept: 'application/json' },
    );
  } else if (Buffer.isBuffer(request.body)) checkSize(request.body.length, shape, '');
}

/** Validates the body that a parser has read, and gives it its types and defaults. */
export function parseBody(
  request: Request,
  operation: Operation,
  as: LargeIntegers,
  received: Received = {},
): void {
  const type = bodyTypeOf(request, operation);
  if (type === undefined && operation.needsBody) throw bodyRefusal('', 'is required');
  const sent = essenceOf(request.headers['content-type']);
  if (type && received.json) parseJson(request, type, received.json, as);
  if (
    operation.formFields.length > 0 ||
    (type && /^multipart\/form-data$|urlencoded$/.test(sent))
  ) {
    if (!received.parts && !Buffer.isBuffer(request.body)) checkDepth(request.body);
    try {
      request.body = forHandler(parseForm(request, operation, type, received), as);
    } catch (error) {
      if (error instanceof FieldSyntaxError)
        throw bodyRefusal(toPointer([error.field]), 'is not JSON');
      throw error instanceof LimitError ? unreadableBody(error) : error;
    }
  } else if (type && !isJson(sent)) parseOther(request, type, operation.isSwagger, as);
  else if (type && !received.json) checkFit(request.body, type);
  // A patch leaves out what it does not change.
  if (type && request.method !== 'PATCH') addDefaults(request.body, type.shape, as);
}
