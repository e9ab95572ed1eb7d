import { specNameOf } from '@specdom/reference/internal';
import type { Place } from '@specdom/description';
import { nearest, quoted } from '../suggest.js';
import type { Report, Rule } from '../types.js';
import { isOpaque, keysAt, templateNames, uniqueness } from './shared.js';

/** Specification Extensions: the pattern of their fields. */
export const ASYNCAPI_EXTENSION_KEYS = {
  keyPattern: /^x-[\w.-]+$/,
  keyRule: 'have only letters, digits, ".", "-" and "_" after "x-"',
};

/** AsyncAPI 2, Message Object: "The id MUST be unique among all messages described in the API." */
export const uniqueMessageIds: Rule = (context) => {
  const note = uniqueness(context, 'messageId');
  return { MessageElement: (_, message) => note(message.child('messageId')) };
};

/** Parameters Object: it has all the parameters of its channel's name or address, and no others. */
export const channelParameters: Rule = ({ root, specification, report, afterWalk }) => {
  function check(channel: Place, where: Place, address: string): void {
    const parameters = channel.at('parameters');
    if (isOpaque(channel) || isOpaque(parameters)) return;
    const names = templateNames(address).map(({ name }) => name);
    const undeclared = names.filter((name) => !parameters.at(name).exists);
    for (const parameter of parameters
      .children()
      .filter(({ key }) => !names.includes(String(key)))) {
      report(parameter, `The channel ${quoted(address)} has no {${parameter.key}}`, {
        onKey: true,
        suggestion: undeclared.shift(),
        reliesOn: [where],
      });
    }
    for (const name of new Set(undeclared))
      report(where, `{${name}} is not among the channel's parameters`, { reliesOn: [parameters] });
  }
  if (specification === 'asyncapi-2')
    return afterWalk(() =>
      root
        .at('channels')
        .children()
        .forEach((channel) => check(channel, channel, String(channel.key))),
    );
  return {
    ChannelElement: (_, channel) =>
      afterWalk(() => check(channel, channel.at('address'), channel.at('address').text ?? '')),
  };
};

/**
 * Whether a reference leads to an entry of a map, or to that entry's target. A reference that fails
 * passes, since it has been reported already.
 */
function isAmong(reference: Place, entries: Place): boolean {
  const chain = reference._origin.links.chainFrom(reference);
  if (chain.length < 2 || !chain[chain.length - 1].exists || isOpaque(entries)) return true;
  const [, target] = chain;
  // From another file, a reference cannot name the entry itself, so it is enough that both lead to
  // the same object.
  const isElsewhere = reference.file !== entries.file || target.file !== entries.file;
  const named = entries.at(target.key);
  return (
    named.id === target.id ||
    (isElsewhere && entries.children().some((entry) => entry.follow().id === reference.follow().id))
  );
}

/** Channel Object: its servers are those of the root. */
export const channelServers: Rule = ({ root, specification, report, afterWalk }) =>
  afterWalk(() => {
    const servers = root.at('servers');
    for (const server of root
      .at('channels')
      .children()
      .flatMap((channel) => channel.at('servers').children())) {
      const name = server.text;
      if (specification === 'asyncapi-3' && !isAmong(server, servers))
        report(server.at('$ref'), 'A channel of the root must refer to a server in "#/servers"', {
          reliesOn: [servers],
        });
      if (name === undefined || servers.at(name).exists || isOpaque(servers)) continue;
      report(server, `No server is named ${quoted(name)}`, {
        suggestion: nearest(name, keysAt(servers)),
        reliesOn: [servers],
      });
    }
  });

/** AsyncAPI 3, Operation and Operation Reply Object: the channel is one of the root's, and the messages are that channel's. */
export const operationReferences: Rule = ({ root, report, afterWalk }) =>
  afterWalk(() => {
    const channels = root.at('channels');
    for (const operation of root.at('operations').children()) {
      for (const owner of [operation, operation.at('reply')]) {
        const channel = owner.at('channel');
        const isInRoot = owner.follow() === owner && operation.follow() === operation;
        if (isInRoot && !isAmong(channel, channels))
          report(
            channel.at('$ref'),
            'An operation of the root must refer to a channel in "#/channels"',
            { reliesOn: [channels] },
          );
        if (!channel.follow().exists || channel.follow() === channel) continue;

        const messages = channel.at('messages');
        for (const message of owner
          .at('messages')
          .children()
          .filter((one) => !isAmong(one, messages))) {
          report(
            message.at('$ref'),
            `The message must be one of those in ${quoted(`${channel.at('$ref').text}/messages`)}`,
            { code: 'operation-message', reliesOn: [messages] },
          );
        }
        if (
          owner !== operation &&
          owner.at('address').exists &&
          channel.at('address').text !== undefined
        ) {
          report(owner.at('address'), 'A reply that has an address needs a channel without one', {
            related: { place: channel.at('address'), message: "The channel's" },
          });
        }
      }
    }
  });

export const isBinding = ({ element }: Place): boolean =>
  element?.element.endsWith('Binding') === true;

/** Bindings have versions of their own, and the tables know the latest. AsyncAPI 2's official schema does not look into them. */
export function isInDoubtfulBinding(place: Place, { code, suggestion }: Report): boolean {
  let binding: Place | undefined = place;
  while (binding && !isBinding(binding)) binding = binding.parent;
  if (binding === undefined) return false;
  const mayBeOlder =
    binding.child('bindingVersion').exists && code === 'unknown-field' && suggestion === undefined;
  return mayBeOlder || specNameOf(binding.element) === 'asyncapi-2';
}

/** AsyncAPI 3's official JSON Schema takes only an object where a Multi Format Schema may stand. */
export const booleanPayloads: Rule = ({ report }) => ({
  BooleanElement({ content }, place) {
    const declared = place._slot?.declared;
    if (declared?.kind === 'entry' && declared.entry === 'SchemaInAnyFormat')
      report(
        place,
        `Write the schema ${content} as { schema: ${content} }: only an object may stand here`,
      );
  },
});
