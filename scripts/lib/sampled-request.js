// Makes a request for an operation from samples of its schemas, and says what the handler should get.
import { toValue } from '@specdom/core';
import { sampleOf } from '@specdom/values/internal';
import {
  encodeMultipart,
  encodeParameter,
  encodeUrlencoded,
  Inexpressible,
  isJsonType,
  isStructure,
  jsonText,
} from './wire-encoding.js';

/** The client sets these itself. */
const OWN_HEADERS =
  /^(?:accept|authorization|connection|content-(?:type|length|encoding)|transfer-encoding|expect)$/i;
const STYLE_FIELDS = ['name', 'in', 'style', 'explode', 'collectionFormat', 'type', 'items'];

/** No request can be made. The message says why. */
export class NoRequest extends Error {}

const isForm = (mediaType) => /urlencoded|^multipart\/form-data/i.test(mediaType);

/** One of each kind that is validated, or else the first. */
export function contentsToSend({ body }) {
  const contents = body?.contents ?? [];
  const chosen = [/[/+]json\s*(?:;|$)/i, /urlencoded/i, /^multipart\/form-data/i].flatMap(
    (pattern) => contents.find(({ mediaType }) => pattern.test(mediaType)) ?? [],
  );
  return chosen.length > 0 ? chosen : [contents[0]];
}

/** Without null and what is empty, and without the parts that no longer fit then. */
function withoutEmpty(value, shape) {
  if (!isStructure(value)) return value ?? undefined;
  const isList = Array.isArray(value);
  const left = Object.entries(value)
    .map(([key, part]) => [
      key,
      withoutEmpty(part, isList ? shape.item(+key) : shape.property(key)),
    ])
    .filter(([, part]) => part !== undefined);
  const rest = isList ? left.map(([, part]) => part) : Object.fromEntries(left);
  return left.length > 0 && shape.fits(rest) ? rest : undefined;
}

/** The sample of an object that declares no property is empty. */
const withFreeProperty = (_, shape) =>
  [{ a: 'b' }].find((value) => shape.propertyNames.length === 0 && shape.fits(value));

/** The first sample that fits and that can be written. `note` is told why any earlier one was not taken. */
function firstWritable(shape, seed, write, note) {
  const attempts = [0, 1, 2, 3, 4, 5].map((more) => ({ seed: seed + more }));
  let reason;
  for (const options of [...attempts, {}, { requiredOnly: true }]) {
    const whole = sampleOf(shape, options);
    // A search in vain is slow, and another seed seldom helps.
    if (!shape.fits(whole)) break;
    for (const change of [() => whole, withoutEmpty, withFreeProperty]) {
      const value = change(whole, shape);
      if (value === undefined) continue;
      try {
        const wire = write(value);
        if (reason) note(`a sample was changed, for ${reason}`);
        return { value, wire, shape, write };
      } catch (error) {
        if (!(error instanceof Inexpressible)) throw error;
        reason ??= error.message;
      }
    }
  }
  throw new NoRequest(reason ? `its style cannot write ${reason}` : 'no sample fits its schema');
}

/** An optional part that cannot be written is left out. */
function partOf(label, isRequired, note, make) {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof NoRequest)) throw error;
    if (isRequired) throw new NoRequest(error.message, { cause: label });
    note(`an optional part was left out: ${error.message}`, label);
  }
}

function plainParameter(place) {
  const parameter = Object.fromEntries(
    STYLE_FIELDS.map((field) => [field, toValue(place.at(field).element)]),
  );
  if (place.at('schema').exists) parameter.type = undefined;
  if (place.at('content').exists) parameter.content = toValue(place.at('content').element);
  return parameter;
}

function credentialsOf({ security }) {
  return (security[0] ?? []).map(({ place }) => {
    const { type, scheme = 'Bearer', in: location, name } = toValue(place.element) ?? {};
    if (type !== 'apiKey')
      return { in: 'header', name: 'Authorization', wire: `${type === 'basic' ? type : scheme} a` };
    return { in: location, name, wire: location === 'header' ? 'a' : `${name}=a` };
  });
}

/** A type that a range or a list allows. */
const concrete = (types, fallback) =>
  types.split(',')[0].trim().replace('*/*', fallback).replace('*', 'x');

/** The form with a `Blob` for each string that is to be a file. */
function withFiles(form, shape, encodings) {
  if (!isStructure(form) || Array.isArray(form)) return form;
  const field = (name, value, own) => {
    if (Array.isArray(value)) return value.map((item, at) => field(name, item, own.item(at)));
    const type = encodings?.[name]?.contentType ?? own.get('contentMediaType');
    const isBinary =
      own.anywhere('format').includes('binary') || (own.types.size === 0 && type !== undefined);
    if (!isBinary || typeof value !== 'string') return value;
    const bytes = 'application/octet-stream';
    return new Blob([Buffer.from(value, 'latin1')], { type: concrete(type ?? bytes, bytes) });
  };
  return Object.fromEntries(
    Object.entries(form).map(([name, value]) => [name, field(name, value, shape.property(name))]),
  );
}

function bodyOf({ mediaType, place }, shape, seed, note) {
  const type = concrete(mediaType, 'application/json');
  const encodings = toValue(place.at('encoding').element);
  const isText = /^text\/plain/i.test(type) && !shape.types.has('object');
  if (!isJsonType(type) && !isForm(type) && !isText) {
    note('a body is of a media type that is only read');
    return { type, wire: 'a'.repeat(Math.max(1, ...shape.all('minLength'))), isOnlyRead: true };
  }
  if (isForm(type) && shape.propertyNames.length === 0 && shape.otherProperties.applying.isNever)
    throw new NoRequest('its form has no fields');
  const write = (value) => {
    if (isJsonType(type)) return jsonText(value);
    if (/urlencoded/i.test(type)) return encodeUrlencoded(value, encodings);
    if (!isText) return encodeMultipart(withFiles(value, shape, encodings), encodings);
    if (value === '' || typeof value === 'object') throw new Inexpressible('this as plain text');
    return String(value);
  };
  if (isForm(type) && shape.isSilent)
    return { type, wire: write({ a: 'b' }), value: { a: 'b' }, shape, write };
  return { type, ...firstWritable(shape, seed, write, note) };
}

/** The parameters, credentials and body of a request, each with its value and its text. */
export function sampledRequest(operation, content, { shapes, seed, note }) {
  const credentials = credentialsOf(operation);
  const parameters = operation.parameters.flatMap((one, at) => {
    if (one.in === 'header' && OWN_HEADERS.test(one.name)) return [];
    const parameter = plainParameter(one.place);
    const write = (value) => encodeParameter(parameter, value);
    const part = partOf(`${one.in} ${one.name}`, one.required, note, () =>
      firstWritable(shapes.of(one.schema), seed + 3 * at, write, note),
    );
    return part ? { in: one.in, name: one.name, ...part } : [];
  });
  const body =
    content &&
    partOf('body', operation.body.required, note, () =>
      bodyOf(content, shapes.of(content.schema), seed, note),
    );
  const isGiven = ({ in: location, name }) =>
    parameters.some((one) => one.in === location && one.name.toLowerCase() === name?.toLowerCase());
  return { parameters, credentials: credentials.filter((one) => !isGiven(one)), body };
}
