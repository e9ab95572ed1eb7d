// Channels and their operations, in one form for AsyncAPI 2 and 3.
import uniqBy from 'ramda/es/uniqBy';
import { hasField, type Part, partAt } from '../openapi/parts.js';
import type { Place } from '../place.js';
import { alternativesOf, type Message, messageAt } from './messages.js';
import { asyncOperationsIn, hasRootOperations, type WrittenOperation } from './operations.js';

/** A variable in a channel's address, such as `{userId}`. */
export interface ChannelParameter extends Part {
  readonly name: string;
  /** In AsyncAPI 3 it is the parameter itself, which has `enum` and `default`. */
  readonly schema: Place;
}

/** A broker on which a channel is available. */
export interface ChannelServer extends Part {
  /** Its key in the root's `servers`. */
  readonly name: string;
  readonly protocol: string | undefined;
  /** AsyncAPI 2's `url`, or AsyncAPI 3's `host` and `pathname`. It may have variables in braces. */
  readonly url: string;
}

/** The sending or receiving of messages on a channel. */
export interface ChannelOperation extends Part {
  /** AsyncAPI 2's `operationId`, or the key in AsyncAPI 3's `operations`. */
  readonly id: string | undefined;
  /** What the application does: AsyncAPI 2's `subscribe` is `send`, and its `publish` is `receive`. */
  readonly action: 'send' | 'receive' | undefined;
  /** Those that it lists. In AsyncAPI 3, without a list, all those of its channel. */
  readonly messages: readonly Message[];
}

/** A topic, queue or path that carries messages, in one shape for AsyncAPI 2 and 3. */
export interface Channel extends Part {
  /** Its key in the root's `channels`. */
  readonly name: string;
  /** In AsyncAPI 2 it is the name. `undefined` if it is unknown. */
  readonly address: string | undefined;
  readonly parameters: readonly ChannelParameter[];
  /** Those that it lists, or else all of the root's. */
  readonly servers: readonly ChannelServer[];
  readonly operations: readonly ChannelOperation[];
  /** In AsyncAPI 2, those of its operations. */
  readonly messages: readonly Message[];
}

const distinct = (messages: readonly Message[]) => uniqBy(({ place }) => place.id, messages);

/** The entry of a map that a reference names, or else the one that leads to the same object. */
function entryFor(reference: Place, entries: ReadonlyMap<string, Place>): Place | undefined {
  const chain = reference._origin.links.chainFrom(reference);
  return chain.map(({ id }) => entries.get(id)).find(Boolean);
}

/** A map's entries, each under the id of its own place and under that of its target. */
function entriesById(map: Place): Map<string, Place> {
  const entries = map.children();
  return new Map([
    ...entries.toReversed().map((entry) => [entry.follow().id, entry] as const),
    ...entries.map((entry) => [entry.id, entry] as const),
  ]);
}

function serverAt(entry: Place): ChannelServer {
  const [url, host = '', pathname = ''] = ['url', 'host', 'pathname'].map(
    (field) => entry.at(field).text,
  );
  return {
    name: String(entry.key),
    protocol: entry.at('protocol').text,
    url: url ?? host + pathname,
    ...partAt(entry.follow()),
  };
}

function serversOf(root: Place, channel: Place): ChannelServer[] {
  const servers = root.at('servers');
  const listed = channel.at('servers').children();
  if (listed.length === 0) return servers.children().map(serverAt);
  const entries = entriesById(servers);
  return listed
    .map((item) =>
      item.text === undefined ? (entryFor(item, entries) ?? item.follow()) : servers.at(item.text),
    )
    .map(serverAt);
}

function operationOf(root: Place, operation: WrittenOperation): ChannelOperation {
  const { id, action, written, channel } = operation;
  const listed = written.at('messages');
  const messages = hasRootOperations(root)
    ? (listed.exists ? listed : channel.at('messages')).children()
    : alternativesOf(written.at('message'));
  return {
    id,
    action,
    messages: messages.map((message) => messageAt(root, message)),
    ...partAt(written.follow()),
  };
}

function channelAt(root: Place, entry: Place, operations: ChannelOperation[]): Channel {
  const name = String(entry.key);
  const isKeyAnId = hasRootOperations(root);
  const parameters = entry.at('parameters').children();
  const messages = entry.at('messages').children();
  return {
    name,
    address: isKeyAnId ? entry.at('address').text : name,
    parameters: parameters.map((parameter) => {
      const place = parameter.follow();
      const schema = hasField(place, 'schema') ? place.child('schema') : place;
      return { name: String(parameter.key), schema, ...partAt(place) };
    }),
    servers: serversOf(root, entry),
    operations,
    messages: isKeyAnId
      ? messages.map((message) => messageAt(root, message))
      : distinct(operations.flatMap((operation) => operation.messages)),
    ...partAt(entry.follow()),
  };
}

/** The root's channels. There are none unless it is AsyncAPI. */
export function channelsIn(root: Place): Channel[] {
  if (!hasField(root, 'channels')) return [];
  const entries = root.at('channels').children();
  const byId = entriesById(root.at('channels'));
  const operations = new Map(entries.map(({ key }) => [key, [] as ChannelOperation[]]));
  for (const operation of asyncOperationsIn(root)) {
    const entry = entryFor(operation.channel, byId);
    if (entry) operations.get(entry.key)!.push(operationOf(root, operation));
  }
  return entries.map((entry) => channelAt(root, entry, operations.get(entry.key)!));
}

/**
 * The messages of the channels, and then the other messages among the components. Each comes once,
 * and one whose reference fails is left out.
 */
export function messagesIn(root: Place): Message[] {
  if (!hasField(root, 'channels')) return [];
  const components = root.at('components', 'messages').children();
  return distinct([
    ...channelsIn(root).flatMap(({ messages }) => messages),
    ...components.flatMap(alternativesOf).map((message) => messageAt(root, message)),
  ]).filter(({ place }) => place.exists);
}
