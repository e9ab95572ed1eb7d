import type { Element } from '@specdom/core';
import { specificationOf, type TableRole, type TableSlot } from '@specdom/core/internal';
import type { Specification } from '@specdom/core/tables';
import { retype } from '@specdom/datamodel/internal';
import draft201909 from '@specdom/ns-json-schema/2019-09';
import draft202012 from '@specdom/ns-json-schema/2020-12';
import draft4 from '@specdom/ns-json-schema/draft-4';
import draft6 from '@specdom/ns-json-schema/draft-6';
import draft7 from '@specdom/ns-json-schema/draft-7';
import { isSchema, textAt } from '@specdom/reference/internal';
import { Place } from '@specdom/description/internal/reading';

const DRAFTS: Specification[] = [draft4, draft6, draft7, draft201909, draft202012];
const OPENAPI_DIALECT = /^https:\/\/spec\.openapis\.org\/oas\/3\.\d+\/dialect\//;

/**
 * The place of a schema, retyped if the schema names another draft. `undefined` if its dialect is
 * unknown, so that it cannot be checked.
 */
export function inOwnDialect(place: Place): Place | undefined {
  const element = place.element!;
  const dialect = (element._role as TableRole | undefined)?.scope?.dialect;
  if (dialect === undefined || !isSchema(element)) return place;
  const own = specificationOf(element)!;
  if (dialect === own.definition.dialect || OPENAPI_DIALECT.test(dialect)) return place;

  const draft = DRAFTS.find(({ definition }) => definition.version!.accepts.test(dialect));
  // A `$schema` that is not a URI names no dialect. The schema is still checked, so that this is
  // reported.
  if (draft === undefined)
    return textAt(element, '$schema') === dialect && !URL.canParse(dialect) ? place : undefined;
  if (draft === own || (draft === draft202012 && !DRAFTS.includes(own))) return place;
  const slot = (draft.rootClass as unknown as typeof Element)._slot as TableSlot;
  return new Place(retype(element, slot), place.parent, place.key, slot, place._origin);
}
