// The keys and values that the tables allow at a place.
import { Kind } from '@specdom/ast/internal';
import { isObjectElement } from '@specdom/core';
import { specificationOf, type TableRole, type TableSlot } from '@specdom/core/internal';
import type { Case, ObjectType, ScalarType } from '@specdom/core/tables';
import { peekValue, type Role } from '@specdom/datamodel/internal';
import type { ReadonlyDescription, Place } from '@specdom/description';
import { specifications } from '@specdom/parser/internal';
import { securitySchemesOf, VERSION_FIELDS } from '@specdom/description/internal/reading';
import { specNameOf, textAt } from '@specdom/reference/internal';
import { isInForce, meets } from '@specdom/validator/internal';
import { CompletionItemKind } from 'vscode-languageserver-types';
import { describeField } from './hover.js';
import { usualKeys, usualValues } from './usual-values.js';

export interface Proposal {
  readonly label: string;
  readonly detail?: string;
  readonly kind?: CompletionItemKind;
  /** It is no string, and takes no quotes. */
  readonly isLiteral?: boolean;
  readonly isRequired?: boolean;
  /** It is the start of a value, such as a folder, so the cursor stays inside the quotes. */
  readonly isPartial?: boolean;
  /** For a key: what its value should be. */
  readonly slot?: TableSlot;
}

export const keysOf = (place: Place): string[] => place.children().map(({ key }) => String(key));

export const textsOf = (list: Place, field: string): string[] =>
  list.children().flatMap((item) => item.at(field).text ?? []);

export const labelled = (labels: readonly string[]): Proposal[] =>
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

/** The role of an object that has no key yet. */
export const roleOfEmpty = (slot: TableSlot | undefined): Role | undefined =>
  slot?.roleFor(peekValue({}, Kind.Mapping), undefined, undefined);

/** Fields whose presence makes an object one of another type, where a slot takes several. */
const SWITCHING_FIELDS = ['reference', 'schemaFormat', 'oneOf'];

function switchingFields(slot: TableSlot | undefined, usual: ObjectType | undefined): string[] {
  return SWITCHING_FIELDS.filter((field) => {
    const role = slot?.roleFor(peekValue({ [field]: '' }, Kind.Mapping), undefined, undefined);
    return typeOf(role)?.fields[field] && !usual?.fields[field];
  });
}

const schemesOf = (root: Place): Place[] => securitySchemesOf(root).children();

/** @param owner `undefined` for an object that has no key yet. */
export function keyProposals(
  root: Place,
  owner: Place | undefined,
  slot: TableSlot | undefined,
): Proposal[] {
  const object = isObjectElement(owner?.element) ? owner.element : undefined;
  const role = object?._role ?? roleOfEmpty(slot);
  if (role === undefined)
    return owner?.keys.length === 0 && root.element?._role === undefined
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
    type?.name === 'SecurityRequirement' ? schemesOf(root).map(({ key }) => String(key)) : [];
  const isEmpty = (object?.length ?? 0) <= 1;
  const others = isEmpty ? switchingFields(slot, type) : [];
  // In Arazzo, `reference` does the job of `$ref`.
  if (isEmpty && slot?.acceptsReference && !type?.fields.$ref && !others.includes('reference'))
    others.push('$ref');
  return [...usualKeys(root, role, slot), ...fields, ...labelled([...schemes, ...others])]
    .filter(({ label }) => !isPresent(label))
    .map((key) => ({ ...key, slot: role.slotAt(key.label) as TableSlot | undefined }));
}

/** The scopes that a security scheme declares, each with its description. */
function scopesOf(scheme: Place | undefined): Proposal[] {
  const maps = [scheme ?? [], scheme?.at('flows').children() ?? []]
    .flat()
    .flatMap((holder) => [holder.at('scopes'), holder.at('availableScopes')])
    .filter(({ element }) => isObjectElement(element));
  return maps.flatMap((map) =>
    map.children().map(({ key, text }) => ({ label: String(key), detail: text })),
  );
}

function scopeProposals(root: Place, { key, parent: list }: Place): Proposal[] {
  if (typeof key !== 'number') return [];
  const owner = typeOf(list?.parent?.element?._role)?.name;
  if (owner === 'SecurityRequirement')
    return scopesOf(schemesOf(root).find((scheme) => scheme.key === list!.key));
  return owner === 'SecurityScheme' && list!.key === 'scopes' ? scopesOf(list!.parent) : [];
}

/** A schema's properties, with those of the schemas that it combines. */
const propertiesOf = (schema: Place | undefined, combiners: readonly string[]): string[] =>
  schema === undefined
    ? []
    : [
        schema.child('properties'),
        ...combiners.flatMap((field) =>
          schema
            .child(field)
            .children()
            .map((part) => part.at('properties')),
        ),
      ].flatMap(keysOf);

/** What a field may name in the document, or in an Arazzo document's sources. */
function namesFor(description: ReadonlyDescription, root: Place, place: Place): string[] {
  const { key, parent } = place;
  const owner = parent?.element?.element;
  if (parent?.key === 'tags' && typeof key === 'number') return textsOf(root.at('tags'), 'name');
  if (key === 'parent' && owner === 'tag')
    return textsOf(root.at('tags'), 'name').filter((name) => name !== parent!.child('name').text);
  if (parent?.key === 'required') return propertiesOf(parent.parent, ['allOf']);
  if (key === 'propertyName' && owner === 'discriminator')
    return propertiesOf(parent!.parent, ['allOf', 'oneOf', 'anyOf']);
  if (key === 'discriminator' && place._slot?.types[Kind.String])
    return propertiesOf(parent, ['allOf']);
  if (key === 'default' && parent?.element?._role)
    return parent
      .child('enum')
      .children()
      .flatMap(({ text }) => text ?? []);
  if (key === 'operationId' && owner === 'link')
    return description.operations().flatMap(({ element }) => textAt(element, 'operationId') ?? []);
  if (key === 'name' && owner === 'parameter' && place.keys[0] === 'paths')
    return (parent!.child('in').text ?? 'path') === 'path'
      ? Array.from(place.keys[1].matchAll(/\{([^{}]+)\}/g), ([, name]) => name)
      : [];
  if (parent?.key === 'servers' && parent.parent?.element?.element === 'channelItem')
    return keysOf(root.at('servers'));
  if (specNameOf(root.element) !== 'arazzo-1') return [];
  if (parent?.key === 'dependsOn' && parent.parent?.parent) {
    const field = `${parent.parent.element?.element}Id`;
    const own = parent.parent.child(field).text;
    return textsOf(parent.parent.parent, field).filter((id) => id !== own);
  }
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

export function valueProposals(
  description: ReadonlyDescription | undefined,
  root: Place,
  place: Place,
): Proposal[] {
  const { key, parent, _slot: slot } = place;
  if (parent?.keys.length === 0 && VERSION_FIELDS.includes(String(key))) {
    return labelled(
      specifications
        .flatMap(({ definition }) =>
          definition.version?.field === key ? definition.mediaTypes!.versions : [],
        )
        .reverse(),
    );
  }
  const narrowed = casesOf(parent, root).findLast(({ narrows }) => narrows?.[key])?.narrows![key];
  const types = (narrowed ? [narrowed] : (slot?.types ?? [])) as (ScalarType | undefined)[];
  const values = types.flatMap(
    (type) => type?.enum ?? (type?.kind === 'boolean' ? [true, false] : []),
  );
  const listed = new Set(typeof key === 'number' ? parent!.children().map(({ text }) => text) : []);
  return [
    ...values.map((value) => ({
      label: String(value),
      kind: CompletionItemKind.EnumMember,
      isLiteral: typeof value !== 'string',
    })),
    ...(values.length === 0 ? usualValues(root, place) : []),
    ...scopeProposals(root, place),
    ...labelled(description ? namesFor(description, root, place) : []),
  ].filter(({ label }) => !listed.has(label) && listed.add(label));
}
