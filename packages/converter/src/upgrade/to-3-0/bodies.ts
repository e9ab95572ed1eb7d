// Body and form parameters become request bodies.
import {
  type Element,
  isArrayElement,
  isObjectElement,
  MemberElement,
  ObjectElement,
} from '@specdom/core';
import type { Place } from '@specdom/description';
import { type Listed, parametersOf, withInherited } from '@specdom/description/internal';
import uniqBy from 'ramda/es/uniqBy';
import { copyWithout, gather, objectAt, removeAll, rename } from '../../members.js';
import type { Job, Operation } from '../job.js';
import { ContentExamples, convertSchemaExamples } from './examples.js';
import { mediaTypesOf } from './media-types.js';
import { isInBody, takeStyle } from './parameters.js';
import { convertFile } from './schemas.js';

const FORM = /^(?:multipart\/|application\/x-www-form-urlencoded\b)/i;

/** The parameters that become a Request Body of their own, each with the media types that it gets. */
type SharedBodies = Map<Element, readonly string[]>;

const isBodyPart = ({ element }: Place) => isObjectElement(element) && isInBody(element);

function bodyOf(job: Job, parameter: ObjectElement, consumes: readonly string[]): ObjectElement {
  const body = copyWithout(parameter, 'name', 'in');
  const examples = new ContentExamples(job, body, consumes, consumes.length > 0);
  const types = [consumes, examples.mediaTypes].find(({ length }) => length > 0);
  gather(body, ['schema', ...examples.fields], 'content', (members) =>
    examples.contentFor(types ?? ['application/json'], members),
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
    convertSchemaExamples(job, property, true);
    properties.set(nameOf(field), property);
  }
  const required = [
    ...new Set(fields.filter((field) => field.getValue('required') === true).map(nameOf)),
  ];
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

function requestBodyOf(
  job: Job,
  { place, root }: Operation,
  uses: readonly Listed[],
  shared: SharedBodies,
): unknown {
  const consumes = mediaTypesOf('consumes', place, root);
  const body = uses.findLast(({ location }) => location === 'body');
  const fields = uses.filter(({ location }) => location === 'formData');
  if (body === undefined)
    return formOf(
      job,
      fields.map(({ target }) => job.carry(target, place)),
      consumes,
    );
  if (fields.length > 0)
    job.warn(
      fields[0].target.element!,
      'An operation has a body or form data, not both: the form is left out',
    );

  const parameter = body.target.element!;
  const written = job.placeOf(parameter);
  // In a shared file it has the media types of the first operation to use it.
  if (
    !shared.has(parameter) &&
    job.isInSharedFile(written) &&
    !isArrayElement(written.parent?.element)
  ) {
    shared.set(parameter, consumes);
    job.replacements.set(parameter, parameter);
  }
  return shared.has(parameter) && String(shared.get(parameter)) === String(consumes)
    ? job.carry(body.item, place)
    : bodyOf(job, job.carry(body.target, place), consumes);
}

function addBody(operation: ObjectElement, body: unknown): void {
  const keys = operation.keys();
  const at = keys.includes('parameters')
    ? keys.indexOf('parameters') + 1
    : keys.includes('responses')
      ? keys.indexOf('responses')
      : keys.length;
  operation.content.splice(at, 0, new MemberElement('requestBody', body));
}

/** Takes entries out of their lists and sections, and one that is then empty out of its owner. */
function removeParameters(entries: readonly Place[]): void {
  const gone = new Set(entries.map(({ element }) => element));
  for (const { element, parent } of uniqBy(
    (list) => list.id,
    entries.map((entry) => entry.parent!),
  )) {
    if (isArrayElement(element))
      element.content = element.content.filter((item) => !gone.has(item));
    else if (isObjectElement(element))
      element.content = element.content.filter(({ value }) => !gone.has(value));
    if ((element as ObjectElement).isEmpty) objectAt(parent?.element)?.remove('parameters');
  }
}

/** The members of a root's `components.requestBodies`, each with the value that it is to have. */
function componentBodiesOf(
  job: Job,
  root: Place,
  shared: SharedBodies,
): [MemberElement, Element][] {
  const consumes = mediaTypesOf('consumes', root);
  const entries = root
    .at('parameters')
    .children()
    .filter((entry) => entry.at('in').text === 'body');
  return entries.map((entry) => {
    const member = (entry.parent!.element as ObjectElement).getMember(entry.key)!;
    const target = entry.follow();
    const parameter = target.element!;
    const isAlias = parameter !== entry.element;
    const value = isAlias ? job.carry(entry, root) : bodyOf(job, job.carry(entry, root), consumes);
    job.replacements.set(entry.element!, value);
    if (!isAlias) shared.set(parameter, consumes);
    else if (!shared.has(parameter) && job.isInSharedFile(target)) {
      shared.set(parameter, consumes);
      job.replacements.set(parameter, parameter);
    }
    return [member, value];
  });
}

/** Gives the members of `components.requestBodies`, for each root. */
export function moveBodies(job: Job): Map<Element, MemberElement[]> {
  const shared: SharedBodies = new Map();
  const components = job.roots.map((root) => componentBodiesOf(job, root, shared));
  const entries = [...job.roots, ...job.placesOf('pathItem', 'operation')]
    .flatMap((owner) => owner.at('parameters').children())
    .filter((entry) => isBodyPart(entry.follow()));

  const carried = new Set<Element | undefined>(shared.keys());
  for (const operation of job.operations) {
    const [inherited, own] = [operation.pathItem, operation.place].map((owner) =>
      parametersOf(owner).filter(({ target }) => isBodyPart(target)),
    );
    for (const { target } of [...inherited, ...own]) carried.add(target.element);
    const uses = withInherited(inherited, own);
    if (uses.length > 0)
      addBody(operation.place.element, requestBodyOf(job, operation, uses, shared));
  }
  for (const parameter of job.all('parameter'))
    if (isInBody(parameter) && !carried.has(parameter))
      job.warn(
        parameter,
        'No operation has this parameter, so there is no request body to put it in',
      );

  removeParameters(entries);
  // Those in shared files stay where they are.
  for (const [parameter, consumes] of shared as Map<ObjectElement, string[]>)
    if (job.replacements.get(parameter) === parameter)
      parameter.content = bodyOf(job, parameter, consumes).content;
  return new Map(
    job.roots.map(({ element }, at) => [
      element,
      components[at].map(([member, value]) => Object.assign(member, { value })),
    ]),
  );
}
