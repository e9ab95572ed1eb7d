// The paths at which the rules look for each kind of object.

export const below = (paths: readonly string[], ...tails: string[]): string[] =>
  paths.flatMap((path) => tails.map((tail) => path + tail));

const withTraits = (paths: readonly string[]) => below(paths, '', '.traits.*');

export const SERVERS = ['$.servers.*', '$.components.servers.*'];
export const CHANNELS = ['$.channels.*', '$.components.channels.*'];
export const PARAMETERS = ['$.components.parameters.*', '$.channels.*.parameters.*'];

export const OPERATION_2 = '$.channels[*][publish,subscribe]';
const OPERATIONS_2 = below(CHANNELS, '[publish,subscribe]');
const SHARED_MESSAGES = ['$.components.messages.*', '$.components.messageTraits.*'];

/** Those that the rules for payloads and headers look at. */
export const MAIN_MESSAGES_2 = [...SHARED_MESSAGES, `${OPERATION_2}.message`];
export const MAIN_MESSAGES_3 = [...SHARED_MESSAGES, '$.channels.*.messages.*'];

const allMessages = (inChannels: readonly string[]) => [
  ...withTraits([...inChannels, '$.components.messages.*']),
  '$.components.messageTraits.*',
];

export const MESSAGES_2 = allMessages(below(OPERATIONS_2, '.message', '.message.oneOf.*'));

export const TAGGED_2 = [
  '$',
  ...SERVERS,
  ...withTraits(OPERATIONS_2),
  '$.components.operationTraits.*',
  ...MESSAGES_2,
];

export const TAGGED_3 = [
  '$.info',
  ...SERVERS,
  ...withTraits(['$.operations.*']),
  '$.components.operations.*',
  '$.components.operationTraits.*',
  ...allMessages(['$.channels.*.messages.*']),
  '$.components.channels.*.messages.*.traits.*',
];
