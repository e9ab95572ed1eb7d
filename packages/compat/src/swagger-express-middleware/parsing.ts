// Judges what has been read of a request, and gives the values their types.
import { setOwn } from '@specdom/ast/internal';
import { compile as toPointer } from '@specdom/core/json-pointer';
import {
  addDefaults,
  bodyRefusal,
  type BodyType,
  bodyTypeOf,
  checkFit,
  forHandler,
  hasBody,
  type Operation,
  type Parameter,
  parseForm,
  parseParameters,
  type Request,
  type Target,
  type Upload,
} from '@specdom/express/internal';
import { coerce, isRecord } from '@specdom/values/internal';
import { withDates } from './dates.js';
import { inDialect } from './dialect.js';
import { exactBodyOf } from './exact-json.js';

type Values = Record<string, unknown>;

/**
 * Converts a parameter's dates. A parameter that was not sent still gets its key, with `undefined`,
 * unless it is a header.
 */
function complete(holder: Values, { name, location, shape }: Parameter): void {
  const key = location === 'header' ? name.toLowerCase() : name;
  const value = Object.hasOwn(holder, key) ? withDates(holder[key], shape) : undefined;
  if (value !== undefined || location !== 'header') setOwn(holder, key, value);
}

const fieldsOf = (request: Request, operation: Operation, type: BodyType | undefined) =>
  forHandler(parseForm(request, operation, type, {}), 'string') as Values;

function parseFields(request: Request, operation: Operation): void {
  const uploads = Object.values<Upload | Upload[]>(request.files ?? {}).flat();
  for (const { name, shape } of operation.formFields) {
    const most = shape.get('maxLength') as number;
    if (uploads.some(({ fieldname, size }) => fieldname === name && size > most))
      throw bodyRefusal(toPointer([name]), `must NOT have more than ${most} bytes`, 413);
  }
  const form = (request.body = fieldsOf(request, operation, undefined));
  request.files ??= {};
  for (const field of operation.formFields) if (!field.isFile) complete(form, field);
}

function parseWhole(request: Request, operation: Operation): void {
  const { bodyTypes, isSwagger, needsBody } = operation;
  // OpenAPI 2.0 has one schema for all media types, and `validateRequest` judges the type.
  const type = (isSwagger ? undefined : bodyTypeOf(request, operation)) ?? bodyTypes[0];
  const { shape } = type;
  const exact = exactBodyOf(request, shape);
  let body = exact ?? request.body;
  const isEmpty = () =>
    body === '' ? !shape.types.has('string') : Object.keys(body as object).length === 0;
  if (!hasBody(request) && isEmpty()) {
    if (needsBody) throw bodyRefusal('', 'is required');
    body = structuredClone(shape.get('default'));
    if (typeof body === 'string') body = coerce(body, shape);
  } else if (
    isRecord(body) &&
    /urlencoded|^multipart/i.test(request.headers['content-type'] ?? '')
  ) {
    body = fieldsOf(request, operation, type);
  } else if (!Buffer.isBuffer(body) || (shape.types.size > 0 && shape.get('format') !== 'binary')) {
    if (Buffer.isBuffer(body) || typeof body === 'string') body = coerce(String(body), shape);
    // A schema with `properties` and no `type` would let any text through.
    if (typeof body === 'string' && shape.types.has('object') && !shape.types.has('string'))
      throw bodyRefusal('', 'must be object');
    checkFit(body, type);
    if (exact !== undefined || typeof body === 'bigint') body = forHandler(body, 'string');
  }
  if (!Buffer.isBuffer(body)) addDefaults(body, shape, 'string');
  request.body = withDates(body, shape);
}

/** Throws a `RequestError` for the first value that does not fit. */
export function parseValues(request: Request, target: Target): void {
  if (target.operation === undefined) return;
  const operation = inDialect(target.operation);
  parseParameters(request, target, operation, 'string');
  const { pathParams: path, query, headers: header, cookies: cookie } = request;
  const holders: Record<string, Values | undefined> = { path, query, header, cookie };
  for (const one of operation.parameters) complete(holders[one.location] ?? query, one);
  if (operation.formFields.length > 0) parseFields(request, operation);
  else if (operation.bodyTypes.length > 0) parseWhole(request, operation);
}
