import { setOwn } from '@specdom/ast/internal';
import {
  coerce,
  decodeWire,
  fillDefaults,
  isRecord,
  type Serialisation,
  type Shape,
} from '@specdom/values/internal';
import type { BodyType, Operation } from '../description/operation.js';
import { essenceOf, isJson, type Request, type Upload } from '../http.js';
import { inHeader, RequestError } from '../problem.js';
import { bodyTypeOf } from './body-type.js';
import { checked } from './parameters.js';

/** Deeper values overflow the stack of whatever handles them next. */
const DEEPEST = 200;

const refusal = (pointer: string, problem: string) =>
  new RequestError(400, `The body${pointer && `'s "${pointer}"`} ${problem}`, {
    in: 'body',
    field: pointer,
  });

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > DEEPEST || Object.values(value).some((part) => isTooDeep(part, depth + 1));
}

/** A form's parser has split the fields already, but knows no style. */
function inStyle(value: unknown, how: Serialisation, shape: Shape): unknown {
  return typeof value === 'string'
    ? decodeWire(how, shape, [[how.name, value.replace(/[%+]/g, encodeURIComponent)]])
    : coerce(value, shape);
}

/** By field, as in `request.files.photo`. */
function groupUploads(request: Request): Map<string, Upload[]> {
  const byField = new Map<string, Upload[]>();
  for (const upload of Object.values(request.files ?? {}).flat())
    byField.set(upload.fieldname, [...(byField.get(upload.fieldname) ?? []), upload]);
  if (request.files)
    request.files = Object.fromEntries(
      Array.from(byField, ([name, uploads]) => [name, uploads.length === 1 ? uploads[0] : uploads]),
    );
  return byField;
}

function parseForm(request: Request, { formFields }: Operation, type: BodyType | undefined): void {
  const sent = new Map(Object.entries(isRecord(request.body) ? request.body : {}));
  const uploads = groupUploads(request);
  const form = type
    ? (coerce(Object.fromEntries(sent), type.shape) as Record<string, unknown>)
    : {};
  for (const how of type?.encodings ?? [])
    if (sent.has(how.name))
      setOwn(form, how.name, inStyle(sent.get(how.name), how, type!.shape.property(how.name)));
  for (const field of formFields) {
    const value = checked(
      field,
      field.isFile
        ? uploads.get(field.name)?.[0].originalname
        : inStyle(sent.get(field.name), field, field.shape),
    );
    if (value !== undefined && !field.isFile) setOwn(form, field.name, value);
  }
  // To its schema, a file is a string.
  const files = Array.from(
    uploads,
    ([name, list]) =>
      [
        name,
        list.length > 1 || type?.shape.property(name).types.has('array')
          ? list.map(({ originalname }) => originalname)
          : list[0].originalname,
      ] as const,
  );
  const misfit = type?.misfitOf({ ...form, ...Object.fromEntries(files) });
  if (misfit) throw refusal(misfit.pointer, misfit.message);
  request.body = form;
}

/** Validates the body that a parser has read, and gives it its types and defaults. */
export function parseBody(request: Request, operation: Operation): void {
  const type = bodyTypeOf(request, operation);
  if (type === undefined && operation.needsBody) throw refusal('', 'is required');
  const sent = essenceOf(request.headers['content-type']);
  if (type && !Buffer.isBuffer(request.body) && isTooDeep(request.body))
    throw refusal('', `nests more than ${DEEPEST} levels deep`);
  if (
    operation.formFields.length > 0 ||
    (type && /^multipart\/form-data$|urlencoded$/.test(sent))
  ) {
    parseForm(request, operation, type);
  } else if (type && (isJson(sent) || (sent === 'text/plain' && !type.shape.types.has('object')))) {
    const misfit = type.misfitOf(
      (request.body = isJson(sent) ? request.body : coerce(request.body, type.shape)),
    );
    if (misfit) throw refusal(misfit.pointer, misfit.message);
  } else if (
    type?.range === '*/*' &&
    operation.isSwagger &&
    (type.shape.types.has('object') || type.shape.types.has('array'))
  ) {
    // Nothing names a media type, and only these can be held against the schema.
    throw new RequestError(
      415,
      `Content-Type must be JSON or a form, but is ${sent}`,
      inHeader('Content-Type'),
      { Accept: 'application/json' },
    );
  }
  // A patch leaves out what it does not change.
  if (type && request.method !== 'PATCH') fillDefaults(request.body, type.shape);
}
