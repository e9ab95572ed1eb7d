// The ids of schemas that are plain values. Each id starts a _resource_: a part with a base URI of
// its own.
import { rulesNamed, splitFragment, type TextOf, uriOfId } from '@specdom/reference/internal';
import { type Data, isData, ownValue } from './data.js';

export const textsOf =
  (schema: Data): TextOf =>
  (field) => {
    const value = schema[field];
    return typeof value === 'string' ? value : undefined;
  };

/**
 * The specification whose rules for ids apply to a document. As in the original packages, an
 * unknown `$schema`, or an `$id` at the root, is enough to make ids count.
 */
function specNameOf(root: unknown): string | undefined {
  const dialect = ownValue(root, '$schema');
  if (/json-schema\.org\/draft-0[34]\//.test(String(dialect))) return 'json-schema-draft-04';
  if (dialect !== undefined || ownValue(root, '$id') !== undefined) return 'json-schema-2020-12';
  return /^3\.[1-9]/.test(String(ownValue(root, 'openapi'))) ? 'openapi-3-1' : undefined;
}

/**
 * The keywords that set a base URI in a document. In draft 4, `$id` counts beside `id`. The list is
 * empty if the root names no specification that has ids.
 */
export function idFieldsOf(root: unknown): readonly string[] {
  const { idField } = rulesNamed(specNameOf(root));
  return idField ? [...new Set([idField, '$id'])] : [];
}

/** A schema's id without its fragment. Empty if it has none. */
export function idOf(value: Data, fields: readonly string[]): string {
  for (const field of fields) {
    const id = value[field];
    if (typeof id === 'string') return splitFragment(id)[0];
  }
  return '';
}

/** A document's root, or a schema with an id. */
export interface Resource {
  readonly value: unknown;
  readonly keys: readonly string[];
  readonly uri: string;
  readonly hasId: boolean;
  /** Whether its URI follows from ids alone, and so does not depend on the document's location. */
  readonly isAbsolute: boolean;
}

/** The resources on the way from a root to some keys, from the root inwards. */
export function resourcesAlong(
  root: unknown,
  location: string,
  keys: readonly string[],
  fields: readonly string[],
): Resource[] {
  const found: Resource[] = [];
  let outer = { uri: location, isAbsolute: false };
  let value = root;
  for (let depth = 0; depth <= keys.length; value = ownValue(value, keys[depth++])) {
    const id = isData(value) ? idOf(value, fields) : '';
    if (id === '' && depth > 0) continue;
    outer = {
      uri: uriOfId(id, outer.uri) ?? outer.uri,
      isAbsolute: outer.isAbsolute || URL.canParse(id),
    };
    found.push({ ...outer, value, keys: keys.slice(0, depth), hasId: id !== '' });
  }
  return found;
}
