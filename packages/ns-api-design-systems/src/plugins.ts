import type { Element, UniversalPlugin } from '@specdom/core';
import { elementOf, universal } from '@specdom/core/internal';
import { identifiersOf, selectorsOf } from './identifiers.js';
import { loneDocument } from './lone-document.js';
import { type Message, transactionsOf } from './messages.js';

/** A plugin that lists, in the meta of elements, what `describe` says of each message. */
function annotating(
  metaKey: string,
  describe: (message: Message) => [Element, unknown][],
): () => UniversalPlugin {
  const leave = (root: Element) => {
    // A component may serve many messages, so its entries are kept by their text.
    const lists = new Map<Element, Map<string, unknown>>();
    for (const { request, responses } of transactionsOf(loneDocument(elementOf(root)))) {
      for (const [element, entry] of [request, ...responses].flatMap(describe)) {
        lists.set(
          element,
          (lists.get(element) ?? new Map<string, unknown>()).set(JSON.stringify(entry), entry),
        );
      }
    }
    for (const [element, entries] of lists) element.setMetaProperty(metaKey, [...entries.values()]);
  };
  return () =>
    universal(() => ({
      visitor: { 'OpenApi3_0Element|OpenApi3_1Element|OpenApi3_2Element': { leave } },
    }));
}

/** Lists the Standard Identifiers that each Operation and Response meets, as `ads-s-standard-identifier`. */
export const refractPluginOpenApi3_1StandardIdentifierSelectors = annotating(
  'ads-s-standard-identifier',
  (message) => selectorsOf(message).map((selector) => [message.element, selector]),
);

/** Lists the `{ subject, value }` that each element contributes, as `ads-a-standard-identifier`. */
export const refractPluginOpenApi3_1StandardIdentifierAccessors = annotating(
  'ads-a-standard-identifier',
  ({ side, facts }) =>
    facts.flatMap(({ subject, value, owner }) =>
      identifiersOf(side, subject).map((identifier): [Element, unknown] => [
        owner,
        { subject: identifier, value },
      ]),
    ),
);
