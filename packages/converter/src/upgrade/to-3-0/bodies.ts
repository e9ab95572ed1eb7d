// Body and form parameters become request bodies.
import {
  type Element,
  isArrayElement,
  isObjectElement,
  isStringElement,
  MemberElement,
  ObjectElement,
} from '@specdom/core';
import { itemsIn } from '@specdom/core/internal';
import { copyWithout, gather, objectAt, objectOf, removeAll, rename } from '../../members.js';
import type { Job } from '../job.js';
import { isInBody, takeStyle } from './parameters.js';
import { convertFile } from './schemas.js';

const FORM = /^(?:multipart\/|application\/x-www-form-urlencoded\b)/i;

export function stringsIn(owner: ObjectElement, field: string): string[] | undefined {
  return owner.hasKey(field)
    ? itemsIn(owner, field)
        .filter(isStringElement)
        .map(({ content }) => content)
    : undefined;
}

/** An operation's media types, or else the root's. */
export const mediaTypesOf = (
  { root }: Job,
  owner: ObjectElement,
  field: 'consumes' | 'produces',
): string[] => stringsIn(owner, field) ?? stringsIn(root, field) ?? [];

interface Use {
  /** In its list: the parameter, or a reference to it. */
  readonly item: Element;
  readonly parameter: ObjectElement;
}

function bodyOf(parameter: ObjectElement, consumes: readonly string[]): ObjectElement {
  const body = copyWithout(parameter, 'name', 'in');
  gather(
    body,
    ['schema'],
    'content',
    (schema) =>
      new Map(
        (consumes.length > 0 ? consumes : ['application/json']).map((type) => [
          type,
          objectOf(schema),
        ]),
      ),
  );
  return body;
}

function formOf(job: Job, fields: readonly ObjectElement[], consumes: readonly string[]): object {
  const [properties, encoding] = [new ObjectElement(), new ObjectElement()];
  const nameOf = (field: ObjectElement) => String(field.getValue('name'));
  for (const field of fields) {
    const property = copyWithout(field);
    const style = takeStyle(job, property);
    if (style && field.getValue('collectionFormat') !== 'multi') encoding.set(nameOf(field), style);
    if (field.getValue('allowEmptyValue') === true)
      job.warn(
        field.getKey('allowEmptyValue')!,
        'A field of a form has no "allowEmptyValue" in OpenAPI 3',
      );
    removeAll(property, 'name', 'in', 'required', 'allowEmptyValue');
    rename(property, 'x-nullable', 'nullable');
    convertFile(property);
    properties.set(nameOf(field), property);
  }
  const required = fields.filter((field) => field.getValue('required') === true).map(nameOf);
  const types = consumes.filter((type) => FORM.test(type));
  if (types.length === 0)
    types.push(
      fields.some((field) => field.getValue('type') === 'file')
        ? 'multipart/form-data'
        : 'application/x-www-form-urlencoded',
    );
  const mediaType = {
    schema: { type: 'object', properties, ...(required.length > 0 && { required }) },
    ...(!encoding.isEmpty && { encoding }),
  };
  return {
    ...(required.length > 0 && { required: true }),
    content: new Map(types.map((type) => [type, mediaType])),
  };
}

function usesIn(job: Job, owner: ObjectElement): Use[] {
  return itemsIn(owner, 'parameters').flatMap((item) => {
    const parameter = job.follow(item);
    return isObjectElement(parameter) && isInBody(parameter) ? { item, parameter } : [];
  });
}

function addBody(job: Job, operation: ObjectElement, uses: readonly Use[]): void {
  const consumes = mediaTypesOf(job, operation, 'consumes');
  const body = uses.findLast(({ parameter }) => parameter.getValue('in') === 'body');
  const fields = new Map(
    uses
      .filter(({ parameter }) => parameter.getValue('in') === 'formData')
      .map(({ parameter }) => [parameter.getValue('name'), parameter]),
  );
  if (body && fields.size > 0)
    job.warn(
      [...fields.values()][0],
      'An operation has a body or form data, not both: the form is left out',
    );
  // A shared body has the root's media types.
  const isShared =
    body &&
    job.replacements.has(body.parameter) &&
    String(consumes) === String(mediaTypesOf(job, job.root, 'consumes'));
  const value = isShared
    ? body.item
    : body
      ? bodyOf(body.parameter, consumes)
      : formOf(job, [...fields.values()], consumes);
  const keys = operation.keys();
  const at = keys.includes('parameters')
    ? keys.indexOf('parameters') + 1
    : keys.includes('responses')
      ? keys.indexOf('responses')
      : keys.length;
  operation.content.splice(at, 0, new MemberElement('requestBody', value));
}

/** Gives the members of `components.requestBodies`. */
export function moveBodies(job: Job): MemberElement[] {
  const shared = objectAt(job.root, 'parameters');
  const taken =
    shared?.content.filter(({ value }) => isObjectElement(value) && isInBody(value)) ?? [];
  const bodies = taken.filter(({ value }) => (value as ObjectElement).getValue('in') === 'body');
  for (const { value } of bodies)
    job.replacements.set(
      value,
      bodyOf(value as ObjectElement, mediaTypesOf(job, job.root, 'consumes')),
    );

  const usesOf = new Map(
    job.all('pathItem', 'operation').map((owner) => [owner as Element, usesIn(job, owner)]),
  );
  const carried = new Set<Element>(bodies.map(({ value }) => value));
  for (const { element: operation, parent } of job.objects.filter(
    ({ element }) => element.element === 'operation',
  )) {
    const uses = [...(usesOf.get(parent!.element) ?? []), ...usesOf.get(operation)!];
    for (const { parameter } of uses) carried.add(parameter);
    if (uses.length > 0) addBody(job, operation, uses);
  }
  for (const parameter of job.all('parameter'))
    if (isInBody(parameter) && !carried.has(parameter))
      job.warn(
        parameter,
        'No operation has this parameter, so there is no request body to put it in',
      );

  for (const [owner, uses] of usesOf as Map<ObjectElement, Use[]>) {
    const list = owner.get('parameters');
    if (uses.length === 0 || !isArrayElement(list)) continue;
    list.content = list.content.filter((item) => !uses.some((use) => use.item === item));
    if (list.isEmpty) owner.remove('parameters');
  }
  if (shared && taken.length > 0) {
    const gone = new Set(taken);
    shared.content = shared.content.filter((member) => !gone.has(member));
    if (shared.isEmpty) job.root.remove('parameters');
  }
  return bodies.map((member) =>
    Object.assign(member, { value: job.replacements.get(member.value) }),
  );
}
