import { Kind } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { TableSlot } from '@specdom/core/internal/tables';
import type { Peek, Slot } from '@specdom/datamodel/internal';

/** What a specification's tables do not say about its references. */
export interface Rules {
  /** The schema keyword that sets a base URI. */
  readonly idField?: '$id' | 'id';
  /** The schema keywords that name an anchor. With none, an id's fragment does. */
  readonly anchorFields?: readonly string[];
  /** The root's field that sets the document's base URI. */
  readonly selfField?: string;
  /** The fields of a Reference Object that override its target's. The rest are ignored. */
  readonly overrides?: readonly string[];
  /** Where a bundle keeps reusable objects: fields of the root, or `components` for each of its fields. */
  readonly sections: readonly string[];
  /** Where security schemes are declared, if that is not in `components`. */
  readonly securitySection?: string;
  /** Fields of the root whose entries must be referred to there, so a bundle inlines them. */
  readonly ownSections?: readonly string[];
}

const components = { sections: ['components'] };
const anchors = { idField: '$id', anchorFields: ['$anchor', '$dynamicAnchor'] } as const;
const openApi3_1 = { ...components, ...anchors, overrides: ['summary', 'description'] };

const RULES: Readonly<Record<string, Rules>> = {
  'openapi-2': {
    sections: ['definitions', 'parameters', 'responses'],
    securitySection: 'securityDefinitions',
  },
  'openapi-3-0': components,
  'openapi-3-1': openApi3_1,
  'openapi-3-2': { ...openApi3_1, selfField: '$self' },
  'asyncapi-2': components,
  'asyncapi-3': { ...components, ownSections: ['channels', 'servers', 'operations'] },
  'arazzo-1': { ...components, ...anchors, selfField: '$self', overrides: ['value'] },
  'json-schema-draft-04': { sections: ['definitions'], idField: 'id' },
  'json-schema-draft-06': { sections: ['definitions'], idField: '$id' },
  'json-schema-draft-07': { sections: ['definitions'], idField: '$id' },
  'json-schema-2019-09': { sections: ['$defs'], idField: '$id', anchorFields: ['$anchor'] },
  'json-schema-2020-12': { sections: ['$defs'], ...anchors },
};

/**
 * By element, the field whose URL is resolved against the document, though nothing follows it. The
 * URLs of servers and of OAuth flows are not: they belong to the API (OpenAPI 3.2.0, Relative
 * References in API URLs).
 */
export const URL_FIELDS: ReadonlyMap<string, string> = new Map([
  ['externalDocumentation', 'url'],
  ['contact', 'url'],
  ['license', 'url'],
  ['info', 'termsOfService'],
  ['sourceDescription', 'url'],
  ['overlay1', 'extends'],
]);

export const specNameOf = (element: Element | undefined): string | undefined =>
  (element as { specName?: string } | undefined)?.specName;

/** A specification that is not listed, such as a user's own, has the plain rules. */
export const rulesNamed = (specName: string | undefined): Rules =>
  RULES[specName ?? ''] ?? components;

export const rulesOf = (element: Element | undefined): Rules => rulesNamed(specNameOf(element));

export const isSchema = ({ element }: Element): boolean =>
  element === 'schema' || element.startsWith('JSONSchema');

export const isReferenceObject = ({ element }: Element): boolean =>
  element === 'reference' || element === 'JSONReference' || element === 'reusable';

/** Whether a slot takes a schema in a format that the tables do not know, such as Avro or Protobuf. */
export const isForeignSchema = (slot: Slot | undefined): boolean =>
  slot instanceof TableSlot && slot.acceptsAnything && slot.acceptsReference;

const EMPTY_OBJECT: Peek = { kind: Kind.Mapping, has: () => false, text: () => undefined };

const takesIds = new WeakMap<Slot, boolean>();

/** Gives the slot back if it expects a schema of a version that has ids, and otherwise `undefined`. */
export function schemaSlotOf(slot: Slot | undefined): Slot | undefined {
  if (slot === undefined) return undefined;
  if (!takesIds.has(slot)) {
    const sample = slot.roleFor(EMPTY_OBJECT, undefined, undefined)?.elementClass?.prototype;
    takesIds.set(
      slot,
      sample !== undefined && rulesOf(sample).idField !== undefined && isSchema(sample),
    );
  }
  return takesIds.get(slot) ? slot : undefined;
}
