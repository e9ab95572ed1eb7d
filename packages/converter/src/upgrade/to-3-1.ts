// OpenAPI 3.0 to 3.1.
import {
  ArrayElement,
  type Element,
  isArrayElement,
  isObjectElement,
  type ObjectElement,
} from '@specdom/core';
import { itemsIn } from '@specdom/core/internal';
import type { ObjectPlace } from '../documents.js';
import { gather, objectOf, rename } from '../members.js';
import { keepingSubtypes } from './discriminators.js';
import type { Job } from './job.js';

const ANNOTATION =
  /^(?:title|description|default|examples?|deprecated|readOnly|writeOnly|externalDocs|xml|x-.*)$/;
const COMBINERS = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not'];

function convertBounds(schema: ObjectElement): void {
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ]) {
    const flag = schema.getValue(exclusive);
    if (typeof flag === 'boolean') schema.remove(exclusive);
    if (flag === true) rename(schema, bound, exclusive);
  }
}

/** OpenAPI 3.1.2, Migrating binary descriptions from OAS 3.0 */
function convertBinary({ element: schema, parent }: ObjectPlace): void {
  if (schema.getValue('type') !== 'string') return;
  const format = schema.getValue('format');
  // OpenAPI 3.0.3 writes `base64` for `byte`, in Considerations for File Uploads.
  if (format === 'byte' || format === 'base64')
    rename(schema, 'format', 'contentEncoding', 'base64');
  if (format !== 'binary') return;
  const isWhole = parent?.element?.element === 'mediaType' && !String(parent.key).includes('*');
  rename(schema, 'format', 'contentMediaType', isWhole ? parent.key : 'application/octet-stream');
  schema.remove('type');
}

function convertNullable(
  job: Job,
  schema: ObjectElement,
  mayBeNull: (schema: Element) => boolean,
): void {
  if (!schema.hasKey('nullable')) return;
  const isNullable = schema.getValue('nullable') === true;
  const combiners = COMBINERS.filter((name) => schema.hasKey(name));
  const [type, values, options] = [
    schema.get('type'),
    schema.get('enum'),
    schema.get(combiners[0]),
  ];
  schema.remove('nullable');
  if (!isNullable) return;

  if (combiners.length === 0) {
    if (isArrayElement(type)) type.push(...(type.includes('null') ? [] : ['null']));
    else if (type) schema.set('type', [type.content, 'null']);
    if (!isArrayElement(values) || values.includes(null)) return;
    values.push(null);
    return job.warn(
      values,
      'The schema is nullable, so null is added to its "enum". To the letter of 3.0, that had ruled null out',
    );
  }
  const isOnlyChoice =
    combiners.length === 1 &&
    !type &&
    !values &&
    !schema.hasKey('discriminator') &&
    isArrayElement(options);
  if (
    isOnlyChoice &&
    (combiners[0] === 'anyOf' || (combiners[0] === 'oneOf' && !options.content.some(mayBeNull)))
  )
    return void options.push({ type: 'null' });
  const constraints = schema.keys().filter((name) => !ANNOTATION.test(name));
  const parts = itemsIn(schema, 'allOf');
  gather(schema, constraints, 'anyOf', (members) => [
    members.length === 1 && parts.length === 1 ? parts[0] : objectOf(members),
    { type: 'null' },
  ]);
}

/** Removes the constraints beside a `$ref`. OpenAPI 3.0 ignored them, but 3.1 would apply them. */
function dropSiblings(job: Job, reference: ObjectElement): void {
  for (const name of reference
    .keys()
    .filter((key) => key !== '$ref' && key !== 'nullable' && !ANNOTATION.test(key))) {
    job.warn(
      reference.getKey(name)!,
      `${JSON.stringify(name)} had no effect beside a "$ref", and is removed`,
    );
    reference.remove(name);
  }
}

function convertSchemas(job: Job): void {
  const isReference = ({ _role: role }: Element) =>
    role?.seed().properties?.['referenced-element'] === 'schema';
  const places = job.objects.filter(
    ({ element }) => element.element === 'schema' || isReference(element),
  );
  const refusesNull = new Set<Element>(
    places
      .map(({ element }) => element)
      .filter((schema) => schema.hasKey('type') && schema.getValue('nullable') !== true),
  );
  const mayBeNull = (option: Element) =>
    (isObjectElement(option) && option.getValue('nullable') === true) ||
    !refusesNull.has(job.follow(option));
  for (const place of places) {
    const schema = place.element;
    if (isReference(schema)) dropSiblings(job, schema);
    convertBounds(schema);
    convertBinary(place);
    if (schema.hasKey('example')) {
      const examples = new ArrayElement([schema.get('example'), ...itemsIn(schema, 'examples')]);
      rename(schema, 'example', 'examples', examples);
    }
    convertNullable(job, schema, mayBeNull);
  }
}

/**
 * Removes `allowEmptyValue` and `allowReserved` outside queries. They had no effect there, and
 * later versions refuse them or give them a meaning.
 */
export function dropQueryFlags(job: Job): void {
  for (const parameter of job
    .all('parameter', 'header')
    .filter((one) => one.getValue('in') !== 'query')) {
    for (const flag of ['allowEmptyValue', 'allowReserved']) parameter.remove(flag);
  }
}

export function to3_1(job: Job): void {
  keepingSubtypes(job, () => convertSchemas(job));
  dropQueryFlags(job);
  for (const variable of job.all('serverVariable')) {
    const [values, fallback] = [variable.get('enum'), variable.get('default')];
    if (!isArrayElement(values) || fallback === undefined || values.includes(fallback)) continue;
    if (values.isEmpty) variable.remove('enum');
    else values.push(fallback.content);
    job.warn(
      values,
      values.isEmpty
        ? 'An "enum" may no longer be empty, and is removed'
        : 'The default must now be in "enum", and is added',
    );
  }
  for (const discriminator of job.all('discriminator')) {
    for (const name of discriminator
      .keys()
      .filter((key) => !/^(?:propertyName$|mapping$|x-)/.test(key))) {
      job.warn(
        discriminator.getKey(name)!,
        `A discriminator has no field ${JSON.stringify(name)}: it is kept as an extension`,
      );
      rename(discriminator, name, `x-${name}`);
    }
  }
  for (const { element } of job.roots) element.set('openapi', '3.1.0');
}
