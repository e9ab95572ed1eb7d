// Where AsyncAPI 2 and 3 write their operations.
import { isObjectElement } from '@specdom/core';
import { hasField } from '../openapi/parts.js';
import type { Place } from '../place.js';

export interface WrittenOperation {
  readonly id: string | undefined;
  readonly action: 'send' | 'receive' | undefined;
  /** It may be a reference. */
  readonly written: Place;
  /** The entry of `channels` around it, or its reference to a channel. */
  readonly channel: Place;
}

/** AsyncAPI 2 says what others may do, and AsyncAPI 3 what the application does. */
const ACTIONS = { publish: 'receive', subscribe: 'send' } as const;

/** AsyncAPI 3 has its operations at the root, where 2 has them in its channels. */
export const hasRootOperations = (root: Place): boolean => hasField(root, 'operations');

/** A field of an operation or a message. In AsyncAPI 2 the last trait that has it overrides the object; in 3 the object overrides its traits. */
export function fieldWithTraits(root: Place, owner: Place, field: string): Place {
  const traits = owner.at('traits').children().reverse();
  const holders = hasRootOperations(root) ? [owner, ...traits] : [...traits, owner];
  return (holders.find((holder) => holder.at(field).exists) ?? owner).at(field);
}

/** The operations of an AsyncAPI document. There are none for any other specification. */
export function asyncOperationsIn(root: Place): WrittenOperation[] {
  if (!hasField(root, 'channels')) return [];
  if (hasRootOperations(root))
    return root
      .at('operations')
      .children()
      .map((written) => ({
        id: String(written.key),
        action: Object.values(ACTIONS).find((action) => action === written.at('action').text),
        written,
        channel: written.at('channel'),
      }));
  return root
    .at('channels')
    .children()
    .flatMap((channel) =>
      Object.entries(ACTIONS).flatMap(([field, action]) => {
        const written = channel.at(field);
        if (!isObjectElement(written.element)) return [];
        return { id: fieldWithTraits(root, written, 'operationId').text, action, written, channel };
      }),
    );
}
