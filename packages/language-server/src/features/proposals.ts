// The keys and values that the tables allow at a place.
import { Kind } from '@specdom/ast/internal';
import { isObjectElement } from '@specdom/core';
import { specificationOf, type TableRole, type TableSlot } from '@specdom/core/internal';
import type { Case, ObjectType, ScalarType } from '@specdom/core/tables';
import { peekValue, type Role } from '@specdom/datamodel/internal';
import type { ReadonlyDescription, Place } from '@specdom/description';
import { specifications } from '@specdom/parser/internal';
import { fragmentFor, relativeURI, rulesOf, specNameOf, textAt } from '@specdom/reference/internal';
import { isInForce, meets } from '@specdom/validator/internal';
import { CompletionItemKind } from 'vscode-languageserver-types';
import { type Analysis, uriOf } from '../analysis.js';
import { describeField } from './hover.js';

export interface Proposal {
  readonly label: string;
  readonly detail?: string;
  readonly kind?: CompletionItemKind;
  /** It is no string, and takes no quotes. */
  readonly isLiteral?: boolean;
  readonly isRequired?: boolean;
}

const VERSION_FIELDS = ['openapi', 'swagger', 'asyncapi', 'arazzo', 'overlay'];

export const keysOf = (place: Place): string[] => place.children().map(({ key }) => String(key));

export const textsOf = (list: Place, field: string): string[] =>
  list.children().flatMap((item) => item.at(field).text ?? []);

const labelled = (labels: readonly string[]): Proposal[] =>
  [...new Set(labels)].map((label) => ({ label }));

function typeOf(role: Role | undefined): ObjectType | undefined {
  const type = (role as TableRole | undefined)?.shape.type;
  return type?.kind === 'object' ? type : undefined;
}

const versionOf = (root: Place | undefined) =>
  textAt(root?.element, specificationOf(root?.element)?.definition.version?.field);

function casesOf(place: Place | undefined, root: Place | undefined): Case[] {
  const object = place?.element;
  const type = typeOf(object?._role);
  if (!type || !isObjectElement(object)) return [];
  return [{ when: {}, ...type }, ...(type.cases ?? [])].filter(
    (rule) => isInForce(rule, place!, versionOf(root)) && meets(object, rule.when),
  );
}

/** @param owner `undefined` for an object that has no key yet. */
export function keyProposals(
  { root }: Analysis,
  owner: Place | undefined,
  slot: TableSlot | undefined,
): Proposal[] {
  const object = isObjectElement(owner?.element) ? owner.element : undefined;
  const role = object?._role ?? slot?.roleFor(peekValue({}, Kind.Mapping), undefined, undefined);
  if (role === undefined)
    return owner?.keys.length === 0 && root?.element?._role === undefined
      ? labelled(VERSION_FIELDS)
      : [];
  const type = typeOf(role);
  const cases = casesOf(owner, root);
  const isPresent = (name: string) => object?.hasKey(name) === true;
  const isRuledOut = (name: string) =>
    cases.some(
      ({ forbids, exclusive }) =>
        forbids?.includes(name) ||
        exclusive?.some((group) => group.includes(name) && group.some(isPresent)),
    );
  const version = versionOf(root);
  const fields = (role.fieldNames?.(version) ?? [])
    .filter((name) => !type!.fields[name].isWithdrawn && !isRuledOut(name))
    .map((label) => ({
      label,
      detail: describeField(role.slotAt(label) as TableSlot),
      isRequired:
        type!.fields[label].required || cases.some(({ requires }) => requires?.includes(label)),
    }));
  const schemes =
    type?.name === 'SecurityRequirement'
      ? [root!.at('securityDefinitions'), root!.at('components', 'securitySchemes')].flatMap(keysOf)
      : [];
  const reference =
    slot?.acceptsReference && (object?.length ?? 0) <= 1 && !type?.fields.$ref ? ['$ref'] : [];
  return [...fields, ...labelled([...schemes, ...reference])].filter(
    ({ label }) => !isPresent(label),
  );
}

/** The components of the entry, and whatever else is referred to already, that are of the type that a slot expects. */
function referenceProposals(
  { root, links }: Analysis,
  from: Place,
  slot: TableSlot | undefined,
): Proposal[] {
  const nameOf = (one: TableSlot | undefined) =>
    (one?.types[Kind.Mapping] as ObjectType | undefined)?.name;
  const { sections, ownSections = [] } = rulesOf(root!.element);
  const maps = [
    ...sections.flatMap((field) =>
      field === 'components' ? root!.at(field).children() : root!.at(field),
    ),
    ...ownSections.map((field) => root!.at(field)),
  ];
  const messages =
    ownSections.length > 0
      ? root!
          .at('channels')
          .children()
          .map((channel) => channel.child('messages'))
      : [];
  const candidates = [
    ...[...maps, ...messages].flatMap((map) => map.children()),
    ...links.map(({ to }) => to),
  ].filter(({ _slot }) => nameOf(slot) && nameOf(_slot) === nameOf(slot));
  const spelt = candidates.map(
    (to) =>
      (uriOf(to) === uriOf(from) ? '' : relativeURI(uriOf(from), uriOf(to))) +
      (to.keys.length > 0 ? fragmentFor(to.keys) : ''),
  );
  return labelled(spelt.filter(Boolean)).map((proposal) => ({
    ...proposal,
    kind: CompletionItemKind.Reference,
  }));
}

/** What a field may name in the document, or in an Arazzo document's sources. */
function namesFor(description: ReadonlyDescription, place: Place): string[] {
  const { root } = description;
  const { key, parent } = place;
  const owner = parent?.element?.element;
  if (parent?.key === 'tags' && typeof key === 'number') return textsOf(root.at('tags'), 'name');
  if (parent?.key === 'required' && parent.parent)
    return keysOf(parent.parent.child('properties')).filter(
      (name) => !parent.children().some(({ text }) => text === name),
    );
  if (specNameOf(root.element) !== 'arazzo-1') return [];
  if (key === 'workflowId' && owner !== 'workflow')
    return textsOf(root.at('workflows'), 'workflowId');
  if (key === 'stepId' && owner !== 'step')
    return textsOf(root.at(...place.keys.slice(0, 2), 'steps'), 'stepId');
  const sources =
    key === 'operationId' ? description.sources().filter(({ type }) => type !== 'arazzo') : [];
  return sources.flatMap(({ name, operations }) =>
    Array.from(operations?.keys() ?? [], (id) =>
      sources.length > 1 ? `$sourceDescriptions.${name}.${id}` : id,
    ),
  );
}

export function valueProposals(analysis: Analysis, place: Place): Proposal[] {
  const { key, parent, _slot: slot, _origin } = place;
  if (key === '$ref' && parent)
    return referenceProposals(analysis, place, _origin.links.slotFor(parent));
  if (parent?.key === 'mapping')
    return referenceProposals(analysis, place, parent.parent?.parent?._slot);
  if (parent?.keys.length === 0 && VERSION_FIELDS.includes(String(key))) {
    return labelled(
      specifications
        .flatMap(({ definition }) =>
          definition.version?.field === key ? definition.mediaTypes!.versions : [],
        )
        .reverse(),
    );
  }
  const narrowed = casesOf(parent, analysis.root).findLast(({ narrows }) => narrows?.[key])
    ?.narrows![key];
  const types = (narrowed ? [narrowed] : (slot?.types ?? [])) as (ScalarType | undefined)[];
  const values = types.flatMap(
    (type) => type?.enum ?? (type?.kind === 'boolean' ? [true, false] : []),
  );
  return [
    ...values.map((value) => ({
      label: String(value),
      kind: CompletionItemKind.EnumMember,
      isLiteral: typeof value !== 'string',
    })),
    ...labelled(analysis.description ? namesFor(analysis.description, place) : []),
  ];
}
