// Messages, in one form for AsyncAPI 2 and 3.
import { type Part, partAt } from '../openapi/parts.js';
import type { Place } from '../place.js';
import { fieldWithTraits, hasRootOperations } from './operations.js';

/** What travels on a channel, in one shape for AsyncAPI 2 and 3. */
export interface Message extends Part {
  /** Its key in its channel or in the components. In AsyncAPI 2, its `messageId` comes first. */
  readonly id: string | undefined;
  /** Its own, or else the document's `defaultContentType`. */
  readonly contentType: string | undefined;
  /**
   * The payload's schema. For a Multi Format Schema, it is the schema inside. The place does not
   * exist if there is none.
   */
  readonly payload: Place;
  /** The format of the payload's schema. `undefined` means AsyncAPI's own. */
  readonly schemaFormat: string | undefined;
  /**
   * The schema of the headers, in the same form as `payload`. If the message and its traits have
   * several, it is the one that takes precedence.
   */
  readonly headers: Place;
}

const isMultiFormat = (schema: Place) => schema.follow().element?.element === 'multiFormatSchema';
const schemaIn = (schema: Place) => (isMultiFormat(schema) ? schema.at('schema') : schema);

/**
 * A message's key: that of the first entry of a `messages` map that the references from a place
 * pass through. An item of an operation's list has no key of its own.
 */
function keyOf(written: Place): string | undefined {
  const chain = written._origin.links.chainFrom(written);
  const entry = chain.find(
    ({ key, keys }) => typeof key === 'string' && keys.at(-2) === 'messages',
  );
  return entry?.keys.at(-1);
}

/** @param written It may be a reference. */
export function messageAt(root: Place, written: Place): Message {
  const place = written.follow();
  const field = (name: string) => fieldWithTraits(root, place, name);
  const payload = place.child('payload');
  const format = isMultiFormat(payload) ? payload.at('schemaFormat') : field('schemaFormat');
  return {
    id: (hasRootOperations(root) ? undefined : field('messageId').text) ?? keyOf(written),
    contentType: field('contentType').text ?? root.at('defaultContentType').text,
    payload: schemaIn(payload),
    schemaFormat: format.text,
    headers: schemaIn(field('headers')),
    ...partAt(place),
  };
}

/** AsyncAPI 2: an operation's `message`, or each of its `oneOf`, at any depth. */
export function alternativesOf(message: Place): Place[] {
  const found: Place[] = [];
  const seen = new Set<unknown>();
  const add = (place: Place) => {
    const choices = place.at('oneOf');
    if (!choices.exists) found.push(place);
    else if (seen.size < seen.add(choices.element).size) choices.children().forEach(add);
  };
  if (message.exists) add(message);
  return found;
}
