// What has a name that can be changed, and how a user spells it.
import { invalidArgument } from '@specdom/ast/internal';
import { isObjectElement } from '@specdom/core';
import { isSchema, rulesOf } from '@specdom/reference/internal';
import { componentsOf } from '../components.js';
import type { Model } from '../model.js';
import { Place } from '../place.js';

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

/** The same place, with its parents up to the root of its file. */
export const asWritten = ({ keys, _origin: { links, document } }: Place): Place =>
  keys.reduce(
    (parent, key) => parent.child(parent.element?.primitive() === 'array' ? Number(key) : key),
    links.rootOf(document),
  );

/** Whether a place's key is a name that its author chose, for references to use. */
export function isNamedByKey(model: Model, place: Place): boolean {
  const { parent, id, _origin } = place;
  if (!place.exists || !isObjectElement(parent?.element)) return false;
  const own = model.links.rootOf(_origin.document);
  const { ownSections = [] } = rulesOf(model.root.element);
  const holder = parent.parent?.element;
  return (
    // An entry of a shared file, or of an extension that references use as one.
    (parent.element._role === undefined && !parent._slot?.isLiteral) ||
    (holder !== undefined &&
      isSchema(holder) &&
      ['$defs', 'definitions'].includes(String(parent.key))) ||
    ownSections.some((field) => model.root.at(field).follow().id === parent.id) ||
    [model.root, own].some((root) =>
      componentsOf(root).some((component) => component.place.id === id),
    )
  );
}

/** All that has a name, under each way to spell it. */
function spellings(model: Model): [spelling: string, place: Place][] {
  const { root, index } = model;
  const { ownSections = [] } = rulesOf(root.element);
  const entries = [
    ...componentsOf(root),
    ...ownSections.flatMap((section) =>
      root
        .at(section)
        .children()
        .map((place) => ({ section, name: String(place.key), place })),
    ),
  ].map(({ section, name, place }) => [section, name, place] as const);
  const workflows = root.at('workflows').children();
  const objects = [
    ...index
      .scopeOf(root)
      .objects('operation')
      .map((place) => ['operations', place] as const),
    ...root
      .at('tags')
      .children()
      .map((place) => ['tags', place.follow()] as const),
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
  return [...entries, ...objects].flatMap(([kind, name, place]): [string, Place][] => [
    [name, place],
    [`${kind}/${name}`, place],
  ]);
}

/** What a name, a qualified name such as `schemas/Bike`, or a URI reference from the entry means. */
export function findNamed(model: Model, spelt: string): Place {
  const named = spellings(model);
  const found = named.filter(([spelling]) => spelling === spelt).map(([, place]) => place);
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
  if (!/#|\.(?:json|ya?ml)$/i.test(spelt))
    throw invalidArgument(
      `No component, operation, tag, workflow or step is named ${JSON.stringify(spelt)}`,
    );
  const outcome = model.links.resolve(model.root, spelt, undefined);
  if (outcome instanceof Place) return outcome;
  const reason = 'reason' in outcome ? outcome.reason : 'that file is no part of the description';
  throw invalidArgument(`Cannot find ${JSON.stringify(spelt)}: ${reason}`);
}
