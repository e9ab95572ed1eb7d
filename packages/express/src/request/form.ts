// A form's fields, from its parts and its uploads.
import { setOwn } from '@specdom/ast/internal';
import { compile as toPointer } from '@specdom/core/json-pointer';
import {
  coerce,
  type FieldEncoding,
  type FormFields,
  FormLayout,
  groupByName,
  replaceOpaque,
  type Sent,
} from '@specdom/values/internal';
import type { BodyType, Operation, Parameter } from '../description/operation.js';
import type { Request, Upload } from '../http.js';
import type { Received } from './body-parsers.js';
import { partsOfParsed } from './form-parts.js';
import { checked } from './parameters.js';
import { entryOfText, entryOfUpload, type PartRule } from './parts.js';
import { bodyRefusal } from './refusal.js';

type Form = Record<string, unknown>;

/** Files them by field, as in `request.files.photo`. */
function takeUploads(request: Request): Upload[] {
  if (!request.files) return [];
  const uploads = Object.values(request.files).flat();
  const byField = groupByName(uploads.map((upload) => [upload.fieldname, upload] as const));
  request.files = Object.fromEntries(
    Array.from(byField, ([name, list]) => [name, list.length === 1 ? list[0] : list]),
  );
  return uploads;
}

function gather(
  request: Request,
  uploads: readonly Upload[],
  fields: FormFields,
  encodings: ReadonlyMap<string, FieldEncoding>,
  { parts, nesting }: Received,
): Record<string, Sent> {
  const layout = new FormLayout(fields, encodings, nesting);
  const ruleFor = (name: string): PartRule => {
    const path = layout.pathOf(name);
    const { field, keys } = path;
    const isFieldOrItem = keys.length === 0 || (keys.length === 1 && /^\d*$/.test(keys[0]));
    return {
      field,
      pointer: toPointer([field, ...keys.filter(Boolean)]),
      shape: layout.shapeAt(path),
      contentTypes: (isFieldOrItem && encodings.get(field)?.contentTypes) || [],
    };
  };
  const texts = parts ?? partsOfParsed(request.body, (name) => fields.declares(name));
  return layout.gather([
    ...texts.map((part) => entryOfText(part, ruleFor(part.name))),
    ...uploads.map((upload, at) => entryOfUpload(upload, at, ruleFor(upload.fieldname))),
  ]);
}

/** OpenAPI 2 describes each field as a parameter. */
function formOfParameters(
  request: Request,
  parameters: readonly Parameter[],
  type: BodyType,
  received: Received,
): Form {
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const fields: FormFields = {
    declares: (name) => byName.has(name),
    property: (name) => byName.get(name)?.shape ?? type.shape.otherProperties,
  };
  const encodings = new Map(
    parameters.map((one) => [one.name, { serialisation: one, contentTypes: [] }]),
  );
  const uploads = takeUploads(request);
  const form: Form = gather(request, uploads, fields, encodings, received);
  for (const name of Object.keys(form))
    setOwn(form, name, coerce(form[name], fields.property(name)));
  for (const parameter of parameters) {
    const { name, isFile } = parameter;
    const isSent =
      Object.hasOwn(form, name) && (!isFile || Object.hasOwn(request.files ?? {}, name));
    const value = checked(parameter, isSent ? replaceOpaque(form[name], 'standIn') : undefined);
    const isReplaced = !isSent || (parameter.adjust !== undefined && form[name] === '');
    if (isReplaced && !isFile && value !== undefined) setOwn(form, name, value);
  }
  return form;
}

function formOfSchema(request: Request, type: BodyType, received: Received): Form {
  const { shape, encodings } = type;
  const sent = gather(request, takeUploads(request), shape, encodings, received);
  const form = coerce(sent, shape) as Form;
  const misfit = type.misfitOf(replaceOpaque(form, 'standIn'));
  if (misfit) throw bodyRefusal(misfit.pointer, misfit.message);
  return form;
}

/** The validated fields, without the files. */
export function parseForm(
  request: Request,
  { formFields, bodyTypes }: Operation,
  type: BodyType | undefined,
  received: Received,
): Form {
  const form =
    type && formFields.length === 0
      ? formOfSchema(request, type, received)
      : formOfParameters(request, formFields, type ?? bodyTypes[0], received);
  return (replaceOpaque(form, 'kept') ?? {}) as Form;
}
