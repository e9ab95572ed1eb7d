// What has a name that can be changed, and how a user spells it.
import { invalidArgument } from '@specdom/ast/internal';
import { isObjectElement } from '@specdom/core';
import { isSchema } from '@specdom/reference/internal';
import uniqBy from 'ramda/es/uniqBy';
import { isOutput, schemasSharing } from '../arazzo/inputs.js';
import { componentsOf } from '../components.js';
import type { Model } from '../model.js';
import { hasField } from '../openapi/parts.js';
import { Place } from '../place.js';
import { declaredTagsOf } from '../references/names.js';
import { additionsOf, namedSchemasOf } from '../schemas.js';
import { asWritten } from '../written.js';

/** By `element` name: the field in which an object holds its own name. */
const NAME_FIELDS: Readonly<Record<string, string | undefined>> = {
  operation: 'operationId',
  tag: 'name',
  workflow: 'workflowId',
  step: 'stepId',
  sourceDescription: 'name',
};

/** The string that holds an object's name, if it has one. */
export function nameFieldOf(place: Place): Place | undefined {
  const field = place.element?._role && NAME_FIELDS[place.element.element];
  return field && place.child(field).text !== undefined ? place.child(field) : undefined;
}

/** AsyncAPI's maps at the root, whose keys are names. OpenAPI's `servers` are a list. */
const ownSectionsOf = (root: Place): Place[] =>
  ['channels', 'servers', 'operations']
    .filter((field) => hasField(root, field))
    .map((field) => root.at(field))
    .filter(({ element }) => isObjectElement(element));

/**
 * Whether a key is a property's name or a schema keyword, even in an untyped schema. Renaming one
 * would change what the schema accepts.
 */
const isPartOfSchema = ({ key, parent }: Place): boolean =>
  parent!.key === 'properties' ||
  (/^(?:items|not|properties|additionalProperties|(?:all|any|one)Of|enum|required)$/.test(
    String(key),
  ) &&
    parent!.child('type').text !== undefined);

/** Whether a place's key is a name that its author chose, for references to use. */
function isNamedByKey(model: Model, place: Place): boolean {
  const { parent, id, _origin } = place;
  if (!place.exists || !isObjectElement(parent?.element)) return false;
  const own = model.links.rootOf(_origin.document);
  const holder = parent.parent?.element;
  return (
    // An entry of a shared file, or of an extension that references use as one.
    (parent.element._role === undefined && !parent._slot?.isLiteral && !isPartOfSchema(place)) ||
    isOutput(place) ||
    schemasSharing(place).length > 0 ||
    (holder !== undefined &&
      isSchema(holder) &&
      ['$defs', 'definitions'].includes(String(parent.key))) ||
    parent.element.element === 'messages' ||
    [model.root, own].flatMap(ownSectionsOf).some((section) => section.follow().id === parent.id) ||
    [model.root, own].some((root) =>
      componentsOf(root).some((component) => component.place.id === id),
    )
  );
}

/** Something that has a name: in `field`, or else as its key. */
export interface Named {
  readonly target: Place;
  readonly field?: Place;
}

export const nameOf = ({ target, field }: Named): string => field?.text ?? String(target.key);

/** @param byKey Prefers the key, for an object that has a name in a field too. */
export function namedAt(model: Model, given: Place, byKey: boolean): Named | undefined {
  const written = asWritten(given);
  // The string that holds a name stands for its object.
  const isField = written.parent !== undefined && nameFieldOf(written.parent)?.id === written.id;
  const target = isField ? written.parent : written;
  const object = asWritten(target.follow());
  const field = nameFieldOf(object);
  if (!isField && (byKey || field === undefined) && isNamedByKey(model, target)) return { target };
  return field && { target: object, field };
}

/** Everything that has a name, listed under each way in which a user may spell it. */
function spellings(model: Model): [spelling: string, place: Place][] {
  const { root, index } = model;
  const entries = [
    ...componentsOf(root),
    ...ownSectionsOf(root).flatMap((map) =>
      map.children().map((place) => ({ section: String(map.key), name: String(place.key), place })),
    ),
  ].map(({ section, name, place }) => [section, name, place] as const);
  const workflows = root.at('workflows').children();
  const objects = [
    ...index
      .scopeOf(root)
      .objects('operation')
      .map((place) => ['operations', place] as const),
    ...declaredTagsOf(root).map((place) => ['tags', place.follow()] as const),
    ...root
      .at('sourceDescriptions')
      .children()
      .map((place) => ['sourceDescriptions', place] as const),
    ...workflows.map((place) => ['workflows', place] as const),
    ...workflows.flatMap((workflow) =>
      workflow
        .at('steps')
        .children()
        .map((place) => [nameFieldOf(workflow)?.text ?? 'steps', place] as const),
    ),
  ].flatMap(([kind, place]) =>
    nameFieldOf(place) ? [[kind, nameFieldOf(place)!.text!, place] as const] : [],
  );
  // A channel's message usually has the same name as the component that it refers to, so it is
  // spelt with its channel's name in front.
  const messages = (hasField(root, 'channels') ? root.at('channels').children() : []).flatMap(
    (channel) =>
      channel
        .at('messages')
        .children()
        .map((place): [string, Place] => [`${channel.key}/${place.key}`, place]),
  );
  const all = [...entries, ...objects].flatMap(([kind, name, place]): [string, Place][] => [
    [name, place],
    [`${kind}/${name}`, place],
  ]);
  return [...all, ...messages];
}

/** What a name, a qualified name such as `schemas/Bike`, or a URI reference from the entry means. */
export function findNamed(model: Model, spelt: string, additions = additionsOf(model)): Place {
  const named = spellings(model);
  const found = uniqBy(
    ({ id }) => id,
    named.filter(([spelling]) => spelling === spelt).map(([, place]) => place),
  );
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const ways = named.filter(([spelling, place]) => spelling !== spelt && found.includes(place));
    const advice =
      new Set(ways.map(([way]) => way)).size === found.length
        ? ways.map(([way]) => way)
        : found.map(({ id }) => id);
    throw invalidArgument(
      `${JSON.stringify(spelt)} names several things: write ${advice.join(' or ')}`,
    );
  }
  if (!/#|\.(?:json|ya?ml)$/i.test(spelt)) {
    const schemas = namedSchemasOf(model.root, additions);
    const schema = schemas.find(({ name }) => name === spelt.replace(/^schemas\//, ''));
    if (schema) return schema.place;
    throw invalidArgument(
      `No component, operation, tag, workflow or step is named ${JSON.stringify(spelt)}`,
    );
  }
  const outcome = model.links.resolve(model.root, spelt, undefined);
  if (outcome instanceof Place) return outcome;
  const reason = 'reason' in outcome ? outcome.reason : 'that file is no part of the description';
  throw invalidArgument(`Cannot find ${JSON.stringify(spelt)}: ${reason}`);
}
